import { referencesOf } from '../doc/mentions.js';
import { dottedPath } from '../doc/name-path.js';
import type { Body, CallValue, CodeName, Declaration } from '../scan/declaration.js';
import { isCapitalised, SELF_NAMES } from '../source/identifier.js';
import { definesClass, groupsMembers, keyOf, literalOf } from './class-literal.js';
import { holdersOf, isExportTarget, namesOf } from './code-names.js';
import { isClassLevel } from './declaring-tag.js';
import { Locals } from './locals.js';
import type { CodeOwners, SourceFile } from './model.js';
import { exportsPathOf, NO_OWNER, pathIn } from './paths.js';

const SAYS_NOTHING = /\.prototype\b|^(?:window|global|globalThis)(?:\.|$)|^module\.(?=exports\b)/g;
const LONGEST_ALIAS_CHAIN = 8;

/** Works out which class or namespace each declaration of one file belongs to. Owners are dotted paths. */
export class CodeOwnerFinder implements CodeOwners {
  private readonly locals = new Locals();
  private readonly ofBodies = new Map<Body, string>();
  private latest: { qualifier: string; where: Body; path: string } | undefined = undefined;

  constructor(private readonly file: SourceFile) {}

  pathOf(code: Declaration): string | undefined {
    // TypeScript merges an interface or a namespace into the class of that name.
    const merges = code.kind === 'interface' || code.kind === 'namespace';
    const namesake = merges ? this.locals.in(code.parent, code.names[0]?.text ?? '') : undefined;
    if (namesake?.kind === 'class') return this.pathOf(namesake);
    const doclet = this.file.docletOf(code);
    if (!doclet || doclet.isIgnored) return this.pathInCode(code);
    const isAboutIt = isClassLevel(doclet.kind) || (doclet.name !== undefined && doclet.agreesWithCode);
    return (isAboutIt ? doclet.path : undefined) ?? this.pathInCode(code);
  }

  pathInCode(code: Declaration): string | undefined {
    const names = namesOf(code).filter((name) => !isExportTarget(name));
    const name = names.find(({ qualifier }) => qualifier) ?? names[0];
    if (name?.text === 'prototype' && name.qualifier) return this.ofQualifier(name.qualifier, code.parent);
    if (name) return pathIn(this.ofName(code, name), name.text);
    if (code.names.length === 0 && !code.modifiers.includes('default')) return undefined;
    const { value } = code;
    return ((value.kind === 'class' || value.kind === 'function') && value.name) || exportsPathOf(this.file);
  }

  definedBy(code: Declaration): string | undefined {
    const overridden = definesClass(code.value) ? keyOf(literalOf(code.value), 'override')?.value : undefined;
    return overridden?.kind === 'string' ? overridden.text : this.pathOf(code);
  }

  ofName(code: Declaration, { qualifier }: CodeName): string {
    if (qualifier === '') return code.kind === 'parameter' ? this.ofThis(code.parent) : this.ofBody(code.parent);
    const isInString = code.kind === 'expression' && definesClass(code.value);
    return isInString ? qualifier : this.ofQualifier(qualifier, code.parent);
  }

  ofBody(body: Body): string {
    let owner = this.ofBodies.get(body);
    if (owner === undefined) {
      this.ofBodies.set(body, NO_OWNER);
      this.ofBodies.set(body, (owner = body.kind === 'block' ? this.ofBlock(body) : this.ofMembers(body)));
    }
    return owner;
  }

  ofThis(where: Body): string {
    for (const holder of holdersOf(where)) {
      const { value, names, parent } = holder;
      if (value.kind === 'class') return this.pathOf(holder) ?? NO_OWNER;
      if (value.kind !== 'function' || (names.length === 0 && !value.name)) continue;
      const name = names.find((each) => !isExportTarget(each));
      const isConstructor = isCapitalised(name?.text ?? value.name ?? '') || this.isDocumentedClass(holder);
      if (isConstructor && parent.kind === 'block') return this.pathOf(holder) ?? NO_OWNER;
      if (name && (name.qualifier || parent.kind !== 'block')) return this.ofName(holder, name);
    }
    return NO_OWNER;
  }

