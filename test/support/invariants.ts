// What must hold for any input. Each check returns what went wrong, so the tests and the fuzzer can share it.
import { BUILTIN_RULES } from '../../rules/index.js';
import { keepsCode } from '../../src/fix/guards.js';
import { fixText, InputError, lintText } from '../../src/index.js';
import { Page } from '../../src/markdown/page.js';
import type { Home } from '../../src/mention/mention.js';
import { mentionsIn } from '../../src/mention/read.js';
import { parseWarnings } from '../../src/rule/parse-warnings.js';
import { fileOf } from './in-memory.js';
import { codeIn, generateMarkdown, referenceCodeIn } from './markdown.js';
import { generateNoise, generateWarnings } from './programs.js';

export function checkNoise(seed: number): string | undefined {
  const { filename, text } = generateNoise(seed);
  try {
    lintText(text, { filename, warnings: '+all' });
    const fixed = fixText(text, { filename }).text;
    if (!keepsCode(filename, text, fixed)) return 'a fix changed code';
    return fixText(fixed, { filename }).text === fixed ? undefined : 'a second fix changed more';
  } catch (error) {
    return String(error);
  }
}

export function checkMarkdown(seed: number): string | undefined {
  const text = generateMarkdown(seed);
  const [ours, theirs] = [codeIn(text), referenceCodeIn(text)].map((code) => JSON.stringify(code));
  return ours === theirs ? undefined : `${JSON.stringify(text)} has the code ${theirs}, not ${ours}`;
}

const JAR = { 'jar.js': 'export class Jar { seal() {} }\nexport function openLidded() {}' };
const withoutWords = (text: string) => text.replace(/\w+(?:: \w+)*/g, 'word');

/** The same noise as a page, as MDX and as a comment: every mention is where it says, and a fix changes only names. */
export function checkMentions(seed: number): string | undefined {
  const noise = generateMarkdown(seed, true);
  const comment = `/** ${noise.replaceAll('*/', '* /').replaceAll('\n', '\n * ')} */\nfunction closeLidded() {}`;
  const [filename, text] = [
    ['a.md', noise],
    ['a.mdx', noise],
    ['a.js', comment],
  ][seed % 3] as [string, string];
  try {
    const homes: readonly Home[] = filename === 'a.js' ? fileOf(text).doclets : [new Page(filename, text)];
    const segments = homes.flatMap(mentionsIn).flatMap((mention) => mention.segments);
    const astray = segments.find(({ start, end, text: name }) => text.slice(start, end) !== name);
    if (astray) return `"${astray.text}" is not at ${astray.start}`;
    const fixed = fixText(text, {
      filename,
      files: JAR,
      warnings: '-all,+mention,+deprecated_use',
      suggestions: true,
    }).text;
    return keepsCode(filename, text, fixed) && withoutWords(fixed) === withoutWords(text)
      ? undefined
      : 'a fix changed more than a name';
  } catch (error) {
    return String(error);
  }
}

export function checkWarnings(seed: number): string | undefined {
  try {
    parseWarnings(generateWarnings(seed), BUILTIN_RULES);
    return undefined;
  } catch (error) {
    return error instanceof InputError && error.message.endsWith('^') ? undefined : String(error);
  }
}
