// Members and keys whose receiver or callee has no stated type, but is known by its name.
import { entitiesNamed } from '../../change/declared.js';
import type { Departure } from '../../change/departure.js';
import type { Substitution } from '../../change/substitutions.js';
import { isBuiltInMember } from '../../conventions/built-in-members.js';
import { splitPath } from '../../doc/name-path.js';
import type { Doclet, SourceFile } from '../../doclet/model.js';
import { returnTypesOf } from '../../mention/declared-types.js';
import { isComment, textOf, type Mention } from '../../mention/mention.js';
import { entitiesOf, modulesOf } from '../../mention/resolve.js';
import { once } from '../../modules/once.js';
import type { Project } from '../../resolve/project.js';
import { cached } from '../../source/cached.js';
import { hasSeveralWords, isCapitalised, literalPattern } from '../../source/identifier.js';
import { memoised } from '../../source/memoised.js';
import { groupedBy } from '../../source/multimap.js';
import { bound } from '../occurrence.js';
import { withinReach } from './reach.js';
import { comesFromElsewhere, receiverAt, referentAmong, type Reference, type Referent } from './reference.js';
import { standsForSomething } from './resolution.js';
import { keysTakenBy } from './signature.js';

const LONGEST_CALL = 600;
/** The `hold` of `.hold(10)` at the end of a text. */
const LAST_CALL = /\.([\w$]+)\((?:[^()]|\([^()]*\))*\)\s*$/;
const DEFAULT_EXPORT = /^(?:export default|module\.exports =) (?:new ([\w$]+)|([\w$]+);?$)/m;

/** What a member in `cart.add()`, or a key in `ask({ timeout })`, stands for. */
export function byReceiver(reference: Reference): Referent | undefined {
  const referent = memberOrKeyAt(reference);
  // This is asked last, since it can take a search of the project.
  return referent && !standsForSomething(reference) ? referent : undefined;
}

function memberOrKeyAt(reference: Reference): Referent | undefined {
  const { mention, segment, index, renames, project, path } = reference;
  const members = membersAmong(withinReach(path, renames.named(segment.text), reference));
  const isSeen = ({ file }: Departure): boolean => project.symbols.files.modules.canSee(path, file.path);
  if (!members.all.some(isSeen) || comesFromElsewhere(reference)) return undefined;
  if (mention.via.kind === 'argument' && index === 0) {
    return referentAmong(path, keysPassedTo(mention.via, reference), bound('It is a key of what this function takes.'));
  }
  if (isOfAnotherClass(reference) || isOfTheExamplesType(reference)) return undefined;
  const isOnItsHolder = holderTestAt(reference);
  const isShown = (member: Departure): boolean => isOnItsHolder(member) && isSeen(member);
  return referentAmong(path, members.renamed, bound('The code shows what its receiver is.'), isShown);
}

const membersAmong = memoised((departures: readonly Departure[]) => {
  const all = departures.filter(({ holder }) => holder);
  return { all, renamed: all.filter(({ kind, successor }) => kind === 'declaration' && successor !== undefined) };
});

/** A test for whether what stands before a name is the holder of a member. */
function holderTestAt(reference: Reference): (member: Departure) => boolean {
  const { mention, segment, path } = reference;
  const { text } = textOf(mention.home);
  const receiver = receiverAt(text, segment.start);
  if (receiver === undefined) {
    const dot = segment.start - 1;
    if (text[dot] !== '.') return () => false;
    const callee = LAST_CALL.exec(text.slice(Math.max(0, dot - LONGEST_CALL), dot))?.[1] ?? '';
    return (member) => givesItsHolder(callee, member);
  }
  // `### oven.load` and `pipeOptions.signal` name their owner outright.
  const owner = mention.passage.kind === 'heading' || hasSeveralWords(receiver) ? receiver.toLowerCase() : undefined;
  const successors = once(() => successorsShownByCode(receiver, reference));
  const modules = once(() => modulesOfDefault(reference));
  const callees = once(() => signaturesCallingBack(receiver, reference));
  return ({ holder, successor, file }) =>
    successors().includes(successor!) ||
    (path === file.path && (receiver === 'this' || isNamedAfter(receiver, holder))) ||
    (owner !== undefined && owner === holder.toLowerCase()) ||
    modules().some((module) => exportsAnInstance(module)(holder)) ||
    callees().some((code) => new RegExp(`: \\(\\w+: ${literalPattern(holder)}\\b`).test(code));
}

/** `.hold(10).warm(600)`, where the class declares `hold(minutes): Firing`. */
function givesItsHolder(callee: string, { file, holder }: Departure): boolean {
  const callees = entitiesNamed(file, callee).filter(({ code }) => code);
  const types = returnTypesOf(callees).map(({ type }) => /\w+/.exec(type.text)?.[0]);
  const isOwnMethod = callees.every(({ owner }) => splitPath(owner)[1] === holder);
  return (
    !isBuiltInMember(callee) &&
    types.length > 0 &&
    types.every((type) => type === holder || (type === 'this' && isOwnMethod))
  );
}

