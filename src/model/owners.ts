import { classAboveOwns } from '../doc/dialect.js';
import { referencesOf } from '../doc/mentions.js';
import { dottedPath, joinPath, splitPath } from '../doc/name-path.js';
import type { Body, CallValue, CodeName, Declaration } from '../scan/declaration.js';
import { isCapitalised } from '../source/identifier.js';
import { definesClass, groupsMembers, keyOf, literalOf } from './class-literal.js';
import { holdersOf, isExportTarget, namesOf } from './code-names.js';
import { isClassLevel } from './declaring-tag.js';
import type { Doclet } from './doclet.js';
import { exportsPathOf } from './entity.js';
import type { SourceFile } from './source-file.js';

/** The owner of a local, or of a key of an object that has no name. Nothing can refer to these from outside. */
export const NO_OWNER = '?';

const SELF_NAMES = new Set(['this', 'me', 'self', 'that', '_this']);
const GLOBAL_OBJECT = /^(?:window|global|globalThis)(?:\.|$)/;
const PROTOTYPE = /\.prototype\b/g;
const LONGEST_ALIAS_CHAIN = 8;

/** Works out which class or namespace each comment and each declaration of one file belongs to. */
export class Owners {
  private readonly ofBodies = new Map<Body, string>();
  private readonly ofDoclets: (string | undefined)[] = [];
  private latest: { qualifier: string; where: Body; path: string } | undefined = undefined;
  private readonly scopes: string[] = [];
  private readonly locals = new Map<Body, Map<string, Declaration>>();

  constructor(private readonly file: SourceFile) {}

  /** Tags come first, then a qualified name, then the dialect's own rule, then the code. */
  ofDoclet(doclet: Doclet): string {
    const known = this.ofDoclets[doclet.index];
    if (known !== undefined) return known;
    this.ofDoclets[doclet.index] = NO_OWNER; // A comment whose owner depends on itself has none.
    return (this.ofDoclets[doclet.index] = this.statedOwner(doclet) ?? this.impliedOwner(doclet));
  }

