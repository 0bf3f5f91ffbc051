// A name that was not found is reported only if the project would have known it.
import { isExportsPath, type Entity } from './entity.js';
import { isCapitalised } from '../source/identifier.js';
import { nearestTo, nearMissOf } from '../source/spelling.js';
import { splitPath } from '../doc/name-path.js';
import { stemOf } from './file-set.js';
import { mayShape } from './shaping.js';
import { isKnownGlobal, isUniversalMember } from './known-globals.js';
import type { Lineage, Lookup } from './lookup.js';
import type { Missing, Origin, Step, Unknown } from './resolution.js';
import { fileOf, localNamesOf, type Attempt, type Segment } from './resolve.js';
import type { SourceFile } from './source-file.js';

const OWN_RECEIVER = /\b(?:this|me|self|that|prototype)\.$/;
const ASSIGNMENT = /^\s*=(?!=)/;
const STYLE_NAME = /^\$|-/;

/** The verdict on a name whose first segment stands for nothing. Only a slip of the pen is worth a report. */
export function judgeUnknownRoot(segments: readonly Segment[], origin: Origin): Missing | Unknown {
  const root = segments[0]!;
  const inScope = [localNamesOf(origin), namesIn(fileOf(origin))];
  const mayBeMeant = (name: string): boolean =>
    couldBeMisspeltAs(name, root.text) && (segments.length === 1 || isCapitalised(name));
  const nearest = nearMissOf(
    root.text,
    inScope.flatMap((names) => names.filter(mayBeMeant)),
  );
  if (nearest === undefined || isKnownGlobal(root.text))
    return unknown([], 'it may be built in, or from another package');
  return { status: 'missing', steps: [], segment: root, holder: undefined, nearest };
}

/**
 * Some close names are other things: `Tray` beside a parameter `tray` is a type, `setA` beside `getA` is another
 * method, and so is `Vec3` beside `Vec2`.
 */
function couldBeMisspeltAs(name: string, written: string): boolean {
  return name[0] === written[0] && /\d+/.exec(name)?.[0] === /\d+/.exec(written)?.[0];
}

/** The verdict on a name that was followed up to a segment which its holder lacks. */
export function judgeMissingMember(
  lookup: Lookup,
  { steps, holder, isInScope }: Attempt,
  segment: Segment,
): Missing | Unknown {
  const lineage = lookup.lineageOf(holder);
  const root = steps[0];
  if (isUniversalMember(segment.text)) return unknown(steps, 'every object has this member');
  if (STYLE_NAME.test(segment.text) || /var|mixin/.test(segment.kind ?? ''))
    return unknown(steps, 'it may be a name in a style sheet');
  if (root && isForeign(lookup, root, isInScope))
    return unknown(steps, `${root.segment.text} is not the project's own`);
  if (!segment.kind && isUsedInCode(lookup, lineage, holder, segment.text))
    return unknown(steps, 'the code uses it without declaring it');

  const names = memberNamesOf(lookup, lineage);
  const sameButForCase = nearMissOf(segment.text, names, 0);
  if (lineage.isOpen && (sameButForCase === undefined || sameButForCase[0] !== segment.text[0])) {
    return unknown(steps, 'its owner has members that the project does not show');
  }
  const nearest = sameButForCase ?? nearestTo(segment.text, names);
  const { path, name } = holder[0]!;
  return {
    status: 'missing',
    steps,
    segment,
    holder: path === '' || isExportsPath(path) ? (steps.at(-1)?.segment.text ?? name) : path,
    nearest,
  };
}

/** The verdict that nobody can tell. */
export function unknown(steps: readonly Step[], reason: string): Unknown {
  return { status: 'unknown', steps, reason };
}

/** Only generated code has more names in one scope, and comparing every broken link with all of them would be slow. */
const MOST_CANDIDATES = 3000;
const candidates = new WeakMap<Lineage | SourceFile, readonly string[]>();

