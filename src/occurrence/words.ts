// Parameters, locals, and the other words that only the changed lines show to be renamed.
import type { TextRename } from '../change/departure.js';
import { codeHolds } from '../change/words.js';
import { isProductName } from '../conventions/products.js';
import { Page } from '../markdown/page.js';
import { isComment } from '../mention/mention.js';
import { NAME, hasSeveralWords, indexOfWord } from '../source/identifier.js';
import { isPagePath } from '../source/language.js';
import type { Excerpt, Span } from '../source/span.js';
import { guessAboutText } from './names/cautions.js';
import { presenceOf } from './names/presence.js';
import { bindingOfLoose, isADataKey } from './names/surroundings.js';
import { isWithinReach } from './names/uniqueness.js';
import { bound, occurrenceAt, unbound, unrelated, type Binding, type Occurrence, type Search } from './occurrence.js';
import { Prose, type Site } from './prose.js';

const WORD = new RegExp(NAME, 'g');
/** The `load` and the `pots, ` of `oven.load(pots, `. */
const OPEN_SIGNATURE = /([\w$]+)\(((?:[\w$.?]*[\\[\]\s]*,)*)[\\[\s.]*$/;

/** The occurrences of local variables, and of other words that a changed line gave up. */
export function* wordOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { path } = prose;
  if (search.renames.history || !search.renames.texts.mayHave('word')) return;
  for (const at of prose.matches(WORD)) {
    const all = search.renames.texts.find('word', at.text).filter((each) => isWithinReach(path, each, search));
    const own = all.find((each) => each.path === path && hasLeft(each, at, prose));
    const inSignature = own || !isPagePath(path) ? undefined : inWrittenSignature(at, all, prose, search);
    if (inSignature) {
      yield inSignature;
      continue;
    }
    // What one function calls its parameter is no news elsewhere, unless the word is rare.
    const rename =
      own ??
      all.find(
        ({ scope }) =>
          !scope ||
          (hasSeveralWords(at.text) && (presenceOf(at.text, path, search) === 'none' || isADataKey(prose.siteOf(at)))),
      );
    if (!rename) continue;
    const site = prose.siteOf(at);
    const binding = own ? bindingOfLocal(at, own, site) : bindingOfLoose({ ...search, at, site, path }, rename);
    yield {
      ...occurrenceAt(at, rename, binding),
      guess: guessAboutText(at, rename, prose),
    };
  }
}

/** A parameter in ``### `oven.load(pots, shelf)` ``, or in backticks in the section below. */
function inWrittenSignature(
  at: Excerpt,
  renames: readonly TextRename[],
  prose: Prose,
  search: Search,
): Occurrence | undefined {
  const parameters = renames.filter(({ scope }) => scope?.holder);
  const site = parameters.length > 0 ? prose.siteOf(at) : undefined;
  if (!site || site.place === 'example' || (site.place === 'prose' && site.passage.kind !== 'heading')) {
    return undefined;
  }
  const [, callee, earlier] = OPEN_SIGNATURE.exec(site.before) ?? [];
  const heading = site.passage.headings.at(-1) ?? '';
  const rename = parameters.find(({ scope }) =>
    callee ? callee === scope!.holder : heading.includes(`${scope!.holder}(`),
  );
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

/** Whether the code around a comment no longer has a word: the whole file's, or that of the word's own function. */
function hasLeft({ name, scope }: TextRename, at: Span, { file }: Prose): boolean {
  if (file instanceof Page) return false;
  if (scope && scope.start <= at.start && at.start < scope.end) return file.scan.usesOf(name, scope).length === 0;
  return (!scope || hasSeveralWords(name)) && !codeHolds(file, name);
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
