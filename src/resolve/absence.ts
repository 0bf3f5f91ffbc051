// A name that was not found is reported only if the project would have known it.
import { splitPath } from '../doc/name-path.js';
import type { Entity } from '../doclet/model.js';
import { isExportsPath, NO_OWNER } from '../doclet/paths.js';
import { SELF_EXTENDING_VERBS } from '../outline/name-sites.js';
import { namesNear } from '../project/near-names.js';
import type { Scan } from '../scan/scan.js';
import { isCapitalised, isNameCharacter } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { isPlatformType } from '../source/platform-types.js';
import { nearMissOf } from '../source/spelling.js';
import { isKnownGlobal, isUniversalMember } from './known-globals.js';
import type { Lineage } from './lineage.js';
import type { Lookup } from './lookup.js';
import { memberNamesOf, namesIn, nearestMemberTo } from './nearest.js';
import { filesAt } from './place.js';
import type { Missing, Step, Unknown } from './resolution.js';
import { parameterNamesOf, type Query, type Reading } from './scopes.js';
import { fileOf, type Segment } from './target.js';

const OWN_RECEIVER = /\b(?:this|me|self|that|prototype)\.$/;
const ASSIGNMENT = /^\s*=(?!=)/;
/** `$panel-border` is a variable of Sass. */
const STYLE_NAME = /^\$|-/;
const COMPUTED_MEMBER = String.raw`\.prototype\[[^'"\]]{1,80}\]\s*=(?!=)`;
const EXTENSION_BY_A_VALUE = String.raw`\.(?:${SELF_EXTENDING_VERBS})\((?<=[;{}]\s{0,80}[\w$]{1,100}\.\w+\()[\w$]+(?:\([^()]*\))?\);`;
const GIVES_UNSEEN_MEMBERS = new RegExp(`${COMPUTED_MEMBER}|${EXTENSION_BY_A_VALUE}`, 'g');
const NUMBER = /\d+/;
const IS_OPEN = 'its owner has members that the project does not show';

/** The verdict that nobody can tell. */
export function unknown(steps: readonly Step[], reason: string): Unknown {
  return { status: 'unknown', steps, reason };
}

/** The verdict on a name whose first segment stands for nothing. Only a slip of the pen is worth a report. */
export function judgeUnknownRoot({ segments, origin }: Query): Missing | Unknown {
  const root = segments[0]!;
  const number = NUMBER.exec(root.text)?.[0];
  // Some close names are other things: `Tray` beside a parameter `tray` is a type, `setA` beside `getA` is another
  // method, and `Vec3` beside `Vec2` another class.
  const mayBeMeant = (name: string): boolean =>
    name[0] === root.text[0] && NUMBER.exec(name)?.[0] === number && (segments.length === 1 || isCapitalised(name));
  const near = [parameterNamesOf(origin), namesIn(fileOf(origin))].flatMap((names) => namesNear(root.text, names));
  const nearest = nearMissOf(root.text, near.filter(mayBeMeant));
  return nearest === undefined || isKnownGlobal(root.text) || isPlatformType(root.text)
    ? unknown([], 'it may be built in, or from another package')
    : { status: 'missing', steps: [], segment: root, holder: undefined, nearest };
}

/** The verdict that needs no other file, if there is one: the holder extends something that the project lacks. */
export function judgeOpenHolder(lookup: Lookup, { steps, holder }: Reading, segment: Segment): Unknown | undefined {
  const lineage = lookup.lineageOf(holder);
  return lineage.isSurelyOpen && !inAnotherCase(lineage, segment.text) ? unknown(steps, IS_OPEN) : undefined;
}

/** The verdict on a name that was followed up to a segment which its holder lacks. */
export function judgeMissingMember(lookup: Lookup, reading: Reading, segment: Segment): Missing | Unknown {
  const { steps, holder } = reading;
  const lineage = lookup.lineageOf(holder);
  const reason =
    whyNameIsUnclear(segment) ??
    (lineage.isOpen && !mayBeInAnotherCase(lineage, segment.text) ? IS_OPEN : undefined) ??
    whyOwnerIsUnclear(lookup, reading) ??
    (!segment.kind && isUsedInCode(lineage, holder, segment.text)
      ? 'the code uses it without declaring it'
      : undefined) ??
    (hasComputedMembers(lineage) ? IS_OPEN : undefined);
  if (reason) return unknown(steps, reason);

  const { path, name, file } = holder[0]!;
  const holderName =
    path === '' || isExportsPath(path) ? (steps.at(-1)?.segment.text ?? (name === path ? file.path : name)) : path;
  // A lookup that ignores something only asks how far a name would get without it.
  const nearest = lookup.isIgnored
    ? undefined
    : (inAnotherCase(lineage, segment.text) ?? nearestMemberTo(segment.text, lineage));
  return { status: 'missing', steps, segment, holder: holderName, nearest };
}

/** `getUrl` beside `getURL` is a slip whatever else the class may have. `Tray` beside `tray` is another thing. */
function inAnotherCase(lineage: Lineage, name: string): string | undefined {
  const other = namesByLowerCase(lineage).get(name.toLowerCase());
  return other !== name && other?.[0] === name[0] ? other : undefined;
}

