import type { Doclet, Outline, SourceFile } from '../doclet/model.js';
import { exportsPathOf } from '../doclet/paths.js';
import { excerptAt } from '../source/span.js';
import { OutlineBuilder } from './outline-builder.js';
import { outlineCode } from './outline-code.js';
import { outlineComment } from './outline-comment.js';

const ES_EXPORT = /^export /m;

/** Merges what a file's comments declare with what its code does. Members with no comment exist too. */
export function outlineOf(file: SourceFile): Outline {
  return build(new OutlineBuilder(file), file.doclets);
}

/**
 * The part of a file's outline that the comments and declarations around some offsets give. Most files that hold a
 * class's name only use it, and this tells them apart at a fraction of the cost of the whole.
 */
export function outlineAround(file: SourceFile, offsets: readonly number[]): Outline {
  const doclets = new Set<Doclet>();
  for (const offset of offsets) {
    const doclet = file.docletBefore(offset);
    if (doclet && (offset < doclet.comment.end || givesItsName(doclet, offset))) doclets.add(doclet);
  }
  return build(new OutlineBuilder(file, offsets), [...doclets]);
}

/** Whether an offset is in the head of a comment's code, from which the comment may take its name and its owner. */
function givesItsName(doclet: Doclet, offset: number): boolean {
  const value = doclet.code?.value;
  const body = value?.kind === 'function' || value?.kind === 'class' ? value.body : undefined;
  return offset < (body?.start ?? doclet.code?.end ?? 0);
}

function build(outline: OutlineBuilder, doclets: readonly Doclet[]): Outline {
  for (const doclet of doclets) if (!doclet.isIgnored) outlineComment(outline, doclet);
  outlineCode(outline);
  for (const doclet of doclets) {
    if (doclet.kind === 'class') outlineUnwalkedClass(outline, doclet);
    else if (doclet.kind === 'namespace') outlineModuleNamespace(outline, doclet);
  }
  return outline;
}

/** A documented class may stand where the walk does not look, as in `function mixin() { return class Track {} }`. */
function outlineUnwalkedClass(outline: OutlineBuilder, { code, path }: Doclet): void {
  if (!code || path === undefined || outline.walked.has(code.parent)) return;
  const { kind } = code.value;
  const isStatement = code.parent.kind === 'block';
  if (kind === 'class' || (isStatement && (kind === 'function' || kind === 'reference'))) outline.leaveOpen(path);
}

/** In an ES module, a `@namespace device` with no code of its own is the module, as in `export * as device from`. */
function outlineModuleNamespace(outline: OutlineBuilder, doclet: Doclet): void {
  const { file, path } = doclet;
  if (path === undefined || (doclet.code && doclet.agreesWithCode) || !ES_EXPORT.test(file.text)) return;
  outline.addParent(path, excerptAt(0, exportsPathOf(file)), 'code');
}