  /** The dotted path of the thing that a comment documents. */
  pathOfDoclet(doclet: Doclet): string | undefined {
    const alias = doclet.file.dialect === 'jsdoc' ? doclet.comment.tag('alias')?.subject : undefined;
    if (alias && /[.#~]/.test(alias.text)) return dottedPath(alias.text);
    const { name, code } = doclet;
    if (name !== undefined) return pathIn(doclet.owner, name);
    return code && this.pathOfCode(code);
  }

  /** The owner of one of a declaration's names. */
  ofName(code: Declaration, { qualifier }: CodeName): string {
    if (qualifier === '') return code.kind === 'parameter' ? this.ofThis(code.parent) : this.ofBody(code.parent);
    return code.kind === 'expression' && definesClass(code.value)
      ? qualifier
      : this.ofQualifier(qualifier, code.parent, 0);
  }

  /** The path under which a declaration's members are kept. Its comment's word counts, if that documents a class. */
  pathOf(code: Declaration): string | undefined {
    const doclet = this.file.docletOf(code);
    const speaksOfCode =
      doclet && !doclet.isIgnored && (isClassLevel(doclet.kind) || (doclet.name && doclet.agreesWithCode));
    const merged =
      code.kind === 'interface' || code.kind === 'namespace'
        ? this.localsOf(code.parent).get(code.names[0]?.text ?? '')
        : undefined;
    if (merged?.kind === 'class') return this.pathOf(merged); // TypeScript merges these into the class of that name.
    return (speaksOfCode ? this.pathOfDoclet(doclet) : undefined) ?? this.pathOfCode(code);
  }

  /** The owner of what is declared directly in a body. */
  ofBody(body: Body): string {
    let owner = this.ofBodies.get(body);
    if (owner === undefined) {
      this.ofBodies.set(body, NO_OWNER);
      this.ofBodies.set(body, (owner = body.kind === 'block' ? this.ofBlock(body) : this.ofMembers(body)));
    }
    return owner;
  }

  /** The path that a dotted name in code stands for: `Cart` for `Cart.prototype`, or for a `p` that is set to it. */
  ofQualifier(qualifier: string, where: Body, depth = 0): string {
    // Statement after statement has the same qualifier.
    const { latest } = this;
    if (latest?.where === where && latest.qualifier === qualifier) return latest.path;
    const path = this.followQualifier(qualifier, where, depth);
    if (depth === 0) this.latest = { qualifier, where, path };
    return path;
  }

  private followQualifier(qualifier: string, where: Body, depth: number): string {
    if (/[([]/.test(qualifier)) return NO_OWNER;
    const path = qualifier
      .replace(PROTOTYPE, '')
      .replace(GLOBAL_OBJECT, '')
      .replace(/^module\.exports\b/, 'exports');
    const root = path.split('.', 1)[0]!;
    const rest = path.slice(root.length);
    const base =
      root === 'exports'
        ? exportsPathOf(this.file)
        : SELF_NAMES.has(root)
          ? this.ofThis(where)
          : this.ofLocal(root, where, depth);
    return base === NO_OWNER || (base === '' && rest) ? NO_OWNER : base + rest;
  }

  private pathOfCode(code: Declaration): string | undefined {
    const names = namesOf(code);
    const name =
      names.find((each) => each.qualifier && !isExportTarget(each)) ?? names.find((each) => !isExportTarget(each));
    if (name?.text === 'prototype' && name.qualifier) return this.ofQualifier(name.qualifier, code.parent);
    if (name) return pathIn(this.ofName(code, name), name.text);
    const { value } = code;
    const isExported = names.length > 0 || code.modifiers.includes('default');
    if ((value.kind === 'class' || value.kind === 'function') && value.name && isExported) return value.name;
    return isExported ? exportsPathOf(this.file) : undefined;
  }

  private statedOwner(doclet: Doclet): string | undefined {
    const { comment, documentedPath, nameTag } = doclet;
    const isClass = isClassLevel(doclet.kind);
    const tag =
      comment.tag('memberof') ??
      (isClass
        ? undefined
        : (comment.tag('for') ?? (this.file.dialect === 'jsduck' ? comment.tag('member') : undefined)));
    const stated = tag && referencesOf(comment, tag)[0];
    const qualifier =
      nameTag?.head.placeholder?.text ?? (documentedPath && splitPath(dottedPath(documentedPath.text))[0]);
    const owner = stated && dottedPath(stated.text);
    // `@name Cart#add` with `@memberof Shop` is `Shop.Cart#add`.
    if (owner && qualifier)
      return qualifier.startsWith(owner) || owner.endsWith(qualifier)
        ? longer(owner, qualifier)
        : `${owner}.${qualifier}`;
    return owner || (qualifier ? dottedPath(qualifier) : comment.has('global') ? '' : undefined);
  }

  private impliedOwner(doclet: Doclet): string {
    const { code, codeName, file } = doclet;
    const isClass = isClassLevel(doclet.kind);
    if (file.dialect === 'jgrouse' || (classAboveOwns(file.dialect) && !isClass)) {
      const scope = this.scopeAt(doclet.index);
      if (scope !== '' || file.dialect !== 'jgrouse') return scope;
    }
    if (isClass && doclet.documentedPath && (file.dialect !== 'jsdoc' || !doclet.agreesWithCode)) return '';
    if (code && codeName) {
      const owner = this.ofName(code, codeName);
      return owner === NO_OWNER && isClass ? '' : owner;
    }
    if (isClass) return '';
    const body = file.scan.bodyOf(file.scan.docs[doclet.index]!.group);
    const owner = this.ofBody(body);
    if (owner === NO_OWNER) return this.ofThis(body);
    return owner === '' && !code && doclet.kind !== 'note' ? this.scopeAt(doclet.index) : owner;
  }

  /** The class or `@scope` that the comments before this one have left open. */
  private scopeAt(index: number): string {
    const { doclets, dialect, scan } = this.file;
    for (let at = this.scopes.length; at <= index; at++) {
      const before = at > 0 ? doclets[at - 1] : undefined;
      // Only the first comment in a body can be the first one in a class that has no comment of its own.
      const entersBody = dialect === 'jsduck' && (at === 0 || scan.docs[at]!.group !== scan.docs[at - 1]!.group);
      const defined = entersBody
        ? [...holdersOf(scan.bodyOf(scan.docs[at]!.group))].find(({ value }) => definesClass(value))
        : undefined;
      const isUndocumented = defined && (!before || before.comment.end < defined.start) && before?.code !== defined;
      this.scopes.push('');
      this.scopes[at] =
        (isUndocumented ? this.definedPath(defined) : undefined) ??
        (before ? this.scopeAfter(before, this.scopes[at - 1]!) : '');
    }
    return this.scopes[index]!;
  }

  private scopeAfter(doclet: Doclet, scope: string): string {
    const { comment } = doclet;
    if (comment.has('end')) return splitPath(scope)[0];
    const opened = (comment.tag('scope') ?? comment.tag('for'))?.subject;
    if (opened) return dottedPath(opened.text);
    if (doclet.isIgnored || (doclet.kind !== 'class' && doclet.kind !== 'namespace')) return scope;
    return (
      (doclet.code && !doclet.documentedPath && definesClass(doclet.code.value)
        ? this.definedPath(doclet.code)
        : this.pathOfDoclet(doclet)) ?? scope
    );
  }

  /** An `Ext.define` with an `override` adds to the class that it overrides. */
  private definedPath(code: Declaration): string | undefined {
    const overridden = definesClass(code.value) ? keyOf(literalOf(code.value), 'override')?.value : undefined;
    return overridden?.kind === 'string' ? overridden.text : this.pathOf(code);
  }

  /** Blocks and wrapping functions leave names at the top level; the body of a named function hides them. */
  private ofBlock(body: Body): string {
    const { holder } = body;
    if (!holder) return '';
    if (holder.kind === 'namespace') return holder.names.length > 0 ? (this.pathOf(holder) ?? NO_OWNER) : '';
    if (holder.value.kind === 'function' && holder.names.length > 0 && holder.parent.kind !== 'list') {
      return holder.names.some(isExportTarget) ? '' : NO_OWNER;
    }
    const outer =
      holder.parent.kind === 'list'
        ? [...holdersOf(holder.parent)].find(({ parent }) => parent.kind !== 'list')
        : holder;
    return outer?.parent.kind === 'block' ? this.ofBody(outer.parent) : NO_OWNER;
  }

  private ofMembers(body: Body): string {
    const { holder } = body;
    if (!holder) return NO_OWNER;
    const lent = this.lentTo(body);
    if (lent !== undefined) return lent;
    if (!('body' in holder.value) || holder.value.body !== body) return NO_OWNER;
    if (holder.parent.kind === 'list') return this.ofArgument(holder.parent.holder);
    if (holder.kind === 'return') return this.ofResult(holder);
    if (groupsMembers(holder)) return this.ofBody(holder.parent);
    return this.pathOf(holder) ?? NO_OWNER;
  }

  /** The path in a `@lends` just before or just inside an object literal. */
  private lentTo(body: Body): string | undefined {
    const { file } = this;
    const near = [file.docletBefore(body.start), file.doclets[(file.docletBefore(body.start)?.index ?? -1) + 1]];
    const lender = near.find((doclet) => {
      if (!doclet?.comment.has('lends')) return false;
      const { start, end } = doclet.comment;
      return (
        (start < body.start ? file.text.slice(end, body.start) : file.text.slice(body.start + 1, start)).trim() === ''
      );
    });
    const subject = lender && referencesOf(lender.comment, lender.comment.tag('lends')!)[0];
    return subject && dottedPath(subject.text);
  }

  /** An object literal that is passed to a call belongs to what the call defines, or else to what it extends. */
  private ofArgument(caller: Declaration | undefined): string {
    if (caller?.value.kind !== 'call') return NO_OWNER;
    const isNamed = namesOf(caller).length > 0 || isClassLevel(this.file.docletOf(caller)?.kind);
    const path =
      isNamed || definesClass(caller.value) ? this.definedPath(caller) : this.extendedBy(caller.value, caller.parent);
    return path ?? NO_OWNER;
  }

  private extendedBy(call: CallValue, where: Body, depth = 0): string | undefined {
    const target = call.arguments.declarations[0]?.value;
    return target?.kind === 'reference' ? this.ofQualifier(target.path, where, depth) : undefined;
  }

  /** What a function returns on the spot, or to `Ext.define`, belongs to the declaration around it. */
  private ofResult(result: Declaration): string {
    const wrapper = result.parent.holder;
    if (wrapper?.parent.kind !== 'list') return NO_OWNER;
    const outer = [...holdersOf(wrapper.parent)].find(({ parent }) => parent.kind !== 'list');
    return (
      (outer && (outer.value.kind === 'parenthesised' || definesClass(outer.value)) && this.definedPath(outer)) ||
      NO_OWNER
    );
  }

  /** The class that `this` is an instance of. */
  ofThis(where: Body): string {
    for (const holder of holdersOf(where)) {
      const name = holder.names.find((each) => !isExportTarget(each));
      if (holder.value.kind === 'class') return this.pathOf(holder) ?? NO_OWNER;
      if (holder.value.kind !== 'function' || (!name && !holder.value.name && holder.names.length === 0)) continue;
      const isConstructor =
        isCapitalised(name?.text ?? holder.value.name ?? '') || isClassLevel(this.file.docletOf(holder)?.kind);
      if (isConstructor && holder.parent.kind === 'block') return this.pathOf(holder) ?? NO_OWNER;
      if (name && (name.qualifier || holder.parent.kind !== 'block')) return this.ofName(holder, name);
    }
    return NO_OWNER;
  }

  private ofLocal(name: string, where: Body, depth: number): string {
    if (name === '') return '';
    for (let body: Body | undefined = where; body; body = body.holder?.parent) {
      const local = body.kind === 'block' ? this.localsOf(body).get(name) : undefined;
      if (!local) continue;
      if (depth > LONGEST_ALIAS_CHAIN) return NO_OWNER;
      const { value } = local;
      if (value.kind === 'reference' && !isClassLevel(this.file.docletOf(local)?.kind)) {
        return value.path.split('.', 1)[0] === name ? name : this.ofQualifier(value.path, body, depth + 1);
      }
      // `var p = extend(Child, Parent)` gives the child's prototype.
      const isPrototype = value.kind === 'call' && !isCapitalised(name) && /extend|inherit/i.test(value.callee);
      return (isPrototype ? this.extendedBy(value, body, depth + 1) : undefined) ?? this.pathOf(local) ?? NO_OWNER;
    }
    return name;
  }

  private localsOf(block: Body): Map<string, Declaration> {
    let locals = this.locals.get(block);
    if (locals) return locals;
    this.locals.set(block, (locals = new Map<string, Declaration>()));
    for (const declaration of block.declarations) {
      const name =
        declaration.kind === 'pattern' ? undefined : declaration.names.find(({ qualifier }) => qualifier === '');
      // `var Cart;` says less than the `Shop.Cart = Cart = …` that follows it.
      const known = name && locals.get(name.text);
      if (
        name &&
        (known ? known.value.kind === 'none' || declaration.kind === 'class' : declaration.kind !== 'assignment')
      )
        locals.set(name.text, declaration);
    }
    return locals;
  }
}

function pathIn(owner: string, name: string): string | undefined {
  return owner === NO_OWNER ? undefined : joinPath(owner, name);
}

function longer(one: string, other: string): string {
  return one.length > other.length ? one : other;
}
