// The scopes in which a name from a comment is looked for, nearest first.
import { splitPath } from '../doc/name-path.js';
import { functionOf } from '../doclet/code-names.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Doclet, Entity } from '../doclet/model.js';
import { NO_OWNER } from '../doclet/paths.js';
import { isTypeParameter } from '../doclet/type-parameters.js';
import { memoised } from '../source/memoised.js';
import type { Lookup } from './lookup.js';
import type { Origin, Step } from './resolution.js';
import { fileOf, isDoclet, type Segment } from './target.js';

/** To keep the names of fewer parameters would cost more than to read them again. */
const FEW_TAGS = 16;

/** One name that is being resolved. */
export interface Query {
  readonly segments: readonly Segment[];
  readonly origin: Origin;
  /** Whether it starts with `#`, `.` or `~`, and so names a member of the comment's own class. */
  readonly isRelative: boolean;
}

/** How far a name gets in one scope. */
export interface Reading {
  readonly steps: readonly Step[];
  /** What the segment after the last step was looked for in. */
  readonly holder: readonly Entity[];
  readonly isInScope: boolean;
}

/** Whether a name means something only in this comment, as a parameter or a type parameter does. */
export function isLocalName(origin: Origin, name: string): boolean {
  return isDoclet(origin) && (parameterNamesOf(origin).includes(name) || isTypeParameter(origin, name));
}

/** The parameters of a comment's code, and those that it documents. */
export function parameterNamesOf(origin: Origin): readonly string[] {
  if (!isDoclet(origin)) return [];
  return origin.parameterTags.length > FEW_TAGS ? keptParameterNames(origin) : readParameterNames(origin);
}

function readParameterNames({ code, parameterTags }: Doclet): string[] {
  const parameters = (code && functionOf(code))?.parameters.declarations ?? [];
  return [
    ...parameters.flatMap(({ names }) => names.map(({ text }) => text)),
    ...parameterTags.flatMap(({ subject }) => subject?.text ?? []),
  ];
}

const keptParameterNames = memoised(readParameterNames);

/** The reading of a name in each scope that has its first segment. One that takes all segments ends the search. */
export function* readingsOf(lookup: Lookup, { segments, origin, isRelative }: Query): Generator<Reading> {
  const file = fileOf(origin);
  const root = segments[0]!;
  const isQualified = segments.length > 1;
  const isMember = isRelative || (root.text === 'this' && isQualified);
  const from = (entities: readonly Entity[], isInScope: boolean): Reading =>
    follow(lookup, entities, segments, [{ segment: root, entities }], isInScope);
  const local = lookup.inFile(file, root.text);
  function* inProject(): Generator<Reading> {
    const global = isMember || (local.length > 0 && file.outline.isModule) ? [] : lookup.atProjectPath(root.text, file);
    if (global.length > 0) yield from(global, false);
  }

  // In `Cart#add` the class is meant, even where a member is called `Cart` too.
  if (isQualified && !isMember && local.length > 0) yield from(local, true);
  if (isQualified) yield* inProject();
  for (const holder of holdersAround(lookup, origin)) {
    const skipped = root.text === 'this' ? [{ segment: root, entities: holder }] : [];
    const reading = follow(lookup, holder, segments, skipped, true);
    if (isMember || reading.steps.length > 0) yield reading;
  }
  // `~Cart.add` names something in this module, and a bare name may too.
  if (local.length > 0 && (!isQualified || isMember)) yield from(local, true);
  for (const path of namespacesAround(origin)) {
    const neighbours = lookup
      .inPlace({ path, home: file, isModulesOwn: false, isSealed: false }, root.text)
      .filter(({ kind }) => !isMember || !isClassLevel(kind));
    if (neighbours.length > 0) yield from(neighbours, true);
    // The comment of an enum in a class may mean that class by `#`, but nothing further out.
    if (isMember) return;
  }
  if (!isQualified) yield* inProject();
}

/** Takes the segments after `steps` from a holder, for as long as they are found. */
export function follow(
  lookup: Lookup,
  from: readonly Entity[],
  segments: readonly Segment[],
  steps: Step[],
  isInScope: boolean,
): Reading {
  let holder = from;
  for (const segment of segments.slice(steps.length)) {
    let entities = lookup.member(holder, segment.text, segment.kind);
    // `module:a~b` names something inside the module that need not be exported.
    if (entities.length === 0 && holder[0]?.name.startsWith('module:')) {
      entities = holder.flatMap(({ file }) => lookup.inFile(file, segment.text));
    }
    if (entities.length === 0) break;
    steps.push({ segment, entities });
    holder = entities;
  }
  return { steps, holder, isInScope };
}

/** The classes whose members a comment can name without a qualifier: what it documents, and what that belongs to. */
function* holdersAround(lookup: Lookup, origin: Origin): Generator<readonly Entity[]> {
  if (!isDoclet(origin)) return;
  const { file, code } = origin;
  const paths = [isClassLevel(origin.kind) ? origin.path : undefined, origin.owner];
  if (code) paths.push(file.codeOwners.ofBody(code.parent), file.codeOwners.ofThis(code.parent));
  for (const path of new Set(paths)) if (path && path !== NO_OWNER) yield lookup.owner(path, file);
}

/** In `Shop.Cart`, a comment may call `Shop.Till` just `Till`. */
function* namespacesAround(origin: Origin): Generator<string> {
  if (!isDoclet(origin)) return;
  for (let [path] = splitPath(origin.owner); path !== ''; [path] = splitPath(path)) yield path;
}
