import type { Excerpt, Span } from '../source/span.js';
import type { Cursor } from './cursor.js';
import { NO_VALUE, NOTHING, OTHER_VALUE, type Body, type CodeName, type Value } from './declaration.js';
import { readClassName, readClassTail, readFunctionName, readSignature } from './read-callable.js';
import { readAnnotation, readType, readTypeParameters, skipAngles } from './read-type.js';

const LITERAL: Value = { kind: 'literal' };
/** Compilers chain thousands of `exports.a = exports.b = void 0`, and no comment is about those. */
const MOST_NAMES = 32;
const PREFIX_WORDS = new Set(['new', 'typeof', 'void', 'delete', 'await', 'yield', 'throw']);
const INFIX_WORDS = new Set(['in', 'instanceof', 'as', 'satisfies']);
const NEVER_CONTINUES_A_LINE = new Set(['@', '++', '--', '!', '{']);

/** A dotted path with any calls and subscripts in it: `a.b['c'](d).e`. */
interface Chain {
  readonly kind: 'chain';
  /** Its last name, unless it ends in a call or a computed subscript. */
  readonly name: CodeName | undefined;
  readonly value: Value;
}

/** An expression's value, and the name that it consists of if it is no more than that. */
export interface Expression {
  readonly value: Value;
  readonly isAssignment: boolean;
  readonly bareName: CodeName | undefined;
}

/** Reads an expression up to its end. The targets of its leading assignments are added to `names`. */
export function readExpression(cursor: Cursor, names: CodeName[]): Expression {
  let isAssignment = false;
  let operand = readOperand(cursor);
  while (operand.kind === 'chain' && cursor.take('=')) {
    if (operand.name && names.length < MOST_NAMES) names.push(operand.name);
    isAssignment = true;
    operand = readOperand(cursor);
  }
  const chain = operand.kind === 'chain' ? operand : undefined;
  let value = operand.kind === 'chain' ? operand.value : operand;
  if (endsExpression(cursor)) return { value, isAssignment, bareName: chain?.name };
  if (value.kind === 'reference' && (cursor.take('||') || cursor.take('??'))) {
    // `Shop = Shop || {}` declares a namespace.
    const fallback = readOperand(cursor);
    value = fallback.kind === 'object' || fallback.kind === 'function' ? fallback : OTHER_VALUE;
  }
  while (!cursor.startsLine && (cursor.take('as') || cursor.take('satisfies'))) readType(cursor);
  if (!endsExpression(cursor)) {
    // `(function () {}())` is a wrapper, just as `(function () {})()` is.
    const isCalledWrapper = value.kind === 'function' && cursor.body.kind === 'list' && !isAssignment;
    skipExpression(cursor, true);
    if (!isCalledWrapper) value = OTHER_VALUE;
  }
  return { value, isAssignment, bareName: undefined };
}

/** Steps to the end of an expression, settling on the way what each pair of braces in it is. */
export function skipExpression(cursor: Cursor, afterOperand = false): void {
  let hasOperand = afterOperand;
  while (!(hasOperand ? endsExpression(cursor) : isSeparator(cursor))) {
    if (cursor.take('=>')) {
      hasOperand = cursor.is('{');
      if (hasOperand) cursor.takeBody('block');
    } else if (cursor.take('.') || cursor.take('?.')) {
      hasOperand = true;
      if (cursor.has('word')) cursor.advance();
    } else if (hasOperand && (cursor.take('as') || cursor.take('satisfies'))) {
      readType(cursor);
    } else if (!(cursor.terrain.typescript && skipAngles(cursor))) {
      hasOperand = skipToken(cursor, hasOperand);
    }
  }
}

/** Steps over one token, or one function or class, and returns whether an operand has now been completed. */
function skipToken(cursor: Cursor, hasOperand: boolean): boolean {
  if (readKeywordOperand(cursor)) return true;
  const isPostfix = cursor.is('++') || cursor.is('--') || cursor.is('!');
  const isOperator = cursor.has('punctuation') || PREFIX_WORDS.has(cursor.value) || INFIX_WORDS.has(cursor.value);
  if (cursor.is('{')) cursor.takeBody('object');
  else if (cursor.is('(') && !hasOperand && cursor.peek().is('=>')) cursor.takeBody('parameters');
  else cursor.advance();
  return isPostfix ? hasOperand : !isOperator;
}

function isSeparator(cursor: Cursor): boolean {
  return cursor.has('end') || cursor.is(';') || cursor.is(',');
}

/** After an operand: whether a separator stands here, or a semicolon would be inserted. */
function endsExpression(cursor: Cursor): boolean {
  if (isSeparator(cursor)) return true;
  if (!cursor.startsLine) return false;
  if (cursor.has('word')) return !cursor.is('in') && !cursor.is('instanceof');
  return cursor.has('string') || cursor.has('literal') || NEVER_CONTINUES_A_LINE.has(cursor.value);
}

