// Strings that are names, and the words that only the changed lines show to be renamed.
import { posix } from 'node:path';
import type { TextRename } from '../change/departure.js';
import { codeHolds, holdsString } from '../change/words.js';
import { reachOf } from '../conventions/aside.js';
import { isProductName } from '../conventions/products.js';
import { endsIn } from '../links/inventory.js';
import { manifestsOf } from '../links/target.js';
import { Page } from '../markdown/page.js';
import { isComment } from '../mention/mention.js';
import { isFields } from '../modules/fields.js';
import { Project } from '../resolve/project.js';
import { cached } from '../source/cached.js';
import { NAME, hasSeveralWords, indexOfWord } from '../source/identifier.js';
import { isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import type { Excerpt, Span } from '../source/span.js';
import { hasAsAName } from './names/cautions.js';
import { presenceOf } from './names/presence.js';
import { bindingOfLoose } from './names/surroundings.js';
import { isWithinReach } from './names/uniqueness.js';
import { bound, occurrenceAt, unbound, unrelated, type Binding, type Occurrence, type Search } from './occurrence.js';
import type { Site } from './prose.js';
import { Prose } from './prose.js';

/** `KILN_HEAT`, `firing:done`, the `soak-time` of `--soak-time`. */
const TOKEN = /(?<![\w$])[\w$]+(?:[-:][\w$]+)*/g;
const WORD = new RegExp(NAME, 'g');
/** The `load` and the `pots, ` of `oven.load(pots, `. */
const OPEN_SIGNATURE = /([\w$]+)\(((?:[\w$.?]*[\\[\]\s]*,)*)[\\[\s.]*$/;
const IS_SHOUTED = /^[A-Z][A-Z\d]*_[A-Z\d_]+$/;
const QUOTE_OR_BACKTICK = /['"`]/;
/** The `git` of `git push --force`. */
const PROGRAM = /(?:^\s*(?:\$ )?|`|[&|] )(?:(?:npx|bunx|yarn|pnpm|node) )?([a-z][\w./@-]*) [^`&|]*$/;

/** The occurrences of strings, such as environment variables, flags and events. */
export function* stringOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { renames } = search;
  if (!renames.mayHave('string')) return;
  for (const at of prose.matches(TOKEN)) {
    if (renames.history && isStillInCode(at.text, prose.path, search)) continue;
    const all = renames.find('string', at.text).filter((each) => isWithinReach(prose.path, each, search));
    const rename = all.find(({ proof }) => proof) ?? all[0];
    if (!rename) continue;
    const binding = bindingOfString(at, rename, prose, search);
    const obstacle = all.some(({ successor }) => successor !== rename.successor)
      ? 'The change put several names in its place.'
      : undefined;
    const hasBoth = hasAsAName(prose.siteOf(at).passage.content.text, rename.successor!);
    yield {
      ...occurrenceAt(at, rename, binding),
      obstacle,
      guess: prose.guessAt(at) ?? (hasBoth ? 'The passage has the new name too.' : undefined),
    };
  }
}

function bindingOfString(at: Excerpt, rename: TextRename, prose: Prose, search: Search): Binding {
  const { place, before, after, passage } = prose.siteOf(at);
  const isFlag = before.endsWith('--');
  const isQuoted = QUOTE_OR_BACKTICK.test(before.at(-1) ?? '') && QUOTE_OR_BACKTICK.test(after[0] ?? '');
  const isDistinct = hasSeveralWords(at.text) || /[-:\d]/.test(at.text);
  const isMarked =
    isFlag ||
    isQuoted ||
    hasSeveralWords(at.text) ||
    at.text.includes(':') ||
    (isDistinct && (place !== 'prose' || passage.kind === 'heading'));
  if (!isMarked) return unrelated('It is a plain word of the text.');
  if (rename.proof !== 'user' && isStillInCode(at.text, prose.path, search)) {
    return unrelated('The code still has this string.');
  }
  if (!rename.proof) {
    return unbound('The code has another string in its place, which may be another value and no new name.');
  }
  if (rename.commit && !search.renames.history?.leftBehind(rename, prose.path)) {
    return unbound('It was written once the name had gone.');
  }
  const program = isFlag && place !== 'prose' ? PROGRAM.exec(before)?.[1] : undefined;
  if (program !== undefined && !isOwnProgram(program, search)) return unbound('It may be a flag of another program.');
  const isName =
    isFlag || IS_SHOUTED.test(at.text) || (isDistinct && isQuoted) || (rename.proof === 'user' && isDistinct);
  return isName || (isQuoted && /['"]$/.test(before) && isTakenAsInCode(before, after, rename, search))
    ? bound('No code has this string any more.')
    : unbound('Nothing shows what it stands for.');
}

/** `oven.on('done'` for an event, or `pace: 'slow'` where the code has `pace: 'gentle'`, or the rest of a union beside it. */
function isTakenAsInCode(before: string, after: string, { path, successor }: TextRename, { project }: Search): boolean {
  const code = project.symbols.files.peek(path).replaceAll('"', "'");
  const lead = /[\w$]+(?:\(|: )(?=['"]$)/.exec(before)?.[0];
  const asEmitted = lead?.replace(/^(?:on|once|off|addListener)\($/, 'emit(');
  if (lead !== undefined && code.includes(`${asEmitted}'${successor}'`)) return true;
  const siblings = `${before.slice(0, -1)} ${after.slice(1)}`.replaceAll('"', "'").match(/'[\w:-]+'/g) ?? [];
  return code
    .split('\n')
    .some((line) => line.includes(`'${successor}'`) && siblings.some((each) => line.includes(each)));
}

function isOwnProgram(program: string, { project }: Search): boolean {
  const name = posix.basename(program);
  return manifestsOf(project.symbols.files).some(
    ({ fields: { bin }, name: own = '' }) => (isFields(bin) && name in bin) || endsIn(own, name),
  );
}

function isStillInCode(text: string, path: string, { project }: Search): boolean {
  return holdersOfString(project)(text).some((holder) => path.startsWith(reachOf(holder)));
}

const holdersOfString = memoised(({ symbols: { files, vocabulary } }: Project) =>
  cached((text: string) => {
    const [rarest = []] = text
      .split(/[-:]/)
      .map((word) => vocabulary.filesWithCode(word))
      .sort((a, b) => a.length - b.length);
    return rarest.filter(
      (path) =>
        files.peek(path).includes(text) &&
        !files.isForeign(path) &&
        files.consultAll([path]).some((file) => holdsString(file, text)),
    );
  }),
);

/** The occurrences of local variables, and of other words that a changed line gave up. */
export function* wordOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { path } = prose;
  if (search.renames.history || !search.renames.mayHave('word')) return;
  for (const at of prose.matches(WORD)) {
    const all = search.renames.find('word', at.text).filter((each) => isWithinReach(path, each, search));
    const own = all.find((each) => each.path === path && hasLeft(each, at, prose));
    const inSignature = own || !isPagePath(path) ? undefined : inWrittenSignature(at, all, prose, search);
    if (inSignature) {
      yield inSignature;
      continue;
    }
    // What one function calls its parameter is no news elsewhere, unless the word is rare.
    const rename =
      own ??
      all.find(({ scope }) => !scope || (hasSeveralWords(at.text) && presenceOf(at.text, path, search) === 'none'));
    if (!rename) continue;
    const site = prose.siteOf(at);
    const binding = own ? bindingOfLocal(at, own, site) : bindingOfLoose({ ...search, at, site, path }, rename);
    const hasBoth = hasAsAName(site.passage.content.text, rename.successor!);
    yield {
      ...occurrenceAt(at, rename, binding),
      guess: prose.guessAt(at) ?? (hasBoth ? 'The passage has the new name too.' : undefined),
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
