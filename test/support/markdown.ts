// Generated Markdown, and how our reading of it differs from that of the reference parser.
import { Parser } from 'commonmark';
import { linesIn } from '../../src/markdown/block.js';
import { readBlocks } from '../../src/markdown/read-blocks.js';
import { readInlines } from '../../src/markdown/read-inlines.js';
import { seeded } from './random.js';

const MARGINS = [
  '',
  '',
  '',
  '',
  ' ',
  '  ',
  '   ',
  '    ',
  '      ',
  '\t',
  '> ',
  '>',
  '- ',
  '-   ',
  '* ',
  '1. ',
  '12) ',
  '-\t',
];
const OPENINGS = [
  '```',
  '```js',
  '````',
  '~~~',
  '~~~ts `x`',
  '``` a`b',
  '# ',
  '### ',
  '####### ',
  '---',
  '***',
  '===',
  '-',
];
const MARKUP = [
  '<div>',
  '</div>',
  '<!--',
  '-->',
  '<pre>',
  '</pre>',
  '<b>',
  '<a title="`">',
  '<?',
  '?>',
  '<http://a/`>',
];
const WORDS = [
  '`',
  '`',
  '`',
  '``',
  '\\`',
  '\\\\',
  'jar',
  'openJar()',
  'Jar#seal',
  ' ',
  ' ',
  '[a](b`c)',
  '[',
  '](',
  ')',
  '*',
];
const SCRIPT = [
  "import { openJar } from './jar.js'",
  'const jar = new Jar(',
  'new Jar().sael()',
  '`Jar#sael`',
  '\n```js\n',
  '@example ',
  'openLiddde',
  '{',
  '}',
  '{/*',
  '*/}',
  '<Jar ',
  '/>',
  '|',
  '|-|',
];

/** Lines of margins, fences, backticks and HTML. With `withScript`, also of code, tables and MDX. */
export function generateMarkdown(seed: number, withScript = false): string {
  const { pick, some, below } = seeded(seed);
  const word = () => pick(withScript && below(2) ? SCRIPT : below(12) ? WORDS : MARKUP);
  const rest = () =>
    [() => '', () => pick(OPENINGS) + some(1, word).join(''), () => some(7, word).join('')][Math.min(2, below(4))]!();
  return some(14, () => some(2, () => pick(MARGINS)).join('') + rest()).join(pick(['\n', '\n', '\r\n']));
}

const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

/** The fences, indented code and code spans that we find, in order. */
export function codeIn(text: string): string[] {
  return readBlocks(text, linesIn(text, { start: 0, end: text.length }), 'markdown').flatMap(
    ({ kind, info, content }) => {
      if (kind === 'fence' || kind === 'indented') {
        return `${kind} ${info.replace(/\\/g, '')}: ${squeezed(content.text)}`;
      }
      const inlines = kind === 'html' || kind === 'comment' ? [] : readInlines(content, 'markdown');
      return inlines.flatMap((inline) => (inline.kind === 'code' ? `code: ${squeezed(inline.text)}` : []));
    },
  );
}

/** The same, as the reference parser finds them. */
export function referenceCodeIn(text: string): string[] {
  const found: string[] = [];
  const walker = new Parser().parse(text).walker();
  for (let step; (step = walker.next());) {
    const { type, info, literal } = step.node;
    if (type === 'code') found.push(`code: ${squeezed(literal)}`);
    else if (type === 'code_block') {
      found.push(`${info === null ? 'indented ' : `fence ${info.replace(/\\/g, '')}`}: ${squeezed(literal)}`);
    }
  }
  return found;
}
