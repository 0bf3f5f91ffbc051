// Whether a name has left the code altogether.
import { memoised, type Project, type SourceFile } from '../../src/rule/api.js';
import { entitiesNamed, isExportsPath, pathOf, reachOf } from '../../src/rule/internal.js';
import { departureOf } from './by-resolution.js';
import type { Spot } from './spot.js';

const QUOTES = /['"`]/g;
const LONGEST_LINE = 400;

/** `uses` are locals, members and keys. `a declaration` is a top-level one, an import or an export. */
export type Remains = 'nothing' | 'uses' | 'a declaration';

/** What is left of a name in the code that a mention's file can see. */
export function remainsOf(spot: Spot): Remains {
  const known = knownRemains(spot.project);
  const key = `${spot.segment.text} ${pathOf(spot.mention.home)}`;
  if (!known.has(key)) known.set(key, search(spot));
  return known.get(key)!;
}

const knownRemains = memoised<Project, Map<string, Remains>>(() => new Map());

function search(spot: Spot): Remains {
  const { mention, segment, project, renames } = spot;
  const { files, vocabulary } = project.symbols;
  const [path, name] = [pathOf(mention.home), segment.text];
  const isAliased = renames.named(name).some((departure) => departure.isAliased);
  let remains: Remains = 'nothing';
  for (const holder of vocabulary.filesWithCode(name)) {
    const isSeen = path.startsWith(reachOf(holder)) && files.modules.canSee(path, holder);
    const file = isSeen && !files.isForeign(holder) ? files.consult(holder) : undefined;
    if (!file || file.scan.usesOf(name).every((at) => isInAMessage(file, at, name))) continue;
    const declared = entitiesNamed(file, name).filter((entity) => !departureOf(entity, spot));
    const isDeclared = declared.some(
      ({ owner, alias }) => (owner === '' || isExportsPath(owner)) && !(isAliased && alias),
    );
    if (isDeclared || isImportedFromElsewhere(project, file, name)) return 'a declaration';
    if (!isAliased || declared.some(({ alias }) => !alias)) remains = 'uses';
  }
  return remains;
}

/** Whether any of the project's own code holds a name, whichever package it is in. */
export function isInOwnCode({ symbols: { files, vocabulary } }: Project, name: string): boolean {
  return vocabulary.filesWithCode(name).some((path) => {
    const file = files.isForeign(path) ? undefined : files.consult(path);
    return file !== undefined && !file.scan.usesOf(name).every((at) => isInAMessage(file, at, name));
  });
}

function isImportedFromElsewhere({ symbols: { files } }: Project, file: SourceFile, name: string): boolean {
  const module = file.outline.imports.get(name)?.module;
  return module !== undefined && files.modules.resolve(file.path, module) === undefined;
}

/** `throw new Error('popLid needs a jar')` does not keep a name alive. `emit('popLid')` does. */
function isInAMessage({ text }: SourceFile, at: number, name: string): boolean {
  const before = text.slice(Math.max(0, at - LONGEST_LINE), at);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const isQuoted = (line.match(QUOTES)?.length ?? 0) % 2 === 1 && line.lastIndexOf('${') <= line.lastIndexOf('}');
  return isQuoted && !(/['"`]$/.test(line) && /['"`]/.test(text.charAt(at + name.length)));
}
