// Parameters, locals, and the other words that only the changed lines show to be renamed.
import type { TextRename } from '../change/departure.js';
import { codeHolds } from '../change/words.js';
import { isProductName } from '../conventions/products.js';
import { Page } from '../markdown/page.js';
import { isComment } from '../mention/mention.js';
import { once } from '../modules/once.js';
import { cached } from '../source/cached.js';
import { NAME, hasSeveralWords, indexOfWord } from '../source/identifier.js';
import { isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import { groupedBy } from '../source/multimap.js';
import type { Excerpt } from '../source/span.js';
import { guessAboutText } from './names/cautions.js';
import { presenceOf } from './names/presence.js';
import { withinReach } from './names/reach.js';
import { isADataKey, looseBinderAt } from './names/surroundings.js';
import { bound, occurrenceAt, unbound, unrelated, type Binding, type Occurrence, type Search } from './occurrence.js';
import { Prose, type Site } from './prose.js';

const WORD = new RegExp(NAME, 'g');
const OPENING_BRACKET = /\(/g;
/** The `load` and the `pots, ` of `oven.load(pots, `. */
const OPEN_SIGNATURE = /([\w$]+)\(((?:[\w$.?]*[\\[\]\s]*,)*)[\\[\s.]*$/;

/** The occurrences of local variables, and of other words that a changed line gave up. */
export function* wordOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { path } = prose;
  if (search.renames.history || !search.renames.texts.mayHave('word')) return;
  for (const at of prose.matches(WORD)) {
    const all = withinReach(path, search.renames.texts.find('word', at.text), search);
    if (all.length === 0) continue;
    const { byPath, byHolder, unscoped } = arranged(all);
    const own = byPath.get(path)?.find(hasLeftAt(at, prose));
    const inSignature = own || !isPagePath(path) ? undefined : inWrittenSignature(at, byHolder, prose, search);
    if (inSignature) {
      yield inSignature;
      continue;
    }
    // What one function calls its parameter is no news elsewhere, unless the word is rare.
    const isRare = (): boolean =>
      hasSeveralWords(at.text) && (presenceOf(at.text, path, search) === 'none' || isADataKey(prose.siteOf(at)));
    const rename = own ?? (all[0] !== unscoped && isRare() ? all[0] : unscoped);
    if (!rename) continue;
    const site = prose.siteOf(at);
    const binding = own ? bindingOfLocal(at, own, site) : looseBinderAt({ ...search, at, site, path })(rename);
    yield {
      ...occurrenceAt(at, rename, binding),
      guess: guessAboutText(at, rename, prose),
    };
  }
}

/** The renames of one word by their file, the first of each function, and the first that is no parameter. */
const arranged = memoised((all: readonly TextRename[]) => {
  const parameters = groupedBy(
    all.filter(({ scope }) => scope?.holder),
    ({ scope }) => scope!.holder,
  );
  return {
    byPath: groupedBy(all, ({ path }) => path),
    byHolder: new Map([...parameters].map(([holder, [first]]) => [holder, first!])),
    unscoped: all.find(({ scope }) => !scope),
  };
});

/** A parameter in ``### `oven.load(pots, shelf)` ``, or in backticks in the section below. */
function inWrittenSignature(
  at: Excerpt,
  byHolder: ReadonlyMap<string, TextRename>,
  prose: Prose,
  search: Search,
): Occurrence | undefined {
  const site = byHolder.size > 0 ? prose.siteOf(at) : undefined;
  if (!site || site.place === 'example' || (site.place === 'prose' && site.passage.kind !== 'heading')) {
    return undefined;
  }
  const [, callee, earlier] = OPEN_SIGNATURE.exec(site.before) ?? [];
  const heading = site.passage.headings.at(-1) ?? '';
  const rename = callee ? byHolder.get(callee) : parameterUnder(byHolder)(heading);
  if (!rename) return undefined;
  const code = search.project.symbols.files.peek(rename.path).slice(rename.scope!.start, rename.scope!.end);
  const others = `${earlier} ${site.after.split(')')[0]}`.match(WORD) ?? [];
  const isItsList =
    callee !== undefined &&
    (others.length > 0 || hasSeveralWords(callee)) &&
    others.every((word) => indexOfWord(code, word) >= 0);
  const binding =
    isItsList && rename.proof
      ? bound('It is in the signature of its function.')
      : unbound('It is in the section of its function.');
  return { ...occurrenceAt(at, rename, binding), guess: prose.guessAt(at) };
}

/** The first parameter whose function a heading writes out. */
const parameterUnder = memoised((byHolder: ReadonlyMap<string, TextRename>) => {
  const places = new Map([...byHolder.keys()].map((holder, at) => [holder, at]));
  const lengths = [...new Set([...byHolder.keys()].map(({ length }) => length))];
  return cached((heading: string) => {
    const [holder] = [...heading.matchAll(OPENING_BRACKET)]
      .flatMap(({ index }) => lengths.map((length) => heading.slice(Math.max(0, index - length), index)))
      .filter((each) => places.has(each))
      .sort((a, b) => places.get(a)! - places.get(b)!);
    return holder === undefined ? undefined : byHolder.get(holder);
  });
});

/** A test for whether the code around a comment no longer has a word: the whole file's, or that of its own function. */
function hasLeftAt({ start, text }: Excerpt, { file }: Prose): (rename: TextRename) => boolean {
  if (file instanceof Page) return () => false;
  const isPlain = !hasSeveralWords(text);
  const hasLeftTheFile = once(() => !codeHolds(file, text));
  return ({ scope }) =>
    scope && scope.start <= start && start < scope.end
      ? file.scan.usesOf(text, scope).length === 0
      : !(scope && isPlain) && hasLeftTheFile();
}

function bindingOfLocal(
  { text }: Excerpt,
  { proof, scope }: TextRename,
  { home, place, before, after }: Site,
): Binding {
  const isMarked = hasSeveralWords(text) || place === 'inline' || text.startsWith('_') || /\w\.$/.test(before);
  // A doc comment's account of its parameters has been read with its signature, so this is something that was left.
  if (scope && isComment(home)) {
    return place === 'example' && !hasSeveralWords(text)
      ? unrelated('It is a variable of the example.')
      : unbound('It may be the parameter, or a word of the text.');
  }
  if (!isMarked) return unrelated('It is a plain word of the text.');
  const standsAlone = !/[.#/'"-]$/.test(before) && !/^(?:[-/]|\.[a-z]{2,4}\b(?!\())/.test(after);
  return proof && standsAlone && place !== 'example' && !isProductName(text, [])
    ? bound('It is a comment on the code that declared the name.')
    : unbound('The code around it no longer has the word.');
}
