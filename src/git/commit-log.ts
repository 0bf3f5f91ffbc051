import { Buffer } from 'node:buffer';
import type { Commit } from '../change/departure.js';
import { pathKeyOf, type Lead } from '../change/history.js';
import { ASIDE_FOLDERS, ASIDE_SUFFIXES } from '../conventions/aside.js';
import { decodeSource } from '../files/read-source.js';
import { withoutSourceExtension } from '../links/specifiers.js';
import { stemOf } from '../project/file-set.js';
import { InputError } from '../source/input-error.js';
import { isPagePath } from '../source/language.js';
import { appendTo } from '../source/multimap.js';
import { formerFoldersOf } from './moved-project.js';
import { rawEntriesOf } from './raw-diff.js';
import { readRemovals } from './removed-names.js';
import type { Repository } from './repository.js';

const EXTENSIONS = ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'vue', 'svelte'];
const NO_PRODUCT_CODE = [
  ...[...ASIDE_FOLDERS, 'node_modules', 'dist', 'vendor'].map((folder) => `**/${folder}/**`),
  ...[...ASIDE_SUFFIXES, '.min'].map((suffix) => `**/*${suffix}.*`),
];
const COMMITS_AT_ONCE = 400;
/** A larger file is a bundle, and comparing its versions would take most of the time. */
const LARGEST_FILE = 400_000;
/** Of one commit, this many files are read of each kind: those that declared a name, that used it, and that are new. */
const MOST_FILES = 6;
const GLOB_SIGN = /[*?[\]\\]/g;
const OPENS_A_COMMENT = /^[\d:\s]*\*|\/[/*]/;
const NO_BLOB = /^0+$/;

/** One version of a file. */
export interface Blob {
  readonly path: string;
  readonly id: string;
}

/** A file's two versions in one commit. */
export interface Entry {
  readonly before: Blob | undefined;
  readonly after: Blob | undefined;
}

/** The commits behind HEAD, and the names and files that each of them removed. Merges add nothing of their own. */
export class CommitLog {
  /** Newest first. */
  readonly commits: readonly Commit[];
  private readonly formerFolders: ReadonlyMap<string, string>;
  private readonly ages = new Map<string, number>();
  private readonly leads = new Map<string, (Lead & { paths: string[]; users: string[] })[]>();
  private readonly listings = new Map<string, readonly Entry[]>();
  /** The blobs that are too large, or that the clone lacks. */
  private readonly unreadable = new Set<string>();

  constructor(
    private readonly repository: Repository,
    onProgress: (share: number) => void,
  ) {
    this.commits = commitsOf(repository);
    this.formerFolders = formerFoldersOf(repository);
    this.commits.forEach(({ id }, age) => this.ages.set(id, age));
    for (let at = 0; at < this.commits.length; at += COMMITS_AT_ONCE) {
      onProgress(at / this.commits.length);
      this.read(this.commits.slice(at, at + COMMITS_AT_ONCE).map(({ id }) => id));
    }
  }

  leadsFor(key: string): readonly Lead[] {
    return this.leads.get(key)?.filter(({ paths }) => paths.length > 0) ?? [];
  }

  /** The files of a lead, and some that its commit added, with their texts by the ids of their blobs. */
  filesOf({ commit, paths, users }: Lead): { entries: Entry[]; texts: Map<string, string> } {
    const wanted = new Set([...paths.slice(0, MOST_FILES), ...users.slice(0, MOST_FILES)]);
    const isWanted = ({ before }: Entry): boolean => before !== undefined && wanted.has(before.path);
    const all = this.listingOf(commit.id);
    const stems = [...wanted].map(stemOf);
    const isKin = ({ after }: Entry): number => Number(stems.some((stem) => after!.path.includes(stem)));
    const added = all.filter(({ before, after }) => after && !before).sort((a, b) => isKin(b) - isKin(a));
    const entries = [...all.filter(isWanted), ...added.slice(0, MOST_FILES)].filter((entry) => this.isReadable(entry));
    const blobs = this.repository.blobs(entries.flatMap(blobsOf).map(({ id }) => id));
    return { entries, texts: new Map([...blobs].map(([id, bytes]) => [id, decodeSource(bytes)?.text ?? ''])) };
  }

  held({ id }: Commit, path: string, word: string): boolean {
    const files = `:(glob)${asGlob(this.folderAt(id))}**/${asGlob(stemOf(path))}.*`;
    const search = [
      'grep',
      '-h',
      '--text',
      '--no-color',
      '--no-recurse-submodules',
      '--fixed-strings',
      '--word-regexp',
    ];
    const lines = this.repository.tryText('--no-literal-pathspecs', ...search, '-e', word, `${id}^`, '--', files);
    // That the code had the word says nothing of its comments.
    const isInAComment = (line: string): boolean => OPENS_A_COMMENT.test(line.slice(0, line.lastIndexOf(word)));
    return lines !== undefined && (isPagePath(path) || lines.split('\n').some(isInAComment));
  }

  private folderAt(commit: string): string {
    return this.formerFolders.get(commit) ?? this.repository.folder;
  }

  /** Among a few new files, their declarations show which one a deleted file became. Among many, git is asked. */
  private listingOf(commit: string): readonly Entry[] {
    const list = (flags?: string[], skipped?: Blob[]): Entry[] =>
      this.entriesOf([commit], flags, skipped).get(commit) ?? [];
    let all = this.listings.get(commit);
    if (all) return all;
    all = list();
    if (all.filter(({ before }) => !before).length > MOST_FILES && all.some(({ after }) => !after)) {
      all = list(['--find-renames=40%', '-l2000'], all.filter((entry) => !this.isReadable(entry)).flatMap(blobsOf));
    }
    this.listings.set(commit, all);
    return all;
  }

  private isReadable(entry: Entry): boolean {
    return blobsOf(entry).every(({ id }) => !this.unreadable.has(id));
  }

  private read(commits: readonly string[]): void {
    const entries = this.entriesOf(commits);
    const blobs = [...entries.values()].flat().flatMap(blobsOf);
    if (blobs.length === 0) return;
    this.measure(blobs);
    const skipped = blobs.filter(({ id }) => this.unreadable.has(id));
    const flags = ['--patch', '--text', '--unified=0', '--full-index', '--diff-filter=MD'];
    const paths = new Map<string, string>();
    for (const [commit, changed] of entries) {
      for (const { before, after } of changed) {
        if (before) paths.set(commit + before.id, before.path);
        if (before && !after) this.note(pathKeyOf(withoutSourceExtension(before.path)), commit, before.path, true);
      }
    }
    readRemovals(this.diff([...entries.keys()], flags, skipped), ({ commit, blob, name, mayDeclare }) => {
      const path = paths.get(commit + blob);
      if (path !== undefined) this.note(name, commit, path, mayDeclare);
    });
  }

  private note(key: string, id: string, path: string, mayDeclare: boolean): void {
    const age = this.ages.get(id)!;
    let leads = this.leads.get(key);
    // The key is copied, since a slice of the patches would keep all of them in memory.
    if (!leads) this.leads.set(Buffer.from(key).toString(), (leads = []));
    if (leads.at(-1)?.age !== age) leads.push({ commit: this.commits[age]!, age, paths: [], users: [] });
    leads.at(-1)![mayDeclare ? 'paths' : 'users'].push(path);
  }

  private measure(blobs: readonly Blob[]): void {
    const ids = [...new Set(blobs.map(({ id }) => id))];
    const sizes = this.repository.run(['cat-file', '--batch-check', '--buffer'], `${ids.join('\n')}\n`).toString();
    for (const line of sizes.trimEnd().split('\n')) {
      const [id = '', , size] = line.split(' ');
      if (!(Number(size) <= LARGEST_FILE)) this.unreadable.add(id);
    }
  }

  /** The changed files of each commit that has any. */
  private entriesOf(
    commits: readonly string[],
    flags: readonly string[] = [],
    skipped: readonly Blob[] = [],
  ): Map<string, Entry[]> {
    const fields = this.diff(commits, ['-z', ...flags], skipped)
      .split('\0')
      .slice(0, -1);
    const byCommit = new Map<string, Entry[]>();
    for (const { commit, oldMode, oldId, oldName, newMode, newId, newName } of rawEntriesOf(fields)) {
      appendTo(byCommit, commit, { before: blobOf(oldMode, oldId, oldName), after: blobOf(newMode, newId, newName) });
    }
    return byCommit;
  }

  private diff(commits: readonly string[], flags: readonly string[], skipped: readonly Blob[]): string {
    return this.diffWithin(commits, flags, (folder) => [
      ...EXTENSIONS.map((extension) => `:(glob)${asGlob(folder)}**/*.${extension}`),
      ...NO_PRODUCT_CODE.map((glob) => `:(exclude,glob)${asGlob(folder)}${glob}`),
      ...new Set(skipped.map(({ path }) => `:(exclude,literal)${folder}${path}`)),
    ]);
  }

  /**
   * The diffs of some commits, with paths from the project's folder as it was in each. The plumbing command is used
   * because no setting of the user's changes what it prints.
   */
  diffWithin(commits: readonly string[], flags: readonly string[], pathsIn: (folder: string) => string[]): string {
    const byFolder = new Map<string, string[]>();
    for (const commit of commits) appendTo(byFolder, this.folderAt(commit), commit);
    const outputs = [...byFolder].map(([folder, ids]) => {
      const command = ['--no-literal-pathspecs', 'diff-tree', '--stdin', '-r', `--relative=${folder}`, ...flags];
      return this.repository.run([...command, '--', ...pathsIn(folder)], `${ids.join('\n')}\n`).toString();
    });
    return outputs.join('');
  }
}

function commitsOf(repository: Repository): Commit[] {
  if (!repository.tryText('rev-parse', '--verify', '--quiet', 'HEAD')) {
    throw new InputError('--history: this branch has no commit yet.');
  }
  if (repository.tryText('config', '--get-regexp', '^remote\\..*\\.partialclonefilter$', '^(blob:none|tree:)')) {
    throw new InputError(
      '--history: this is a partial clone, and git would fetch its old files one by one. Clone it without --filter.',
    );
  }
  const lines = repository
    .run(['rev-list', '--no-merges', '--date-order', '--encoding=UTF-8', '--format=%as', 'HEAD', '--'])
    .toString();
  return [...lines.matchAll(/^commit (\w+)\n(.*)/gm)].map(([, id = '', date = ''], age) => ({ id, date, age }));
}

function blobOf(mode: string, id: string, path: string): Blob | undefined {
  return mode.startsWith('100') && !NO_BLOB.test(id) ? { path, id } : undefined;
}

function blobsOf({ before, after }: Entry): Blob[] {
  return [before ?? [], after ?? []].flat();
}

/** A text as a pathspec's glob that matches only itself. */
export function asGlob(text: string): string {
  return text.replace(GLOB_SIGN, '\\$&');
}
