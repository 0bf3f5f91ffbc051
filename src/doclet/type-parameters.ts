import { typeParametersDeclaredBy } from '../scan/declaration.js';
import { NAME } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { holdersOf } from './code-names.js';
import type { Doclet, SourceFile } from './model.js';

const LIST_OF_NAMES = new RegExp(`^(?:\\s*,\\s*${NAME})*`);

/** The type parameters that a comment may speak of. */
export function typeParametersOf({ file, code }: Doclet): string[] {
  const around = code && file.scan.typescript ? [code, ...holdersOf(code.parent)] : [];
  return [...templatesIn(file), ...around.flatMap(typeParametersDeclaredBy).map(({ text }) => text)];
}

/** A class's `@template` also holds for the methods that are assigned to its prototype, so it counts in the whole file. */
const templatesIn = memoised(({ doclets }: SourceFile) => {
  const tags = doclets.flatMap(({ comment }) =>
    comment.tags.filter(({ name }) => name === 'template' || name === 'typeParam'),
  );
  return new Set(
    tags.flatMap(({ subject, text }) => `${subject?.text ?? ''}${LIST_OF_NAMES.exec(text)![0]}`.split(/\s*,\s*/)),
  );
});
