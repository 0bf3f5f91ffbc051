// Definition, hover and references.
import { MarkupKind, type Hover, type Location } from 'vscode-languageserver';
import { nameSpanOf, type Declared } from '../change/declared.js';
import { originOf, type Rename } from '../change/departure.js';
import { cached } from '../source/cached.js';
import { Referents, type Place } from './referents.js';
import type { ServedProject } from './served-project.js';

const MOST_LINES = 12;
const MOST_DECLARATIONS = 3;

/** Where a name in a page or a comment is declared. */
export function definitionsAt(project: ServedProject, path: string, offset: number): Location[] {
  const { declarations = [], modules = [] } = new Referents(project.live.files).mentionedAt(path, offset) ?? {};
  return locationsOf(project, [
    ...declarations.map(placeOf),
    ...modules.map((file) => ({ path: file.path, start: 0, end: 0 })),
  ]);
}

/** The declaration of a name in a page or a comment, with its description. */
export function hoverAt(project: ServedProject, path: string, offset: number): Hover | undefined {
  const referent = new Referents(project.live.files).mentionedAt(path, offset);
  const value = referent?.declarations.slice(0, MOST_DECLARATIONS).map(described).join('\n\n---\n\n');
  return value
    ? { contents: { kind: MarkupKind.Markdown, value }, range: project.viewOf(path).rangeOf(referent!.at) }
    : undefined;
}

/** The mentions of a declaration, or of what a mention stands for, also by the name that it had. */
export function referencesAt(
  project: ServedProject,
  path: string,
  offset: number,
  withDeclaration: boolean,
): Location[] {
  const referents = new Referents(project.live.files);
  const declared = referents.declaredAt(path, offset);
  const declarations = declared.length > 0 ? declared : (referents.mentionedAt(path, offset)?.declarations ?? []);
  const mentions = referents.mentionsOf(declarations, (each) => project.live.isWanted(each));
  const stale = staleMentionsOf(project, declarations);
  return locationsOf(project, [...(withDeclaration ? declarations.map(placeOf) : []), ...mentions, ...stale]);
}

/** With the leftovers, which VS Code lists nowhere else. */
function staleMentionsOf(project: ServedProject, declarations: readonly Declared[]): Place[] {
  const isTheirs = (rename: Rename): boolean =>
    declarations.some(({ name, file }) => name === rename.successor && file.path === originOf(rename));
  const viewOf = cached((path: string) => project.viewOf(path));
  return (project.renames.some(isTheirs) ? project.staleIn(project.concerned) : [])
    .filter(({ about }) => isTheirs(about!.rename))
    .map(({ finding }) => ({ path: finding.file, ...viewOf(finding.file).spanOf(finding) }));
}

function placeOf(declared: Declared): Place {
  const { start, end } = nameSpanOf(declared);
  return { path: declared.file.path, start, end };
}

function locationsOf(project: ServedProject, places: readonly Place[]): Location[] {
  const viewOf = cached((path: string) => project.viewOf(path));
  return [...new Map(places.map((place) => [`${place.start} ${place.path}`, place])).values()].flatMap((place) => {
    const view = viewOf(place.path);
    const range = view.rangeOf(place);
    return range ? { uri: view.uri, range } : [];
  });
}

function described(declared: Declared): string {
  const { file, entities } = declared;
  const code = headOf(declared);
  const description = entities.find(({ doclet, tag }) => doclet && !tag)?.doclet?.description ?? '';
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const language = file.scan.typescript ? 'typescript' : 'javascript';
  return [`${fence}${language}\n// ${file.path}\n${code}\n${fence}`, description.trim()].filter(Boolean).join('\n\n');
}

/** A declaration up to its body, without the indent that it has in its file. */
function headOf({ file, declaration, comment, start }: Declared): string {
  const { value, end = start, kind } = declaration ?? {};
  const hasLongBody =
    value?.kind === 'function' || (value?.kind === 'class' && kind !== 'interface' && kind !== 'enum');
  const text = declaration ? file.text.slice(start, (hasLongBody ? value.body?.start : undefined) ?? end) : comment;
  const indent = new RegExp(`^[ \\t]{0,${file.lines.positionOf(start).column - 1}}`);
  const lines = text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => line.replace(indent, '').slice(0, 200));
  return [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
}
