// The names that a `package.json` gave up, in specifiers and in commands.
import type { TextRename } from '../change/departure.js';
import { isContributorsPage } from '../conventions/aside.js';
import { definesScript, hasJsonKey, needsNoRun, scriptCallsIn, type ScriptCall } from '../links/commands.js';
import { byEnding } from '../links/endings.js';
import { manifestsOf } from '../links/target.js';
import { isFields } from '../modules/fields.js';
import type { Manifest } from '../modules/manifest.js';
import { folderOf, join } from '../modules/paths.js';
import { parseRequest } from '../modules/specifier.js';
import { FileSet } from '../project/file-set.js';
import type { Project } from '../resolve/project.js';
import { isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import { groupedBy } from '../source/multimap.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import { withinReach } from './names/reach.js';
import { bound, occurrenceAt, unbound, unrelated, type Binding, type Occurrence, type Search } from './occurrence.js';
import { Prose } from './prose.js';

/** `kiln`, `@clay/kiln/raku`, `check:types`. */
const TOKEN = /(?<![\w@.-])(?:@[\w.-]+\/)?\w(?:[\w:./-]*\w)?/g;
/** `from '`, `require('`, `from 'npm:`. */
const OPENS_A_SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"](?:npm:|jsr:)?$/;
/** What stands before a package's name in the address of a registry, a mirror or a badge, and in a path. */
const BEFORE_A_PACKAGE =
  /^\S*?(?:npmjs\.com\/package|unpkg\.com|esm\.sh|jsdelivr\.net\/npm|\/npm\/\w{1,2}|node_modules)\//;
const NAMES_A_PACKAGE =
  /\b(?:(?:npm|pnpm|yarn|bun|deno) (?:i|install|add|dlx)\b[^&|;`]* |(?:npx|bunx) (?:-\S+ )*|(?:--filter|-F|--workspace|-w|workspace)[ =]["']?)$/;
const STARTS_A_COMMAND = /(?:^\s*(?:\$ )?|`|[&|] |\b(?:npx|bunx|exec|yarn|pnpm) )$/;
const SHELL_LANGUAGE = /^(?:sh|bash|zsh|shell|console|$)/;
/** The reader's own project has these scripts too. */
const ANYONES_SCRIPT = /^(?:build|dev|start|test|lint|format|preview|serve|watch|deploy|check|generate|typecheck)$/;
const CHANGES_FOLDER = /\bcd /;
const ABOUT_CONTRIBUTING = /contribut|develop|local|building|testing|running (?:the )?tests/i;

/** The occurrences of packages, subpaths, commands and scripts. */
export function* packageOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { renames } = search;
  if (!renames.texts.mayHave('package', 'subpath', 'bin', 'script')) return;
  for (const region of prose.regions) {
    for (const call of scriptCallsIn(prose.text, region)) yield* scriptOccurrence(call, prose, search);
  }
  for (const token of prose.matches(TOKEN)) {
    const host = BEFORE_A_PACKAGE.exec(token.text)?.[0].length ?? 0;
    const written = token.text.slice(host).replace(/\.(?:svg|png)$/, '');
    const names = [written, parseRequest(written)?.name ?? written].map((name) => excerptAt(token.start + host, name));
    const all = names.flatMap((at) =>
      (['subpath', 'package', 'bin', 'script'] as const).flatMap((kind) => {
        const named = at.text === written || kind === 'package' ? renames.texts.find(kind, at.text) : [];
        const inReach = withinReach(prose.path, named, search);
        if (inReach.length === 0 || !isGone(inReach[0]!, prose.path, search)) return [];
        return firstOfEachFate(inReach).map((rename) => ({
          ...occurrenceAt(at, rename, bindingOf(at, rename, prose, search)),
          guess: prose.guessAt(at),
        }));
      }),
    );
    const best =
      all.find(({ binding }) => binding.to === 'rename') ??
      all.find(({ binding }) => binding.to === 'unknown') ??
      all[0];
    if (best) yield best;
  }
}

/** Of the renames of one name, those that have a successor are all bound alike, and so are those that have none. */
const firstOfEachFate = memoised((all: readonly TextRename[]) =>
  [...groupedBy(all, ({ successor }) => successor === undefined).values()].map(([first]) => first!),
);

function bindingOf(
  { start, end, text }: Excerpt,
  { kind, successor }: TextRename,
  prose: Prose,
  { project }: Search,
): Binding {
  const isAlsoAPackage = namesInManifests(project).package.has(text);
  const { before, after, place, fence } = prose.siteOf({ start, end });
  const isDistinct = /\w[-:/_]\w/.test(text);
  const standsAlone = place === 'inline' && before.endsWith('`') && after.startsWith('`');
  if (/^@v?\d/.test(after)) return unrelated('It names a release, which keeps its name.');
  if (kind === 'package' || kind === 'subpath') {
    const word = /\S*$/.exec(before)![0];
    if (
      OPENS_A_SPECIFIER.test(before) ||
      (word !== '' && BEFORE_A_PACKAGE.exec(word)?.[0] === word) ||
      NAMES_A_PACKAGE.test(before)
    ) {
      return bound('It is a specifier, or is given to a package manager.');
    }
    if (successor && isDistinct && (standsAlone || text.startsWith('@'))) {
      return bound('No package has this name any more.');
    }
  }
  const isCommand =
    STARTS_A_COMMAND.test(before) &&
    (fence ? SHELL_LANGUAGE.test(fence.info) : place === 'inline' && after.startsWith(' '));
  // `npx kiln` fetches the package of that name, wherever it is not installed.
  if (kind === 'bin' && (after.startsWith('@') || (/\b(?:npx|bunx|dlx) $/.test(before) && isAlsoAPackage))) {
    return unbound('It may be the name of the package.');
  }
  if (kind === 'bin' && isCommand && (successor !== undefined || fence !== undefined)) {
    return bound('It is the command that this package installs.');
  }
  if (kind === 'script' && successor && standsAlone && isDistinct && isContributorsPage(prose.path)) {
    return bound('No package has this script any more.');
  }
  const isWorthALook =
    kind === 'script'
      ? isDistinct && place !== 'prose' && (successor !== undefined || text.includes(':'))
      : isDistinct || (standsAlone && successor !== undefined) || kind === 'package';
  return isWorthALook
    ? unbound('It is neither in a specifier nor in a command.')
    : unrelated('It is a plain word of the text.');
}

/** Whether no package has the name today, and none depends on one that has. */
function isGone({ kind, name }: TextRename, from: string, { project }: Search): boolean {
  if (kind === 'subpath') return project.symbols.files.modules.resolveInDocs(from, name).length === 0;
  const names = namesInManifests(project);
  if (kind === 'script') return !names.script.has(name);
  return !names.dependency.has(name) && !names[kind === 'package' ? kind : 'bin'].has(name);
}

/** What the project's packages have today. */
const namesInManifests = memoised(({ symbols: { files } }: Project) => {
  const all = manifestsOf(files);
  const keysOf = (field: unknown): string[] => (isFields(field) ? Object.keys(field) : []);
  return {
    package: new Set(all.map(({ name }) => name)),
    script: new Set(all.flatMap(({ fields }) => keysOf(fields['scripts']))),
    bin: new Set(all.flatMap(({ fields }) => keysOf(fields['bin']))),
    dependency: new Set(all.flatMap(({ dependencies }) => [...dependencies.keys()])),
  };
});

function* scriptOccurrence(
  { name, workspace, isExplicit, manager }: ScriptCall,
  prose: Prose,
  search: Search,
): Generator<Occurrence> {
  const { files } = search.project.symbols;
  const renames = search.renames.texts.find('script', name.text);
  const meant = renames.length > 0 ? packagesMeant(workspace, prose.path, files) : [];
  if (
    meant.some(
      (manifest) => definesScript(manifest, name.text) || (!isExplicit && manifest.dependencies.has(name.text)),
    )
  ) {
    return;
  }
  const rename = meant.flatMap(({ folder }) => byFolder(renames).get(folder) ?? [])[0];
  if (!rename) return;
  const { passage } = prose.siteOf(name);
  const isOurs =
    isContributorsPage(prose.path) ||
    !isPagePath(prose.path) ||
    workspace !== undefined ||
    passage.headings.some((title) => ABOUT_CONTRIBUTING.test(title));
  const isTheReaders =
    hasJsonKey(prose, name.text) ||
    changesFolder(passage.content) ||
    (!isOurs && (ANYONES_SCRIPT.test(name.text) || !/readme/i.test(prose.path)));
  const binding = isTheReaders
    ? unbound("It may be a script of the reader's own project.")
    : bound('It is a command that ran this script.');
  const { successor } = rename;
  const text = successor === undefined || isExplicit || needsNoRun(manager, successor) ? successor : `run ${successor}`;
  yield { ...occurrenceAt(name, rename, binding, text), guess: prose.guessAt(name) };
}

const byFolder = memoised((renames: readonly TextRename[]) => groupedBy(renames, ({ path }) => folderOf(path)));

const changesFolder = memoised(({ text }: Excerpt) => CHANGES_FOLDER.test(text));

/** The packages in which a command may run, the likeliest first. */
function packagesMeant(workspace: string | undefined, from: string, files: FileSet): readonly Manifest[] {
  const all = manifestsOf(files);
  if (workspace === undefined) {
    return [...(files.modules.packageOf(from)?.manifests ?? []), ...rootsAmong(all)];
  }
  if (workspace.includes('*')) return all;
  const { byName, byFolder } = manifestsByEnding(all);
  const places = new Set([...(byName.get(workspace) ?? []), ...(byFolder.get(join(workspace)) ?? [])]);
  return [...places].sort((a, b) => a - b).map((at) => all[at]!);
}

const rootsAmong = memoised((all: readonly Manifest[]) => all.filter(({ folder }) => folder === '.'));

const manifestsByEnding = memoised((all: readonly Manifest[]) => ({
  byName: byEnding(all.keys(), (at) => all[at]!.name ?? ''),
  byFolder: byEnding(all.keys(), (at) => all[at]!.folder),
}));
