import { splitPath } from '../doc/name-path.js';
import { definesClass, groupsMembers, itemsOf, literalOf, MEMBER_GROUPS } from '../doclet/class-literal.js';
import { bareName, isExportTarget, namesOf } from '../doclet/code-names.js';
import { isClassLevel, type Kind } from '../doclet/declaring-tag.js';
import { kindOfCode } from '../doclet/doclet.js';
import { NO_OWNER } from '../doclet/paths.js';
import type { Body, CallValue, Declaration, Value } from '../scan/declaration.js';
import { isCapitalised } from '../source/identifier.js';
import { excerptAt } from '../source/span.js';
import { TEST_CALLEE } from './function-bodies.js';
import { aliasOf } from './module-links.js';
import { SELF_EXTENDING_VERBS } from './name-sites.js';
import type { OutlineBuilder } from './outline-builder.js';
import { outlineExport, outlineModuleStatement, outlineRequire } from './outline-module.js';

/** How many wrapping functions, or object literals, are looked into. Deeper code declares nothing that is linked to. */
const DEEPEST = 3;
const PARENT_KEYS = /^(?:extends?|mixins|implements|includes|base)$/i;
const CONSTRUCTOR_NAMES = new Set(['constructor', 'initialize', '$']);
const NAMESPACE_PROVIDER = /^(?:goog\.(?:provide|module)|Ext\.(?:ns|namespace))$/;
/** With its result unused, `Game.extend({ load() {} })` can only be adding to `Game` itself. */
const SELF_EXTENDING_CALLEE = new RegExp(`^(.+)\\.(?:${SELF_EXTENDING_VERBS})$`);
const OPENS_A_TEST = new RegExp(`^${TEST_CALLEE}$`);
const TYPE_OF_VALUES = /^\s*\(?typeof ([\w$]+)\)?\[keyof typeof \1\]/;
const EXTENDING_CALLEE =
  /extend|inherit|assign|appl|mix|merge|augment|implement|include|override|PrototypeOf|Properties/i;

/** Adds what a file's code declares. */
export function outlineCode(outline: OutlineBuilder): void {
  outlineStatements(outline, outline.file.scan.root, 0);
}

function outlineStatements(outline: OutlineBuilder, block: Body, depth: number): void {
  outline.walked.add(block);
  for (const code of block.declarations) {
    if (!outline.isInFocus(code)) continue;
    if (code.kind === 'import' || code.kind === 'export') outlineModuleStatement(outline, code);
    else if (!outlineRequire(outline, code)) {
      outlineDeclaration(outline, code, depth);
      outlineExport(outline, code);
      if (code.value.kind === 'call') outlineCall(outline, code, code.value, depth);
      if (depth < DEEPEST) outlineWrapped(outline, code.value, depth, code.kind === 'return' || code.names.length > 0);
    }
  }
}

/** Looks into blocks, and into functions that only wrap the file: called on the spot, or passed to a loader. */
function outlineWrapped(outline: OutlineBuilder, value: Value, depth: number, isNamed: boolean): void {
  if (value.kind === 'block') return outlineStatements(outline, value.body, depth);
  const isLoader = value.kind === 'call' && !isNamed && !OPENS_A_TEST.test(value.callee);
  const list = value.kind === 'parenthesised' ? value.body : isLoader ? value.arguments : undefined;
  for (const { value: item } of list?.declarations ?? []) {
    if (item.kind === 'function' && item.body) outlineStatements(outline, item.body, depth + 1);
  }
}

function outlineDeclaration(outline: OutlineBuilder, code: Declaration, depth: number, kind?: Kind): void {
  const { file } = outline;
  const names = namesOf(code);
  if (names.length === 0 && !code.modifiers.includes('default') && code.kind !== 'namespace') return;
  const doclet = file.docletOf(code);
  const hasMembers =
    code.value.kind !== 'function' || isCapitalised(names[0]?.text ?? '') || isClassLevel(doclet?.kind);
  const path = hasMembers && code.kind !== 'pattern' ? file.codeOwners.pathOf(code) : undefined;
  const alias = code.kind === 'pattern' || isClassLevel(doclet?.kind) ? undefined : aliasOf(code.value);
  for (const name of names) {
    if ((isExportTarget(name) && code.parent.kind === 'block') || name.text === 'prototype') continue;
    const owner = file.codeOwners.ofName(code, name);
    const isDocumented = doclet && !doclet.isIgnored && doclet.name === name.text && doclet.owner === owner;
    if (isDocumented && !alias) continue;
    outline.add(owner, bareName(name.text), kind ?? kindOfCode(code, name.text), 'code', { code, path, alias });
  }
  if (path !== undefined && describesPartOfAnother(code)) outline.leaveOpen(path);
  if (path !== undefined || code.kind === 'namespace') outlineValue(outline, code, path ?? '', depth);
  else if (CONSTRUCTOR_NAMES.has(names[0]?.text ?? '')) outlineFields(outline, code.value);
}

