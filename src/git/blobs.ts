// A blob is linted as git stores it, so a fix cannot change its line ends or its encoding. Only a `filter` attribute,
// as git-crypt and Git LFS use, makes the stored bytes something other than the source.
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { InputError } from '../source/input-error.js';
import { memoised } from '../source/memoised.js';
import type { Repository } from './repository.js';
import { fieldsOf } from './run-git.js';

/** A version of a file that git has. */
export interface StoredFile {
  /** The path from the top of the repository. */
  readonly name: string;
  readonly id: string;
}

/** How the id of a file with nothing in it starts, by either of git's hash functions. */
export const EMPTY_BLOB = /e69de29bb2d1d6434b8b|473a0f4c3be8a93681a2/;
const NO_FILTER = new Set(['unspecified', 'unset', 'set']);

/** The ways to turn a working text into a blob. Unlike `git add`, `hash-object` cannot see that a blob has CRLF already. */
const CLEANINGS: readonly ((name: string) => string[])[] = [
  (name) => ['hash-object', `--path=${name}`],
  (name) => ['-c', 'core.autocrlf=false', 'hash-object', `--path=${name}`],
  () => ['hash-object', '--no-filters'],
];

/** The settings by which a blob may be absent, or other than its file's text. */
export const blobSettingsOf = memoised((repository: Repository) => {
  const names = repository.tryText('config', '--name-only', '--get-regexp', '^filter\\.|promisor$|partialclone$') ?? '';
  return { hasFilters: /^filter\./m.test(names), isPartial: /(?:promisor|partialclone)$/m.test(names) };
});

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

/** The id that git gives these bytes, with the same hash function as another id. */
export function blobIdOf(bytes: Buffer, other: string): string {
  const hash = createHash(other.length > 40 ? 'sha256' : 'sha1');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** Stores each file's new source in the way that its old one was stored, and returns the ids of the blobs. */
export function storeSources(repository: Repository, files: readonly (StoredFile & { source: Buffer })[]): string[] {
  const filtered = filteredAmong(repository, files);
  const stream = files
    .filter(({ name }) => !filtered.has(name))
    .flatMap(({ source }) => [Buffer.from(`blob\ndata ${source.length}\n`), source]);
  if (stream.length > 0) repository.run(['fast-import', '--quiet'], Buffer.concat(stream));
  return files.map((file) =>
    filtered.has(file.name) ? storeFiltered(repository, file, file.source) : blobIdOf(file.source, file.id),
  );
}

function storeFiltered(repository: Repository, file: StoredFile, source: Buffer): string {
  const hash = (command: readonly string[], bytes: Buffer, ...more: string[]): string =>
    repository
      .run([...command, '--stdin', ...more], bytes)
      .toString()
      .trim();
  const old = checkedOut(repository, file);
  const commands = CLEANINGS.map((cleaning) => cleaning(file.name));
  const proven = commands.find((command) => hash(command, old) === file.id);
  const id = hash(proven ?? commands[0]!, source, '-w');
  // A filter that encrypts may never give the same blob twice, but it must give the source back.
  if (proven || checkedOut(repository, { ...file, id }).equals(source)) return id;
  throw new InputError(`Nothing was fixed, because git's filter for ${file.name} would change more than the names`);
}

function filteredAmong(repository: Repository, files: readonly StoredFile[]): Set<string> {
  if (files.length === 0 || !blobSettingsOf(repository).hasFilters) return new Set();
  const names = files.map(({ name }) => `${name}\0`).join('');
  const triples = fieldsOf(repository.run(['check-attr', '-z', '--stdin', 'filter'], names));
  return new Set(files.filter((_, at) => !NO_FILTER.has(triples[3 * at + 2]!)).map(({ name }) => name));
}
