// Whether anything has heard of a name. The cheap looks come first, so that most runs on one file read no other.
import { isKnownGlobal, memoised, type Project, type SourceFile, type Tag } from '../../src/rule/api.js';
import { cached, isComment, isPlatformType, lastSegmentOf, modulesOf, NAME, reachOf } from '../../src/rule/internal.js';
import type { Home, Mention } from '../../src/rule/internal.js';

const NAMES = new RegExp(NAME, 'g');
/** `size` in `{ size: number }`, `Item` in `infer Item`, and `Key` in `[Key in Keys]`. */
const DECLARED_IN_TYPE = new RegExp(`(?<=infer )${NAME}|(?<![\\w$])${NAME}(?=\\??:| in )`, 'g');
/** The tags whose name is that of something declared elsewhere. */
const REFERRING_TAGS = new Set('see memberof for lends extends implements mixes inheritdoc requires'.split(' '));
const LISTING_TAGS = new Set(['import', 'template', 'typeParam', 'alternateClassName', 'external']);
const MOST_FILES = 200;

/** Most types are one of these, and knowing so spares loading the list of globals. */
const PRIMITIVES =
  'string number boolean object function undefined unknown String Number Boolean Object Function Array Promise'.split(
    ' ',
  );

const BUILT_IN_HOLDERS = [Array, String, Number, Object, Promise, Map, Set, RegExp, Date].flatMap((type): object[] => [
  type,
  type.prototype,
]);

const verdictsOf = memoised<Project, Map<string, boolean>>(() => new Map(PRIMITIVES.map((name) => [name, true])));

/** Whether a word is built in, or stands in the project's code, or is declared by one of its tags. */
export function isKnownWord(project: Project, word: string, home: Home): boolean {
  // A `@param options.size` or a `@template Item` counts in its own file, though the vocabulary may lack it.
  return isKnownToAll(project, word, home) || (isComment(home) && declaredByTagsIn(home.file).has(word));
}

/** Whether a word is shown to be known wherever it is written. No search is made for one that its own file declares. */
export function isKnownToAll(project: Project, word: string, home: Home): boolean {
  const verdicts = verdictsOf(project);
  let isKnown = verdicts.get(word);
  if (isKnown === undefined) {
    // Searching the file itself spares the vocabulary, and is the slower way once that has been built.
    const own = isComment(home) && !project.symbols.files.vocabularyAtHand ? home.file : undefined;
    isKnown = (own !== undefined && own.scan.usesOf(word).length > 0) || isBuiltIn(word);
    if (!isKnown && own && declaredByTagsIn(own).has(word)) return false;
    verdicts.set(word, (isKnown ||= isKnownElsewhere(project, word)));
  }
  return isKnown;
}

/** Whether JavaScript, a browser, Node or TypeScript provides the name. */
export function isBuiltIn(word: string): boolean {
  return isKnownGlobal(word) || isPlatformType(word);
}

/** Whether a word is a member of one of JavaScript's own classes, as `splice` is. */
export function isBuiltInMember(word: string): boolean {
  return BUILT_IN_HOLDERS.some((holder) => word in holder);
}

/** Where hundreds of files each have a `Route`, and none is named after it, nobody can tell which a page means. */
export function isTooCommon(project: Project, name: string): boolean {
  return commonNamesIn(project)(name);
}

const commonNamesIn = memoised(({ symbols: { vocabulary, files } }: Project) =>
  cached((name: string) => files.named(name).length === 0 && vocabulary.filesWithCode(name).length > MOST_FILES),
);

/** Whether the product's own code holds a word. A test or an example offers its names to nobody. */
export function isInTheProduct({ symbols }: Project, word: string): boolean {
  return symbols.vocabulary.filesWithCode(word).some((path) => reachOf(path) === '');
}

/** Whether a mention comes through an import of another package, whose names the project need not hold. */
export function comesFromElsewhere(project: Project, mention: Mention): boolean {
  const { via } = mention;
  return 'of' in via
    ? comesFromElsewhere(project, via.of)
    : via.kind === 'import' && modulesOf(project, mention).length === 0;
}

function isKnownElsewhere(project: Project, word: string): boolean {
  const { vocabulary, files } = project.symbols;
  return (
    vocabulary.isInCode(word) ||
    vocabulary.filesWithTag(word).some((path) => {
      const file = files.consult(path);
      return file !== undefined && declaredByTagsIn(file).has(word);
    })
  );
}

/** The names that a file's tags declare. */
export const declaredByTagsIn = memoised(
  ({ doclets }: SourceFile): ReadonlySet<string> =>
    new Set(doclets.flatMap(({ comment }) => comment.tags.flatMap(declaredBy))),
);

function declaredBy(tag: Tag): string[] {
  const { name, type, subject } = tag;
  return [
    ...(type?.text.match(DECLARED_IN_TYPE) ?? []),
    ...(subject && !REFERRING_TAGS.has(name) ? (lastSegmentOf(subject).text.match(NAMES) ?? []) : []),
    ...(LISTING_TAGS.has(name) ? ((name === 'import' ? tag.text : tag.lines[0]!).match(NAMES) ?? []) : []),
  ];
}
