// What else the code around a comment declares.
import { memoised, type Body, type Declaration, type Doclet, type SourceFile } from '../../src/rule/api.js';
import { countStartedBy } from '../../src/rule/internal.js';
import type { Mismatch } from './mismatch.js';

const namesDeclaredIn = memoised(
  ({ outline }: SourceFile) => new Set(outline.entities.flatMap(({ code, name }) => (code ? name : []))),
);

const commentsByName = memoised(
  ({ outline }: SourceFile) =>
    new Map(outline.entities.flatMap(({ code, doclet, name }) => (code && doclet ? [[name, doclet] as const] : []))),
);

const declarationsByName = memoised(({ declarations }: Body) => {
  const byName = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    for (const { text } of declaration.names) if (!byName.get(text)?.push(declaration)) byName.set(text, [declaration]);
  }
  return byName;
});

/** Whether the file's code declares the name, as a member of anything or at its top level. */
export function isDeclaredIn(file: SourceFile, name: string): boolean {
  return namesDeclaredIn(file).has(name);
}

/** The comment under which the file declares a name, if the two agree. */
export function commentOn(file: SourceFile, name: string): Doclet | undefined {
  return commentsByName(file).get(name);
}

const undocumentedPathsIn = memoised(
  ({ outline }: SourceFile) =>
    new Set(
      outline.entities.flatMap(({ code, file, owner, name }) =>
        code && owner !== '' && !file.docletOf(code) ? `${owner}.${name}` : [],
      ),
    ),
);

/** Whether the code's class has a member of the documented name with no comment, in any of its declarations. */
export function hasUndocumentedNamesake({ doclet: { file }, documented, code, actual }: Mismatch): boolean {
  return (
    file.scan.usesOf(documented.text).length > 0 &&
    undocumentedPathsIn(file).has(`${file.codeOwners.ofName(code, actual)}.${documented.text}`)
  );
}

/** The declarations in the same body as `code` that bind a name. */
export function siblingsNamed({ parent }: Declaration, name: string): readonly Declaration[] {
  return declarationsByName(parent).get(name) ?? [];
}

/** The next declaration in the same body that has a name, by default the documented one, if it has no comment. */
export function undocumentedSiblingAfter(
  { doclet, documented, code }: Mismatch,
  name = documented.text,
): Declaration | undefined {
  const siblings = siblingsNamed(code, name);
  const next = siblings[countStartedBy(siblings, code.start)];
  return next && !doclet.file.docletOf(next) ? next : undefined;
}

/** Whether one of some arguments or array items is this string. */
export function holdsString(items: readonly Declaration[], text: string): boolean {
  return items.some(({ value }) => value.kind === 'string' && value.text === text);
}
