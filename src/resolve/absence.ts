// A name that was not found is reported only if the project would have known it.
import type { Entity } from '../doclet/model.js';
import { isExportsPath, NO_OWNER } from '../doclet/paths.js';
import { isCapitalised } from '../source/identifier.js';
import { nearestTo, nearMissOf } from '../source/spelling.js';
import { hasMemberInAnyCase, memberNamesOf, namesIn } from './candidates.js';
import { isKnownGlobal, isUniversalMember } from './known-globals.js';
import type { Lookup } from './lookup.js';
import { filesAt } from './place.js';
import type { Missing, Origin, Step, Unknown } from './resolution.js';
import { fileOf, localNamesOf, type Attempt, type Segment } from './resolve.js';

const OWN_RECEIVER = /\b(?:this|me|self|that|prototype)\.$/;
const ASSIGNMENT = /^\s*=(?!=)/;
const STYLE_NAME = /^\$|-/;
const OVERLOAD_LABEL = /:[A-Z][A-Z\d_]*$/;
const NUMBER = /\d+/;

/** The verdict that nobody can tell. */
export function unknown(steps: readonly Step[], reason: string): Unknown {
  return { status: 'unknown', steps, reason };
}

/** The verdict on a name whose first segment stands for nothing. Only a slip of the pen is worth a report. */
export function judgeUnknownRoot(segments: readonly Segment[], origin: Origin): Missing | Unknown {
  const root = segments[0]!;
  const number = NUMBER.exec(root.text)?.[0];
  // Some close names are other things: `Tray` beside a parameter `tray` is a type, `setA` beside `getA` is another
  // method, and `Vec3` beside `Vec2` another class.
  const mayBeMeant = (name: string): boolean =>
    name[0] === root.text[0] && NUMBER.exec(name)?.[0] === number && (segments.length === 1 || isCapitalised(name));
  const nearest = nearMissOf(root.text, [...localNamesOf(origin), ...namesIn(fileOf(origin))].filter(mayBeMeant));
  return nearest === undefined || isKnownGlobal(root.text)
    ? unknown([], 'it may be built in, or from another package')
    : { status: 'missing', steps: [], segment: root, holder: undefined, nearest };
}

/** The verdict on a name that was followed up to a segment which its holder lacks. */
export function judgeMissingMember(lookup: Lookup, attempt: Attempt, segment: Segment): Missing | Unknown {
  const { steps, holder } = attempt;
  const excuse = excuseFor(lookup, attempt, segment);
  if (excuse) return unknown(steps, excuse);

  const lineage = lookup.lineageOf(holder);
  const isWorthListing = !lineage.isOpen || hasMemberInAnyCase(lookup.index, lineage, segment.text);
  const names = isWorthListing ? memberNamesOf(lookup.index, lineage) : [];
  const sameButForCase = nearMissOf(segment.text, names, 0);
  if (lineage.isOpen && sameButForCase?.[0] !== segment.text[0]) {
    return unknown(steps, 'its owner has members that the project does not show');
  }
  if (!segment.kind && isUsedInCode(lookup, holder, segment.text)) {
    return unknown(steps, 'the code uses it without declaring it');
  }
  const { path, name } = holder[0]!;
  const holderName = path === '' || isExportsPath(path) ? (steps.at(-1)?.segment.text ?? name) : path;
  return {
    status: 'missing',
    steps,
    segment,
    holder: holderName,
    nearest: sameButForCase ?? nearestTo(segment.text, names),
  };
}

/** Whether the project itself declares a root name, and does not merely add to it. */
export function isDeclaredNamespace(entities: readonly Entity[]): boolean {
  return entities.some(({ origin, file, code }) => {
    if (origin === 'comment' || origin === 'implied') return origin === 'comment';
    return file.outline.isModule || code?.kind === 'class' || code?.kind === 'function';
  });
}

function excuseFor(
  lookup: Lookup,
  { steps: [root], holder, isInScope }: Attempt,
  { text, kind }: Segment,
): string | undefined {
  if (holder.some(({ path }) => path === NO_OWNER)) return 'its owner has no name of its own';
  if (isUniversalMember(text)) return 'every object has this member';
  if (OVERLOAD_LABEL.test(text)) return "it names one overload by TypeDoc's label";
  if (STYLE_NAME.test(text) || /var|mixin/.test(kind ?? '')) return 'it may be a name in a style sheet';
  if (root && !isInScope && mayBeAnotherPackages(root)) return `${root.segment.text} may be another package's`;
  return root && isOnlyAddedTo(lookup, root) ? `${root.segment.text} is not the project's own` : undefined;
}

/** A name that is neither declared nor imported in the file need not be the project's thing of that name. */
function mayBeAnotherPackages({ segment: { text }, entities }: Step): boolean {
  const declared = entities.filter(({ origin }) => origin !== 'implied');
  const isModulesOwn = ({ kind, code, file }: Entity): boolean =>
    file.outline.isModule && (kind === 'typedef' || (code?.kind === 'namespace' && !isCapitalised(text)));
  const isModulesType = declared.length > 0 && declared.every(isModulesOwn);
  const isNamespace = entities.some(({ kind }) => kind === 'namespace' || kind === 'class' || kind === 'module');
  return isModulesType || !(isNamespace || isCapitalised(text)) || isKnownGlobal(text);
}

/** A project may add to a namespace that it does not own. It then calls and extends names that it never declares. */
function isOnlyAddedTo(lookup: Lookup, { segment, entities }: Step): boolean {
  if (isDeclaredNamespace(entities)) return false;
  const uses = [...new Set(lookup.index.usesUnder(segment.text))];
  const undeclared = uses.filter((path) => lookup.member(entities, path.split('.')[1]!).length === 0);
  return undeclared.length * 2 > uses.length;
}

/** Members are also made inside methods, where the outline does not look. */
function isUsedInCode(lookup: Lookup, holder: readonly Entity[], name: string): boolean {
  const { places } = lookup.lineageOf(holder);
  const files = new Set([
    ...holder.flatMap(({ file, origin }) => (origin === 'implied' ? [] : file)),
    ...places.flatMap((place) => filesAt(lookup.index, place)),
  ]);
  const receivers = holder.map((entity) => `${entity.name}.`);
  return [...files].some(({ scan }) =>
    scan.surroundingsOf(name).some(({ before, after }) => {
      return OWN_RECEIVER.test(before) || (ASSIGNMENT.test(after) && receivers.some((each) => before.endsWith(each)));
    }),
  );
}
