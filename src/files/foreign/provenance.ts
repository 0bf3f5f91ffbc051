import { basename, dirname, join } from 'node:path';
import { isTypeScript } from '../../modules/extensions.js';
import { passingOverFaults } from '../../source/input-error.js';
import { isLintedPath, isSourcePath } from '../../source/language.js';
import { repositoryTopOf, type Folders } from '../folders.js';
import { IgnoreRules, patternsIn } from '../ignore-rules.js';
import { absolutePath, isInside, portablePath } from '../paths.js';
import { attributeOf, attributeRulesIn, type AttributeRule } from './attributes.js';
import { buildsAmong } from './builds.js';
import { eslintIgnoresIn } from './eslint-ignores.js';
import { isPlaceForCopies, isPlaceForOwnWork } from './folder-names.js';
import { copyrightHoldersIn, ownNamesIn, tellingWordsOf } from './own-names.js';
import { isGeneratedSite } from './site.js';
import { whyForeignText } from './text-evidence.js';

/**
 * A pattern in `.eslintignore` for a kind of file, wherever it is: `*.d.ts`, `*.spec.ts`, `jest.config.js`, `.mocharc.js`,
 * or the `*` before a list of exceptions. It shows what ESLint is not set up for, and not who wrote it.
 */
const NAMES_NO_PLACE = /^\/?(?:\*\*\/)?(?:\*+(?:\.[\w.]+)?|[^/]*(?:config|conf|rc)\.[cm]?[jt]s)\s*$/;

/** What holds for the files of one folder, from that folder and those above it. */
interface Surroundings {
  /** Why all that is in the folder is foreign. */
  readonly reason: string | undefined;
  readonly attributes: readonly AttributeRule[];
  /** The patterns of `.eslintignore`. */
  readonly eslintIgnores: IgnoreRules;
  /** The patterns of ESLint's configuration that may stand for copies. */
  readonly configuredIgnores: IgnoreRules;
  /** Whether the package has a `src` folder, and this is not in it. */
  readonly hasSourcesElsewhere: boolean;
  /** The names of the scripts that a build has written. */
  readonly builds: ReadonlySet<string>;
}

const UNMARKED: Surroundings = {
  reason: undefined,
  attributes: [],
  eslintIgnores: IgnoreRules.NONE,
  configuredIgnores: IgnoreRules.NONE,
  hasSourcesElsewhere: false,
  builds: new Set(),
};

/** Tells the project's own files from foreign ones: those that are vendored, generated or bundled. */
export class Provenance {
  /** `undefined` stands for a file that is the project's own. */
  private readonly verdicts = new Map<string, string | undefined>();
  private readonly claimed = new Set<string>();
  private readonly surroundings = new Map<string, Surroundings>();
  private readonly ownNames = new Map<string, readonly string[]>();
  private knownTop: string | undefined;

  /** @param isAllOwn Whether every file counts as the project's own. */
  constructor(
    private readonly root: string,
    private readonly cwd: string,
    private readonly folders: Folders,
    private readonly isAllOwn = false,
  ) {}

  /** Makes files count as the project's own, whatever they look like. */
  claim(paths: Iterable<string>): void {
    for (const path of paths) this.claimed.add(path);
  }

  /** Has a file judged anew, as when its text has changed. */
  forget(path: string): void {
    this.verdicts.delete(path);
    this.claimed.delete(path);
  }

  /** @param read Gives the file's text, if its path does not settle the matter. */
  whyForeign(path: string, read: () => string | undefined): string | undefined {
    if (this.isAllOwn || this.claimed.has(path)) return undefined;
    if (!this.verdicts.has(path)) this.verdicts.set(path, this.whyForeignPath(path) ?? this.judgeText(path, read));
    return this.verdicts.get(path);
  }

  whyForeignPath(path: string): string | undefined {
    // What a file's text has shown is left out, or the answer would depend on what was asked before.
    const isOwn = this.verdicts.has(path) && this.verdicts.get(path) === undefined;
    if (this.isAllOwn || isOwn || this.claimed.has(path)) return undefined;
    const file = absolutePath(this.root, path);
    const { reason, attributes, eslintIgnores, configuredIgnores, builds } = this.surroundingsOf(dirname(file));
    if (reason) return reason;
    const attribute = attributes.length > 0 && attributeOf(attributes, file);
    if (attribute) return `.gitattributes marks it ${attribute}`;
    if (builds.size > 0 && builds.has(basename(file))) return 'it was built together with a minified file';
    if (this.isIgnoredBy(eslintIgnores, path)) return '.eslintignore covers it';
    // Copies are seldom TypeScript: `src/client` is ignored since it has a compiler setup of its own.
    const mayBeACopy = (): boolean => !isTypeScript(path) || isPlaceForCopies(path.split('/'));
    return this.isIgnoredBy(configuredIgnores, path) && mayBeACopy()
      ? "ESLint's configuration ignores its folder"
      : undefined;
  }

