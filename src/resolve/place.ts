// Where an entity keeps its members, and who can see it.
import { joinPath } from '../doc/name-path.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath } from '../doclet/paths.js';
import type { ProjectIndex } from '../project/project-index.js';

/** Where members are kept. Two modules may each have a class of one name, so a place knows the other's files. */
export interface Place {
  readonly path: string;
  readonly rivals: ReadonlySet<SourceFile> | undefined;
}

/** The place of an entity's own members. */
export function placeOf(index: ProjectIndex, { path, file, origin }: Entity): Place {
  if (path.includes('.') || origin === 'implied' || !file.outline.isModule) return { path, rivals: undefined };
  const others = index.named('', path).filter((other) => other.file !== file && other.code);
  return { path, rivals: others.length > 0 ? new Set(others.map((other) => other.file)) : undefined };
}

/** The files that give members to a place. */
export function filesAt(index: ProjectIndex, { path, rivals }: Place): readonly SourceFile[] {
  return rivals ? index.filesOf(path).filter((file) => !rivals.has(file)) : index.filesOf(path);
}

/** Any file may give members to a module's class by calling it `module:kit/io.Reader`. */
export function placesByModuleName({ path, file, origin }: Entity): Place[] {
  const { moduleName } = file.outline;
  if (moduleName === undefined || origin === 'implied' || path.startsWith('module:')) return [];
  return [{ path: isExportsPath(path) ? moduleName : joinPath(moduleName, path), rivals: undefined }];
}

/** A class lists its members. A variable or a function may hold anything, unless it is an object literal. */
export function showsItsMembers(index: ProjectIndex, { kind, origin, code, path }: Entity): boolean {
  if (origin !== 'implied') {
    return isClassLevel(kind) || kind === 'module' || (code?.value.kind === 'object' && code.kind === 'variable');
  }
  const leadsToAClass = (member: Entity): boolean =>
    member.origin === 'implied' ? showsItsMembers(index, member) : member.kind === 'class';
  for (const members of index.membersOf(path).values()) {
    if (members.some(leadsToAClass)) return true;
  }
  return false;
}

/** Whether other files can mean a top-level entity without importing it. */
export function isProjectWide(index: ProjectIndex, { origin, file, kind, name }: Entity): boolean {
  if (origin !== 'code' || !file.outline.isModule || isClassLevel(kind)) return true;
  const exports = exportsPathOf(file);
  return (
    index.named(exports, name).length > 0 ||
    index.named(exports, 'default').some(({ alias, path }) => (alias?.path ?? path) === name)
  );
}
