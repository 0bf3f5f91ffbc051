// The names that an example gives to things of its own.
import { endOfAngles, followsADot, isDot, isName, itemsOf, type Token } from './tokens.js';

const VARIABLE_KEYWORDS = new Set(['const', 'let', 'var', 'using']);
const DEFINING_KEYWORDS = new Set(['function', 'class', 'interface', 'type', 'enum', 'namespace', 'infer']);
const BEFORE_CONDITION = new Set(['if', 'while', 'for', 'switch', 'with', 'await', 'case']);
const PARAMETER_PREFIXES = new Set(['...', 'public', 'private', 'protected', 'readonly']);

/** One name in an `import` statement. */
export interface Imported {
  readonly local: Token;
  /** The name that the module gives it. A default import and `* as` have none. */
  readonly exported: Token | undefined;
  readonly isDefault: boolean;
}

/** An `import`, or an `export … from`. */
export interface ImportStatement {
  readonly names: readonly Imported[];
  readonly specifier: Token;
  /** The index after it. */
  readonly next: number;
}

const LONGEST_IMPORT_CLAUSE = 8;
const ENDS_A_CLAUSE = new Set([';', '=', '(', 'import', 'export']);

/** The statement that starts at this index, if it takes names from a module. */
export function importAt(tokens: readonly Token[], index: number): ImportStatement | undefined {
  const keyword = tokens[index]!.text;
  if (keyword !== 'import' && keyword !== 'export') return undefined;
  const clause = tokens.slice(index + 1, index + LONGEST_IMPORT_CLAUSE);
  const length = clause.findIndex(({ type }) => type === 'string');
  if (length < 0 || (length > 0 ? clause[length - 1]!.text !== 'from' : keyword === 'export')) return undefined;
  if (clause.slice(0, length).some(({ text }) => ENDS_A_CLAUSE.has(text))) return undefined;
  const names = clause.slice(0, length).flatMap((token, at): Imported[] => {
    if (token.text === '{') return itemsOf(token.children).flatMap(importedBy);
    return isName(token) ? [{ local: token, exported: undefined, isDefault: clause[at - 1]?.text !== 'as' }] : [];
  });
  return { names, specifier: clause[length]!, next: index + length + 2 };
}

/** Reads `a`, `type a` or `a as b`. */
function importedBy(item: readonly Token[]): Imported[] {
  const [exported, as, alias] = item[0]?.text === 'type' && item.length % 2 === 0 ? item.slice(1) : item;
  if (exported?.type !== 'word' || (as && (as.text !== 'as' || !alias))) return [];
  const isDefault = exported.text === 'default';
  return [{ local: alias ?? exported, exported: isDefault ? undefined : exported, isDefault }];
}

/** Collects what some examples declare and import. */
export class Declarations {
  /** The tokens at which a name is declared. */
  readonly names = new Set<Token>();
  /** The brackets that destructure. */
  readonly patterns = new Set<Token>();
  readonly imports: ImportStatement[] = [];

  /** @param assignmentDeclares Whether `total = 0` declares `total`, as it does in an example but not in backticks. */
  constructor(private readonly assignmentDeclares: boolean) {}

  find(tokens: readonly Token[]): void {
    let openConditions = 0;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      const next = tokens[at + 1];
      if (token.text === '?' && next?.text !== ':') openConditions++;
      else if (token.text === ':' && openConditions > 0) openConditions--;
      else if (token.text === '(' && areParameters(tokens, at, openConditions > 0)) this.bindEach(token);
      else if (token.type === 'word' && !followsADot(tokens, at)) this.atWord(tokens, at);
      if (token.children.length > 0) this.find(token.children);
    }
  }

  private atWord(tokens: readonly Token[], at: number): void {
    const token = tokens[at]!;
    const next = tokens[at + 1];
    const statement = importAt(tokens, at);
    if (statement) this.imports.push(statement);
    else if (VARIABLE_KEYWORDS.has(token.text)) this.bind(next);
    else if (DEFINING_KEYWORDS.has(token.text)) this.define(tokens, next?.text === '*' ? at + 2 : at + 1);
    else if (next?.text === '=>' && tokens[at - 1]?.text !== ':') this.bind(token);
    else if (next?.text === '=' && this.assignmentDeclares && tokens[at - 1]?.text !== ':') this.bind(token);
  }

  /** Takes the name of a function, class or type, and those of its type parameters. */
  private define(tokens: readonly Token[], at: number): void {
    if (!isName(tokens[at]) || tokens[at].startsLine) return;
    this.names.add(tokens[at]);
    // A manual may write `type Shop.List<Item>`, though no compiler takes it.
    let opening = at + 1;
    while (isDot(tokens[opening])) opening += 2;
    const end = endOfAngles(tokens, opening);
    if (end > opening) for (const [name] of itemsOf(tokens.slice(opening + 1, end - 1))) this.bind(name);
  }

  private bind(target: Token | undefined): void {
    if (isName(target)) this.names.add(target);
    else if (target?.text === '{' || target?.text === '[') {
      this.patterns.add(target);
      this.bindEach(target);
    }
  }

  private bindEach({ text: bracket, children }: Token): void {
    for (const item of itemsOf(children)) {
      const isRenamed = bracket === '{' && item[1]?.text === ':';
      this.bind(isRenamed ? item[2] : item.find(({ text }) => !PARAMETER_PREFIXES.has(text)));
    }
  }
}

/** Whether the parentheses at this index are a function's own, as in `(a) =>`, `add(a) {` and `add(a): void`. */
export function areParameters(tokens: readonly Token[], at: number, isInCondition = false): boolean {
  const previous = at > 0 ? tokens[at - 1]!.text : '';
  const next = tokens[at + 1];
  if (next?.text === '=>' || previous === 'function' || (at > 1 && tokens[at - 2]!.text === 'function')) return true;
  if (BEFORE_CONDITION.has(previous)) return false;
  return (next?.text === '{' && !next.startsLine) || (next?.text === ':' && !isInCondition);
}