/** The vocabulary is asked first, since to list the members takes every file that adds one. */
function mayBeInAnotherCase(lineage: Lineage, name: string): boolean {
  const spellings = lineage.index.files.vocabulary.wordsNear(name, 0);
  return (
    spellings.some((other) => other !== name && other[0] === name[0]) && inAnotherCase(lineage, name) !== undefined
  );
}

const namesByLowerCase = memoised(
  (lineage: Lineage) => new Map(memberNamesOf(lineage).map((name) => [name.toLowerCase(), name])),
);

function whyNameIsUnclear({ text, kind }: Segment): string | undefined {
  if (isUniversalMember(text)) return 'every object has this member';
  return STYLE_NAME.test(text) || /var|mixin/.test(kind ?? '') ? 'it may be a name in a style sheet' : undefined;
}

function whyOwnerIsUnclear(lookup: Lookup, { steps: [root], holder, isInScope }: Reading): string | undefined {
  if (holder.some(({ path }) => path === NO_OWNER)) return 'its owner has no name of its own';
  if (root && !isInScope && mayBeAnotherPackages(lookup, root)) return `${root.segment.text} may be another package's`;
  return root && isOnlyAddedTo(lookup, root) ? `${root.segment.text} is not the project's own` : undefined;
}

/** A name that is neither declared nor imported in the file need not be the project's thing of that name. */
function mayBeAnotherPackages({ index }: Lookup, { segment: { text }, entities }: Step): boolean {
  // `type Options = …` and `namespace acme {…}` in a module are for those who import them.
  const isModulesType = ({ kind, code, file }: Entity): boolean =>
    file.outline.isModule && (kind === 'typedef' || (code?.kind === 'namespace' && !isCapitalised(text)));
  if (entities.every(isModulesType) || isKnownGlobal(text)) return true;
  const isNamespace = ({ kind }: Entity): boolean => kind === 'namespace' || kind === 'class' || kind === 'module';
  return !isCapitalised(text) && !entities.some(isNamespace) && !index.hasClassBelow(text);
}

/** A project may add to a namespace that it does not own, as `Ext.ux.Clock` does. It then uses names that it lacks. */
function isOnlyAddedTo(lookup: Lookup, { segment, entities }: Step): boolean {
  if (entities.some(declaresANamespace)) return false;
  const known = verdictsOn(lookup).get(segment.text);
  if (known !== undefined) return known;
  const uses = [...lookup.index.usesUnder(segment.text)];
  const undeclared = uses.filter((path) => lookup.member(entities, path.split('.')[1]!).length === 0);
  verdictsOn(lookup).set(segment.text, undeclared.length * 2 > uses.length);
  return undeclared.length * 2 > uses.length;
}

const verdictsOn = memoised<Lookup, Map<string, boolean>>(() => new Map());

/** In a script, `var Shop = Shop || {}` may only make sure of another package's object. */
function declaresANamespace({ origin, file, code }: Entity): boolean {
  if (origin === 'comment' || origin === 'implied') return origin === 'comment';
  return file.outline.isModule || code?.kind === 'class' || code?.kind === 'function';
}

/** Any function in any file may run `Cart.prototype[name] = …` or `Cart.extend(plugin);`, where the outline does not look. */
const hasComputedMembers = memoised(({ places, index: { files } }: Lineage): boolean =>
  places.some(({ path }) => {
    const [, name] = splitPath(path);
    const holders = isExportsPath(path) ? [] : files.vocabulary.filesThatMayExtend(name);
    return holders.flatMap((holder) => files.skim(holder) ?? []).some((scan) => isExtendedIn(scan, name));
  }),
);

function isExtendedIn(scan: Scan, name: string): boolean {
  const standsAt = (start: number): boolean =>
    scan.text.startsWith(name, start) && !isNameCharacter(scan.text.charCodeAt(start - 1));
  return unseenAdditionsIn(scan).some((end) => standsAt(end - name.length));
}

/** Where the name of each class that is given such members ends. */
const unseenAdditionsIn = memoised((scan: Scan) =>
  [...scan.text.matchAll(GIVES_UNSEEN_MEMBERS)].flatMap(({ index }) => (scan.commentAt(index) ? [] : index)),
);

/** Members are also made inside methods, as by `this.late = 1`, where the outline does not look. */
function isUsedInCode(lineage: Lineage, holder: readonly Entity[], name: string): boolean {
  const files = filesOf(lineage);
  const isAssignedTo = (before: string): boolean => holder.some((entity) => before.endsWith(`${entity.name}.`));
  const paths = files.size > 16 ? lineage.index.files.vocabulary.filesWithCode(name) : [...files.keys()];
  return paths.some((path) =>
    files
      .get(path)
      ?.scan.surroundingsOf(name)
      .some(({ before, after }) => OWN_RECEIVER.test(before) || (ASSIGNMENT.test(after) && isAssignedTo(before))),
  );
}

const filesOf = memoised(
  ({ index, places }: Lineage) =>
    new Map(places.flatMap((place) => filesAt(index, place)).map((file) => [file.path, file])),
);
