// Module paths that led to a file, or to a declaration, that has moved.
import { posix } from 'node:path';
import type { Commit } from '../change/departure.js';
import type { FileMove, Moves } from '../change/moves.js';
import { relativeSpecifier, respelt, withoutSourceExtension } from '../links/specifiers.js';
import { Page } from '../markdown/page.js';
import { isComment, pathOf, type Home, type Mention } from '../mention/mention.js';
import { resolveMention } from '../mention/resolve.js';
import { isRelative } from '../modules/paths.js';
import { isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import { allMentionsIn, isShownFile, pathServedAt } from './names/reference.js';
import { withoutGhosts } from './names/resolution.js';
import { bound, occurrenceAt, type Occurrence, type Search } from './occurrence.js';
import { editOfPath } from './paths.js';
import { Prose } from './prose.js';

interface Question extends Search {
  readonly mention: Mention;
}

/** A module's path as it should be now. */
interface NewPath {
  readonly text: string;
  readonly isSure: boolean;
  readonly commit?: Commit | undefined;
}

const BY_IMPORT = bound('It is an import that led to this module.');

/** The occurrences in specifiers, and in the names after `@module` and `module:`. */
export function* moduleOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { history, moves, texts } = search.renames;
  const isEveryPathInDoubt = history !== undefined || texts.formerPathOf(prose.path) !== prose.path;
  const homes: readonly Home[] = prose.file instanceof Page ? [prose.file] : prose.file.doclets;
  for (const home of homes) {
    if (!isEveryPathInDoubt && !moves.mayConcern(prose.path, isComment(home) ? home.comment.content.text : home.text)) {
      continue;
    }
    for (const mention of allMentionsIn(home)) {
      if (mention.place !== 'module' || isShownFile(home, mention.text)) continue;
      const isInAType = isComment(home) && mention.passage.kind !== 'example';
      for (const each of occurrencesOf({ ...search, mention })) {
        yield { ...each, guess: isInAType ? undefined : prose.guessAt(mention) };
      }
    }
  }
}

function occurrencesOf(question: Question): Occurrence[] {
  const { mention, project } = question;
  if (mention.via.kind !== 'import') return occurrenceOfPath(mention, newModuleName(question));
  const targets = project.symbols.files.modules.resolveInDocs(pathOf(mention.home), mention.text);
  const moved = targets.length > 0 ? undefined : newSpecifier(question);
  const now = moved ?? (targets.length > 0 ? newSubpath(question) : undefined);
  return now ? occurrenceOfPath(mention, now) : occurrencesOfMovedNames(question, targets);
}

/** `kiln/clay` has lost a name whose file went to the folder `heat`, and `kiln/heat` has it now. */
function newSubpath({ mention, project, renames: { moves } }: Question): NewPath | undefined {
  const folder = posix.basename(mention.text);
  const names = isRelative(mention.text) || !mention.text.includes('/') ? [] : namesTakenFrom(mention);
  const isIn = (module: string, name: Mention): boolean =>
    resolveMention(withoutGhosts(project), { ...name, via: { kind: 'import', module, throughDefault: false } })
      .status === 'found';
  if (names.length === 0 || names.some((name) => isIn(mention.text, name))) return undefined;
  for (const [now, isSure] of foldersInPlaceOf(moves).get(folder) ?? []) {
    const text = `${posix.dirname(mention.text)}/${now}`;
    if (names.every((name) => isIn(text, name))) return { text, isSure };
  }
  return undefined;
}

/** For each name in an old path, those that stand at its depth now, each with whether its first move is sure. */
const foldersInPlaceOf = memoised(({ files }: Moves) => {
  const found = new Map<string, Map<string, boolean>>();
  for (const { from, to, isSure } of files) {
    const [was, is] = [from.split('/'), to.split('/')];
    for (const name of was) {
      const [successors, now] = [found.get(name) ?? new Map<string, boolean>(), is[was.indexOf(name)]];
      if (now !== undefined && !successors.has(now)) found.set(name, successors.set(now, isSure));
    }
  }
  return found;
});

function occurrenceOfPath(mention: Mention, now: NewPath | undefined): Occurrence[] {
  if (!now || now.text === mention.text) return [];
  const { text, isSure, commit } = now;
  const rename = {
    kind: 'module',
    name: mention.text,
    successor: text,
    proof: isSure ? 'git' : undefined,
    path: pathOf(mention.home),
    commit,
  } as const;
  return [{ ...occurrenceAt(mention, rename, BY_IMPORT), edits: [editOfPath(mention, text)] }];
}

