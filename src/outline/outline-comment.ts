import { referencesOf } from '../doc/mentions.js';
import { dottedPath, joinPath, lastSegmentOf, splitPath } from '../doc/name-path.js';
import { isKeyTag } from '../doc/sections.js';
import type { Tag } from '../doc/tag.js';
import { bareName } from '../doclet/code-names.js';
import { isClassLevel, kindDeclaredBy } from '../doclet/declaring-tag.js';
import type { Doclet } from '../doclet/model.js';
import { exportsPathOf, NO_OWNER } from '../doclet/paths.js';
import { bindingsOf } from './module-links.js';
import type { OutlineBuilder } from './outline-builder.js';

const PLAIN_OBJECT_TYPE = /^[!?]?object$/i;

/** Adds what one comment declares: its own subject, and any members, parents and other names that its tags give. */
export function outlineComment(outline: OutlineBuilder, doclet: Doclet): void {
  const { file, comment, kind, name, nameTag } = doclet;
  const moduleTag = comment.tag('module') ?? comment.tag('exports');
  const moduleName = moduleTag && (moduleTag.subject?.text ?? moduleTag.lines[0]!.split(/\s/, 1)[0]);
  if (moduleName) {
    const prefixed = `module:${moduleName.replace(/^module:/, '')}`;
    outline.add('', prefixed, 'module', 'comment', { doclet, path: exportsPathOf(file) });
    outline.moduleName ??= prefixed;
    // A bundle holds many modules, and does not export what each of them did.
    if (outline.moduleName !== prefixed) outline.leaveOpen(exportsPathOf(file));
  }
  for (const tag of comment.tags) {
    for (const { name: local, alias } of tag.name === 'import' ? bindingsOf(`import ${tag.text}`) : []) {
      outline.imports.set(local, alias);
    }
  }
  if (kind === 'note' || kind === 'module') return;
  const path = doclet.path ?? NO_OWNER;
  if (name !== undefined) {
    const code = doclet.agreesWithCode ? doclet.code : undefined;
    outline.add(doclet.owner, bareName(name), kind, 'comment', { doclet, code, path });
    if (path !== NO_OWNER && path !== joinPath(doclet.owner, name)) outline.add(...splitPath(path), kind, 'generated');
    if (kind === 'cfg' && comment.has('accessor')) outline.addAccessors(doclet.owner, name);
  }
  if (kind === 'typedef' && !PLAIN_OBJECT_TYPE.test(nameTag?.type?.text ?? 'object')) outline.leaveOpen(path);
  if (doclet.kindTag?.name === 'external') outline.leaveOpen(path);
  for (const tag of comment.tags) {
    if (tag.name !== 'param' && tag !== nameTag && tag.placement !== 'prose') outlineTag(outline, doclet, tag, path);
  }
}

function outlineTag(outline: OutlineBuilder, doclet: Doclet, tag: Tag, path: string): void {
  switch (tag.name) {
    case 'extends':
    case 'implements':
    case 'mixes': {
      const parents = referencesOf(doclet.comment, tag);
      for (const parent of parents) outline.addParent(path, parent, 'tag');
      if (parents.length === 0) outline.leaveOpen(path);
      return;
    }
    case 'borrows':
      return outline.leaveOpen(path);
    case 'alias':
    case 'alternateClassName':
      if (tag.subject) {
        const [owner, name] = splitPath(dottedPath(tag.subject.text));
        outline.add(owner || (tag.name === 'alias' ? doclet.owner : ''), name, doclet.kind, 'generated', { path });
      }
      return;
    default:
      outlineSecondSubject(outline, doclet, tag, path);
  }
}

/** A comment may declare more than one thing: a class and its configs, an object and its keys, several types. */
function outlineSecondSubject(outline: OutlineBuilder, doclet: Doclet, tag: Tag, path: string): void {
  const declared = kindDeclaredBy(tag, doclet.file);
  const kind = declared ?? (tag.name === 'property' && !isKeyTag(tag) ? 'property' : undefined);
  if (!kind || kind === 'class' || kind === 'namespace' || tag.name === 'constant' || !tag.subject) return;
  const [qualifier] = splitPath(dottedPath(tag.subject.text));
  const { text: name } = lastSegmentOf(tag.subject);
  const owner = qualifier || (kind === 'typedef' ? '' : !declared || isClassLevel(doclet.kind) ? path : doclet.owner);
  outline.add(owner, name, kind === 'code' ? 'property' : kind, 'comment', { doclet, tag });
  // Where dialects are mixed, a lone `@property` in a JSDoc file may be meant as a member of the class.
  if (!declared && !isClassLevel(doclet.kind)) outline.add(doclet.owner, name, 'property', 'generated');
  if (kind === 'typedef') outline.leaveOpen(joinPath(owner, name));
  if (kind === 'cfg' && doclet.comment.has('accessor')) outline.addAccessors(owner, name);
}
