import { InputError } from '../source/input-error.js';
import { didYouMean } from '../source/spelling.js';
import type { Rule } from './rule.js';

/** One entry of a warnings string, such as `-nodoc(class):src/old`. */
export interface Warning {
  readonly enables: boolean;
  /** A rule's name, or `all`. */
  readonly rule: string;
  /** An empty parameter matches anything. */
  readonly parameters: readonly string[];
  /** What the file's path must hold. */
  readonly path: string | undefined;
}

/** JSDuck's older words for `nodoc`. */
const NODOC_WORDS = new Map([
  ['no_doc', 'class'],
  ['no_doc_member', 'member'],
  ['no_doc_param', 'param'],
]);

/** JSDuck's words for checks of what it renders. They are accepted, and do nothing. */
export const INERT_WORDS: readonly string[] =
  'html link_auto alt_name enum type_syntax image image_unused cat_no_match cat_class_missing cat_old_format guide aside'.split(
    ' ',
  );

const SPACE = /\s*/y;
const SIGN = /[+-]?/y;
const WORD = /(?:\w[\w/-]*)?/y;
const PARAMETER = /@?[\w.-]*/y;
const PATH = /[^,]*/y;
const EXCERPT_REACH = 60;

/** Reads a warnings string. A fault throws an {@link InputError} that points at the offending character. */
export function parseWarnings(text: string, rules: readonly Rule[]): Warning[] {
  return new WarningsParser(text, rules).parse();
}

class WarningsParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly rules: readonly Rule[],
  ) {}

  parse(): Warning[] {
    const warnings: Warning[] = [];
    do {
      this.read(SPACE);
      if (this.at === this.text.length) break; // Nothing at all, or a trailing comma.
      warnings.push(...this.warning());
    } while (this.take(','));
    if (this.at < this.text.length) this.fail('Expected a comma.');
    return warnings;
  }

  private warning(): Warning[] {
    const enables = this.read(SIGN) !== '-';
    this.read(SPACE);
    const start = this.at;
    const word = this.read(WORD);
    const rule = this.rules.find(({ name }) => name === word);
    const isInert = !rule && INERT_WORDS.includes(word);
    if (word === '') this.fail('Expected the name of a rule.');
    if (!rule && !isInert && word !== 'all' && !NODOC_WORDS.has(word)) {
      const hint = didYouMean(word, ['all', ...this.rules.map(({ name }) => name)]) || ' See --list-rules.';
      this.fail(`There is no rule "${word}".${hint}`, start);
    }
    const parameters = this.take('(') ? this.parameters(word, isInert ? 'names' : (rule?.parameters ?? [])) : [];
    const path = this.take(':') ? this.read(PATH).trim() : undefined;
    if (path === '') this.fail('Expected a path after the colon.');
    if (path?.includes('*')) this.fail('A path is a plain substring, not a glob.', this.text.lastIndexOf('*', this.at));
    const nodocKind = NODOC_WORDS.get(word);
    if (nodocKind) return [{ enables, rule: 'nodoc', parameters: [nodocKind, 'public'], path }];
    return isInert ? [] : [{ enables, rule: word, parameters, path }];
  }

  private parameters(word: string, choices: NonNullable<Rule['parameters']>): string[] {
    const parameters: string[] = [];
    do {
      this.read(SPACE);
      const start = this.at;
      const parameter = this.read(PARAMETER).replace('@', '');
      const allowed = choices === 'names' ? undefined : (choices[parameters.length] ?? []);
      if (parameter !== '' && allowed && !allowed.includes(parameter)) {
        const hint = didYouMean(parameter, allowed) || ` It is one of ${allowed.join(', ')}.`;
        const limit = choices.length === 0 ? 'no parameters' : `only ${choices.length}`;
        this.fail(
          allowed.length > 0 ? `${word} has no parameter "${parameter}" here.${hint}` : `${word} takes ${limit}.`,
          start,
        );
      }
      parameters.push(parameter);
    } while (this.take(','));
    if (!this.take(')')) this.fail('Expected a comma or ")".');
    return parameters;
  }

  private read(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0] ?? '';
    this.at += text.length;
    return text;
  }

  private take(character: string): boolean {
    this.read(SPACE);
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private fail(message: string, at = this.at): never {
    const from = Math.max(0, at - EXCERPT_REACH);
    const excerpt = this.text.slice(from, at + EXCERPT_REACH).replace(/\s/g, ' ');
    throw new InputError(`${message}\n  ${excerpt}\n  ${' '.repeat(at - from)}^`);
  }
}
