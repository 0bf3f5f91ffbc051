import type { Comment } from '../doc/comment.js';
import { soleSubjectOf } from '../doc/mentions.js';
import { lastSegmentOf } from '../doc/name-path.js';
import { skipLayout } from '../doc/prose.js';
import { sectionsOf, type Section } from '../doc/sections.js';
import type { Tag } from '../doc/tag.js';
import { NOTHING, type CodeName, type Declaration } from '../scan/declaration.js';
import { glanceAt, type Glance } from '../scan/glance.js';
import { isCapitalised } from '../source/identifier.js';
import type { Excerpt } from '../source/span.js';
import { definesClass } from './class-literal.js';
import { bareName, isExportTarget, namesOf } from './code-names.js';
import { declaringTagsOf, isClassLevel, type DeclaringTags, type Kind } from './declaring-tag.js';
import type { Doclet, SourceFile } from './model.js';
import { statedVisibility, type Visibility } from './visibility.js';

const FILE_TAGS = new Set(['license', 'file', 'packageDocumentation', 'scope', 'end', 'import', 'copyright', 'lends']);
const DESCRIPTION_TAGS = new Set(['description', 'classdesc', 'summary', 'localdoc']);
const SIGNATURE_OPENERS = new Set([undefined, 'constructor']);

/** A doclet whose every part is worked out when it is first asked for. */
export class LazyDoclet implements Doclet {
  readonly isIgnored: boolean;
  private readDeclaring: DeclaringTags | undefined = undefined;
  private readCode: Declaration | undefined | null = null;
  private readGlance: Glance | undefined | null = null;
  private readName: Excerpt | undefined | null = null;
  private readParameterTags: Tag[] | undefined = undefined;
  private readKind: Kind | undefined = undefined;
  private readSections: readonly Section[] | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    readonly comment: Comment,
    readonly index: number,
  ) {
    this.isIgnored = (comment.tag('ignore')?.placement ?? 'prose') !== 'prose';
  }

  get code(): Declaration | undefined {
    if (this.readCode === null) this.readCode = this.standsAlone() ? undefined : this.findCode();
    return this.readCode;
  }

  get glance(): Glance | undefined {
    if (this.readGlance === null) this.readGlance = glanceAt(this.file.scan.text, this.comment.end);
    return this.readGlance;
  }

  get kind(): Kind {
    return (this.readKind ??= this.findKind());
  }

  get kindTag(): Tag | undefined {
    return this.declaring.kindTag;
  }

  get nameTag(): Tag | undefined {
    return this.mayListMembers() && isClassLevel(this.kind) ? undefined : this.declaring.nameTag;
  }

  get documentedPath(): Excerpt | undefined {
    const tag = this.nameTag;
    const subject = tag?.subject;
    if (!subject || !isClassLevel(this.declaring.kind) || tag.name === 'name') return subject;
    // In `@class Represents a book` the word starts the description.
    const isName =
      this.declaring.kind === 'typedef' ||
      /[.#~]/.test(subject.text) ||
      soleSubjectOf(this.comment, tag) !== undefined ||
      this.codeNames.some(({ text }) => text === subject.text);
    return isName ? subject : undefined;
  }

  get documentedName(): Excerpt | undefined {
    if (this.readName === null) this.readName = this.documentedPath && lastSegmentOf(this.documentedPath);
    return this.readName;
  }

  get codeNames(): readonly CodeName[] {
    return this.code ? namesOf(this.code) : NOTHING;
  }

  get codeName(): CodeName | undefined {
    const names = this.codeNames;
    if (names.length === 1) return isExportTarget(names[0]!) ? undefined : names[0];
    const named = this.code?.kind === 'pattern' ? [] : names.filter((name) => !isExportTarget(name));
    return named.find((name) => name.qualifier !== '') ?? named[0];
  }

  get name(): string | undefined {
    if (this.kind === 'note') return undefined;
    const name = this.documentedName?.text ?? this.codeName?.text;
    const value = name === undefined ? this.code?.value : undefined;
    return value?.kind === 'function' || value?.kind === 'class' ? value.name : name;
  }

  get owner(): string {
    return this.file.commentOwners.ownerOf(this);
  }

  get path(): string | undefined {
    return this.file.commentOwners.pathOf(this);
  }

  get agreesWithCode(): boolean {
    const documented = this.documentedName?.text;
    if (documented === undefined) return true;
    for (const { text } of this.codeNames) if (bareName(text) === documented) return true;
    const value = this.code?.value;
    return (value?.kind === 'function' || value?.kind === 'class') && value.name === documented;
  }

  get sections(): readonly Section[] {
    return (this.readSections ??= sectionsOf(this.comment.tags, this.file));
  }

  get parameterTags(): readonly Tag[] {
    if (this.readParameterTags) return this.readParameterTags;
    const found: Tag[] = (this.readParameterTags = []);
    for (const { opener, tags } of this.sections) {
      if (!SIGNATURE_OPENERS.has(opener?.name)) continue;
      for (const tag of tags) if (tag.name === 'param' && tag.placement !== 'prose') found.push(tag);
    }
    return found;
  }

  get description(): string {
    const { comment, nameTag } = this;
    const describes = (tag: Tag): boolean =>
      tag === nameTag ||
      tag === this.kindTag ||
      DESCRIPTION_TAGS.has(tag.name) ||
      tag.definition.kind === 'flag' ||
      tag.name === 'type';
    const texts = comment.tags.filter(describes).map((tag) => tag.text.replace(/^-\s*/, ''));
    return [comment.description, ...texts].filter(Boolean).join('\n');
  }

  get visibility(): Visibility | undefined {
    const own = isClassLevel(this.kind) && this.file.dialect !== 'jsdoc' ? this.sections[0]!.tags : this.comment.tags;
    return statedVisibility(own, this.agreesWithCode ? this.code : undefined);
  }

  private get declaring(): DeclaringTags {
    return (this.readDeclaring ??= declaringTagsOf(this.comment, this.file));
  }

  /** Whether the declaring tag could be a member that a class's own comment lists. */
  private mayListMembers(): boolean {
    const { kindTag } = this.declaring;
    return (
      (kindTag?.name === 'cfg' || kindTag?.name === 'property') &&
      (!this.glance || (kindTag.subject !== undefined && kindTag.subject.text !== this.glance.name))
    );
  }

  private standsAlone(): boolean {
    const { kind, nameTag } = this.declaring;
    // Closure's `@typedef` has no name, and takes that of the code.
    if (kind === 'typedef') return nameTag?.subject !== undefined;
    if (kind !== undefined || nameTag) return false;
    const { tags, content } = this.comment;
    if (tags.length === 0) {
      return !/[^\s*]/.test(content.text) || this.file.text.startsWith('/****', this.comment.start);
    }
    const isFileTag = (tag: Tag): boolean => FILE_TAGS.has(tag.name) || tag.name === 'module';
    const hasSignature = this.comment.has('param') && !this.comment.has('license') && !this.comment.has('file');
    return tags.some(isFileTag) && !hasSignature;
  }

  private findCode(): Declaration | undefined {
    const { scan } = this.file;
    const next = scan.docs[this.index + 1];
    if (next && skipLayout(scan.text, this.comment.end, next.start) === next.start) return undefined;
    const code = scan.declarationAfter(scan.docs[this.index]!);
    return code && next && next.start < code.start ? undefined : code;
  }

  private findKind(): Kind {
    const { kind, nameTag } = this.declaring;
    if (kind && !this.mayListMembers()) return kind;
    const { code } = this;
    if (code && (code.value.kind === 'class' || definesClass(code.value))) return kindOfCode(code, '');
    if (kind) return kind;
    if (this.comment.has('module') && !nameTag && !code) return 'module';
    if (!nameTag && (!code || (this.codeNames.length === 0 && !declaresWithoutName(code)))) return 'note';
    const ofCode = code && this.agreesWithCode ? kindOfCode(code, this.codeName?.text ?? '') : 'property';
    return ofCode === 'property' && code?.kind !== 'accessor' && this.comment.has('param') ? 'method' : ofCode;
  }
}

/** An anonymous default export and a member with a computed key declare something all the same. */
function declaresWithoutName({ kind, value }: Declaration): boolean {
  return value.kind === 'function' || value.kind === 'class' || kind === 'property';
}

/** What kind of thing a declaration is when no tag says. */
export function kindOfCode({ kind, value, parent }: Declaration, name: string): Kind {
  if (kind === 'namespace') return 'namespace';
  if (kind === 'type') return 'typedef';
  if (value.kind === 'class' || definesClass(value)) return 'class';
  if (kind === 'accessor') return 'property';
  const isMember = parent.kind !== 'block';
  const looksLikeClass = !isMember && isCapitalised(name) && /[a-z]/.test(name);
  if (value.kind === 'function') return looksLikeClass ? 'class' : 'method';
  return looksLikeClass && (value.kind === 'object' || value.kind === 'call' || value.kind === 'parenthesised')
    ? 'class'
    : 'property';
}
