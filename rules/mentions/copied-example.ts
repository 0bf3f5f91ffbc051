import { functionOf, isCapitalised, memoised, restOfLine, type Doclet, type Entity } from '../../src/rule/api.js';
import {
  cached,
  entitiesOf,
  hasSeveralWords,
  indexOfWord,
  isComment,
  stemOf,
  wordsOf,
} from '../../src/rule/internal.js';
import type { Home, Mention, Page } from '../../src/rule/internal.js';
import type { Charge, Kind, Subject } from './kind.js';
import { comesFromElsewhere, isKnownWord } from './known-words.js';

const PROMISE_METHODS = new Set(['then', 'catch', 'finally']);
const SHOWS_AN_EQUIVALENT =
  /\b(?:short(?:cut|hand)|equivalent|same as|alias|instead|sugar|compared?|alternative(?:ly)?|otherwise)\b/i;
const ANNOUNCES_USAGE = /\b(?:examples?|usage|used?|using|e\.g|like (?:so|this)|as follows)\b/i;
const INTRODUCTION_REACH = 300;
const MOST_CALLS = 30;
const BEFORE_A_NAME = /(?:[`#.[{]|link |@see )$/;
/** `import { isCold } from 'ovens'` shows no use of `isCold`. With an `as`, the uses have another name. */
const PLAIN_IMPORT = /\bimport \{ ?[\w$]+(?:, ?[\w$]+){0,20} ?\} from /g;
const TITLE_WORD = /^`?([\w$]+)/;
/** The example of a helper shows the public function, and that of a deprecated one its successor. */
const SHOWS_ANOTHER = ['deprecated', 'alias', 'internal'];

export const copiedExample: Kind = {
  text: "A function's example never names it, and calls a sibling of a like name that the text does not speak of.",
  example: '/** @example isHot(oven); */\nexport function isCold(oven) {}\nexport function isHot(oven) {}',

  find(subject) {
    const { mention } = subject;
    const name = mention.use === 'call' ? subjectLeftOutBy(mention) : undefined;
    const called = mention.segments.at(-1)!.text;
    if (name === undefined || !areAlike(name, called) || isSpokenOf(subject, called)) return undefined;
    const siblings = siblingsCalledBy(subject, name);
    // Where another example is right, this one may show the sibling on purpose. Only the sibling's very line is a copy.
    const isCopied = usedIn(subject.neighbours).has(name)
      ? isComment(mention.home) && siblings.some((sibling) => hasTheSameLine(sibling, mention))
      : siblings.length > 0;
    return isCopied ? chargeOf(mention, name) : undefined;
  },
};

export const outdatedExample: Kind = {
  text: 'The examples of a function or a class never name it, and call a like name that no code holds.',
  example: '/** @example setOvenHeat(200); */\nexport function setHeat(degrees) {}',

  find(subject) {
    const { mention, project, neighbours } = subject;
    const { use, home } = mention;
    const name = (use === 'call' || use === 'new') && isComment(home) ? subjectLeftOutBy(mention) : undefined;
    const called = mention.segments.at(-1)!.text;
    if (name === undefined || calledIn(neighbours).has(name) || (use === 'new') !== isCapitalised(name)) {
      return undefined;
    }
    // `new OvenSubclass()` is a class of the reader's.
    if (use === 'new' && called.includes(name)) return undefined;
    const isAlike = sharedWords(name, called) >= (calledIn(neighbours).size === 1 ? 1 : 2);
    if (!isAlike || isKnownWord(project, called, home) || comesFromElsewhere(project, mention)) return undefined;
    // With two such names, there is no telling which of them the function had.
    const calls = calledIn(neighbours);
    const isTheOnlyOne =
      calls.size <= MOST_CALLS && [...calls].every((other) => other === called || isKnownWord(project, other, home));
    return !isTheOnlyOne || isSpokenOf(subject, called) ? undefined : chargeOf(mention, name);
  },
};

function chargeOf({ segments }: Mention, name: string): Charge {
  const segment = segments.at(-1)!;
  return { segment, nearest: name, message: `This example of "${name}" never names it, and calls "${segment.text}".` };
}

/** What the comment or the page is about, if the example that a mention stands in does not name that. */
function subjectLeftOutBy({ place, home, passage }: Mention): string | undefined {
  // Reading the code below a comment costs more than this glance at it.
  const glance = isComment(home) ? home.glance?.name : undefined;
  if (place !== 'example' || (glance !== undefined && holdsWord(passage)(glance)) || showsSomethingElse(passage)) {
    return undefined;
  }
  const name = subjectOf(home);
  return name === undefined || holdsWord(passage)(name) ? undefined : name;
}

/** Text that leads up to code with a colon says what that shows: "It does these two steps at once:". */
const showsSomethingElse = memoised(({ introduction }: Mention['passage']): boolean => {
  const lead = introduction.slice(-INTRODUCTION_REACH).trimEnd();
  return SHOWS_AN_EQUIVALENT.test(lead) || (lead.endsWith(':') && !ANNOUNCES_USAGE.test(lead));
});

const holdsWord = memoised(({ content }: Mention['passage']) => {
  const text = content.text.replace(PLAIN_IMPORT, '');
  return cached((word: string) => indexOfWord(text, word) >= 0);
});

const subjectOf = memoised((home: Home) => (isComment(home) ? callableDocumentedBy(home) : functionDescribedBy(home)));

function callableDocumentedBy({ code, codeName, comment, agreesWithCode, visibility }: Doclet): string | undefined {
  if (!code || !codeName || !agreesWithCode) return undefined;
  const isCallable = code.kind === 'class' || (code.kind !== 'accessor' && functionOf(code) !== undefined);
  const showsAnother = visibility === 'private' || SHOWS_ANOTHER.some((tag) => comment.has(tag));
  return isCallable && !showsAnother && codeName.text !== 'constructor' ? codeName.text : undefined;
}

/** `isRipe.md`, with the title `isRipe`. */
function functionDescribedBy({ path, blocks }: Page): string | undefined {
  const title = blocks.find(({ kind }) => kind === 'heading');
  return title?.level === 1 && TITLE_WORD.exec(title.content.text)?.[1] === stemOf(path) ? stemOf(path) : undefined;
}

function sharedWords(name: string, other: string): number {
  const words = wordsOf(name);
  return name === other ? 0 : wordsOf(other).filter((word) => words.includes(word)).length;
}

/** Whether at least half of the words of each name are the other's too. */
function areAlike(name: string, other: string): boolean {
  return sharedWords(name, other) * 2 >= Math.max(wordsOf(name).length, wordsOf(other).length);
}

/** What the examples call, `console.log` and the like apart. */
const calledIn = memoised(
  (mentions: readonly Mention[]) =>
    new Set(
      mentions.flatMap(({ use, place, segments }) =>
        place === 'example' &&
        (use === 'call' || use === 'new') &&
        segments[0]!.text !== 'console' &&
        !PROMISE_METHODS.has(segments.at(-1)!.text)
          ? segments.at(-1)!.text
          : [],
      ),
    ),
);

/** What the examples make use of. A page that shows `function isHot(oven)` still means the project's `isHot` by it. */
const usedIn = memoised(
  (mentions: readonly Mention[]) =>
    new Set(
      mentions.flatMap(({ use, place, via, segments }) =>
        place === 'example' && (via.kind === 'own' ? use === 'read' : use === 'call' || use === 'new')
          ? segments.at(-1)!.text
          : [],
      ),
    ),
);

/** Whether a name stands anywhere but in the code of the examples. */
function isSpokenOf({ mention: { home }, neighbours }: Subject, name: string): boolean {
  return spokenOfIn(neighbours)(home)(name);
}

const spokenOfIn = memoised((mentions: readonly Mention[]) =>
  memoised((home: Home) => {
    const { start, text } = isComment(home) ? home.comment.content : { start: 0, text: home.text };
    const inCode = new Set(
      mentions.flatMap(({ place, segments }) => (place === 'example' ? segments.map((each) => each.start) : [])),
    );
    return cached((name: string) => {
      let at = indexOfWord(text, name);
      const isPlainWord = !hasSeveralWords(name);
      // In "makes a deep clone", the word does not mean the function `clone`.
      const isProse = (offset: number): boolean =>
        isPlainWord && !BEFORE_A_NAME.test(text.slice(Math.max(0, offset - 8), offset));
      while (at >= 0 && (inCode.has(start + at) || isProse(at))) at = indexOfWord(text, name, at + 1);
      return at >= 0;
    });
  }),
);

/** The functions that a mention calls, if they belong where the documented one does and make no use of it. */
function siblingsCalledBy({ mention, project }: Subject, name: string): Entity[] {
  const { home, via, segments } = mention;
  const own = isComment(home) ? project.entitiesOf(home).slice(0, 1) : project.symbols.topLevel(name, home.path);
  const owners = own.flatMap(({ kind, owner }) => (kind === 'method' ? owner : []));
  if (owners.length === 0) return [];
  // In `oven.isHot()`, the example need not say what `oven` is: the comment stands in its class.
  const isMethodCall = isComment(home) && owners[0] !== '' && (segments.length > 1 || via.kind !== 'scope');
  const called = isMethodCall
    ? home.file.outline.entities.filter((entity) => entity.name === segments.at(-1)!.text)
    : segments.length === 1
      ? project.symbols.declarationsOf(entitiesOf(project, mention))
      : [];
  const usesIt = ({ file, code }: Entity): boolean => code !== undefined && file.scan.usesOf(name, code).length > 0;
  return called.some(usesIt) ? [] : called.filter(({ kind, owner }) => kind === 'method' && owners.includes(owner));
}

/** Whether the line of a call stands in the sibling's own comment too, which is where it was copied from. */
function hasTheSameLine({ doclet }: Entity, { start, passage: { content } }: Mention): boolean {
  const from = content.text.lastIndexOf('\n', start - content.start) + 1;
  return doclet?.comment.content.text.includes(restOfLine(content.text, from, content.text.length).trim()) ?? false;
}
