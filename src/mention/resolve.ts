// Follows a mention through what its context says of it, to the declarations that it stands for.
import { isNamePath } from '../doc/name-path.js';
import { isClassLevel } from '../doclet/declaring-tag.js';
import type { Entity, SourceFile } from '../doclet/model.js';
import { isDeclaration } from '../modules/extensions.js';
import { unknown } from '../resolve/absence.js';
import { namedExportsOf } from '../resolve/place.js';
import type { Project } from '../resolve/project.js';
import type { Resolution, Step } from '../resolve/resolution.js';
import { memoised } from '../source/memoised.js';
import { excerptAt, type Excerpt } from '../source/span.js';
import { holdersOfTypes, isThis, parameterTypesOf, returnTypesOf, typesOf } from './declared-types.js';
import type { Holders, WrittenType } from './declared-types.js';
import { isComment, pathOf, type Mention, type Via } from './mention.js';

const AMBIENT_MODULE = /^declare module ['"]/m;
/** A name with more declarations than this is not followed, since each use of it would cost as much as they all. */
const MOST_DECLARATIONS = 200;
const NO_HOLDER: Holders = { each: [], isExact: false };

/** What each segment of a mention stands for, or which one is missing, or why nobody can tell. */
export function resolveMention(project: Project, mention: Mention): Resolution {
  return resolverOf(project)(mention);
}

const resolverOf = memoised((project: Project) => memoised((mention: Mention) => resolve(project, mention)));

/** The project's files that a mention may be imported from, or whose specifier it is. */
export function modulesOf({ symbols: { files } }: Project, { via, home }: Mention): SourceFile[] {
  const paths = via.kind === 'import' ? files.modules.resolveInDocs(pathOf(home), via.module) : [];
  const modules = files.consultAll(paths);
  return modules.length === paths.length ? modules : [];
}

/** What the whole of a mention stands for. It is empty unless the mention is found. */
export function entitiesOf(project: Project, mention: Mention): readonly Entity[] {
  if (mention.place === 'module') return holdersBehind(project, mention).each.at(-1) ?? [];
  const resolution = resolveMention(project, mention);
  return resolution.status === 'found' ? (resolution.steps.at(-1)?.entities ?? []) : [];
}

function resolve(project: Project, mention: Mention): Resolution {
  const { via, segments, home, place } = mention;
  const [root, ...rest] = segments;
  if (!root) return unknown([], 'it names a module');
  if (via.kind === 'own') return unknown([], 'the example declares it');
  if (via.kind !== 'scope') return walk(project, holdersBehind(project, mention), segments, []);

  // An example is code that a user would write, and sees neither the parameters nor the members around its comment.
  const origin = isComment(home) ? (place === 'example' ? home.file : home) : undefined;
  if (origin && place !== 'example' && isNamePath(mention.text)) return project.resolve(mention, origin);
  const first = origin && project.resolve(root, origin);
  if (first && first.status !== 'found') return first;
  const entities = first ? first.steps[0]!.entities : project.symbols.topLevel(root.text, pathOf(home));
  if (entities.length === 0) return unknown([], 'it may be built in, or from another package');
  const holders = rest.length > 0 ? membersOf(project, entities) : NO_HOLDER;
  const resolution = walk(project, holders, rest, [{ segment: root, entities }]);
  return resolution.status === 'found' ? { ...resolution, isInScope: first?.isInScope ?? false } : resolution;
}

/** The receiver or the callee that a mention is reached through. */
export function entitiesBehind(project: Project, via: { readonly of: Mention }): readonly Entity[] {
  const entities = entitiesOf(project, via.of);
  return entities.length > MOST_DECLARATIONS ? [] : entities;
}

/** What the first segment of a mention is a member of. */
export function holdersBehind(project: Project, mention: Mention): Holders {
  const { via } = mention;
  if (via.kind === 'import') return exportsOf(project, mention, via);
  if (!('of' in via)) return NO_HOLDER;
  const entities = entitiesBehind(project, via);
  if (entities.length === 0) return NO_HOLDER;
  const declarations = project.symbols.declarationsOf(entities);
  switch (via.kind) {
    case 'member':
      return membersOf(project, entities);
    case 'instance':
      return { each: [entities], isExact: declarations.every(({ kind }) => isClassLevel(kind)) };
    case 'result': {
      const types = returnTypesOf(declarations);
      const returnsThis = types.length > 0 && types.every(({ type }) => isThis(type));
      return returnsThis ? receiverOf(project, via.of, types) : holdersOfTypes(project, types);
    }
    case 'argument':
      return via.keys.reduce(
        (holders, key) => {
          const outer = walk(project, holders, [excerptAt(mention.start, key)], []);
          return outer.status === 'found' ? membersOf(project, outer.steps[0]!.entities) : NO_HOLDER;
        },
        holdersOfTypes(project, parameterTypesOf(declarations, via.index)),
      );
  }
}

/** What the name after some steps of a mention is a member of. */
export function holdersAfter(project: Project, mention: Mention, steps: readonly Step[]): Holders {
  const last = steps.at(-1);
  return last ? membersOf(project, last.entities) : holdersBehind(project, mention);
}

/** `query.where()` gives back `query` itself, which may have more members than the class that declares `where`. */
function receiverOf(project: Project, call: Mention, types: readonly WrittenType[]): Holders {
  const steps = resolveMention(project, call).steps.slice(0, -1);
  return steps.length > 0 || 'of' in call.via ? holdersAfter(project, call, steps) : holdersOfTypes(project, types);
}

function exportsOf(project: Project, mention: Mention, { throughDefault }: Via & { kind: 'import' }): Holders {
  const isInBraces = mention.use === 'import' && mention.place !== 'module' && !throughDefault;
  const modules = modulesOf(project, mention);
  const each = modules.flatMap((file) => {
    const module = isInBraces ? namedExportsOf(file) : project.symbols.moduleOf(file);
    const main = throughDefault ? project.symbols.resolveIn(module, excerptAt(mention.start, 'default')) : undefined;
    return main?.status === 'found' ? [module, main.steps[0]!.entities] : [module];
  });
  return { each, isExact: !modules.some(declaresModules) };
}

/** `declare module 'shop' { … }` gives a module exports that its file does not show. */
const declaresModules = memoised(({ path, scan }: SourceFile) => isDeclaration(path) && AMBIENT_MODULE.test(scan.text));

/** A class or a namespace holds its own members, and a variable or a property those of its type. */
function membersOf(project: Project, entities: readonly Entity[]): Holders {
  const declarations = project.symbols.declarationsOf(entities);
  const types = typesOf(declarations.filter(({ kind }) => kind !== 'typedef'));
  if (types.length === 0) return { each: [entities], isExact: true };
  const { each, isExact } = holdersOfTypes(project, types);
  return { each: [...each, ...(isExact ? [] : [entities])], isExact };
}

function walk(project: Project, from: Holders, segments: readonly Excerpt[], steps: Step[]): Resolution {
  let holders = from;
  for (const segment of segments) {
    const verdicts = holders.each.map((holder) => project.symbols.resolveIn(holder, segment));
    const found = verdicts.flatMap((verdict) => (verdict.status === 'found' ? [verdict.steps[0]!.entities] : []));
    const entities = found.length === 1 ? found[0]! : found.flat();
    if (entities.length === 0) {
      const verdict =
        verdicts.find(({ status }) => status === 'unknown') ?? (holders.isExact ? verdicts[0] : undefined);
      return verdict ? { ...verdict, steps } : unknown(steps, 'the project does not show what it is a member of');
    }
    steps.push({ segment, entities });
    if (segment !== segments.at(-1)) holders = membersOf(project, entities);
  }
  return { status: 'found', steps, isInScope: true };
}
