import type { Cursor } from './cursor.js';
import { NO_VALUE, NOTHING, type BodyKind, type CodeName, type Declaration } from './declaration.js';
import { readVariable } from './read-binding.js';
import { readClassName, readClassTail, readFunctionName, readSignature, skipDecorators } from './read-callable.js';
import { readAnnotation, readTypeParameters } from './read-type.js';
import { readExpression, skipExpression } from './read-value.js';

const MODIFIED_WORDS = new Set(
  'function class interface enum namespace module global type var let const async abstract'.split(' '),
);

/** Reads one statement into `found`. A `var` gives a declaration for each of its variables. */
export function readStatement(cursor: Cursor, found: Declaration[]): void {
  const { start } = cursor;
  const modifiers = readModifiers(cursor);
  if (startsVariables(cursor)) {
    const keywords = [...modifiers, cursor.takeName().text];
    found.push(readVariable(cursor, start, keywords));
    while (cursor.take(',')) found.push(readVariable(cursor, cursor.start, keywords));
  } else {
    found.push(
      readDefinition(cursor, start, modifiers) ??
        readModuleStatement(cursor, start, modifiers) ??
        readControl(cursor, start) ??
        readExpressionItem(cursor, start, modifiers),
    );
  }
}

/** Reads an expression that stands alone: a statement, an argument or an array element. */
export function readExpressionItem(
  cursor: Cursor,
  start = cursor.start,
  modifiers: readonly string[] = NOTHING,
): Declaration {
  const names: CodeName[] = [];
  const { value, isAssignment, bareName } = readExpression(cursor, names);
  if (isAssignment) return cursor.declare('assignment', start, names, modifiers, value);
  if (bareName?.qualifier && cursor.body.kind === 'block' && modifiers.length === 0) {
    return cursor.declare('reference', start, [bareName], modifiers, NO_VALUE);
  }
  return cursor.declare('expression', start, NOTHING, modifiers, value);
}

function readModifiers(cursor: Cursor): readonly string[] {
  let modifiers: readonly string[] = NOTHING;
  for (skipDecorators(cursor); isModifier(cursor, modifiers); skipDecorators(cursor)) {
    modifiers = [...modifiers, cursor.takeName().text];
  }
  return modifiers;
}

function isModifier(cursor: Cursor, earlier: readonly string[]): boolean {
  if (earlier.includes(cursor.value)) return false;
  switch (cursor.value) {
    case 'export':
      return true;
    case 'default':
      return earlier.includes('export');
    case 'const':
      return cursor.peek().is('enum');
    case 'declare':
    case 'abstract':
    case 'async':
      return MODIFIED_WORDS.has(cursor.peek().value);
    default:
      return false;
  }
}

function startsVariables(cursor: Cursor): boolean {
  if (cursor.is('var') || cursor.is('const')) return true;
  if (!cursor.is('let') && !cursor.is('using')) return false;
  const next = cursor.peek();
  return next.has('word') || next.is('{') || next.is('[');
}

function readDefinition(cursor: Cursor, start: number, modifiers: readonly string[]): Declaration | undefined {
  switch (cursor.value) {
    case 'function': {
      const name = readFunctionName(cursor);
      const value = readSignature(cursor, start, name?.text);
      return cursor.declare('function', start, name ? [name] : NOTHING, modifiers, value);
    }
    case 'class':
      return readClassLike(cursor, start, modifiers, 'class', 'class');
    case 'interface':
      return precedesName(cursor) ? readClassLike(cursor, start, modifiers, 'interface', 'type') : undefined;
    case 'enum':
      return precedesName(cursor) ? readClassLike(cursor, start, modifiers, 'enum', 'enum') : undefined;
    case 'namespace':
    case 'module':
      return precedesName(cursor) ? readNamespace(cursor, start, modifiers) : undefined;
    case 'global':
      return modifiers.includes('declare') ? readNamespace(cursor, start, modifiers) : undefined;
    case 'type':
      return precedesName(cursor) ? readTypeAlias(cursor, start, modifiers) : undefined;
    default:
      return undefined;
  }
}