function readOperand(cursor: Cursor): Value | Chain {
  const { start } = cursor;
  if (cursor.is('async') && startsAsyncFunction(cursor.peek())) cursor.advance();
  if (cursor.has('word')) return readKeywordOperand(cursor, start) ?? readWordOperand(cursor, start);
  if (cursor.has('string')) return stringValueOf(cursor.takeName());
  if (cursor.is('{')) return { kind: 'object', body: cursor.takeBody('object') };
  if (cursor.is('[')) return { kind: 'array', body: cursor.takeBody('list') };
  if (cursor.has('literal')) {
    cursor.advance();
    return LITERAL;
  }
  const typeParameters = readTypeParameters(cursor);
  if (cursor.is('(')) return startsArrow(cursor) ? readArrow(cursor, start, typeParameters) : readParenthesised(cursor);
  skipExpression(cursor);
  return OTHER_VALUE;
}

function stringValueOf({ start, end, text }: CodeName): Value {
  return { kind: 'string', start, end, text };
}

function startsAsyncFunction(next: Cursor): boolean {
  return !next.startsLine && (next.has('word') || next.is('<') || (next.is('(') && startsArrow(next)));
}

function readKeywordOperand(cursor: Cursor, start = cursor.start): Value | undefined {
  if (cursor.is('function')) return readSignature(cursor, start, readFunctionName(cursor)?.text);
  if (cursor.is('class')) return readClassTail(cursor, start, readClassName(cursor)?.text, 'class');
  return undefined;
}

function readWordOperand(cursor: Cursor, start: number): Value | Chain {
  if (cursor.take('true') || cursor.take('false')) return LITERAL;
  if (cursor.take('null') || cursor.take('undefined')) return NO_VALUE;
  const isNew = cursor.take('new');
  if (
    !cursor.has('word') ||
    PREFIX_WORDS.has(cursor.value) ||
    (isNew && (cursor.is('function') || cursor.is('class')))
  ) {
    skipExpression(cursor);
    return OTHER_VALUE;
  }
  const first = cursor.takeName();
  if (!cursor.is('=>')) return readChain(cursor, first, isNew);
  const parameter = cursor.declare('parameter', first.start, [first], NOTHING, NO_VALUE);
  return readArrowBody(cursor, start, { declarations: [parameter] }, NOTHING, undefined);
}

function readChain(cursor: Cursor, first: CodeName, isNew = false): Chain {
  let name: CodeName | undefined = first;
  let path = first.text;
  let callee = '';
  let firstArguments: Body | undefined;
  for (;;) {
    if (cursor.take('.') || cursor.take('?.')) {
      if (!cursor.has('word')) continue;
      name = cursor.takeName(path);
      path += `.${name.text}`;
    } else if (cursor.is('[')) {
      const [key, more] = cursor.takeBody('list').declarations;
      name =
        key?.value.kind === 'string' && !more
          ? { start: key.value.start, end: key.value.end, text: key.value.text, qualifier: path }
          : undefined;
      path += name ? `.${name.text}` : '[]';
    } else if (cursor.is('(')) {
      if (firstArguments) cursor.advance();
      else {
        callee = path;
        firstArguments = cursor.takeBody('list');
      }
      name = undefined;
      path += '()';
    } else if (cursor.startsLine || !cursor.terrain.typescript || !(cursor.take('!') || skipAngles(cursor))) break;
  }
  const value: Value = firstArguments
    ? { kind: 'call', callee, arguments: firstArguments, tail: path.slice(callee.length + 3), isNew }
    : { kind: 'reference', path };
  return { kind: 'chain', name, value };
}

function readParenthesised(cursor: Cursor): Value | Chain {
  const value: Value = { kind: 'parenthesised', body: cursor.takeBody('list') };
  const { name } = readChain(cursor, { start: cursor.start, end: cursor.start, text: '()', qualifier: '' });
  return { kind: 'chain', name: name?.qualifier ? name : undefined, value };
}

function startsArrow(cursor: Cursor): boolean {
  const ahead = cursor.peek();
  if (ahead.take(':')) readType(ahead);
  return ahead.is('=>');
}

function readArrow(cursor: Cursor, start: number, typeParameters: readonly Excerpt[]): Value {
  const parameters = cursor.takeBody('parameters');
  return readArrowBody(cursor, start, parameters, typeParameters, readAnnotation(cursor));
}

function readArrowBody(
  cursor: Cursor,
  start: number,
  parameters: Pick<Body, 'declarations'>,
  typeParameters: readonly Excerpt[],
  returnType: Span | undefined,
): Value {
  cursor.advance();
  const body = cursor.is('{') ? cursor.takeBody('block') : undefined;
  if (!body) skipExpression(cursor);
  return { kind: 'function', start, name: undefined, parameters, body, typeParameters, returnType };
}