/** `declare const Host: { … }` and `declare global { interface Array { … } }` list only what this project needs. */
function describesPartOfAnother({ kind, modifiers, parent }: Declaration): boolean {
  if (parent.kind !== 'block') return false;
  if (kind === 'variable' && modifiers.includes('declare') && !modifiers.includes('export')) return true;
  return parent.holder?.kind === 'namespace' && parent.holder.names.length === 0 && kind !== 'class';
}

/** `type Side = (typeof Side)[keyof typeof Side]` makes an enum of the object `Side`, and adds nothing to it. */
function isTypeOfValues({ kind, names, annotation }: Declaration, text: string): boolean {
  if (kind !== 'type' || !annotation) return false;
  return TYPE_OF_VALUES.exec(text.slice(annotation.start, annotation.end))?.[1] === names[0]?.text;
}

/** Adds the members and the parents that a declaration's value gives to the thing at `path`. */
function outlineValue(outline: OutlineBuilder, code: Declaration, path: string, depth: number): void {
  const { value } = code;
  const isPrototype = code.names[0]?.text === 'prototype';
  if (isTypeOfValues(code, outline.file.text)) return;
  if (code.kind === 'type' && value.kind !== 'object') return outline.leaveOpen(path); // type Tray = Tin | Dish
  switch (value.kind) {
    case 'class':
      for (const parent of value.parents) outline.addParent(path, parent, 'code');
      return value.body.kind === 'block'
        ? outlineStatements(outline, value.body, depth)
        : outlineMembers(outline, value.body, path, depth);
    case 'function':
      return outlineFields(outline, value);
    case 'object':
      return depth < DEEPEST ? outlineMembers(outline, value.body, path, depth + 1) : outline.leaveOpen(path);
    case 'call':
      if (isPrototype && value.callee !== 'Object.create' && !literalOf(value)) {
        addCodeParent(outline, path, value.callee);
      } else if (code.parent.kind === 'block' && !aliasOf(value)) outlineClassCall(outline, value, path, depth);
      return;
    case 'reference':
      if (isPrototype || isClassLevel(outline.file.docletOf(code)?.kind)) addCodeParent(outline, path, value.path);
      return;
    default:
      if (isPrototype || isCapitalised(code.names[0]?.text ?? '')) {
        if (outline.file.dialect === 'jsdoc' || !outline.file.docletOf(code)?.kindTag) outline.leaveOpen(path);
      }
  }
}

function outlineMembers(outline: OutlineBuilder, body: Body, path: string, depth: number, kind?: Kind): void {
  outline.walked.add(body);
  const isClassLiteral = body.kind === 'object' && body.holder?.names.length === 0;
  if (path !== NO_OWNER) outline.imply(path);
  for (const member of body.declarations) {
    const key = member.names[0]?.text;
    // What gives the class a parent counts wherever the focus is.
    if (!outline.isInFocus(member) && key !== undefined && !(isClassLiteral && PARENT_KEYS.test(key))) continue;
    const { value } = member;
    if (key === undefined) {
      const isSymbol = outline.file.text.startsWith('[Symbol.', outline.file.text.indexOf('[', member.start));
      if (member.kind === 'spread' && value.kind === 'reference') addCodeParent(outline, path, value.path);
      else if (member.kind === 'spread' || (member.kind === 'property' && !isSymbol)) outline.leaveOpen(path);
    } else if (groupsMembers(member) && value.kind === 'object') {
      outlineMembers(outline, value.body, path, depth, MEMBER_GROUPS.get(key) === 'config' ? 'cfg' : undefined);
    } else if (!isClassLiteral || !outlineDirective(outline, key, value, path)) {
      outlineDeclaration(outline, member, depth, kind);
      if (kind === 'cfg') outline.addAccessors(path, key);
    }
  }
}

/** Handles a key of a class literal that configures the class, and returns whether it was one. */
function outlineDirective(outline: OutlineBuilder, key: string, value: Value, path: string): boolean {
  const isParentKey = PARENT_KEYS.test(key) && value.kind !== 'function' && value.kind !== 'parenthesised';
  if (!isParentKey && key !== 'alternateClassName') {
    return key === 'override' || key === 'singleton' || key === 'requires';
  }
  for (const item of itemsOf(value)) {
    if (!isParentKey) {
      if (item.kind === 'string') outline.add(...splitPath(item.text), 'class', 'generated', { path });
    } else if (item.kind === 'string') outline.addParent(path, item, 'string');
    else addCodeParent(outline, path, item.kind === 'reference' ? item.path : '');
  }
  return true;
}

