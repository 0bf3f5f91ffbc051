// The names that a change took out of a list of exports, or of imports.
import { splitPath } from '../doc/name-path.js';
import type { Alias, Entity, SourceFile } from '../doclet/model.js';
import { isExportsPath } from '../doclet/paths.js';
import { isForwarding } from './declared.js';
import type { Departure } from './departure.js';

const SINCE_THE_COMMENT = /^\s*(?:export\s*(?:type\s*)?\{\s*)?(?:type\s+)?[\w$]+\s+as\s+$/;

/** An export that has gone, and the one that hands on the same thing now. */
export interface RenamedExport {
  readonly old: Entity;
  readonly now: Entity;
  /** The rename of the declaration behind it, unless only the export changed: `export { open as openJar }`. */
  readonly cause: Departure | undefined;
}

/** Pairs the exports of two versions of a file by what they hand on. */
export function renamedExportsOf(
  before: SourceFile,
  after: SourceFile,
  departuresNamed: (name: string) => readonly Departure[],
): RenamedExport[] {
  const [was, is] = [forwardedBy(before), forwardedBy(after)];
  const stays = new Set(after.outline.entities.flatMap(({ owner, name }) => (isExportsPath(owner) ? name : [])));
  const arrivals = new Map([...is.values()].flatMap((now) => (was.has(now.name) ? [] : [[keyOf(now.alias!), now]])));
  return [...was.values()].flatMap((old) => {
    if (stays.has(old.name) || old.name === 'default') return [];
    const same = arrivals.get(keyOf(old.alias!));
    if (same) return same.name === 'default' ? [] : { old, now: same, cause: undefined };
    const cause = departuresNamed(old.name).find(
      ({ successor = '', isTopLevel }) => isTopLevel && is.has(successor) && !was.has(successor),
    );
    return cause ? { old, now: is.get(cause.successor!)!, cause } : [];
  });
}

/** The exports of a file that keep an old name alive: `export { openJar as popLid }`, marked as deprecated. */
export function deprecatedExportsOf(file: SourceFile): { entity: Entity; target: string }[] {
  if (!file.text.includes('@deprecated')) return [];
  const isMarked = ({ name, code }: Entity): boolean =>
    code
      ? (file.docletOf(code)?.comment.has('deprecated') ?? false)
      : file.scan.usesOf(name).some((at) => {
          const comment = file.docletBefore(at)?.comment;
          return comment?.has('deprecated') && SINCE_THE_COMMENT.test(file.text.slice(comment.end, at));
        });
  return [...forwardedBy(file).values()]
    .map((entity) => ({ entity, target: splitPath(entity.alias!.path)[1] }))
    .filter(({ entity, target }) => target !== entity.name && isMarked(entity));
}

function forwardedBy({ outline }: SourceFile): Map<string, Entity> {
  return new Map(outline.entities.filter(isForwarding).map((entity) => [entity.name, entity]));
}

function keyOf({ module, path }: Alias): string {
  return `${module ?? ''} ${path}`;
}