/** The modules whose default export a receiver is: `import oven from 'kiln'`. */
function modulesOfDefault({ mention, index, project }: Reference): SourceFile[] {
  const isThroughDefault = index === 0 && mention.via.kind === 'import' && mention.via.throughDefault;
  return isThroughDefault ? modulesOf(project, mention) : [];
}

/** Whether a module has `export default new Oven()`. */
const exportsAnInstance = memoised(({ text }: SourceFile) => {
  const [, made, variable] = DEFAULT_EXPORT.exec(text) ?? [];
  return cached(
    (holder: string) =>
      made === holder ||
      (variable !== undefined &&
        [` ${variable} = new ${holder}`, ` ${variable}: ${holder} `].some((each) => text.includes(each))),
  );
});

/** For `onFiring((firing) => firing.cone)`, the code's `onFiring(handler: (firing: Firing) => void)`. */
function signaturesCallingBack(receiver: string, { mention, segment, project, path }: Reference): string[] {
  const { content } = mention.passage;
  const before = content.text.slice(0, segment.start - content.start).slice(-LONGEST_CALL);
  if (!before.includes('=>')) return [];
  const callback = new RegExp(
    `(?<![\\w$.])([\\w$]+)\\((?:async )?\\(?${literalPattern(receiver)}(?:, \\w+)*\\)? =>`,
    'g',
  );
  const callee = [...before.matchAll(callback)].at(-1)?.[1];
  const declarations = callee ? project.symbols.declarationsOf(project.symbols.topLevel(callee, path)) : [];
  return declarations.flatMap(({ code, file }) =>
    code ? file.text.slice(code.start, code.end).split('\n{', 1)[0]!.slice(0, LONGEST_CALL) : [],
  );
}

/** The keys of this name that have gone from what a callee takes. In its own example, its last name is enough. */
function keysPassedTo(
  { of: callee, keys }: { of: Mention; keys: readonly string[] },
  reference: Reference,
): Departure[] {
  const { mention, project, segment, renames } = reference;
  const { home } = mention;
  const name = callee.segments.at(-1)?.text ?? '';
  const found = project.symbols.declarationsOf(entitiesOf(project, callee));
  const isOwn = (doclet: Doclet): boolean => [name, renames.names.get(name)].includes(doclet.name);
  const takers = found.length === 0 && isComment(home) && isOwn(home) ? project.entitiesOf(home).slice(0, 1) : found;
  return takers
    .flatMap((taker) => keysTakenBy(taker, segment.text, reference))
    .filter(({ kind }) => kind === 'key' || keys.length === 0);
}

/** After `const cart = new Trolley()`, `cart` is no `Cart`. */
function isOfAnotherClass({ mention: { via, segments }, index, project }: Reference): boolean {
  if (index > 0) return isCapitalised(segments[index - 1]!.text);
  return via.kind === 'instance' && entitiesOf(project, via.of).length > 0;
}

/** After `interface Row { badge: string }`, a `.badge` in the same example may be that one. */
function isOfTheExamplesType({ mention: { passage }, segment }: Reference): boolean {
  const declaresIt = new RegExp(
    `\\b(?:interface|type|class) \\w+[^{}]*\\{[^{}]*(?<![\\w$.])${literalPattern(segment.text)}\\??[:(]`,
  );
  return passage.kind === 'example' && declaresIt.test(passage.content.text.slice(0, 10 * LONGEST_CALL));
}

/** `cart` and `myCart` for `Cart`, `channel` for `TextChannel`. */
export function isNamedAfter(receiver: string, holder: string): boolean {
  const [variable, type] = [receiver.toLowerCase(), holder.toLowerCase()];
  return Math.min(variable.length, type.length) > 2 && (variable.endsWith(type) || type.includes(variable));
}

/** What the change itself turned `cart.add` into, such as `cart.put`, if no code says `cart.add` any more. */
function successorsShownByCode(receiver: string, { segment, renames, project }: Reference): readonly string[] {
  const uses = usesByReceiver(renames.substitutions.of(segment.text)).get(receiver);
  return receiver !== 'this' && uses && !isStillSaid(project)(segment.text)(receiver) ? uses : [];
}

const usesByReceiver = memoised((all: readonly Substitution[]) => {
  const groups = groupedBy(
    all.filter(({ isAlone }) => isAlone),
    ({ receiver }) => receiver,
  );
  return new Map([...groups].map(([receiver, uses]) => [receiver, [...new Set(uses.map(({ to }) => to))]]));
});

const isStillSaid = memoised(({ symbols: { files, vocabulary } }: Project) =>
  cached((name: string) =>
    cached((receiver: string) =>
      vocabulary.filesWithCode(name).some((path) => {
        const file = files.consult(path);
        return file?.scan.usesOf(name).some((at) => file.text.endsWith(`${receiver}.`, at));
      }),
    ),
  ),
);
