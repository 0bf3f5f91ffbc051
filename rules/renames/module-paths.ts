// Module paths that led to a file, or to a declaration, that has moved.
import { posix } from 'node:path';
import { replace, type Edit, type Problem, type Project, type Renames } from '../../src/rule/api.js';
import { isRelative, pathOf, resolveMention, withoutExtension } from '../../src/rule/internal.js';
import type { Commit, FileMove, Mention } from '../../src/rule/internal.js';
import { withoutGhosts } from './by-resolution.js';
import { whenOf } from './problem.js';
import { relativeSpecifier, respelt } from './specifiers.js';
import { allMentionsIn, pathServedAt } from './spot.js';

interface Question {
  readonly mention: Mention;
  readonly project: Project;
  readonly renames: Renames;
}

/** A module's path as it should be now. */
interface NewPath {
  readonly text: string;
  readonly isSure: boolean;
  readonly commit?: Commit | undefined;
}

/** The problems with a specifier, or with the name after `@module` or `module:`. */
export function problemsOfModulePath(question: Question): Problem[] {
  const { mention, project } = question;
  if (mention.via.kind !== 'import') return problemsOfPath(mention, newModuleName(question));
  const targets = project.symbols.files.modules.resolveInDocs(pathOf(mention.home), mention.text);
  const moved = targets.length > 0 ? undefined : newSpecifier(question);
  return moved ? problemsOfPath(mention, moved) : problemsOfMovedNames(question, targets);
}

function problemsOfPath(mention: Mention, now: NewPath | undefined): Problem[] {
  if (!now || now.text === mention.text) return [];
  const { text, isSure, commit } = now;
  const verb = isSure ? 'became' : 'seems to have become';
  return [
    {
      at: mention,
      documented: mention.text,
      actual: text,
      message: `The module "${mention.text}" ${verb} "${text}"${whenOf(commit)}.`,
      advice: `${isSure ? 'Change' : 'If so, change'} the path to "${text}".`,
      fix: { kind: isSure ? 'safe' : 'suggestion', edits: [editOfPath(mention, text)] },
    },
  ];
}

/** Only the end of an address is replaced. Its scheme and its host are never touched. */
function editOfPath({ start, end, text: old }: Mention, text: string): Edit {
  let kept = 0;
  for (let at = 0; at < old.length && old[at] === text[at]; at++) if (old[at] === '/') kept = at + 1;
  return replace({ start: start + kept, end }, text.slice(kept));
}

/** Either end of a relative path may have moved: the file that it leads to, or the one that it is written in. */
function newSpecifier({
  mention: { home, text },
  project,
  renames: { moves, history },
}: Question): NewPath | undefined {
  const { modules } = project.symbols.files;
  const from = pathOf(home);
  const checked = (specifier: string | undefined, move: Omit<FileMove, 'from'> & { commit?: Commit }) =>
    specifier !== undefined && [...modules.resolveInDocs(from, specifier), pathServedAt(specifier)].includes(move.to)
      ? [{ text: specifier, isSure: move.isSure, commit: move.commit }]
      : [];
  if (!isRelative(text)) return moves.files.flatMap((move) => checked(respelt(text, move), move))[0];

  const formerly = moves.formerPathOf(from);
  const target = withoutExtension(posix.join(posix.dirname(formerly), text));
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
  return moves.files.flatMap((move) => {
    const name = `/${withoutExtension(move.from)}`.replace(/\/index$/, '').endsWith(`/${text}`) && respelt(text, move);
    const ownName = project.symbols.files.consult(move.to)?.outline.moduleName;
    const isItsName = isOwnTag ? move.to === pathOf(home) : ownName === `module:${text}` || ownName === undefined;
    return name && isItsName ? { text: name, isSure: move.isSure } : [];
  })[0];
}

/** The names that are taken from a module which they have left. If all went to one file, the path follows them. */
function problemsOfMovedNames(
  { mention, project, renames: { moves } }: Question,
  targets: readonly string[],
): Problem[] {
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
      const [problem] = problemsOfPath(mention, { text, isSure: true });
      return problem ? [{ ...problem, message: `"${names[0]!.segments[0]!.text}" has moved to ${home}.` }] : [];
    }
  }
  return names.flatMap(({ segments: [name] }, at) => {
    if (!homes[at] || !name || !isRelative(mention.text)) return [];
    return {
      at: name,
      documented: name.text,
      message: `"${name.text}" has moved to ${homes[at]}.`,
      advice: 'Import it from there.',
    };
  });
}

/** The names after `import('./jar.js').`, or those in the braces before `from './jar.js'`. */
function namesTakenFrom(module: Mention): Mention[] {
  const all = allMentionsIn(module.home);
  const at = all.indexOf(module);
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