/** TypeScript's keywords are ordinary names unless a name follows on the same line. */
function precedesName(cursor: Cursor): boolean {
  const next = cursor.peek();
  return !next.startsLine && (next.has('string') || (next.has('word') && !next.is('in') && !next.is('instanceof')));
}

function readClassLike(
  cursor: Cursor,
  start: number,
  modifiers: readonly string[],
  kind: 'class' | 'interface' | 'enum',
  bodyKind: BodyKind,
): Declaration {
  const name = readClassName(cursor);
  const value = readClassTail(cursor, start, name?.text, bodyKind);
  return cursor.declare(kind, start, name ? [name] : NOTHING, modifiers, value);
}

/** `declare global` and `declare module 'x'` are namespaces without a name. */
function readNamespace(cursor: Cursor, start: number, modifiers: readonly string[]): Declaration {
  cursor.advance();
  let name = cursor.has('word') ? cursor.takeName() : undefined;
  if (cursor.has('string')) cursor.advance();
  while (name && cursor.take('.')) {
    name = cursor.takeName(name.qualifier ? `${name.qualifier}.${name.text}` : name.text);
  }
  const value = readClassTail(cursor, start, name?.text, 'block');
  return cursor.declare('namespace', start, name ? [name] : NOTHING, modifiers, value);
}

function readTypeAlias(cursor: Cursor, start: number, modifiers: readonly string[]): Declaration {
  cursor.advance();
  const name = cursor.takeName();
  const typeParameters = readTypeParameters(cursor);
  const type = readAnnotation(cursor, '=');
  return { ...cursor.declare('type', start, [name], modifiers, type?.value ?? NO_VALUE, type), typeParameters };
}

/** Steps over an `import`, or an `export` that declares nothing. */
function readModuleStatement(cursor: Cursor, start: number, modifiers: readonly string[]): Declaration | undefined {
  const isExport = modifiers.length === 1 && modifiers[0] === 'export';
  if (isExport && cursor.take('=')) return readExpressionItem(cursor, start, ['export', 'default']);
  if (!isExport && (!cursor.is('import') || cursor.peek().is('(') || cursor.peek().is('.'))) return undefined;
  while (!cursor.has('end') && !cursor.has('string') && !cursor.is(';') && !cursor.is('=')) {
    if (!cursor.is('{')) cursor.advance();
    else if (cursor.takeBody('opaque') && !cursor.is('from')) break;
  }
  if (cursor.take('=') || (cursor.has('string') && !cursor.startsLine)) skipExpression(cursor);
  return cursor.declare(isExport ? 'export' : 'import', start, NOTHING, modifiers, NO_VALUE);
}

/** The head of a control statement stands alone; what it governs is read as the next statement. */
function readControl(cursor: Cursor, start: number): Declaration | undefined {
  switch (cursor.value) {
    case '{':
      if (cursor.start > start) return undefined; // export default {…}
      return cursor.declare('statement', start, NOTHING, NOTHING, { kind: 'block', body: cursor.takeBody('block') });
    case 'return': {
      cursor.advance();
      const value =
        cursor.startsLine || cursor.is(';') || cursor.has('end') ? NO_VALUE : readExpression(cursor, []).value;
      return cursor.declare('return', start, NOTHING, NOTHING, value);
    }
    case 'if':
    case 'for':
    case 'while':
    case 'with':
    case 'switch':
    case 'catch':
      cursor.advance();
      cursor.take('await');
      if (cursor.is('(')) cursor.advance();
      break;
    case 'else':
    case 'do':
    case 'try':
    case 'finally':
      cursor.advance();
      break;
    case 'case':
    case 'default':
      while (!cursor.has('end') && !cursor.take(':')) cursor.advance();
      break;
    default:
      if (!isLabel(cursor)) return undefined;
      cursor.advance();
      cursor.advance();
  }
  return cursor.declare('statement', start, NOTHING, NOTHING, NO_VALUE);
}

function isLabel(cursor: Cursor): boolean {
  return cursor.has('word') && cursor.terrain.text[cursor.end] === ':';
}
