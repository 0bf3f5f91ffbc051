// A file's surface is all that the findings of other files can depend on. This is how a change has altered that.
import { isFiller, reachOf } from '../conventions/aside.js';
import { joinPath, splitPath } from '../doc/name-path.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import { exportsPathOf, isExportsPath, NO_OWNER } from '../doclet/paths.js';
import { stemOf, type FileSet } from '../project/file-set.js';
import { isCapitalised, NAME } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import type { Comparison, Effects } from './comparison.js';
import { longestWordOf } from './concerned.js';
import { declaredByOwner, entitiesNamed, isPublic } from './declared.js';
import type { FileChange } from './departure.js';
import { weighManifests } from './manifest-surface.js';

const WORD = new RegExp(NAME, 'g');
const OWN_MEMBER = /\b(?:this|me|self|that)\.[\w$]+/g;
/** These tags say nothing that another file asks. */
const LOCAL_TAG = /^(?:param|returns?|throws|yields|example|see|since|author|todo|remarks|template|default(?:Value)?)$/;

/** A class, and the file that declares it. */
export interface Named {
  readonly name: string;
  readonly path: string;
  /** Whether it is the file's default or only export, which an import may give any name. */
  readonly isMain: boolean;
}

/** Where a change may have brought about findings, beside the files that it has touched. */
export interface Impact {
  /** In the comments and passages that spell one of these. */
  readonly words: Set<string>;
  /** Anywhere in the files whose paths start with one of these, since no word tells where. */
  readonly reaches: Set<string>;
  /** Anywhere in the files that hold one of these, since an import of it may now lead elsewhere. */
  readonly specifiers: Set<string>;
  /** Wherever a subclass of one of these is spelt, since they have gone or have other parents. */
  readonly classes: Named[];
  /** Whether any surface differs at all. */
  hasAny: boolean;
}

/**
 * A name that goes can strand any mention of it. One that comes matters elsewhere only if it holds members, so that a
 * mention of a member that it lacks can now be judged.
 *
 * @param weighsArrivals Whether a rule is on for which any new name matters, as for a second declaration of a member.
 */
export function impactOf(comparison: Comparison, { changes, renames }: Effects, weighsArrivals: boolean): Impact {
  const impact: Impact = { words: new Set(), reaches: new Set(), specifiers: new Set(), classes: [], hasAny: false };
  const add = (name: string): void => {
    const longest = longestWordOf(name);
    if (longest) impact.words.add(longest);
  };
  const { names } = renames;
  const renamed = (fact: string): string =>
    names.size > 0 ? fact.replace(WORD, (word) => names.get(word) ?? word) : fact;
  for (const name of renames.tellingNames) add(name);
  for (const change of changes) {
    const home = (change.after ?? change.before)!.path;
    const tell = (name: string): void => (isFiller(name, home) ? undefined : add(name));
    const [was, is] = [surfaceOf(change.before, renamed), surfaceOf(change.after, renamed)];
    const isNew = (name: string): boolean => weighsArrivals && !was.names.has(name);
    for (const [fact, name] of was.facts) if (!is.facts.has(fact)) tell(name);
    for (const [fact, name] of is.facts) {
      if (!was.facts.has(fact) && (was.paths.has(pathIn(fact)) || isNew(name))) tell(name);
    }
    for (const name of is.holders) if (!was.holders.has(name)) tell(name);
    for (const [path, { parents, isClass, ...named }] of was.lineages) {
      if (is.lineages.get(path)?.parents === parents) continue;
      tell(named.name);
      if (isClass && !isFiller(named.name, home)) impact.classes.push(named);
    }
    weighModule(change, comparison, impact, tell);
    impact.hasAny ||= was.facts.size !== is.facts.size;
  }
  weighManifests(comparison, impact, add);
  for (const specifier of impact.specifiers) add(specifier);
  impact.hasAny ||= impact.words.size + impact.reaches.size > 0;
  return impact;
}

interface Surface {
  /** Each fact, as `PATH\0DETAILS`, with the name that a mention must spell to depend on it. */
  readonly facts: Map<string, string>;
  readonly paths: Set<string>;
  readonly names: Set<string>;
  /** The top-level names that other files can see, and that have members. */
  readonly holders: Set<string>;
  readonly lineages: Map<string, Named & { readonly isClass: boolean; parents: string }>;
}

