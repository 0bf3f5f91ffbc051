import { memoised, type Project, type SourceFile } from '../../src/rule/api.js';
import { isComment, isDeclaration, modulesOf, pathOf, resolveMention, type Mention } from '../../src/rule/internal.js';
import { declaredByTagsIn, isKnownWord } from './known-words.js';
import type { Kind, Subject } from './kind.js';

const WITH_EXTENSION = /^\..*\.[cm]?[jt]sx?$/;

export const missingExport: Kind = {
  text: "An example or a type imports a name that the project's own package or file does not export.",
  example: {
    'package.json': '{ "name": "ovens", "main": "oven.js" }',
    'oven.js': 'export function bake() {}',
    'README.md': "```js\nimport { roast } from 'ovens';\n```",
  },

  find(subject) {
    const { mention, project } = subject;
    const { via } = mention;
    if (via.kind !== 'import') return undefined;
    // In `shop.cart`, `shop` may be an object that is filled at run time.
    const isKnown = (): boolean => isKnownWord(project, mention.segments[0]!.text, mention.home);
    if (mention.use !== 'import' && (isImportedByName(subject) || isKnown())) return undefined;
    if (isTypeOfModule(subject) || isPlainlyExported(subject)) return undefined;
    const resolution = resolveMention(project, mention);
    if (resolution.status !== 'missing' || resolution.steps.length > 0) return undefined;
    const { segment, nearest } = resolution;
    if (mayBeTheReadersFile(subject, via.module, isKnown())) return undefined;
    // A name that is declared somewhere is more likely imported from the wrong module than misspelt.
    const isDeclared = project.symbols.topLevel(segment.text, pathOf(mention.home)).length > 0;
    return {
      segment,
      nearest: isDeclared ? undefined : nearest,
      message: `"${via.module}" does not export "${segment.text}".`,
    };
  },
};

/** A name is reported where it is imported, and not again wherever it is used. */
function isImportedByName({ mention, neighbours }: Subject): boolean {
  return importedIn(neighbours).has(mention.segments[0]!.text);
}

const importedIn = memoised(
  (mentions: readonly Mention[]) => new Set(mentions.flatMap(({ use, text }) => (use === 'import' ? text : []))),
);

/** A `@typedef` is exported without a word, and a declaration file may export all that it declares. */
function isTypeOfModule({ mention, project }: Subject): boolean {
  const name = mention.segments[0]!.text;
  const declares = (file: SourceFile): boolean =>
    declaredByTagsIn(file).has(name) || (isDeclaration(file.path) && file.scan.usesOf(name).length > 0);
  return mention.place === 'type' && modulesOf(project, mention).some(declares);
}

/** Whether the export can be found without asking the whole project, as most can. */
function isPlainlyExported({ mention, project }: Pick<Subject, 'mention' | 'project'>): boolean {
  const { symbols } = project;
  const name = mention.segments[0]!.text;
  return modulesOf(project, mention).some((file) => symbols.nearbyMember(symbols.moduleOf(file), name).length > 0);
}

/**
 * The `./store` or `~/utils` of an example is as likely a file of the reader's as the one that it happens to lead to. It
 * is taken for the project's if it names the package, or if it does export another name that the example imports.
 */
function mayBeTheReadersFile({ mention, neighbours, project }: Subject, module: string, isKnown: boolean): boolean {
  const { modules } = project.symbols.files;
  const namesItsPackage = ({ path }: SourceFile): boolean => {
    const name = modules.packageOf(path)?.name;
    return name !== undefined && !module.startsWith('.') && module.includes(name.slice(name.indexOf('/') + 1));
  };
  if (mention.place === 'type' || modulesOf(project, mention).some(namesItsPackage)) return false;
  if (!isKnown && module.startsWith('.') && (isComment(mention.home) || WITH_EXTENSION.test(module))) return false;
  return !confirmedIn(neighbours)(project).has(module);
}

/** The specifiers from which some name is rightly imported. */
const confirmedIn = memoised((mentions: readonly Mention[]) =>
  memoised((project: Project) => {
    const modules = new Set<string>();
    for (const mention of mentions) {
      const { via, use, place } = mention;
      const isNamed = via.kind === 'import' && use === 'import' && place !== 'module';
      if (isNamed && isPlainlyExported({ mention, project })) modules.add(via.module);
    }
    return modules;
  }),
);
