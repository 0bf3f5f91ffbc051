// Whether a name has left the code altogether.
import { entitiesNamed } from '../../change/declared.js';
import { Renames } from '../../change/renames.js';
import { isInAString } from '../../change/words.js';
import { reachOf } from '../../conventions/aside.js';
import { byReach } from '../../conventions/by-reach.js';
import type { SourceFile } from '../../doclet/model.js';
import { isExportsPath } from '../../doclet/paths.js';
import { Project } from '../../resolve/project.js';
import { cached } from '../../source/cached.js';
import { memoised } from '../../source/memoised.js';
import type { Search } from '../occurrence.js';
import { departureOf } from './resolution.js';

const LONGEST_LINE = 400;
const REST_OF_STRING = /^[^'"`\r\n]*/;

/** The most that the code still does with a name. `used` stands for locals, keys and members of other people's objects. */
export type Presence = 'none' | 'used' | 'member' | 'top-level';

const MOST_FIRST: readonly Presence[] = ['top-level', 'member', 'used'];

/** What is left of a name in the code that a file can see. */
export function presenceOf(name: string, path: string, search: Search): Presence {
  const { files } = search.project.symbols;
  const inReach = filesHolding(search)(name).reaching(path);
  return inReach.find(({ holder }) => files.modules.canSee(path, holder))?.presence ?? 'none';
}

/** Whether any of the project's own code holds a name, whichever package it is in. */
export function isInOwnCode(name: string, search: Search): boolean {
  return filesHolding(search)(name).isHeld;
}

/** The files whose code has a name. Those that do the most with it come first. */
interface Holders {
  readonly isHeld: boolean;
  readonly reaching: (path: string) => readonly { holder: string; presence: Presence }[];
}

function filesHolding({ project, renames }: Search): (name: string) => Holders {
  return knownHolders(project)(renames);
}

const knownHolders = memoised((project: Project) =>
  memoised((renames: Renames) =>
    cached((name: string): Holders => {
      const { files } = project.symbols;
      const stays = isMeantToStay(name, renames);
      const found = files.mayUse(name).map((holder) => {
        const file = files.isForeign(holder) ? undefined : files.consult(holder);
        return { holder, presence: file ? presenceIn(file, name, stays, { project, renames }) : 'none' };
      });
      const holders = MOST_FIRST.flatMap((level) => found.filter(({ presence }) => presence === level));
      return { isHeld: holders.length > 0, reaching: byReach(holders, ({ holder }) => reachOf(holder)) };
    }),
  ),
);

/** The old name of a deprecated alias, or of a swap, is expected to stay. */
function isMeantToStay(name: string, renames: Renames): boolean {
  return renames
    .named(name)
    .some(({ isAliased, proof }) => isAliased || (proof === 'user' && [...renames.names.values()].includes(name)));
}

function presenceIn(file: SourceFile, name: string, stays: boolean, search: Search): Presence {
  const { project } = search;
  // `#peakHeat` is another name than `peakHeat`.
  if (file.scan.usesOf(name).every((at) => file.text[at - 1] === '#' || isInAMessage(file, at, name))) return 'none';
  const declared = entitiesNamed(file, name).filter(
    (entity) => !departureOf(entity, search) && !(stays && entity.alias),
  );
  const module = file.outline.imports.get(name)?.module;
  const isImported = module !== undefined && project.symbols.files.modules.resolve(file.path, module) === undefined;
  if (isImported || declared.some(({ owner }) => owner === '' || isExportsPath(owner))) return 'top-level';
  return declared.length > 0 ? 'member' : stays ? 'none' : 'used';
}

/** `throw new Error('popLid needs a jar')` does not keep a name alive. `emit('jar:popLid')` does. */
function isInAMessage({ text }: SourceFile, at: number, name: string): boolean {
  const line = text
    .slice(Math.max(0, at - LONGEST_LINE), at)
    .split('\n')
    .at(-1)!;
  const rest = REST_OF_STRING.exec(text.slice(at + name.length, at + LONGEST_LINE))![0];
  return isInAString(line) && /[\s/]/.test(line.split(/['"`]/).at(-1) + rest);
}