/** `X = Base.extend({…})`, `X = createClass(Base, {…})`, `Ext.define('X', {…})`. */
function outlineClassCall(outline: OutlineBuilder, call: CallValue, path: string, depth: number): void {
  const literal = literalOf(call);
  const owner = literal ? outline.file.codeOwners.ofBody(literal) : path;
  if (literal) outlineMembers(outline, literal, owner, depth);
  if (owner !== path) addCodeParent(outline, path, owner);
  const passed = call.arguments.declarations.flatMap(({ value }) => (value.kind === 'reference' ? [value.path] : []));
  for (const parent of passed) addCodeParent(outline, path, parent);
  const [receiver, verb] = splitPath(call.callee);
  if (definesClass(call)) outline.addParent(path, excerptAt(0, 'Ext.Base'), 'implicit');
  else if (verb === 'extend' && passed.length === 0) addCodeParent(outline, path, receiver);
  else if (!literal ? call.callee !== 'Object.create' : !/class|extend|assign|freeze/i.test(call.callee)) {
    outline.leaveOpen(path);
  }
}

/** A call as a statement may name a namespace, or add to a class: `assign(A.prototype, {…})`, `inherits(A, B)`. */
function outlineCall(outline: OutlineBuilder, code: Declaration, call: CallValue, depth: number): void {
  if (call.callee.includes('.')) outline.usedNames.add(call.callee);
  if (call.callee === 'Object.create' || (namesOf(code).length > 0 && !/inherit|extend/i.test(call.callee))) return;
  const [first, ...others] = call.arguments.declarations.map(({ value }) => value);
  if (first?.kind === 'string' && NAMESPACE_PROVIDER.test(call.callee)) {
    outline.add(...splitPath(first.text), 'namespace', 'code');
    if (call.callee === 'goog.module') outline.leaveOpen(first.text);
  } else if (definesClass(call) && first?.kind !== 'reference') {
    const literal = code.names.length === 0 && first?.kind !== 'string' ? literalOf(call) : undefined;
    if (literal) outlineMembers(outline, literal, outline.file.codeOwners.ofBody(literal), depth);
  } else if (first?.kind === 'reference' && (EXTENDING_CALLEE.test(call.callee) || first.path.endsWith('.prototype'))) {
    if (code.names.length === 0 || !literalOf(call)) outlineAdditions(outline, code, first.path, others, depth);
  } else if (first && others.length === 0 && code.kind === 'expression' && code.modifiers.length === 0) {
    const receiver = SELF_EXTENDING_CALLEE.exec(call.callee)?.[1];
    if (receiver) outlineAdditions(outline, code, receiver, [first], depth);
  }
}

/** Gives the members of some values to the thing that a dotted name in a statement stands for. */
function outlineAdditions(
  outline: OutlineBuilder,
  code: Declaration,
  target: string,
  values: readonly Value[],
  depth: number,
): void {
  const path = outline.file.codeOwners.ofQualifier(target, code.parent);
  if (path === NO_OWNER || path === '') return;
  for (const value of values) {
    if (value.kind === 'object') outlineMembers(outline, value.body, path, depth);
    else if (value.kind !== 'literal' && value.kind !== 'string') {
      addCodeParent(outline, path, value.kind === 'reference' ? value.path : '');
    }
  }
  if (values.length === 0) outline.leaveOpen(path);
}

/** The members that a constructor makes: `this.x = …`, and TypeScript's `constructor(private x)`. */
function outlineFields(outline: OutlineBuilder, value: Value): void {
  if (value.kind !== 'function') return;
  const isField = ({ kind, modifiers, names }: Declaration): boolean =>
    kind === 'parameter'
      ? modifiers.some((word) => word !== 'optional' && word !== 'rest')
      : names[0]?.qualifier === 'this';
  const parameters = outline.file.scan.typescript ? value.parameters.declarations : [];
  for (const field of [...parameters, ...(value.body?.declarations ?? [])]) {
    if (isField(field)) outlineDeclaration(outline, field, DEEPEST);
  }
}

function addCodeParent(outline: OutlineBuilder, child: string, written: string): void {
  outline.addParent(child, excerptAt(0, written.replace(/\.prototype$/, '')), 'code');
}
