// Finds the few files that hold a word. Git does that on all cores, in a fraction of the time that reading them takes.
import { LINTED_EXTENSIONS } from '../source/language.js';
import { patternOf, type Needles } from '../source/needles.js';
import { blobSettingsOf } from './blobs.js';
import { isProjectFile } from './git-index.js';
import type { Repository } from './repository.js';
import { fieldsOf } from './run-git.js';

/** After this many searches, reading every file once is the cheaper way to go on. */
const MOST_SEARCHES = 8;
/** Every flag that a setting of the user's could otherwise change is given. */
const GREP = '-c submodule.recurse=false grep -z -l -i --text --no-color --full-name --no-textconv -f -'.split(' ');
/** No pattern for a word matches UTF-16, so every file with a zero byte counts as found. */
const ZERO_BYTE = '\\x00';
const NO_PLAIN_TEXT = '[^[:print:][:space:]]';
const MATCHING_BYTES = { LC_ALL: 'C', GIT_LITERAL_PATHSPECS: undefined };
const [FOUND, NOT_FOUND] = [0, 1];

/** Searches the index or the working tree, and keeps what it finds. */
export class GitGrep {
  private readonly found = new Map<string, readonly string[]>();
  private readonly matching = new Map<string, string[] | undefined>();
  private searches = 0;

  /** @param unseen Gives the files that a search cannot see as they are, and which count as found. */
  constructor(
    private readonly repository: Repository,
    private readonly where: 'index' | 'working tree',
    private readonly unseen: () => readonly string[],
  ) {}

  /** The project's files that may hold one of some needles, or nothing if git is not to be asked. */
  pathsHolding({ texts, areWhole }: Needles): string[] | undefined {
    const keyOf = (text: string): string => (areWhole ? text : `*${text}*`);
    const unknown = texts.filter((text) => !this.found.has(keyOf(text)));
    if (unknown.length > 0) {
      const paths = ++this.searches > MOST_SEARCHES ? undefined : this.searchFor({ texts: unknown, areWhole });
      if (!paths) return undefined;
      for (const text of unknown) this.found.set(keyOf(text), paths);
    }
    return [...new Set([...new Set(texts.map((text) => this.found.get(keyOf(text))!))].flat())];
  }

  /** The files with some extensions that may have a line which matches a pattern. Not all need be the project's. */
  pathsMatching(pattern: string, extensions: readonly string[]): string[] | undefined {
    const key = JSON.stringify([pattern, extensions]);
    if (!this.matching.has(key)) this.matching.set(key, this.search(pattern, pattern, extensions));
    return this.matching.get(key);
  }

  private searchFor(needles: Needles): string[] | undefined {
    const paths = this.search(patternOf(needles), patternOf({ ...needles, areWhole: false }), LINTED_EXTENSIONS);
    return paths?.filter((path) => isProjectFile(path));
  }

  /** Not every git is built with Perl's regular expressions. */
  private search(perl: string, posix: string, extensions: readonly string[]): string[] | undefined {
    const names =
      this.grep('-P', `${perl}|${ZERO_BYTE}`, extensions) ?? this.grep('-E', `${posix}|${NO_PLAIN_TEXT}`, extensions);
    return names && [...names.map((name) => this.repository.toProject(name)), ...this.unseen()];
  }

  private grep(syntax: string, pattern: string, extensions: readonly string[]): string[] | undefined {
    const { repository } = this;
    const kinds = extensions.map((extension) => `:(icase)*.${extension}`);
    const words = [...GREP, syntax, ...(this.where === 'index' ? ['--cached'] : []), '--', ...kinds];
    const { status, stdout, stderr } = repository.spawn(words, `${pattern}\n`, MATCHING_BYTES);
    return (status === FOUND || status === NOT_FOUND) && stderr.length === 0 ? fieldsOf(stdout) : undefined;
  }
}

/** The files that a filter such as Git LFS or git-crypt turns into their blobs. */
export function filteredFilesIn(repository: Repository): string[] {
  if (!blobSettingsOf(repository).hasFilters) return [];
  const { stdout } = repository.spawn(
    ['ls-files', '-z', '--', '.', ':(exclude,attr:!filter)'],
    undefined,
    MATCHING_BYTES,
  );
  return fieldsOf(stdout).map((name) => repository.toProject(name));
}
