// What other files depend on in a `package.json`, a `tsconfig.json` and their like.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { reachOf } from '../conventions/aside.js';
import { fieldsOf, isFields, type Fields } from '../modules/fields.js';
import { parseJson, parseYaml } from '../modules/libraries.js';
import { DEPENDENCY_FIELDS, MANIFEST_NAMES } from '../modules/manifest.js';
import { folderOf } from '../modules/paths.js';
import { COMPILER_OPTIONS, FILE_LISTS } from '../modules/tsconfig.js';
import type { FileSet } from '../project/file-set.js';
import { isManifestPath } from '../source/language.js';
import type { Comparison } from './comparison.js';

const SHAPES_A_PROJECT = /(?:^|\/)(?:[jt]sconfig[^/]*\.json|lerna\.json|pnpm-workspace\.yaml|import[_-]map\.json)$/;
const OWN_CONFIGURATION = /\/[jt]sconfig\.json$/;
/** The fields that say where a specifier or an address leads. */
const LEADING_FIELDS = [
  ...'name exports imports importMap main module browser types typings typesVersions source publishConfig'.split(' '),
  ...'private publish workspaces workspace packages repository homepage ember-addon extends references'.split(' '),
  ...FILE_LISTS,
];
/** A dependency's range matters only if it does not name a version. */
const LEADS_ELSEWHERE = /^(?:workspace|file|link|portal|npm):(?![*^~]|\d)/;

/** Tells of the names that a change took out of manifests, and of the paths for which imports may now lead elsewhere. */
export function weighManifests(
  { before, after, changed }: Comparison,
  { reaches, specifiers }: { readonly reaches: Set<string>; readonly specifiers: Set<string> },
  add: (name: string) => void,
): void {
  for (const each of changed) {
    const path = (each.after ?? each.before)!;
    if (!isManifestPath(path)) continue;
    const isPackage = MANIFEST_NAMES.includes(posix.basename(path));
    if (!isPackage && !SHAPES_A_PROJECT.test(path) && !after.peek(path).includes('"compilerOptions"')) continue;
    const [was, is] = [fieldsIn(before, each.before), fieldsIn(after, each.after)];
    for (const field of ['scripts', ...DEPENDENCY_FIELDS]) {
      const [had, has] = [fieldsOf(was[field]), fieldsOf(is[field])];
      for (const [name, value] of Object.entries(had)) {
        const isMoved =
          value !== has[name] && LEADS_ELSEWHERE.test(`${String(value)}`) !== LEADS_ELSEWHERE.test(String(has[name]));
        if (!(name in has) || isMoved) add(name);
      }
    }
    const lost = new Set(aliasesOf(was));
    for (const alias of aliasesOf(is)) lost.delete(alias);
    for (const alias of lost) specifiers.add(alias);
    if (each.before === each.after && keeps(leadsOf(was, lost), leadsOf(is, lost))) continue;
    // Others reach a package by its name. Any configuration may extend a `tsconfig.base.json`, wherever that is.
    const folder = folderOf(path);
    const isLocal = folder !== '.' && (isPackage || OWN_CONFIGURATION.test(path));
    const isRenamed = each.before !== undefined && each.after !== undefined && folderOf(each.before) !== folder;
    reaches.add(isLocal && !isRenamed ? `${folder}/` : reachOf(path));
    const names = isPackage ? [was['name'], is['name']] : [after.modules.packageOf(path)?.name];
    for (const name of isLocal ? names : []) if (typeof name === 'string') specifiers.add(name);
  }
}

/** The exact aliases in `paths`. If one goes, only the files that import it can tell. */
function aliasesOf(fields: Fields): string[] {
  return Object.keys(fieldsOf(fieldsOf(fields['compilerOptions'])['paths'])).filter((alias) => !alias.includes('*'));
}

function fieldsIn(files: FileSet, path: string | undefined): Fields {
  if (path === undefined) return {};
  return fieldsOf(path.endsWith('.yaml') ? parseYaml(files.peek(path)) : parseJson(files.peek(path)));
}

function leadsOf(fields: Fields, lostAliases: ReadonlySet<string>): unknown[] {
  const options = fieldsOf(fields['compilerOptions']);
  const paths = Object.entries(fieldsOf(options['paths'])).filter(([alias]) => !lostAliases.has(alias));
  return [
    ...LEADING_FIELDS.map((name) => fields[name]),
    ...COMPILER_OPTIONS.map((name) => (name === 'paths' ? Object.fromEntries(paths) : options[name])),
  ];
}

/** Whether each field is as it was, or is a map that has only gained subpaths or aliases. */
function keeps(was: readonly unknown[], is: readonly unknown[]): boolean {
  return was.every((old, at) => {
    const now = is[at];
    if (!isFields(old) || !isFields(now)) return isDeepStrictEqual(old, now);
    const isKept = Object.keys(old).every((key) => isDeepStrictEqual(old[key], now[key]));
    return isKept && Object.keys(now).every((key) => key in old || /^[.#@~]/.test(key));
  });
}
