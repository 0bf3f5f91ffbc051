import { withoutExtension } from './extensions.js';
import { fieldsOf, isFields, stringEntriesOf, stringOf, type Fields } from './fields.js';
import { join } from './paths.js';
import { fillIn, PatternMap } from './pattern-map.js';

/** One file that a manifest offers for a subpath. */
export interface Target {
  /** As written: from the manifest's folder. `null` says that nothing is offered under these conditions. */
  readonly path: string | null;
  /** All of them must hold, as `browser` and `import` in `{ "browser": { "import": "./a.js" } }`. */
  readonly conditions: readonly string[];
  /** Whether the manifest does not name it, as with the `index.js` of a package that has no `main`. */
  readonly isImplied?: boolean;
}

/** An `exports` or `imports` field. */
export type TargetMap = PatternMap<readonly Target[]>;

/** Real manifests nest three or four deep. */
const DEEPEST_CONDITION = 16;

/** The fields that came before `exports`, each with the condition that took its place. */
const ENTRY_FIELDS = [
  ['source', ['source']],
  ['typings', ['types']],
  ['types', ['types']],
  ['main', []],
  ['module', ['module']],
  ['svelte', ['svelte']],
  ['browser', ['browser']],
  ['react-native', ['react-native']],
] as const;

export function exportsMap(exports: unknown): TargetMap | undefined {
  if (exports === undefined || exports === null) return undefined;
  const hasSubpaths = Object.keys(fieldsOf(exports)).some((key) => key.startsWith('.'));
  return targetMap(hasSubpaths ? exports : { '.': exports });
}

export function targetMap(field: unknown): TargetMap {
  const entries = Object.entries(fieldsOf(field)).map(([key, value]) => {
    const targets = flatten(value, []);
    // `"./lib/": "./src/"` is the older way to write `"./lib/*": "./src/*"`.
    if (!key.endsWith('/')) return [key, targets] as const;
    return [`${key}*`, targets.map((each) => ({ ...each, path: each.path && `${each.path}*` }))] as const;
  });
  // Of two patterns that start alike, Node takes the longer.
  return new PatternMap(entries.sort(([a], [b]) => b.length - a.length));
}

/** The targets of a subpath, in the order in which they are tried. */
export function targetsIn(map: TargetMap | undefined, subpath: string): Target[] | undefined {
  const match = map?.match(subpath);
  return match?.value.map((each) => ({ ...each, path: each.path && fillIn(each.path, match.star) }));
}

/** What `main`, `types` and the like offer. */
export function mainTargets(fields: Fields): Target[] {
  // With `"ember-addon": {}`, `main` is a hook for the build, and imports go to the `addon` folder.
  const addon = fields['ember-addon'];
  if (isFields(addon) && addon.version !== 2) return [{ path: 'addon/index', conditions: [] }];
  const targets = ENTRY_FIELDS.flatMap(([field, conditions]) => {
    const path = stringOf(fields[field]);
    return path === undefined ? [] : [{ path, conditions }];
  });
  // `"browser": { "./node.js": "./web.js" }` gives browsers another file in the place of an entry.
  const stemOf = (path: string): string => withoutExtension(join(path));
  const replacements = stringEntriesOf(fields.browser).filter(([replaced]) =>
    targets.some(({ path }) => stemOf(path) === stemOf(replaced)),
  );
  return [...targets, ...replacements.map(([, path]) => ({ path, conditions: ['browser'] }))];
}

function flatten(value: unknown, conditions: readonly string[], depth = 0): Target[] {
  if (typeof value === 'string' || value === null) return [{ path: value, conditions }];
  if (depth > DEEPEST_CONDITION) return [];
  if (Array.isArray(value)) return value.flatMap((each) => flatten(each, conditions, depth + 1));
  if (!isFields(value)) return [];
  return Object.entries(value).flatMap(([condition, inner]) =>
    flatten(inner, condition === 'default' ? conditions : [...conditions, condition], depth + 1),
  );
}
