const KEYWORDS = [
  ...([
    'var',
    'let',
    'const',
    'using',
    'function',
    'class',
    'interface',
    'enum',
    'namespace',
    'module',
    'global',
    'type',
  ] as const),
  ...(['import', 'export', 'default', 'from', 'declare', 'abstract', 'async', 'extends', 'implements'] as const),
  ...([
    'if',
    'else',
    'for',
    'while',
    'do',
    'with',
    'switch',
    'case',
    'try',
    'catch',
    'finally',
    'return',
    'throw',
  ] as const),
  ...(['new', 'typeof', 'void', 'delete', 'await', 'yield', 'in', 'instanceof', 'as', 'satisfies'] as const),
  ...(['true', 'false', 'null', 'undefined', 'is', 'keyof', 'readonly', 'unique', 'infer', 'asserts'] as const),
];

const OPERATORS = ['=>', '==', '!=', '<=', '...', '?.', '??', '++', '--', '||', '&&'] as const;

type Sign = '(' | '[' | '{' | '<' | '>' | '=' | '.' | ',' | ';' | ':' | '?' | '!' | '*' | '@' | '|' | '&' | '-' | '%';

/** A token that some reader gives a meaning to. Every other token has the empty lexeme. */
export type Lexeme = (typeof KEYWORDS)[number] | (typeof OPERATORS)[number] | Sign | '';

const LEXEMES = new Map<string, Lexeme>([...KEYWORDS, ...OPERATORS].map((lexeme) => [lexeme, lexeme]));

/** The lexeme of a word or an operator. It is the very string that readers compare it with, which makes that quick. */
export function lexemeOf(token: string): Lexeme {
  const first = token.charCodeAt(0);
  return token.length > 10 || (first >= 65 && first <= 90) ? '' : (LEXEMES.get(token) ?? '');
}
