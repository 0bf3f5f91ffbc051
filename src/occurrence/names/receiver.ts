// Members and keys whose receiver or callee has no stated type, but is known by its name.
import { entitiesNamed } from '../../change/declared.js';
import type { Departure } from '../../change/departure.js';
import { isBuiltInMember } from '../../conventions/built-in-members.js';
import { splitPath } from '../../doc/name-path.js';
import type { Doclet } from '../../doclet/model.js';
import { returnTypesOf } from '../../mention/declared-types.js';
import { isComment, textOf, type Mention } from '../../mention/mention.js';
import { entitiesOf, modulesOf } from '../../mention/resolve.js';
import { hasSeveralWords, isCapitalised, literalPattern } from '../../source/identifier.js';
import { bound } from '../occurrence.js';
import { comesFromElsewhere, receiverAt, referentAmong, type Reference, type Referent } from './reference.js';
import { standsForSomething } from './resolution.js';
import { keysTakenBy } from './signature.js';
import { isWithinReach } from './uniqueness.js';

const LONGEST_CALL = 600;
/** The `hold` of `.hold(10)` at the end of a text. */
const LAST_CALL = /\.([\w$]+)\((?:[^()]|\([^()]*\))*\)\s*$/;
const DEFAULT_EXPORT = /^(?:export default|module\.exports =) (?:new ([\w$]+)|([\w$]+);?$)/m;

/** What a member in `cart.add()`, or a key in `ask({ timeout })`, stands for. */
export function byReceiver(reference: Reference): Referent | undefined {
  const { mention, segment, index, renames, project, path } = reference;
  const members = renames
    .named(segment.text)
    .filter(
      (each) =>
        each.holder &&
        isWithinReach(path, each, reference) &&
        project.symbols.files.modules.canSee(path, each.file.path),
    );
  if (members.length === 0 || comesFromElsewhere(reference) || standsForSomething(reference)) return undefined;
  if (mention.via.kind === 'argument' && index === 0) {
    return referentAmong(path, keysPassedTo(mention.via, reference), bound('It is a key of what this function takes.'));
  }
  if (isOfAnotherClass(reference) || isOfTheExamplesType(reference)) return undefined;
  const shown = members.filter(
    (member) => member.kind === 'declaration' && member.successor !== undefined && isOnItsHolder(reference, member),
  );
  return referentAmong(path, shown, bound('The code shows what its receiver is.'));
}

function isOnItsHolder(reference: Reference, member: Departure): boolean {
  const { mention, segment, path } = reference;
  const { text } = textOf(mention.home);
  const receiver = receiverAt(text, segment.start);
  if (receiver === undefined) {
    return text[segment.start - 1] === '.' && followsACallThatGives(member, text, segment.start - 1);
  }
  return (
    isShownByCode(receiver, member, reference) ||
    (path === member.file.path && (receiver === 'this' || isNamedAfter(receiver, member.holder))) ||
    // `### oven.load` and `pipeOptions.signal` name their owner outright.
    (receiver.toLowerCase() === member.holder.toLowerCase() &&
      (mention.passage.kind === 'heading' || hasSeveralWords(receiver))) ||
    isDefaultInstance(reference, member) ||
    isGivenToCallback(receiver, reference, member)
  );
}

/** `.hold(10).warm(600)`, where the class declares `hold(minutes): Firing`. */
function followsACallThatGives({ file, holder }: Departure, text: string, dot: number): boolean {
  const callee = LAST_CALL.exec(text.slice(Math.max(0, dot - LONGEST_CALL), dot))?.[1] ?? '';
  const callees = entitiesNamed(file, callee).filter(({ code }) => code);
  const types = returnTypesOf(callees).map(({ type }) => /\w+/.exec(type.text)?.[0]);
  const isOwnMethod = callees.every(({ owner }) => splitPath(owner)[1] === holder);
  return (
    !isBuiltInMember(callee) &&
    types.length > 0 &&
    types.every((type) => type === holder || (type === 'this' && isOwnMethod))
  );
}

/** `import oven from 'kiln'`, where that module has `export default new Oven()`. */
function isDefaultInstance({ mention, index, project }: Reference, { holder }: Departure): boolean {
  const isThroughDefault = index === 0 && mention.via.kind === 'import' && mention.via.throughDefault;
  return (isThroughDefault ? modulesOf(project, mention) : []).some(({ text }) => {
    const [, made, variable] = DEFAULT_EXPORT.exec(text) ?? [];
    return (
      made === holder ||
      (variable !== undefined &&
        [` ${variable} = new ${holder}`, ` ${variable}: ${holder} `].some((each) => text.includes(each)))
    );
  });
}

/** `onFiring((firing) => firing.cone)`, where the code has `onFiring(handler: (firing: Firing) => void)`. */
function isGivenToCallback(
  receiver: string,
  { mention, segment, project, path }: Reference,
  { holder }: Departure,
): boolean {
  const { content } = mention.passage;
  const before = content.text.slice(0, segment.start - content.start).slice(-LONGEST_CALL);
  const callback = new RegExp(
    `(?<![\\w$.])([\\w$]+)\\((?:async )?\\(?${literalPattern(receiver)}(?:, \\w+)*\\)? =>`,
    'g',
  );
  const callee = [...before.matchAll(callback)].at(-1)?.[1];
  const takesIt = new RegExp(`: \\(\\w+: ${literalPattern(holder)}\\b`);
  const declarations = callee ? project.symbols.declarationsOf(project.symbols.topLevel(callee, path)) : [];
  return declarations.some(
    ({ code, file }) =>
      code && takesIt.test(file.text.slice(code.start, code.end).split('\n{', 1)[0]!.slice(0, LONGEST_CALL)),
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

/** The change itself turned `cart.add` into `cart.put`, and no code says `cart.add` any more. */
function isShownByCode(receiver: string, { name, successor }: Departure, { renames, project }: Reference): boolean {
  const { files, vocabulary } = project.symbols;
  const isSubstituted = renames.substitutions
    .of(name)
    .some((each) => each.isAlone && each.receiver === receiver && each.to === successor);
  const keepsIt = (path: string): boolean => {
    const file = files.consult(path);
    return file?.scan.usesOf(name).some((at) => file.text.endsWith(`${receiver}.`, at)) ?? false;
  };
  return receiver !== 'this' && isSubstituted && !vocabulary.filesWithCode(name).some(keepsIt);
}