/** @param renamed Writes each old name as its new one, so that a renamed class has not lost its members. */
function surfaceOf(file: SourceFile | undefined, renamed: (fact: string) => string): Surface {
  const surface: Surface = {
    facts: new Map(),
    paths: new Set(),
    names: new Set(),
    holders: new Set(),
    lineages: new Map(),
  };
  if (!file) return surface;
  const { facts, paths, names, holders, lineages } = surface;
  const { entities, parentages, imports, usedNames } = file.outline;
  const exports = exportsPathOf(file);
  const plain = (path: string): string => renamed(isExportsPath(path) ? `<>${path.slice(exports.length)}` : path);
  const origin = (path: string): string => {
    const root = path.split('.', 1)[0]!;
    return `${path} ${JSON.stringify(imports.get(root)) ?? entitiesNamed(file, root).some(({ owner }) => owner === '')}`;
  };
  const main = entitiesNamed(file, 'default').map(({ alias, path }) => alias?.path ?? path)[0];
  const owners = new Set(entities.map(({ owner }) => owner));
  for (const entity of entities) {
    const { owner, name, path, kind, alias, doclet } = entity;
    if (owner === NO_OWNER) continue;
    const spelt = isExportsPath(owner) && name === 'default' ? stemOf(file.path) : name;
    const at = plain(joinPath(owner, name));
    const target = alias ? `${alias.module} ${renamed(origin(alias.path))}` : '';
    facts.set(`${at}\0${plain(path)} ${kind} ${target} ${doclet ? tellingTagsOf(doclet) : ''}`, spelt);
    if (doclet?.description) facts.set(`${at} is described`, spelt);
    paths.add(at);
    names.add(spelt);
    const isClass = isClassLevel(kind) && entity.origin !== 'generated';
    if (!isClass && !owners.has(path)) continue;
    if (isClass || isSeen(entity)) {
      lineages.set(plain(path), { name: spelt, path: file.path, isMain: main === name, isClass, parents: '' });
    }
    if (isClass ? entity.origin !== 'implied' : owner === '' && isSeen(entity)) holders.add(spelt);
  }
  for (const { child, parent } of parentages) {
    const lineage = lineages.get(plain(child));
    if (lineage) lineage.parents += `${renamed(origin(parent.text))};`;
  }
  // An import shows that a name exists, and may be the only name of what another file exports without one.
  for (const name of imports.keys()) facts.set(`import ${renamed(name)}`, name);
  for (const used of usedNames) if (used.includes('.')) facts.set(`use ${renamed(used)}`, splitPath(used)[1]);
  for (const member of new Set(file.text.match(OWN_MEMBER))) facts.set(`use ${renamed(member)}`, splitPath(member)[1]);
  return surface;
}

const tellingTagsOf = memoised(({ comment }: Doclet) =>
  [...new Set(comment.tags.flatMap(({ name }) => (LOCAL_TAG.test(name) ? [] : name)))].sort().join(),
);

function pathIn(fact: string): string {
  return fact.slice(0, Math.max(0, fact.indexOf('\0')));
}

/** What a test declares, or a module keeps in a variable of its own, is nothing that the docs speak of. */
function isSeen(entity: Entity): boolean {
  return reachOf(entity.file.path) === '' && !hiddenIn(entity.file).has(entity);
}

const hiddenIn = memoised(
  (file: SourceFile) =>
    new Set([...declaredByOwner(file).values()].flat().flatMap((each) => (isPublic(each) ? [] : each.entities))),
);

/** Whether a file is a module, and what its `export * from` hands on. */
function weighModule(
  { before, after }: FileChange,
  states: Comparison,
  { reaches }: Impact,
  add: (name: string) => void,
): void {
  if (!before || !after) return;
  const [was, is] = [before.outline, after.outline];
  if (was.isModule !== is.isModule && was.entities.length > 0) reaches.add(reachOf(after.path));
  const only = (some: readonly string[], others: readonly string[]): string[] =>
    some.filter((each) => !others.includes(each));
  const [lost, gained] = [only(was.reexports, is.reexports), only(is.reexports, was.reexports)];
  const [had, has] = [handedOnBy(before, lost, states.before), handedOnBy(after, gained, states.after)];
  if (!had) reaches.add(reachOf(after.path));
  for (const name of had ?? []) if (!has?.has(name)) add(name);
  for (const name of has ?? []) if (isCapitalised(name) && !had?.has(name)) add(name);
}

/** The names that some `export * from` of a module may hand on, if the project shows them all. */
function handedOnBy(module: SourceFile, specifiers: readonly string[], files: FileSet): Set<string> | undefined {
  const [names, modules] = [new Set<string>(), new Set([module])];
  for (const file of modules) {
    for (const specifier of file === module ? specifiers : file.outline.reexports) {
      const path = files.modules.resolve(file.path, specifier);
      const target = path === undefined ? undefined : files.consult(path);
      if (!target) return undefined;
      for (const { owner, name } of target.outline.entities) if (owner === exportsPathOf(target)) names.add(name);
      for (const name of target.outline.imports.keys()) names.add(name);
      modules.add(target);
    }
  }
  return names;
}
