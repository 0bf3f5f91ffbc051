import { classAboveOwns } from '../doc/dialect.js';
import { referencesOf } from '../doc/mentions.js';
import { dottedPath, splitPath } from '../doc/name-path.js';
import type { Tag } from '../doc/tag.js';
import type { Declaration } from '../scan/declaration.js';
import { definesClass } from './class-literal.js';
import { holdersOf } from './code-names.js';
import { isClassLevel } from './declaring-tag.js';
import type { CommentOwners, Doclet, SourceFile } from './model.js';
import { NO_OWNER, pathIn } from './paths.js';

/** Works out which class or namespace each comment of one file belongs to. */
export class CommentOwnerFinder implements CommentOwners {
  private readonly owners: (string | undefined)[] = [];
  /** For each comment so far, the class or `@scope` that those before it have left open. */
  private readonly scopes: string[] = [];

  constructor(private readonly file: SourceFile) {}

  ownerOf(doclet: Doclet): string {
    const known = this.owners[doclet.index];
    if (known !== undefined) return known;
    this.owners[doclet.index] = NO_OWNER; // A comment whose owner depends on itself has none.
    return (this.owners[doclet.index] = this.statedOwner(doclet) ?? this.impliedOwner(doclet));
  }

  pathOf(doclet: Doclet): string | undefined {
    const alias = doclet.comment.tag('alias')?.subject;
    if (alias && /[.#~]|^module:/.test(alias.text) && this.file.dialect === 'jsdoc') return dottedPath(alias.text);
    const { name, code } = doclet;
    return name === undefined ? code && this.file.codeOwners.pathInCode(code) : pathIn(doclet.owner, name);
  }

  private statedOwner(doclet: Doclet): string | undefined {
    const { comment, documentedPath, nameTag } = doclet;
    const tag = this.ownerTagOf(doclet);
    const owner = dottedPath((tag && referencesOf(comment, tag)[0]?.text) ?? '');
    const placeholder = nameTag?.head.placeholder;
    const qualifier = placeholder ? dottedPath(placeholder.text) : splitPath(dottedPath(documentedPath?.text ?? ''))[0];
    if (!owner || !qualifier) return owner || qualifier || (comment.has('global') ? '' : undefined);
    // `@name Cart#add` with `@memberof Shop` is `Shop.Cart#add`, unless one of the two repeats the other.
    if (qualifier.startsWith(owner)) return qualifier;
    return owner.endsWith(qualifier) ? owner : `${owner}.${qualifier}`;
  }

  private ownerTagOf({ comment, kind }: Doclet): Tag | undefined {
    const memberof = comment.tag('memberof');
    if (memberof || isClassLevel(kind)) return memberof;
    const member = comment.tag('member');
    return comment.tag('for') ?? (member && this.file.dialect === 'jsduck' ? member : undefined);
  }

  private impliedOwner(doclet: Doclet): string {
    const { dialect, codeOwners, scan } = this.file;
    const isClass = isClassLevel(doclet.kind);
    if (classAboveOwns(dialect) && !isClass) return this.scopeAt(doclet.index);
    if (dialect === 'jgrouse' && this.scopeAt(doclet.index) !== '') return this.scopeAt(doclet.index);
    if (isClass && doclet.documentedPath && (dialect !== 'jsdoc' || !doclet.agreesWithCode)) return '';

    const { code, codeName } = doclet;
    if (code && codeName) {
      const owner = codeOwners.ofName(code, codeName);
      return owner === NO_OWNER && isClass ? '' : owner;
    }
    if (isClass) return '';
    const body = scan.bodyOf(scan.docs[doclet.index]!.group);
    const owner = codeOwners.ofBody(body);
    if (owner === NO_OWNER) return codeOwners.ofThis(body);
    return owner === '' && !code && doclet.kind !== 'note' ? this.scopeAt(doclet.index) : owner;
  }

  private scopeAt(index: number): string {
    const { scopes, file } = this;
    for (let at = scopes.length; at <= index; at++) {
      scopes.push('');
      const entered = this.undocumentedClassEnteredAt(at);
      const path = entered && file.codeOwners.definedBy(entered);
      scopes[at] = path ?? (at > 0 ? this.scopeAfter(file.doclets[at - 1]!, scopes[at - 1]!) : '');
    }
    return scopes[index]!;
  }

  /** The `Ext.define` that has no comment of its own, if this comment is the first inside it. */
  private undocumentedClassEnteredAt(index: number): Declaration | undefined {
    const { scan, doclets, dialect } = this.file;
    const { group } = scan.docs[index]!;
    const before = index > 0 ? doclets[index - 1] : undefined;
    if (dialect !== 'jsduck' || (before && scan.docs[index - 1]!.group === group)) return undefined;
    const definition = [...holdersOf(scan.bodyOf(group))].find(({ value }) => definesClass(value));
    const isEntered = definition && (!before || (before.comment.end < definition.start && before.code !== definition));
    return isEntered ? definition : undefined;
  }

  private scopeAfter(doclet: Doclet, scope: string): string {
    const { comment, kind } = doclet;
    if (comment.has('end')) return splitPath(scope)[0];
    const opened = (comment.tag('scope') ?? comment.tag('for'))?.subject;
    if (opened) return dottedPath(opened.text);
    if (doclet.isIgnored || (kind !== 'class' && kind !== 'namespace')) return scope;
    const { code } = doclet;
    const isNamedByCode = code && !doclet.documentedPath && definesClass(code.value);
    return (isNamedByCode ? this.file.codeOwners.definedBy(code) : doclet.path) ?? scope;
  }
}
