import type { Language } from './language.js';

const COMMENT_OR_RAW_ELEMENT = /<!--|<(script|style|textarea)(?=[\s>])/gi;
const QUOTE_OR_TAG_END = /["'>]/g;
const ATTRIBUTE = /\s(type|lang)\s*=\s*["']?([^\s"'>;]*)/gi;
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:(?:java|ecma|type)script|babel|jsx))$/;
const SCRIPT_LANGUAGE = /^(?:[jt]sx?|(?:java|type)script)$/;

/** The code of a file, at the file's own offsets. */
export interface Code {
  readonly text: string;
  readonly language: Language;
}

/** Blanks everything but the script blocks of an HTML, Vue or Svelte file, so that offsets stay true. */
export function scriptBlocksOf(markup: string): Code {
  const languages = new Set<string>();
  let text = '';
  let at = 0;
  for (;;) {
    COMMENT_OR_RAW_ELEMENT.lastIndex = at;
    const opening = COMMENT_OR_RAW_ELEMENT.exec(markup);
    if (!opening) break;
    const element = opening[1]?.toLowerCase();
    const start = element ? endOfTag(markup, opening.index) : opening.index + 2;
    const isEmpty = element !== undefined && markup[start - 2] === '/';
    at = isEmpty ? start : indexOrEnd(markup, element ? new RegExp(`</${element}`, 'gi') : /-->/g, start);
    const language = element === 'script' ? languageOfScript(markup.slice(opening.index, start)) : undefined;
    if (language === undefined) continue;
    languages.add(language);
    // The `0;` keeps a comment at the end of one block from documenting the start of the next.
    text = `${text.padEnd(start - 3)}\n0;${markup.slice(start, at)}`;
  }
  const typescript = languages.has('ts') || languages.has('typescript');
  return {
    text: `${text}\n`.padEnd(markup.length).slice(0, markup.length),
    language: { typescript: typescript || languages.has('tsx'), jsx: !typescript, markup: true },
  };
}

function indexOrEnd(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** The offset after a tag's `>`. One inside quotes does not count: `generic="T extends Array<string>"`. */
function endOfTag(markup: string, start: number): number {
  let at = indexOrEnd(markup, QUOTE_OR_TAG_END, start);
  while (at < markup.length && markup[at] !== '>') {
    const closingQuote = markup.indexOf(markup[at]!, at + 1);
    at = closingQuote < 0 ? markup.length : indexOrEnd(markup, QUOTE_OR_TAG_END, closingQuote + 1);
  }
  return Math.min(at + 1, markup.length);
}

/** The `lang` of a script tag, or `undefined` if the block holds a template, JSON or another language. */
function languageOfScript(tag: string): string | undefined {
  let language = 'js';
  for (const [, name = '', value = ''] of tag.toLowerCase().matchAll(ATTRIBUTE)) {
    if (!(name === 'type' ? SCRIPT_TYPE : SCRIPT_LANGUAGE).test(value)) return undefined;
    if (name === 'lang') language = value;
    else if (value.endsWith('typescript')) language = 'ts';
  }
  return language;
}
