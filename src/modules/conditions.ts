import type { Order } from './extensions.js';
import type { Target } from './targets.js';

/** `source`, `@shop/source`: by custom, the condition under which a package offers what it is built from. */
const SOURCE_CONDITION = /(?:^|[/:-])(?:source|src)$/;
/** `types`, `types@>=5`. */
const TYPES_CONDITION = /^types(?:@|$)/;
/** These choose between builds of one module. Any other, such as `browser`, may choose another module. */
const FORMAT_CONDITIONS = new Set([
  'import',
  'require',
  'module',
  'module-sync',
  'esm',
  'umd',
  'development',
  'production',
  'svelte',
]);

/** Who imports, which decides the conditions that hold. */
export interface Importer {
  readonly order: Order;
  /** A function, as the answer may cost a look at the file. */
  readonly usesRequire: () => boolean;
  /** The `customConditions` of its `tsconfig.json`. */
  readonly conditions: readonly string[];
}

export function isSource({ conditions }: Target): boolean {
  return conditions.some((each) => SOURCE_CONDITION.test(each));
}

export function isTypes({ conditions }: Target): boolean {
  return conditions.some((each) => TYPES_CONDITION.test(each));
}

/** The conditions of a target that say where it runs. */
export function platformsOf({ conditions }: Target): string[] {
  return conditions.filter(
    (each) => !FORMAT_CONDITIONS.has(each) && !TYPES_CONDITION.test(each) && !SOURCE_CONDITION.test(each),
  );
}

/**
 * The targets that an importer may get, best first: those whose conditions hold for it, up to one that is `null`, and
 * then those that are only other builds of the same module.
 */
export function targetsFor(importer: Importer, targets: readonly Target[]): Target[] {
  const holds = (condition: string) =>
    condition === 'node' ||
    (condition === 'import' && !importer.usesRequire()) ||
    (condition === 'require' && importer.usesRequire()) ||
    (condition === 'types' && importer.order === 'typescript') ||
    importer.conditions.includes(condition) ||
    SOURCE_CONDITION.test(condition);
  const chosen = targets.filter(({ conditions }) => conditions.every(holds));
  const refusal = chosen.findIndex(({ path }) => path === null);
  if (refusal >= 0) return chosen.slice(0, refusal);
  return [...chosen, ...targets.filter((each) => !chosen.includes(each) && platformsOf(each).every(holds))];
}
