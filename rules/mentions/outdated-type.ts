import { memoised, nearestTo, type Entity, type Project } from '../../src/rule/api.js';
import {
  cached,
  hasSeveralWords,
  keysOfTypes,
  pathOf,
  reachOf,
  restatedTypeOf,
  type RestatedType,
} from '../../src/rule/internal.js';
import type { Kind } from './kind.js';

/** With fewer members in common, or a smaller share of the example's, the two may only have the same name. */
const FEWEST_IN_COMMON = 3;
const LEAST_SHARE = 2 / 3;

export const outdatedType: Kind = {
  text: 'An example writes out a type that the project exports under a name of several words. Most members agree, and the type lacks this one.',
  example: {
    'a.ts': 'export interface OvenSetup { heat: number; rack: number; fan: boolean; steam: boolean }',
    'README.md': '```ts\ninterface OvenSetup { heat: number; rack: number; fan: boolean; mist: boolean }\n```',
  },

  find({ mention, project }) {
    const { place, use, via, home, text } = mention;
    const type = place === 'example' && use === 'key' && via.kind === 'unknown' ? restatedTypeOf(mention) : undefined;
    const keys = type && keysIn(project)(type)(pathOf(home));
    if (!type || !keys || keys.has(text)) return undefined;
    const leftOut = [...keys].filter((key) => !type.members.has(key));
    return {
      segment: mention.segments[0]!,
      nearest: nearestTo(text, leftOut),
      coversDefinitions: true,
      message: `The code's ${type.name} has no member "${text}".`,
    };
  },
};

const keysIn = memoised((project: Project) =>
  memoised((type: RestatedType) => cached((path: string) => keysOfOriginal(project, type, path))),
);

/** The keys of the project's type that an example shows, if they are all known. */
function keysOfOriginal(project: Project, { name, members }: RestatedType, path: string): Set<string> | undefined {
  const { symbols } = project;
  if (members.size <= FEWEST_IN_COMMON || !hasSeveralWords(name) || !symbols.vocabulary.isInCode(name)) {
    return undefined;
  }
  const originals = symbols.declarationsOf(symbols.topLevel(name, path));
  if (!originals.every(isOffered)) return undefined;
  const types = originals.map(({ code, file }) => code && { text: name, code, file });
  const keys = new Set(keysOfTypes(project, types)?.map((key) => key.name));
  const inCommon = [...members].filter((member) => keys.has(member)).length;
  return inCommon >= FEWEST_IN_COMMON && inCommon >= members.size * LEAST_SHARE ? keys : undefined;
}

function isOffered({ code, file }: Entity): boolean {
  return (code?.modifiers.includes('export') ?? false) && reachOf(file.path) === '';
}
