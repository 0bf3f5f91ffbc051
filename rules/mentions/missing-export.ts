import { pathOf, type Mention } from '../../src/mention/mention.js';
import { isPlainlyThere, modulesOf, resolveMention } from '../../src/mention/resolve.js';
import { declaredByTagsIn, isKnownWord } from './known-words.js';
import type { Kind, Subject } from './suspect.js';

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
    if (via.kind !== 'import' || mention.place === 'module' || isPlainlyThere(project, mention, 1)) return undefined;
    if (mention.use !== 'import' && isImportedByName(subject)) return undefined;
    const resolution = resolveMention(project, mention);
    if (resolution.status !== 'missing' || resolution.steps.length > 0) return undefined;
    const { segment, nearest } = resolution;
    if (mention.place === 'type' && isTypeOfModule(subject, segment.text)) return undefined;
    const message = `"${via.module}" does not export "${segment.text}".`;
    if (!isKnownWord(project, segment.text, mention.home)) return { segment, nearest, message };
    // In `shop.cart`, `shop` may be an object that is filled at run time.
    if (mention.use !== 'import' || mayBeTheReadersFile(mention)) return undefined;
    // A name that is declared somewhere is more likely imported from the wrong module than misspelt.
    const isDeclared = project.symbols.topLevel(segment.text, pathOf(mention.home)).length > 0;
    return { segment, nearest: isDeclared ? undefined : nearest, message };
  },
};

/** A name is reported where it is imported, and not again wherever it is used. */
function isImportedByName({ mention, neighbours }: Subject): boolean {
  const name = mention.segments[0]!.text;
  return neighbours.some(({ use, text }) => use === 'import' && text === name);
}

/** A `@typedef` is exported without a word, and a declaration file may export all that it declares. */
function isTypeOfModule({ mention, project }: Subject, name: string): boolean {
  return modulesOf(project, mention).some(
    (file) => declaredByTagsIn(file).has(name) || (file.path.endsWith('.d.ts') && file.scan.usesOf(name).length > 0),
  );
}

/** The `./store` of an example is as likely a file of the reader's as the one that happens to stand beside it. */
function mayBeTheReadersFile({ via, place }: Mention): boolean {
  return place !== 'type' && via.kind === 'import' && via.module.startsWith('.');
}
