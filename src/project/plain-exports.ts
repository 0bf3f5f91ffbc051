// Most imports in the docs are right, and the module's text shows so without an outline.
import { ROOT } from '../scan/groups.js';
import { cached } from '../source/cached.js';
import type { FileSet } from './file-set.js';

const WORD = String.raw`[A-Za-z_$][\w$]*`;
const KEYWORDS = String.raw`(?:declare |abstract |async |const )?(?:class|function\*?|const|let|var|interface|type|enum|namespace)`;
/** `export class Cart`, `export { add, drop as remove }` and `export * from './till.js'`. */
const EXPORT = new RegExp(
  String.raw`export (?<![^\n]export )(?:${KEYWORDS} (${WORD})(?![^\s(<=:;{])|(?:type )?\{([\w$\s,]*)\}|\* from ['"]([^'"\n]+)['"])`,
  'g',
);
const LAST_NAME_OF_ITEM = new RegExp(String.raw`${WORD}(?=\s*(?:,|$))`, 'g');
/** In a longer chain of barrels, to follow every link from every other would take quadratic time. */
const DEEPEST = 8;

/** Where an export statement stands. */
interface Statement {
  readonly path: string;
  readonly offset: number;
}

/** A test for whether a module plainly exports a name, itself or through `export *`. It may miss some. */
export function plainExportFinder(files: FileSet): (module: string, name: string) => boolean {
  const statementsIn = cached((path: string) => {
    const names = new Map<string, Statement>();
    const stars: (Statement & { specifier: string })[] = [];
    for (const { 1: name, 2: list, 3: specifier, index: offset } of files.peek(path).matchAll(EXPORT)) {
      if (specifier !== undefined) stars.push({ path, offset, specifier });
      else for (const each of list?.match(LAST_NAME_OF_ITEM) ?? [name ?? '']) names.set(each, { path, offset });
    }
    return { names, stars };
  });
  const isCode = ({ path, offset }: Statement): boolean => {
    const scan = files.skim(path);
    return scan !== undefined && !scan.commentAt(offset) && scan.groups.around(offset) === ROOT;
  };
  const handedOnBy = cached((barrel: string) => {
    const names = new Map<string, Statement>();
    const depths = new Map([[barrel, 0]]);
    for (const [path, depth] of depths) {
      const own = statementsIn(path);
      for (const [name, statement] of own.names) if (name !== 'default') names.set(name, statement);
      for (const star of depth < DEEPEST ? own.stars.filter(isCode) : []) {
        const module = files.modules.resolve(path, star.specifier);
        if (module !== undefined && !depths.has(module)) depths.set(module, depth + 1);
      }
    }
    return names;
  });
  return (module, name) => {
    const statement = statementsIn(module).names.get(name) ?? handedOnBy(module).get(name);
    return statement !== undefined && isCode(statement);
  };
}