function remembered(key: Lineage | SourceFile, list: () => string[]): readonly string[] {
  let names = candidates.get(key);
  if (!names) candidates.set(key, (names = list()));
  return names.length > MOST_CANDIDATES ? [] : names;
}

/** What a file declares or imports, members too. */
function namesIn(file: SourceFile): readonly string[] {
  return remembered(file, () => [
    ...file.outline.imports.keys(),
    ...file.outline.entities.filter(({ origin }) => origin !== 'implied').map(({ name }) => name),
  ]);
}

/** Only members from files that every run reads, so that a suggestion never depends on what else was linted. */
function memberNamesOf(lookup: Lookup, lineage: Lineage): readonly string[] {
  return remembered(lineage, () =>
    lineage.places.flatMap(({ path, rivals }) => {
      const word = splitPath(path)[1];
      const homes = new Set(
        lookup.index.filesOf(path).filter((file) => !rivals?.has(file) && (isExportsPath(path) || shapes(file, word))),
      );
      const isAtHome = ({ file, name, origin }: Entity): boolean =>
        origin !== 'implied' && (homes.has(file) || stemOf(file.path).toLowerCase() === name.toLowerCase());
      return [...lookup.index.membersOf(path)].filter(([, entities]) => entities.some(isAtHome)).map(([name]) => name);
    }),
  );
}

const shapings = new WeakMap<SourceFile, Map<string, boolean>>();

function shapes(file: SourceFile, name: string): boolean {
  const known = shapings.get(file) ?? new Map<string, boolean>();
  if (!known.has(name)) shapings.set(file, known.set(name, mayShape(file.text, name)));
  return known.get(name)!;
}

/** Whether the project itself declares a root name, and does not merely add to it. */
export function isDeclaredNamespace(entities: readonly Entity[]): boolean {
  return entities.some(
    ({ origin, file, code }) =>
      origin === 'comment' ||
      (origin !== 'implied' && (file.outline.isModule || code?.kind === 'class' || code?.kind === 'function')),
  );
}

/** A project may add to a namespace that it does not own. It then calls and extends names that it never declares. */
function isForeign(lookup: Lookup, { segment, entities }: Step, isInScope: boolean): boolean {
  const root = segment.text;
  // A type that is neither declared nor imported here may well be another package's of the same name.
  if (
    !isInScope &&
    (isKnownGlobal(root) || entities.every(({ kind, file }) => kind === 'typedef' && file.outline.isModule))
  )
    return true;
  if (
    !isInScope &&
    !isCapitalised(root) &&
    !entities.some(({ kind }) => kind === 'namespace' || kind === 'class' || kind === 'module')
  )
    return true;
  if (isDeclaredNamespace(entities)) return false;
  const uses = [...new Set(lookup.index.usesUnder(root))];
  const undeclared = uses.filter((path) => lookup.member(entities, path.split('.')[1]!).length === 0);
  return undeclared.length * 2 > uses.length;
}

/** Members are also made inside methods, where the outline does not look. */
function isUsedInCode(lookup: Lookup, { places }: Lineage, holder: readonly Entity[], name: string): boolean {
  const files = new Set(holder.flatMap(({ file, origin }) => (origin === 'implied' ? [] : file)));
  for (const { path, rivals } of places)
    for (const file of lookup.index.filesOf(path)) if (!rivals?.has(file)) files.add(file);
  const receivers = holder.map((entity) => `${entity.name}.`);
  return [...files].some(({ scan }) =>
    scan.usesOf(name).some((at) => {
      const before = scan.text.slice(Math.max(0, at - 80), at);
      const isAssigned = ASSIGNMENT.test(scan.text.slice(at + name.length, at + name.length + 8));
      return OWN_RECEIVER.test(before) || (isAssigned && receivers.some((receiver) => before.endsWith(receiver)));
    }),
  );
}
