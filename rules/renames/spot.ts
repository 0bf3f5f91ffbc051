// One name in one mention, and what its surroundings say of it.
import { isKnownGlobal, memoised } from '../../src/rule/api.js';
import type { Departure, Excerpt, Project, Renames } from '../../src/rule/api.js';
import { appendTo, isComment, isRelative, mentionsIn, NAME, pathOf, textOf } from '../../src/rule/internal.js';
import type { Home, Mention } from '../../src/rule/internal.js';

const RECEIVER = new RegExp(`(${NAME})[?!]?\\s{0,80}(?:\\* {0,80})?[.#~]$`);
const PINNED_VERSION = /.@[v^~]?\d/;
const DENO_ADDRESS = /^https:\/\/deno\.land\/(?:x\/)?[^/]+\/(.+)$/;
/** Every module has one, so it does not tell whose the address is. */
const INDEX_FILE = /^(?:mod|index)\.\w+$/;
const REACH = 120;

/** One segment of a mention. */
export interface Spot {
  readonly mention: Mention;
  readonly index: number;
  readonly segment: Excerpt;
  readonly project: Project;
  readonly renames: Renames;
}

/** A spot, and the name that has gone which it stands for. */
export interface Trail extends Spot {
  readonly departure: Departure;
  /**
   * - `resolution`: the scope, an import or a receiver leads to the old declaration.
   * - `spelling`: the name could be nothing else.
   * - `guess`: it is likely, and no more.
   */
  readonly basis: 'resolution' | 'spelling' | 'guess';
  /** Whether it could as well stand for another declaration, which met another fate. */
  readonly hasRival: boolean;
}

/** The trail to the likeliest of some departures. A comment means those of its own file, if there are any. */
export function trailTo(spot: Spot, all: readonly Departure[], basis: Trail['basis']): Trail | undefined {
  const own = all.filter(({ file }) => file.path === pathOf(spot.mention.home));
  const departures = own.length > 0 ? own : all;
  const departure = departures.find(({ successor }) => successor !== undefined) ?? departures[0];
  if (!departure) return undefined;
  const agreeing = departures.filter(({ successor }) => successor === departure.successor);
  return {
    ...spot,
    departure: agreeing.find(({ isSure }) => isSure) ?? departure,
    basis,
    hasRival: agreeing.length < departures.length,
  };
}

/** Every mention in a comment or a page. */
export const allMentionsIn = memoised((home: Home): readonly Mention[] => mentionsIn(home));

/** The mentions in a comment or a page that are just this name. */
export function mentionsNamed(home: Home, name: string): readonly Mention[] {
  return mentionsByText(home).get(name) ?? [];
}

const mentionsByText = memoised((home: Home) => {
  const named = new Map<string, Mention[]>();
  for (const mention of allMentionsIn(home)) appendTo(named, mention.text, mention);
  return named;
});

/** Whether a mention is a link, a type or an owner: something that a generator looks up. */
export function isReference({ place }: Mention): boolean {
  return place === 'link' || place === 'label' || place === 'type' || place === 'owner';
}

/** Whether a name stands for itself, as a variable or an import does, and not for a member or a key. */
export function isBare({ mention: { via, use }, index }: Spot): boolean {
  return index === 0 && (via.kind === 'import' || ((via.kind === 'scope' || via.kind === 'own') && use !== 'key'));
}

/** `cart`, for the `add` of `cart.add`. */
export function receiverOf({ mention, segment }: Spot): string | undefined {
  return RECEIVER.exec(textOf(mention.home).text.slice(Math.max(0, segment.start - REACH), segment.start))?.[1];
}

/** Whether the name is reached through another package, or through a built-in: `fs.readFile`, `new Set().add`. */
export function comesFromElsewhere(spot: Spot): boolean {
  const { mention, index } = spot;
  let root = mention;
  while ('of' in root.via) root = root.via.of;
  const { via, home, segments } = root;
  const name = segments[0]?.text ?? '';
  const imported = via.kind === 'scope' && isComment(home) ? home.file.outline.imports.get(name)?.module : undefined;
  const module = via.kind === 'import' ? via.module : imported;
  if (module !== undefined) return !isOwnModule(spot, module);
  return via.kind === 'scope' && (root !== mention || index > 0) && name !== 'this' && isKnownGlobal(name);
}

/** Whether a specifier is the project's. An address with a version in it is not: it goes on serving the old name. */
export function isOwnModule(
  { mention, project, renames }: Omit<Spot, 'index' | 'segment'>,
  specifier: string,
): boolean {
  const { files } = project.symbols;
  const from = pathOf(mention.home);
  if (PINNED_VERSION.test(specifier)) return false;
  if (isRelative(specifier) || files.modules.resolveInDocs(from, specifier).length > 0) return true;
  const served = pathServedAt(specifier);
  if (served !== undefined && (files.paths.has(served) || renames.moves.from(served))) return !INDEX_FILE.test(served);
  const segments = specifier.replace(/^(?:npm|jsr):/, '').split('/');
  const name = segments.slice(0, segments[0]!.startsWith('@') ? 2 : 1).join('/');
  return packageNamesOf(files).has(name) || /^(?:[~#$]|@\/)/.test(specifier);
}

/** `path/join.ts` for `https://deno.land/x/kit/path/join.ts`. A module there needs no manifest that gives its name. */
export function pathServedAt(specifier: string): string | undefined {
  return PINNED_VERSION.test(specifier) ? undefined : DENO_ADDRESS.exec(specifier)?.[1];
}

const packageNamesOf = memoised(
  ({ paths, modules }: Project['symbols']['files']) => new Set([...paths].map((path) => modules.packageOf(path)?.name)),
);
