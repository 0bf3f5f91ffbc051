// What speaks against rewriting a name that is bound to a rename.
import { posix } from 'node:path';
import type { Departure, TextRename } from '../../change/departure.js';
import type { Renames } from '../../change/renames.js';
import type { SourceFile } from '../../doclet/model.js';
import { targetOf } from '../../links/target.js';
import { isComment, textOf, type Home, type Mention } from '../../mention/mention.js';
import { sentenceAround } from '../../mention/past.js';
import { entitiesOf, holdersBehind } from '../../mention/resolve.js';
import { folderOf, join } from '../../modules/paths.js';
import { stemOf } from '../../project/file-set.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { Project } from '../../resolve/project.js';
import { cached } from '../../source/cached.js';
import { hasSeveralWords, indexOfWord, isCapitalised, literalPattern } from '../../source/identifier.js';
import { isPagePath } from '../../source/language.js';
import { memoised } from '../../source/memoised.js';
import { appendTo, groupedBy } from '../../source/multimap.js';
import { needlesOf } from '../../source/needles.js';
import type { Excerpt } from '../../source/span.js';
import type { Search } from '../occurrence.js';
import { Prose } from '../prose.js';
import { ownNamesIn } from './own-names.js';
import { isBare, isLookedUp, isOwnModule, mentionsNamed, type Reference, type Referent } from './reference.js';

/** A reference with the rename that it is bound to. */
interface Renamed extends Reference, Referent {
  readonly successor: string;
}

const ADDRESS_AFTER_LABEL = /^(?:\(\))?`?\](?:\((https?:[^)\s]*)|\[([^\]]+)\])/;
const NAMED_IMPORT = /^import (?:type )?\{([^{}]{1,500})\} from ['"]([^'"]+)/gm;
const DEFINED_ADDRESS = /^\[([^\]]{1,400})\]: *(https?:\S*)/gim;
const LONGEST_LINK = 400;

/** A sign that the old name may be meant as it is. */
export function guessAbout(reference: Reference, referent: Referent): string | undefined {
  const { mention } = reference;
  const { successor, isAliased, isSure } = referent.departure;
  if (isAliased && !isSure) return 'The old name is deprecated, and still does something of its own.';
  if (successor === undefined) return guessAboutDeleted(reference, referent.departure);
  if (mayBeBuiltIn({ ...reference, ...referent, successor })) return 'The name is also a built-in one.';
  if (labelsAForeignLink(reference)) return 'It labels a link to another site.';
  const isCompared =
    !isLookedUp(mention) && mention.place !== 'example' && hasAsAName(sentenceAround(mention), successor);
  return isCompared && !isSwapped(referent.departure, reference) ? 'The sentence has the new name too.' : undefined;
}

function guessAboutDeleted(reference: Reference, departure: Departure): string | undefined {
  const { mention, path, project } = reference;
  if (!isComment(mention.home) && !isPagePath(path)) return 'A plain comment may hold code that is switched off.';
  if (mayBeBuiltElsewhere(departure, reference)) return 'A file that git ignores may still declare it.';
  if (isLookedUp(mention) || mention.via.kind === 'import') return undefined;
  // "It is built on OvenKit" can stay true for years after the last class of that name was deleted.
  if (
    mention.place === 'prose' &&
    mention.use === 'read' &&
    mention.segments.length === 1 &&
    isCapitalised(mention.text)
  ) {
    return 'It may name an idea or a product.';
  }
  if (mention.use === 'key' && !('of' in mention.via && entitiesOf(project, mention.via.of).length > 0)) {
    return "It may be an option of another package's.";
  }
  const modules = importsInPages(project)(reference.renames).get(departure.name) ?? [];
  return modules.some((module) => !isOwnModule(reference, module))
    ? 'The docs import this name from another package.'
    : undefined;
}

/** For each name that has gone and that some page imports, the modules that it is taken from. */
const importsInPages = memoised(({ symbols: { files } }: Project) =>
  memoised(({ tellingNames, history }: Renames) => {
    const modules = new Map<string, string[]>();
    const pages = files.holding(history ? undefined : needlesOf(tellingNames)).filter(isPagePath);
    for (const path of pages.filter((each) => !files.source.whyForeignPath?.(each))) {
      for (const [, names = '', module = ''] of files.peek(path).matchAll(NAMED_IMPORT)) {
        for (const name of names.match(/[\w$]+/g) ?? []) appendTo(modules, name, module);
      }
    }
    return modules;
  }),
);

/** Why writing the new name could do harm. */
export function obstacleTo(reference: Reference, referent: Referent, successor: string): string | undefined {
  const rename = { ...reference, ...referent, successor };
  if (referent.hasRival) return 'Two declarations had the name, and they did not get the same new one.';
  if (!isSwapped(referent.departure, reference) && (wouldBeShadowed(rename) || wouldCollide(rename))) {
    return 'The new name already means something else here.';
  }
  if (isNotExported(rename)) return 'The module does not export the new name.';
  return isStillPublished(referent.departure, reference.project) ? STILL_PUBLISHED : undefined;
}

/** The obstacle that {@link isStillPublished} finds. */
export const STILL_PUBLISHED = 'An index file still hands it on under the old name.';

/** A sign that the old name is meant as it is, for a string or a word, which has no mention to take a sentence from. */
export function guessAboutText(at: Excerpt, { successor }: TextRename, prose: Prose): string | undefined {
  const hasBoth = isNamedIn(prose.siteOf(at).passage.content)(successor!);
  return prose.guessAt(at) ?? (hasBoth ? 'The passage has the new name too.' : undefined);
}

const isNamedIn = memoised(({ text }: Excerpt) => cached((name: string) => hasAsAName(text, name)));

/** Whether a text has a name. A plain word must be marked as code. */
function hasAsAName(text: string, name: string): boolean {
  return hasSeveralWords(name)
    ? indexOfWord(text, name) >= 0
    : new RegExp(`[\`.'"-]${literalPattern(name)}(?![\\w-])`).test(text);
}

