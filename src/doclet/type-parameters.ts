import type { Declaration } from '../scan/declaration.js';
import { NAME } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { holdersOf } from './code-names.js';
import type { Doclet, SourceFile } from './model.js';

const LIST_OF_NAMES = new RegExp(`^(?:\\s*,\\s*${NAME})*`);
const TYPE_PARAMETER_LIST = /^\s*(?:=\s*(?:async\s*)?)?<[^({]*/;
const TYPE_PARAMETER = new RegExp(`(?<=[<,]\\s{0,40}(?:(?:const|in|out) ){0,2})${NAME}`, 'g');
const LONGEST_LIST = 400;

/** The type parameters that a comment may speak of. */
export function typeParametersOf({ file, code }: Doclet): string[] {
  const around = code && file.scan.typescript ? [code, ...holdersOf(code.parent)] : [];
  return [...templatesIn(file), ...around.flatMap((declaration) => declaredBy(declaration, file))];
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

function declaredBy({ names: [name] }: Declaration, { scan }: SourceFile): string[] {
  const list = name && TYPE_PARAMETER_LIST.exec(scan.text.slice(name.end, name.end + LONGEST_LIST))?.[0];
  return list?.split(/>\s*(?:extends|implements|=)/, 1)[0]!.match(TYPE_PARAMETER) ?? [];
}
