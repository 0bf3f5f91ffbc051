// The renames that the user states, as `--rename OLD=NEW`.
import { splitPath } from '../doc/name-path.js';
import { definesCommand, definesScript } from '../links/commands.js';
import { inventoryOf } from '../links/inventory.js';
import { manifestsOf } from '../links/target.js';
import { join } from '../modules/paths.js';
import { FileSet } from '../project/file-set.js';
import { NAME } from '../source/identifier.js';
import { InputError } from '../source/input-error.js';
import { isSourcePath } from '../source/language.js';
import { didYouMean } from '../source/spelling.js';
import { declaredByOwner, type Declared } from './declared.js';
import type { TextRename } from './departure.js';
import { Renames } from './renames.js';
import { codeHolds } from './words.js';

/** `fireBatch=bakeBatch`, `Oven#load=stack`, `docs/a.md=docs/b.md`. */
export interface Statement {
  readonly old: string;
  readonly now: string;
}

const MEMBER = new RegExp(`^(?:(?:${NAME}[.#])*(${NAME})[.#])?(${NAME})$`);

/** Reads one `OLD=NEW`. */
export function parseStatement(text: string): Statement {
  const [old, now, more] = text.split('=').map((part) => part.trim());
  if (!old || !now || more !== undefined || old === now) {
    throw new InputError(
      `--rename takes OLD=NEW with two different names, such as fireBatch=bakeBatch, and not "${text}".`,
    );
  }
  return { old, now };
}

/** Adds a stated rename to those that were found. If the project has nothing of the new name, it throws. */
export function state({ old, now }: Statement, renames: Renames, files: FileSet): void {
  const [, oldOwner, name] = MEMBER.exec(old.replace('.prototype.', '#')) ?? [];
  const [, owner = oldOwner, successor] = MEMBER.exec(now.replace('.prototype.', '#')) ?? [];
  const declarations = name && successor ? declarationsNamed(successor, owner, files) : [];
  for (const declared of declarations) {
    // When two names are swapped, the old one is still there, on the other declaration.
    const living = declarationsNamed(name!, owner, files).filter(({ file }) => file === declared.file);
    renames.addStated(
      name!,
      declared,
      living.flatMap(({ entities }) => entities),
    );
  }
  if (declarations.length > 0) return;
  const [from, to] = [old, now].map((each) => each.replace(/^--/, '')) as [string, string];
  const rename = { name: from, successor: to, proof: 'user' } as const;
  if (inventoryOf(files).has(join(now))) {
    const moved = filesMoved(join(old), join(now), files);
    for (const { name, path } of moved) {
      if (isSourcePath(name)) renames.moves.addFile({ from: name, to: path, isSure: true });
    }
    return renames.texts.add(moved);
  }
  const manifests = manifestsOf(files).flatMap((manifest): TextRename[] => {
    const { folder } = manifest;
    const isBin = definesCommand(manifest, to);
    const isSubpath = to.startsWith(`${manifest.name}/`) && files.modules.resolveInDocs('README.md', to).length > 0;
    const kind =
      manifest.name === to
        ? 'package'
        : definesScript(manifest, to)
          ? 'script'
          : isBin
            ? 'bin'
            : isSubpath
              ? 'subpath'
              : undefined;
    return kind ? [{ ...rename, kind, path: join(folder, 'package.json') }] : [];
  });
  if (manifests.length > 0) return renames.texts.add(manifests);
  const holder = files
    .consultAll(files.vocabulary.filesWithCode(to.split(/[-:]/)[0]!))
    .find((file) => codeHolds(file, to));
  if (holder && owner === undefined) return renames.texts.add([{ ...rename, kind: 'string', path: holder.path }]);
  const members = (): string[] =>
    files
      .consultAll(files.vocabulary.filesWithCode(owner!))
      .flatMap(({ outline }) =>
        outline.entities.flatMap((each) => (splitPath(each.owner)[1] === owner ? each.name : [])),
      );
  const candidates = now.includes('/')
    ? inventoryOf(files).files
    : owner === undefined
      ? files.vocabulary.codeWordsNear(successor ?? to, 2)
      : members();
  const missing = owner && successor && !now.includes('/') ? `"${successor}" in "${owner}"` : `"${now}"`;
  throw new InputError(
    `--rename: the project has no ${missing}.${didYouMean(now.includes('/') ? now : (successor ?? to), candidates)}`,
  );
}

function declarationsNamed(name: string, owner: string | undefined, files: FileSet): Declared[] {
  const all = files
    .consultAll([...files.vocabulary.filesWithCode(name), ...files.vocabulary.filesWithTag(name)])
    .filter(({ path }) => !files.isForeign(path))
    .flatMap((file) => [...declaredByOwner(file).values()].flat())
    .filter((each) => each.name === name && (owner === undefined || splitPath(each.owner)[1] === owner));
  const topLevel = all.filter((each) => each.owner === '');
  return [...new Set(topLevel.length > 0 ? topLevel : all)];
}

function filesMoved(from: string, to: string, files: FileSet): TextRename[] {
  const inside = [...inventoryOf(files).files].filter((path) => path.startsWith(`${to}/`));
  return [to, ...inside].map((path) => ({
    kind: 'file',
    name: from + path.slice(to.length),
    successor: path,
    proof: 'user',
    path,
  }));
}