function isSwapped({ successor = '', proof }: Departure, { renames }: Search): boolean {
  return proof === 'user' && renames.names.has(successor);
}

/** `glazes.tmp.ts` was deleted, and an index beside it hands on all of `./glazes.ts`, which git does not have. */
function mayBeBuiltElsewhere({ file }: Departure, { project }: Search): boolean {
  const { files } = project.symbols;
  const twin = join(folderOf(file.path), stemOf(file.path) + posix.extname(file.path));
  return !files.has(file.path) && (files.source.isGitIgnored?.(twin) ?? false);
}

/** Whether a mention is the whole label of a link whose address does not name the package that it is written in. */
function labelsAForeignLink({ mention, project, path }: Reference): boolean {
  const { text } = textOf(mention.home);
  const [, inline, label] = ADDRESS_AFTER_LABEL.exec(text.slice(mention.end, mention.end + LONGEST_LINK)) ?? [];
  const address = label ? addressesByLabel(mention.home).get(label.toLowerCase()) : inline;
  if (address === undefined || targetOf(address, path, project.symbols.files).kind !== 'foreign') return false;
  const name = project.symbols.files.modules.packageOf(path)?.name?.split('/').at(-1);
  return !name || !address.includes(name);
}

/** The first definition of a label is the one that counts. */
const addressesByLabel = memoised((home: Home) => {
  const definitions = [...textOf(home).text.matchAll(DEFINED_ADDRESS)].reverse();
  return new Map(definitions.map(([, label, address]) => [label!.toLowerCase(), address]));
});

function mayBeBuiltIn(rename: Renamed): boolean {
  const { mention, segment, departure, successor } = rename;
  const { home, via } = mention;
  if (!isBare(rename) || via.kind !== 'scope' || !isComment(home) || !isKnownGlobal(segment.text)) return false;
  const { file } = home;
  return file !== departure.file && ![segment.text, successor].some((name) => file.outline.imports.has(name));
}

/** A bare name is looked for among parameters and members first, and one of those may have the new name. */
function wouldBeShadowed({ mention, departure, successor, project }: Renamed): boolean {
  const { home, via, place, text } = mention;
  if (!isComment(home) || via.kind !== 'scope' || place === 'example') return false;
  if (!departure.isTopLevel || text !== departure.name) return false;
  const [step] = project.resolve({ ...mention, text: successor }, home).steps;
  return step?.entities.every(({ owner, doclet }) => owner !== '' && owner === home.owner && doclet !== home) ?? false;
}

/** An object may not have a key twice, nor an example a variable. */
function wouldCollide(rename: Renamed): boolean {
  const { mention, successor, departure } = rename;
  const { home, via, use } = mention;
  const others = mentionsNamed(home, successor);
  if (use === 'key' || use === 'shorthand') {
    return objectsWithKeys(others).get(mention.passage)?.has(objectOf(mention)) ?? false;
  }
  if (!isBare(rename) || departure.holder !== '' || (via.kind === 'scope' && mention.place !== 'example')) return false;
  if (ownNamesIn(home).has(successor)) return true;
  // All uses of an import are rewritten or none is, so a clash anywhere in the comment or page counts.
  if (others.length === 0) return false;
  const { modules, standsBeside } = importsAmong(others);
  return (
    standsBeside(mentionsNamed(home, departure.name)) ||
    (via.kind === 'import' && modules.some((module) => module !== via.module))
  );
}

/** Where some mentions import their name from, and whether an example imports it beside one of some others. */
const importsAmong = memoised((mentions: readonly Mention[]) => {
  const imports = mentions.filter(isImport);
  const passages = new Set(imports.map(({ passage }) => passage));
  return {
    modules: [...new Set(imports.flatMap(({ via }) => (via.kind === 'import' ? via.module : [])))],
    standsBeside: memoised((others: readonly Mention[]) =>
      others.some((each) => isImport(each) && passages.has(each.passage)),
    ),
  };
});

function isImport({ use, place }: Mention): boolean {
  return use === 'import' && place === 'example';
}

/** For each passage in which some mentions are keys, the objects that they are keys of. */
const objectsWithKeys = memoised((mentions: readonly Mention[]) => {
  const keys = mentions.filter(({ use }) => use === 'key' || use === 'shorthand');
  const byPassage = [...groupedBy(keys, ({ passage }) => passage)];
  return new Map(byPassage.map(([passage, own]) => [passage, new Set(own.map(objectOf))]));
});

/** Objects that are passed to nothing cannot be told apart. */
function objectOf({ via }: Mention): Mention | string {
  return 'of' in via ? via.of : via.kind;
}

function isNotExported({ mention, index, segment, successor, project }: Renamed): boolean {
  if (index > 0 || mention.via.kind !== 'import') return false;
  const { each } = holdersBehind(project, mention);
  const verdicts = each.map((module) => project.symbols.resolveIn(module, { ...segment, text: successor }));
  return verdicts.length > 0 && verdicts.every(({ status }) => status === 'missing');
}

const publishedNames = memoised((project: Project) =>
  memoised((file: SourceFile) =>
    [...project.importedNamesOf(file, 'nearby')].flatMap(({ name, isPublished }) => (isPublished ? name : [])),
  ),
);

/** Renaming a module's local changes nothing for its users while an index file hands it on under the old name. */
export function isStillPublished({ isTopLevel, file, name, isAliased, proof }: Departure, project: Project): boolean {
  return isTopLevel && !isAliased && proof !== 'user' && publishedNames(project)(file).includes(name);
}
