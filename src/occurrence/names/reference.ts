// One name in one mention, and what its surroundings say of it.
import type { Departure } from '../../change/departure.js';
import { Page } from '../../markdown/page.js';
import { isComment, pathOf, type Home, type Mention } from '../../mention/mention.js';
import { mentionsIn } from '../../mention/read.js';
import { isRelative } from '../../modules/paths.js';
import { memoisedByLayout, stemOf } from '../../project/file-set.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { NAME } from '../../source/identifier.js';
import { memoised } from '../../source/memoised.js';
import { appendTo, groupedBy } from '../../source/multimap.js';
import type { Excerpt } from '../../source/span.js';
import type { Binding, Search } from '../occurrence.js';

const RECEIVER = new RegExp(`(${NAME})[?!]?\\s{0,80}(?:\\* {0,80})?[.#~]$`);
const PINNED_VERSION = /.@[v^~]?\d/;
const EXACT_VERSION = /.@v?\d+\.\d+\.\d+/;
const DENO_ADDRESS = /^https:\/\/deno\.land\/(?:x\/)?[^/]+\/(.+)$/;
/** Every module has one, so it does not tell whose the address is. */
const INDEX_FILE = /^(?:mod|index)\.\w+$/;
const FILE_TITLE = /(?<=^[ \t]*(?:\/\/ ?(?:@?file(?:name)?: ?)?|```\w+ .{0,40}?[["']))[\w./-]+\.[cm]?[jt]sx?\b/gm;
const REACH = 120;

/** One segment of a mention. */
export interface Reference extends Search {
  readonly mention: Mention;
  readonly index: number;
  readonly segment: Excerpt;
  /** The file that it is written in. */
  readonly path: string;
}

/** The name that has gone which a reference stands for, and what shows that. */
export interface Referent {
  readonly departure: Departure;
  readonly binding: Binding;
  /** Whether it could as well stand for another declaration, which got another name or none. */
  readonly hasRival: boolean;
}

/**
 * The likeliest of some departures. A comment means those of its own file, if there are any.
 *
 * @param fits Picks those that count. Thousands may share a name, so it is asked of no more than the answer takes.
 */
export function referentAmong(
  path: string,
  all: readonly Departure[],
  binding: Binding,
  fits: (departure: Departure) => boolean = () => true,
): Referent | undefined {
  if (all.length < 2) return all[0] && fits(all[0]) ? { departure: all[0], binding, hasRival: false } : undefined;
  const own = byFile(all).get(path);
  const { renamed, deleted, sure, camps } = byFate(own?.some(fits) ? own : all);
  const first = renamed.find(fits) ?? deleted.find(fits);
  if (!first) return undefined;
  return {
    departure: sure.get(first.successor)?.find(fits) ?? first,
    binding,
    hasRival: camps.some((camp) => camp[0]!.successor !== first.successor && camp.some(fits)),
  };
}

const byFile = memoised((all: readonly Departure[]) => groupedBy(all, ({ file }) => file.path));

const byFate = memoised((all: readonly Departure[]) => {
  const bySuccessor = (some: readonly Departure[]) => groupedBy(some, ({ successor }) => successor);
  return {
    renamed: all.filter(({ successor }) => successor !== undefined),
    deleted: all.filter(({ successor }) => successor === undefined),
    sure: bySuccessor(all.filter(({ isSure }) => isSure)),
    camps: [...bySuccessor(all).values()],
  };
});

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
export function isLookedUp({ place }: Mention): boolean {
  return place === 'link' || place === 'label' || place === 'type' || place === 'owner';
}

/** Whether a name stands for itself, as a variable or an import does, and not for a member or a key. */
export function isBare({ mention: { via, use }, index }: Reference): boolean {
  return index === 0 && (via.kind === 'import' || ((via.kind === 'scope' || via.kind === 'own') && use !== 'key'));
}

/** `cart`, for the `add` of `cart.add`. */
export function receiverAt(text: string, start: number): string | undefined {
  return RECEIVER.exec(text.slice(Math.max(0, start - REACH), start))?.[1];
}

/** The mention that a chain of members starts from. */
function rootOf(mention: Mention): Mention {
  return 'of' in mention.via ? rootOf(mention.via.of) : mention;
}

/** Whether the name is imported from one exact release, which keeps the names that it had. */
export function comesFromARelease({ mention }: Reference): boolean {
  const { via } = rootOf(mention);
  return via.kind === 'import' && EXACT_VERSION.test(via.module);
}

/** Whether the name is reached through another package, or through a built-in: `fs.readFile`, `new Set().add`. */
export function comesFromElsewhere(reference: Reference): boolean {
  const { mention, index } = reference;
  const root = rootOf(mention);
  const { via, home, segments } = root;
  const name = segments[0]?.text ?? '';
  const imported = via.kind === 'scope' && isComment(home) ? home.file.outline.imports.get(name)?.module : undefined;
  const module = via.kind === 'import' ? via.module : imported;
  if (module !== undefined) return !isOwnModule(reference, module);
  return via.kind === 'scope' && (root !== mention || index > 0) && name !== 'this' && isKnownGlobal(name);
}

/** Whether a specifier is the project's. An address with a version in it is not: it goes on serving the old name. */
export function isOwnModule(
  { mention, project, renames }: Search & { readonly mention: Mention },
  specifier: string,
): boolean {
  const { files } = project.symbols;
  const from = pathOf(mention.home);
  if (PINNED_VERSION.test(specifier)) return false;
  // A page that declares the name shows the reader's own file, as twoslash does after `// @filename:`.
  if (isRelative(specifier) && isShownFile(mention.home, specifier)) return false;
  if (isRelative(specifier) || files.modules.resolveInDocs(from, specifier).length > 0) return true;
  const served = pathServedAt(specifier);
  if (served !== undefined && (files.modules.listing.hasSource(served) || renames.moves.from(served))) {
    return !INDEX_FILE.test(served);
  }
  const segments = specifier.replace(/^(?:npm|jsr):/, '').split('/');
  const name = segments.slice(0, segments[0]!.startsWith('@') ? 2 : 1).join('/');
  return packageNamesOf(files).has(name) || /^(?:[~#$]|@\/)/.test(specifier);
}

/** Whether an example is headed with the name of the file that a specifier leads to: `// utils.js`, `title="utils.js"`. */
export function isShownFile(home: Home, specifier: string): boolean {
  return !isComment(home) && shownFilesIn(home).has(stemOf(specifier));
}

const shownFilesIn = memoised(({ text }: Page) => new Set(text.match(FILE_TITLE)?.map(stemOf)));

/** `path/join.ts` for `https://deno.land/x/kit/path/join.ts`. A module there needs no manifest that gives its name. */
export function pathServedAt(specifier: string): string | undefined {
  return PINNED_VERSION.test(specifier) ? undefined : DENO_ADDRESS.exec(specifier)?.[1];
}

/** The names of the project's packages. */
const packageNamesOf = memoisedByLayout(
  ({ paths, modules }) => new Set([...paths].map((path) => modules.packageOf(path)?.name)),
);