  ofQualifier(qualifier: string, where: Body, depth = 0): string {
    // Statement after statement has the same qualifier.
    if (this.latest?.where === where && this.latest.qualifier === qualifier) return this.latest.path;
    if (/[([]/.test(qualifier) || depth > LONGEST_ALIAS_CHAIN) return NO_OWNER;
    const plain = qualifier.replace(SAYS_NOTHING, '');
    const root = plain.split('.', 1)[0]!;
    const base = this.ofRoot(root, where, depth);
    const path = base === NO_OWNER || (base === '' && plain !== root) ? NO_OWNER : base + plain.slice(root.length);
    if (depth === 0) this.latest = { qualifier, where, path };
    return path;
  }

  private ofRoot(name: string, where: Body, depth: number): string {
    if (name === 'exports') return exportsPathOf(this.file);
    if (SELF_NAMES.has(name)) return this.ofThis(where);
    const local = this.locals.visibleFrom(where, name);
    if (!local) return name;
    const { value, parent } = local;
    if (value.kind === 'reference' && !this.isDocumentedClass(local)) {
      return value.path.split('.', 1)[0] === name ? name : this.ofQualifier(value.path, parent, depth + 1);
    }
    // `var p = extend(Child, Parent)` gives the child's prototype.
    const isPrototype = value.kind === 'call' && !isCapitalised(name) && /extend|inherit/i.test(value.callee);
    return (isPrototype ? this.extendedBy(value, parent, depth + 1) : undefined) ?? this.pathOf(local) ?? NO_OWNER;
  }

  /** Blocks and wrapping functions leave names at the top level; the body of a named function hides them. */
  private ofBlock({ holder }: Body): string {
    if (!holder) return '';
    if (holder.kind === 'namespace') return holder.names.length > 0 ? (this.pathOf(holder) ?? NO_OWNER) : '';
    if (holder.value.kind === 'function' && holder.names.length > 0 && holder.parent.kind !== 'list') {
      return holder.names.some(isExportTarget) ? '' : NO_OWNER;
    }
    const outer = outsideLists(holder);
    return outer?.parent.kind === 'block' ? this.ofBody(outer.parent) : NO_OWNER;
  }

  private ofMembers(body: Body): string {
    const { holder } = body;
    const lent = this.lentTo(body);
    if (lent !== undefined) return lent;
    if (!holder || !('body' in holder.value) || holder.value.body !== body) return NO_OWNER;
    if (holder.parent.kind === 'list') return this.ofArgument(holder.parent.holder) ?? NO_OWNER;
    if (holder.kind === 'return') return this.ofResult(holder) ?? NO_OWNER;
    return groupsMembers(holder) ? this.ofBody(holder.parent) : (this.pathOf(holder) ?? NO_OWNER);
  }

  /** The path in a `@lends` just before or just inside an object literal. */
  private lentTo({ start }: Body): string | undefined {
    const { doclets, text } = this.file;
    const before = this.file.docletBefore(start);
    for (const doclet of [before, doclets[(before?.index ?? -1) + 1]]) {
      const tag = doclet?.comment.tag('lends');
      if (!doclet || !tag) continue;
      const gap =
        doclet === before ? text.slice(doclet.comment.end, start) : text.slice(start + 1, doclet.comment.start);
      const [subject] = referencesOf(doclet.comment, tag);
      if (subject && gap.trim() === '') return dottedPath(subject.text);
    }
    return undefined;
  }

  /** An object literal that is passed to a call belongs to what the call defines, or else to what it extends. */
  private ofArgument(caller: Declaration | undefined): string | undefined {
    if (caller?.value.kind !== 'call') return undefined;
    const defines = namesOf(caller).length > 0 || this.isDocumentedClass(caller) || definesClass(caller.value);
    return defines ? this.definedBy(caller) : this.extendedBy(caller.value, caller.parent);
  }

  /** What a function returns on the spot, or to `Ext.define`, belongs to the declaration around it. */
  private ofResult({ parent: { holder: wrapper } }: Declaration): string | undefined {
    const outer = wrapper?.parent.kind === 'list' ? outsideLists(wrapper) : undefined;
    return outer && (outer.value.kind === 'parenthesised' || definesClass(outer.value))
      ? this.definedBy(outer)
      : undefined;
  }

  private extendedBy(call: CallValue, where: Body, depth = 0): string | undefined {
    const target = call.arguments.declarations[0]?.value;
    return target?.kind === 'reference' ? this.ofQualifier(target.path, where, depth) : undefined;
  }

  private isDocumentedClass(code: Declaration): boolean {
    return isClassLevel(this.file.docletOf(code)?.kind);
  }
}

/** The statement or member that holds an argument, or the declaration itself if it is one. */
function outsideLists(code: Declaration): Declaration | undefined {
  let outer: Declaration | undefined = code;
  while (outer?.parent.kind === 'list') outer = outer.parent.holder;
  return outer;
}
