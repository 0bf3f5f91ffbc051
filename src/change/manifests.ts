// The names that a `package.json` gave up: its own, and those of its repository, subpaths, commands and scripts.
import { posix } from 'node:path';
import { repositoryOf } from '../links/target.js';
import { isFields, type Fields } from '../modules/fields.js';
import { parseJson } from '../modules/libraries.js';
import { groupedBy } from '../source/multimap.js';
import { soleOf } from '../source/sole.js';
import type { TextRename } from './departure.js';
import { sharesAWord } from './likeness.js';

const MAPS = { script: 'scripts', bin: 'bin', subpath: 'exports' } as const;

/** Compares two versions of a `package.json`. */
export function renamesInManifest(path: string, beforeText: string, afterText: string): TextRename[] {
  const [before, after] = [parseJson(beforeText), parseJson(afterText)];
  if (!isFields(before) || !isFields(after)) return [];
  const renames: TextRename[] = [];
  const [name, successor] = [before['name'], after['name']];
  if (typeof name === 'string' && typeof successor === 'string' && name !== successor) {
    renames.push({ kind: 'package', name, successor, proof: 'declaration', path });
  }
  const [home, newHome] = [repositoryOf(before).name, repositoryOf(after).name];
  if (home && newHome && home.toLowerCase() !== newHome.toLowerCase()) {
    // One that keeps neither its owner nor its name was more likely copied from a template.
    const isKin = home.split('/').some((part, at) => part === newHome.split('/')[at]);
    renames.push({
      kind: 'repository',
      name: home,
      successor: newHome,
      proof: isKin ? 'declaration' : undefined,
      path,
    });
  }
  for (const [kind, key] of Object.entries(MAPS) as [keyof typeof MAPS, string][]) {
    const [was, is] = [entriesOf(before, key), entriesOf(after, key)];
    const arrived = [...is].filter(([each]) => !was.has(each));
    const gone = [...was].filter(([each]) => !is.has(each));
    const [arrivals, rivals] = [arrived, gone].map((entries) => groupedBy(entries, ([, value]) => value));
    for (const [old, value] of gone) {
      const same = soleOf(value.includes(bare(old)) ? firstTwoLike(old, value, arrived) : (arrivals!.get(value) ?? []));
      const likely =
        gone.length === 1 && arrived.length === 1 && sharesAWord(old, arrived[0]![0]) ? arrived[0] : undefined;
      const isProven = same !== undefined && rivals!.get(value)!.length === 1;
      // A subpath is kept as its users write it: `kiln/glaze`.
      const spelt = (each: string): string => (kind === 'subpath' ? `${String(successor)}/${bare(each)}` : each);
      const now = (same ?? likely)?.[0];
      renames.push({
        kind,
        name: spelt(old),
        successor: now && spelt(now),
        proof: isProven ? 'declaration' : undefined,
        path,
      });
    }
  }
  return renames;
}

type Entry = readonly [name: string, value: string];

/** `"./glaze": "./src/glaze.js"` became `"./coating": "./src/coating.js"`. */
function firstTwoLike(old: string, value: string, arrived: readonly Entry[]): Entry[] {
  const pieces = value.split(bare(old));
  const [start, end] = [pieces[0]!, pieces.at(-1)!];
  const found: Entry[] = [];
  for (const entry of arrived) {
    const [now, other] = entry;
    const isLike =
      other.endsWith(end) && other.startsWith(start) && (other === value || other === pieces.join(bare(now)));
    if (isLike && found.push(entry) === 2) break;
  }
  return found;
}

function entriesOf(fields: Fields, key: string): Map<string, string> {
  const map = fields[key];
  const entries = isFields(map)
    ? Object.entries(map)
    : typeof map === 'string' && key === 'bin'
      ? [[posix.basename(String(fields['name'])), map] as const]
      : [];
  const named = entries.filter(([name]) => key !== 'exports' || (name.startsWith('./') && !name.includes('*')));
  return new Map(named.map(([name, value]) => [name, JSON.stringify(value)]));
}

function bare(subpath: string): string {
  return subpath.replace(/^\.\//, '');
}
