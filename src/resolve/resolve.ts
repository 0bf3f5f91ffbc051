// Walks a name from a comment through the index, one segment at a time.
import { segmentsOf, splitPath } from '../doc/name-path.js';
import { functionOf } from '../doclet/code-names.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import { NO_OWNER } from '../doclet/paths.js';
import { typeParametersOf } from '../doclet/type-parameters.js';
import { memoised } from '../source/memoised.js';
import type { Excerpt } from '../source/span.js';
import type { Lookup } from './lookup.js';
import type { Origin, Step } from './resolution.js';

const KIND_PREFIX = /^(?:static-)?(?:(cfg|property|method|event|var|css_var|css_mixin)-)?(?=.)/;

/** One segment of a name, without a prefix such as `cfg-`, and the kind of member that the prefix asks for. */
export interface Segment extends Excerpt {
  readonly kind: string | undefined;
}

/** How far one reading of a name got. */
export interface Attempt {
  readonly steps: readonly Step[];
  /** What the segment after the last step was looked for in. It is empty if that is the first segment. */
  readonly holder: readonly Entity[];
  readonly isInScope: boolean;
}

/** The segments of a link's target. */
export function parseTarget(target: Excerpt): Segment[] {
  return segmentsOf(target).map((segment) => {
    const { start, end, text } = segment;
    if (!text.includes('-')) return { start, end, text, kind: undefined };
    const [prefix = '', kind] = KIND_PREFIX.exec(text) ?? [];
    return { start: start + prefix.length, end, text: text.slice(prefix.length), kind };
  });
}

function isDoclet(origin: Origin): origin is Doclet {
  return 'comment' in origin;
}

/** The file in which a name is written. */
export function fileOf(origin: Origin): SourceFile {
  return isDoclet(origin) ? origin.file : origin;
}

/** The names that mean something only in this comment: parameters and type parameters. */
export function localNamesOf(origin: Origin): ReadonlySet<string> {
  return isDoclet(origin) ? namesLocalTo(origin) : new Set();
}

const namesLocalTo = memoised((doclet: Doclet) => {
  const parameters = (doclet.code && functionOf(doclet.code))?.parameters.declarations ?? [];
  return new Set([
    ...parameters.flatMap(({ names }) => names.map(({ text }) => text)),
    ...doclet.parameterTags.flatMap(({ subject }) => subject?.text ?? []),
    ...typeParametersOf(doclet),
  ]);
});

/** The classes whose members a comment can name without a qualifier: what it documents, and what that belongs to. */
export function holdersAround(lookup: Lookup, origin: Origin): (readonly Entity[])[] {
  if (!isDoclet(origin)) return [];
  const { file, code } = origin;
  lookup.index.include(file);
  const paths = [isClassLevel(origin.kind) ? origin.path : undefined, origin.owner];
  if (code) paths.push(file.codeOwners.ofBody(code.parent), file.codeOwners.ofThis(code.parent));
  return [...new Set(paths)].flatMap((path) => (path && path !== NO_OWNER ? [lookup.owner(path, file)] : []));
}

/** Every reading of a name, nearest scope first. One that takes all segments ends the search. */
export function* attemptsAt(
  lookup: Lookup,
  target: Excerpt,
  segments: readonly Segment[],
  origin: Origin,
): Generator<Attempt> {
  const file = fileOf(origin);
  const root = segments[0]!;
  const from = (entities: readonly Entity[], isInScope: boolean): Attempt =>
    walk(lookup, entities, segments, [{ segment: root, entities }], isInScope);
  const isRelative = /^[#.~]/.test(target.text) || (root.text === 'this' && segments.length > 1);
  const local = lookup.inFile(file, root.text);
  // In `Cart#add` the class is meant, even where a member is called `Cart` too.
  if (local.length > 0 && segments.length > 1 && !isRelative) yield from(local, true);
  const isBound = file.outline.imports.has(root.text) || (local.length > 0 && file.outline.isModule);
  const global = isRelative || isBound ? [] : lookup.inProject(root.text);
  if (global.length > 0 && segments.length > 1) yield from(global, false);

  for (const holder of holdersAround(lookup, origin)) {
    const skipped = root.text === 'this' ? [{ segment: root, entities: holder }] : [];
    const attempt = walk(lookup, holder, segments, skipped, true);
    if (isRelative || attempt.steps.length > 0) yield attempt;
  }
  if (segments.length === 1 && local.length > 0) yield from(local, true);
  // `~Cart` is a name in this module, and the comment of an enum in a class may mean that class by `#`.
  if (isRelative && local.length > 0 && segments.length > 1) yield from(local, true);
  for (const namespace of namespacesAround(origin)) {
    const neighbours = lookup.inPlace(
      { path: namespace, rivals: undefined },
      root.text,
      (each) => !isRelative || !isClassLevel(each.kind),
    );
    if (neighbours.length > 0) yield from(neighbours, true);
    if (isRelative) return;
  }
  if (global.length > 0 && segments.length === 1) yield from(global, false);
}

/** The reading of a name from the top level of the project. */
export function attemptFromProject(lookup: Lookup, segments: readonly Segment[]): Attempt {
  const entities = lookup.inProject(segments[0]!.text);
  return entities.length > 0
    ? walk(lookup, entities, segments, [{ segment: segments[0]!, entities }], false)
    : { steps: [], holder: [], isInScope: false };
}

/** In `Shop.Cart`, a comment may call `Shop.Till` just `Till`. */
function* namespacesAround(origin: Origin): Generator<string> {
  if (!isDoclet(origin)) return;
  for (let [path] = splitPath(origin.owner); path !== ''; [path] = splitPath(path)) yield path;
}

function walk(
  lookup: Lookup,
  from: readonly Entity[],
  segments: readonly Segment[],
  steps: Step[],
  isInScope: boolean,
): Attempt {
  let holder = from;
  for (const segment of segments.slice(steps.length)) {
    let entities = lookup.member(
      holder,
      segment.text,
      segment.kind ? (member) => isOfKind(member, segment.kind) : undefined,
    );
    // `module:a~b` names something inside the module that need not be exported.
    if (entities.length === 0 && holder[0]?.name.startsWith('module:')) {
      entities = insideModule(lookup, holder, segment.text);
    }
    if (entities.length === 0) break;
    steps.push({ segment, entities });
    holder = entities;
  }
  return { steps, holder, isInScope };
}

function insideModule(lookup: Lookup, modules: readonly Entity[], name: string): readonly Entity[] {
  return modules.flatMap(({ file, name: path }) => [...lookup.inFile(file, name), ...lookup.index.named(path, name)]);
}

/** Configs and properties pass for each other, and code without a comment may be anything but an event. */
function isOfKind({ kind, doclet }: Entity, wanted: string | undefined): boolean {
  if (wanted === 'event' || kind === 'event') return wanted === kind;
  return !doclet?.kindTag || (wanted === 'method') === (kind === 'method');
}