/** Either end of a relative path may have moved: the file that it leads to, or the one that it is written in. */
function newSpecifier({
  mention: { home, text },
  project,
  renames: { moves, history, texts },
}: Question): NewPath | undefined {
  const { modules } = project.symbols.files;
  const from = pathOf(home);
  const checked = (specifier: string | undefined, move: Omit<FileMove, 'from'> & { commit?: Commit }) =>
    specifier !== undefined && [...modules.resolveInDocs(from, specifier), pathServedAt(specifier)].includes(move.to)
      ? [{ text: specifier, isSure: move.isSure, commit: move.commit }]
      : [];
  if (!isRelative(text)) return moves.endingLike(text).flatMap((move) => checked(respelt(text, move), move))[0];

  const formerly = isPagePath(from) ? texts.formerPathOf(from) : moves.formerPathOf(from);
  const target = withoutSourceExtension(posix.join(posix.dirname(formerly), text));
  const stayed = formerly === from ? undefined : modules.resolve(formerly, text);
  const move =
    moves.from(target) ??
    moves.from(`${target}/index`) ??
    history?.moveOf(target) ??
    (stayed && { to: stayed, isSure: true });
  return move ? checked(relativeSpecifier(text, from, move.to), move)[0] : undefined;
}

/** A module's name changes with its `@module` tag, and that with the path that it mirrors. */
function newModuleName({
  mention: { home, text, passage },
  project,
  renames: { moves },
}: Question): NewPath | undefined {
  const declared = moves.moduleNames.get(text);
  if (declared !== undefined) return { text: declared, isSure: true };
  const isOwnTag = passage.introduction === '@module';
  return moves.endingLike(text).flatMap((move) => {
    const name =
      `/${withoutSourceExtension(move.from)}`.replace(/\/index$/, '').endsWith(`/${text}`) &&
      respelt(text, move, false);
    if (!name) return [];
    const ownName = project.symbols.files.consult(move.to)?.outline.moduleName;
    const isItsName = isOwnTag ? move.to === pathOf(home) : ownName === `module:${text}` || ownName === undefined;
    return isItsName ? { text: name, isSure: move.isSure } : [];
  })[0];
}

/** The names that are taken from a module which they have left. If all went to one file, the path follows them. */
function occurrencesOfMovedNames(
  { mention, project, renames: { moves } }: Question,
  targets: readonly string[],
): Occurrence[] {
  const from = pathOf(mention.home);
  const formerPaths = targets.length > 0 ? targets : [posix.join(posix.dirname(from), mention.text)];
  const names = namesTakenFrom(mention);
  const homes = names.map((name) => {
    const home = formerPaths.flatMap((path) => moves.homeOf(path, name.segments[0]!.text) ?? [])[0];
    return home && resolveMention(withoutGhosts(project), name).steps.length === 0 ? home : undefined;
  });
  const [home] = homes;
  if (home && homes.every((each) => each === home)) {
    const text = isRelative(mention.text)
      ? relativeSpecifier(mention.text, from, home)
      : respelt(mention.text, { from: formerPaths[0]!, to: home });
    if (text && project.symbols.files.modules.resolveInDocs(from, text).includes(home)) {
      return occurrenceOfPath(mention, { text, isSure: true });
    }
  }
  return names.flatMap(({ segments: [name] }, at) => {
    const path = homes[at];
    if (!path || !name || !isRelative(mention.text)) return [];
    return occurrenceAt(
      name,
      { kind: 'export', name: name.text, successor: undefined, proof: undefined, path },
      BY_IMPORT,
    );
  });
}

/** The names after `import('./jar.js').`, or those in the braces before `from './jar.js'`. */
function namesTakenFrom(module: Mention): Mention[] {
  const all = allMentionsIn(module.home);
  const at = placesOfModules(all).get(module)!;
  const isTaken = (mention: Mention | undefined): boolean =>
    mention?.via.kind === 'import' && mention.via.module === module.text && mention.place !== 'module';
  const next = all[at + 1];
  if (next && isTaken(next) && next.start <= module.end + "').".length) return [next];
  const names: Mention[] = [];
  for (let index = at - 1; index >= 0; index--) {
    const mention = all[index]!;
    if (isTaken(mention) && mention.use === 'import') names.unshift(mention);
    else if (mention.via.kind !== 'own' || all[index - 1]?.use !== 'import' || !isTaken(all[index - 1])) break;
  }
  return names;
}

const placesOfModules = memoised(
  (all: readonly Mention[]) => new Map(all.flatMap((each, at) => (each.place === 'module' ? [[each, at]] : []))),
);
