// A blob is linted as git stores it, so a fix cannot change its line ends or its encoding. Only a `filter` attribute,
// as git-crypt and Git LFS use, makes the stored bytes something other than the source.
import type { Buffer } from 'node:buffer';
import { InputError } from '../source/input-error.js';
import type { Repository } from './repository.js';
import { fieldsOf } from './run-git.js';

/** A version of a file that git has. */
export interface StoredFile {
  /** The path from the top of the repository. */
  readonly name: string;
  readonly id: string;
}

const NO_FILTER = new Set(['unspecified', 'unset', 'set']);

/** The ways to turn a working text into a blob. Unlike `git add`, `hash-object` cannot see that a blob has CRLF already. */
const CLEANINGS: readonly ((name: string) => string[])[] = [
  (name) => ['hash-object', `--path=${name}`],
  (name) => ['-c', 'core.autocrlf=false', 'hash-object', `--path=${name}`],
  () => ['hash-object', '--no-filters'],
];

/** For each of these files, a function that gives its source. All that have no filter are fetched with one command. */
export function sourcesOf(repository: Repository, files: readonly StoredFile[]): (() => Buffer)[] {
  const filtered = filteredAmong(repository, files);
  const blobs = repository.blobs(files.filter(({ name }) => !filtered.has(name)).map(({ id }) => id));
  return files.map((file) => {
    let source = filtered.has(file.name) ? undefined : blobs.get(file.id);
    return () => (source ??= checkedOut(repository, file));
  });
}

/** The bytes that git would write into the working tree. */
export function checkedOut(repository: Repository, { name, id }: StoredFile): Buffer {
  return repository.run(['cat-file', '--filters', `--path=${name}`, id]);
}

/** Stores a file's new source in the way that its old one was stored, and returns the blob's id. */
export function storeSource(repository: Repository, file: StoredFile, source: Buffer): string {
  const hash = (command: readonly string[], bytes: Buffer, ...more: string[]): string =>
    repository
      .run([...command, '--stdin', ...more], bytes)
      .toString()
      .trim();
  if (filteredAmong(repository, [file]).size === 0) return hash(['hash-object', '--no-filters'], source, '-w');

  const old = checkedOut(repository, file);
  const commands = CLEANINGS.map((cleaning) => cleaning(file.name));
  const proven = commands.find((command) => hash(command, old) === file.id);
  const id = hash(proven ?? commands[0]!, source, '-w');
  // A filter that encrypts may never give the same blob twice, but it must give the source back.
  if (proven || checkedOut(repository, { ...file, id }).equals(source)) return id;
  throw new InputError("it was not fixed, because git's filter for it would change more than the names");
}

function filteredAmong(repository: Repository, files: readonly StoredFile[]): Set<string> {
  if (files.length === 0) return new Set();
  const names = files.map(({ name }) => `${name}\0`).join('');
  const triples = fieldsOf(repository.run(['check-attr', '-z', '--stdin', 'filter'], names));
  return new Set(files.filter((_, at) => !NO_FILTER.has(triples[3 * at + 2]!)).map(({ name }) => name));
}
