// The places where a comment speaks of a parameter, a key or a type parameter, and not of something spelt the same.
import { linksOf, typeNamesOf } from '../doc/mentions.js';
import { segmentsOf } from '../doc/name-path.js';
import { Tag } from '../doc/tag.js';
import type { Doclet, SourceFile } from '../doclet/model.js';
import { templateNamesOf } from '../doclet/type-parameters.js';
import { FILE_OR_HOST_ENDING } from '../source/file-names.js';
import { indexOfWord } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, spanAt, type Excerpt } from '../source/span.js';

/** One use of a word in a comment, with what stands around it. */
interface Occurrence extends Excerpt {
  readonly tag: Tag | undefined;
  readonly before: string;
  readonly after: string;
  /** The inline code that holds it. */
  readonly inline: Excerpt | undefined;
}

const REACH = 60;
const FENCED = /(```|~~~)[^]*?(?:\1|(?![^]))|<pre\b[^]*?(?:<\/pre>|(?![^]))/;
const INDENTED_AFTER_BLANK_LINE = /^[ \t]*\*[ \t]*\r?\n(?:[ \t]*\*(?: {5}|\t).*\r?\n)+/;
const CODE_BLOCK = new RegExp(`${FENCED.source}|${INDENTED_AFTER_BLANK_LINE.source}`, 'gm');
const INLINE_CODE = /`[^`\r\n]{1,200}`|<code>[^<\r\n]{1,200}<\/code>|\{@code [^{}\r\n]{1,200}\}/g;
/** These tags hold code, or name something that is no parameter. */
const FOREIGN_TAGS = new Set(['example', 'fires', 'listens', 'event', 'callback', 'typedef', 'overload', 'import']);
/** `this.size`, `Oven#size`, `--size`, `'size'`, `a/size`, `<size>`. */
const JOINS_WHAT_PRECEDES = /(?:(?<!\.\.)\.|[#~@/'"\\<-]|\w:)$/;
/** `size:`, `size-up`, `size/a`, `size.json`. */
const JOINS_WHAT_FOLLOWS = new RegExp(`^(?:\\??:|[/'"]|-[a-z]|${FILE_OR_HOST_ENDING}\\b)`);
/** "a `string`", "emits `change`". */
const INTRODUCES_SOMETHING_ELSE =
  /\b(?:an?|another|each|every|internal|type|emits?|fires?|triggers?|event|method|property|option)[\s*]+$/i;
/** "the `change` event". */
const CALLS_IT_SOMETHING_ELSE =
  /^[\s*]+(?:event|method|property|attribute|option|field|module|package|class|keyword|operator|command|header|tag|type)s?\b/;
/** `size(`, or "the `size` function". */
const CALL_OR_FUNCTION = /^(?:\(|` function\b)/;
const SEVERAL_WORDS = /[a-z][A-Z]|[a-z]_[a-z]/;
const KEY_FOLLOWS = /^(?:\[\])?\.[a-z_$][\w$]/;

/** Every place where a comment names one of its function's parameters, the `@param` tags included. */
export function parameterMentionsOf(doclet: Doclet, name: string): Excerpt[] {
  const tags = doclet.parameterTags.flatMap(({ subject }) => {
    const root = subject && segmentsOf(subject)[0];
    return root?.text.split(/[:-]/, 1)[0] === name ? excerptAt(root.start, name) : [];
  });
  // Beside a function `size`, `{@link size}` and `size()` are about that function.
  const hasNamesake = namesIn(doclet.file).has(name) || isCalledAFunction(doclet, name);
  const others = occurrencesOf(doclet, name).filter((each) => {
    if (each.tag && each.start < each.tag.head.end) return isParameterInHead(each, each.tag);
    if (each.inline) return standsAloneInCode(doclet, each) && !(hasNamesake && CALL_OR_FUNCTION.test(each.after));
    return (
      isFree(each) &&
      (KEY_FOLLOWS.test(each.after) ||
        (SEVERAL_WORDS.test(name) && !hasNamesake && !INTRODUCES_SOMETHING_ELSE.test(each.before)))
    );
  });
  return inOrder([...tags, ...others, ...(hasNamesake ? [] : linksTo(doclet, name))]);
}

const namesIn = memoised(
  ({ outline }: SourceFile) => new Set([...outline.entities.map(({ name }) => name), ...outline.imports.keys()]),
);

/** "The `stamp` function does the opposite", of a parameter that the code does not call. */
function isCalledAFunction({ comment, code, file }: Doclet, name: string): boolean {
  const isSaid = comment.content.text.includes(`\`${name}\` function`);
  const tag = comment.tags.find(({ subject }) => subject?.text === name);
  const mayBeOne = /function|callback|=>/i.test(`${tag?.type?.text} ${tag?.text}`);
  return isSaid && !mayBeOne && !(code && file.text.slice(code.start, code.end).includes('=>'));
}

/** Every place where a comment names a type parameter: in types, in inline code and in links. */
export function typeParameterMentionsOf(doclet: Doclet, name: string): Excerpt[] {
  const inTypes = doclet.comment.tags.flatMap(({ type }) => (type ? typeNamesOf(type) : []));
  const inTags = doclet.comment.tags.flatMap((tag) => templateNamesOf(tag, doclet.file));
  const others = occurrencesOf(doclet, name).filter(({ inline, before, after }) => {
    return inline !== undefined && !/[.#'"]$/.test(before) && !JOINS_WHAT_FOLLOWS.test(after);
  });
  return inOrder([...[...inTags, ...inTypes].filter(({ text }) => text === name), ...others, ...linksTo(doclet, name)]);
}

/** Every place where a comment names a key: as `holder.key`, at the start of a `@property`, or alone in backticks. */
export function keyMentionsOf(doclet: Doclet, holder: string, key: string): Excerpt[] {
  const isAParameter = doclet.parameterTags.some(({ subject }) => subject?.text === key);
  return occurrencesOf(doclet, key).filter((each) => {
    const { before, tag, start, inline } = each;
    if (before.endsWith(`${holder}.`) || before.endsWith(`${holder}#`)) {
      return !/[\w$.]$/.test(before.slice(0, -holder.length - 1));
    }
    if (tag?.name === 'property' && tag.subject?.start === start) return true;
    return !isAParameter && inline?.text === `\`${key}\`` && !/^`[\s*]+(?:event|method)/.test(each.after);
  });
}

/** `{size is Large}`, `{asserts size}`, `{typeof size}`, or the default in `[end=size.max]`. */
function isParameterInHead({ text, start, before, after }: Occurrence, { name, type, subject }: Tag): boolean {
  if (!type || start >= type.end) {
    return name === 'param' && !!subject && start > subject.end && isFree({ before, after });
  }
  // In `{(size: Size) => size is Large}` it is the callback's own.
  if (type.text.includes(`${text}:`)) return false;
  return /\b(?:typeof|asserts)\s+$/.test(before) || (name === 'returns' && /^\s+is\s/.test(after));
}

function standsAloneInCode({ file }: Doclet, occurrence: Occurrence): boolean {
  const { start, end } = occurrence.inline!;
  if (occurrence.after.startsWith('.') && isFree(occurrence)) return true;
  return (
    isFree(occurrence) &&
    // Not a command, such as `npm run size`.
    !/\w $/.test(occurrence.before.replace(/\b(?:typeof|await|new|in|of|return|code) $/, '')) &&
    !INTRODUCES_SOMETHING_ELSE.test(file.text.slice(Math.max(0, start - REACH), start)) &&
    !CALLS_IT_SOMETHING_ELSE.test(file.text.slice(end, end + REACH))
  );
}

function isFree({ before, after }: Pick<Occurrence, 'before' | 'after'>): boolean {
  return !JOINS_WHAT_PRECEDES.test(before) && !JOINS_WHAT_FOLLOWS.test(after);
}

function linksTo({ comment }: Doclet, name: string): Excerpt[] {
  return linksOf(comment).flatMap((link) => {
    const [root] = segmentsOf(link);
    return root?.text === name && !/[#/:]/.test(link.text) ? root : [];
  });
}

/** The uses of a word outside examples. What an example calls its variables is its own affair. */
function occurrencesOf(doclet: Doclet, word: string): Occurrence[] {
  const { content, tags } = doclet.comment;
  const { blocks, inlines } = codeIn(doclet);
  const found: Occurrence[] = [];
  for (let at = indexOfWord(content.text, word); at >= 0; at = indexOfWord(content.text, word, at + word.length)) {
    const start = content.start + at;
    const tag = spanAt(tags, start);
    if (spanAt(blocks, start) || (tag && FOREIGN_TAGS.has(tag.name))) continue;
    const before = content.text.slice(Math.max(0, at - REACH), at);
    const after = content.text.slice(at + word.length, at + word.length + REACH);
    found.push({ ...excerptAt(start, word), tag, before, after, inline: spanAt(inlines, start) });
  }
  return found;
}

const codeIn = memoised(({ comment: { content } }: Doclet) => {
  const excerptsOf = (text: string, pattern: RegExp): Excerpt[] =>
    [...text.matchAll(pattern)].map((match) => excerptAt(content.start + match.index, match[0]));
  const prose = content.text.replace(CODE_BLOCK, (block) => ' '.repeat(block.length));
  return { blocks: excerptsOf(content.text, CODE_BLOCK), inlines: excerptsOf(prose, INLINE_CODE) };
});

function inOrder(mentions: readonly Excerpt[]): Excerpt[] {
  const byStart = new Map(mentions.map(({ start, text }) => [start, excerptAt(start, text)]));
  return [...byStart.values()].sort((one, other) => one.start - other.start);
}