  /** ESLint reads no pages, so `docs` in its list says nothing of them. The README beside an ignored script goes with it. */
  private isIgnoredBy(rules: IgnoreRules, path: string): boolean {
    if (rules === IgnoreRules.NONE) return false;
    const file = absolutePath(this.root, path);
    if (isSourcePath(path)) return rules.ignores(file);
    const folder = dirname(file);
    return (
      rules.ignores(folder, true) &&
      !isPlaceForOwnWork(path.split('/').slice(0, -1)) &&
      this.folders.namesIn(folder).some(isSourcePath)
    );
  }

  private judgeText(path: string, read: () => string | undefined): string | undefined {
    // Linting the file will say what is wrong with it.
    return passingOverFaults(() => {
      const text = isLintedPath(path) ? read() : undefined;
      if (!text) return undefined;
      return whyForeignText(path, text, () => this.ownNamesAt(dirname(absolutePath(this.root, path))));
    });
  }

  private surroundingsOf(folder: string): Surroundings {
    let known = this.surroundings.get(folder);
    if (!known) {
      const outer = this.isOutermost(folder) ? UNMARKED : this.surroundingsOf(dirname(folder));
      this.surroundings.set(folder, (known = outer.reason ? outer : this.enter(folder, outer)));
    }
    return known;
  }

  private enter(folder: string, outer: Surroundings): Surroundings {
    const names = this.folders.namesIn(folder);
    const hasSourcesElsewhere = names.includes('package.json')
      ? names.includes('src')
      : outer.hasSourcesElsewhere && basename(folder) !== 'src';
    // A workspace ignores `packages/site` since that has a configuration of its own.
    const isIgnoredPackage =
      this.isOwnPackage(folder, names) && outer.configuredIgnores.ignores(join(folder, 'index.js'));
    const inherited = isIgnoredPackage ? IgnoreRules.NONE : outer.configuredIgnores;
    return {
      reason: this.whyForeignFolder(folder, names),
      hasSourcesElsewhere,
      builds: buildsAmong(names, hasSourcesElsewhere),
      attributes: names.includes('.gitattributes')
        ? [...outer.attributes, ...attributeRulesIn(folder)]
        : outer.attributes,
      eslintIgnores: names.includes('.eslintignore')
        ? outer.eslintIgnores.with(
            folder,
            patternsIn(join(folder, '.eslintignore')).filter((line) => !NAMES_NO_PLACE.test(line)),
          )
        : outer.eslintIgnores,
      configuredIgnores: inherited.with(folder, eslintIgnoresIn(folder, names)),
    };
  }

  private whyForeignFolder(folder: string, names: readonly string[]): string | undefined {
    const isBelowRoot = (): boolean => folder !== this.root && isInside(this.root, folder);
    const shown = (): string => portablePath(this.root, folder);
    if (names.includes('.git') && isBelowRoot() && !isInside(folder, this.cwd) && repositoryTopOf(this.root)) {
      return `it is in ${shown()}, a submodule or another repository`;
    }
    if (isGeneratedSite(folder, names) && isBelowRoot()) return `it is in ${shown()}, a generated site`;
    return this.hasAnotherHolder(folder, names) && isBelowRoot()
      ? `it is in ${shown()}, which has another holder's licence`
      : undefined;
  }

  /** `libs/slider/LICENSE` says "Copyright The Slider Authors", and the project knows nobody of that name. */
  private hasAnotherHolder(folder: string, names: readonly string[]): boolean {
    const words = copyrightHoldersIn(folder, names).flatMap(tellingWordsOf);
    if (words.length === 0 || this.isOutermost(folder) || this.isOwnPackage(folder, names)) return false;
    const [own, ...declared] = this.ownNamesAt(dirname(folder));
    const isKnown = (name: string): boolean => tellingWordsOf(name).some((word) => words.includes(word));
    // In `test/slider`, the licence came with the files. In `docs` or `src`, it covers the project's own.
    return declared.length > 0 && ![own!, ...declared].some(isKnown) && !isPlaceForOwnWork([basename(folder)]);
  }

  /** A package that was written elsewhere is the project's to keep up, unless it stands in a folder such as `vendor`. */
  private isOwnPackage(folder: string, names: readonly string[]): boolean {
    return names.includes('package.json') && !isPlaceForCopies(portablePath(this.root, folder).split('/'));
  }

  /** A project with no manifest and no licence goes by the name of its folder. */
  private ownNamesAt(folder: string): readonly string[] {
    if (!this.ownNames.has(folder)) {
      const outer = this.isOutermost(folder) ? [basename(folder)] : this.ownNamesAt(dirname(folder));
      const names = this.folders.namesIn(folder);
      // A licence in any other folder came with the library that was copied there.
      const isPackage = names.includes('package.json') || isInside(folder, this.root);
      this.ownNames.set(folder, isPackage ? [...outer, ...ownNamesIn(folder, names)] : outer);
    }
    return this.ownNames.get(folder)!;
  }

  /** The repository's top has a say in a project that is only one of its folders. */
  private isOutermost(folder: string): boolean {
    this.knownTop ??= repositoryTopOf(this.root) ?? this.root;
    return folder === this.knownTop || dirname(folder) === folder;
  }
}
