import type { Tag } from '../doc/tag.js';
import { typeParametersDeclaredBy } from '../scan/declaration.js';
import { NAME } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import { holdersOf } from './code-names.js';
import type { Doclet, SourceFile } from './model.js';

/** In `@template T, the type of the items` the list ends with `T`. */
const NEXT_NAME = new RegExp(`[ \\t]*,[ \\t]*(?![a-z]+ +[a-z])(${NAME})`, 'y');

/** Whether a comment may speak of a type parameter of this name. */
export function isTypeParameter({ file, code }: Doclet, name: string): boolean {
  if (templatesIn(file).has(name)) return true;
  const around = code && file.scan.typescript ? [code, ...holdersOf(code.parent)] : [];
  return around.flatMap(typeParametersDeclaredBy).some(({ text }) => text === name);
}

/** A class's `@template` also holds for the methods that are assigned to its prototype, so it counts in the whole file. */
const templatesIn = memoised((file: SourceFile) => {
  const names = file.doclets.flatMap(({ comment }) => comment.tags.flatMap((tag) => templateNamesOf(tag, file)));
  return new Set(names.map(({ text }) => text));
});

/** The names that a `@template K, V` or a `@typeParam K` gives. Any other tag gives none. */
export function templateNamesOf(tag: Tag, { text }: SourceFile): Excerpt[] {
  const isTemplate = (tag.name === 'template' || tag.name === 'typeParam') && tag.placement !== 'prose';
  if (!isTemplate || !tag.subject) return [];
  const names = [tag.subject];
  NEXT_NAME.lastIndex = tag.head.end;
  for (let match; (match = NEXT_NAME.exec(text)) && NEXT_NAME.lastIndex <= tag.end;) {
    names.push(excerptAt(NEXT_NAME.lastIndex - match[1]!.length, match[1]!));
  }
  return names;
}
