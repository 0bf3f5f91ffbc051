// Members and keys whose receiver or callee has no stated type, but is known by its name.
import type { Departure, Doclet } from '../../src/rule/api.js';
import { isCapitalised } from '../../src/rule/api.js';
import { entitiesOf, isComment, pathOf, type Mention } from '../../src/rule/internal.js';
import { standsForSomething } from './by-spelling.js';
import { keysTakenBy } from './signature.js';
import { comesFromElsewhere, receiverOf, trailTo, type Spot, type Trail } from './spot.js';

/** The trail of a member in `cart.add()`, or of a key in `ask({ timeout })`. */
export function trailByReceiver(spot: Spot): Trail | undefined {
  const { mention, segment, index, renames, project } = spot;
  const members = renames
    .named(segment.text)
    .filter(({ holder, file }) => holder && project.symbols.files.modules.canSee(pathOf(mention.home), file.path));
  if (members.length === 0 || comesFromElsewhere(spot) || standsForSomething(spot)) return undefined;
  if (mention.via.kind === 'argument' && index === 0) {
    return trailTo(spot, keysPassedTo(mention.via, spot), 'resolution');
  }
  const receiver = receiverOf(spot);
  if (receiver === undefined || isOfAnotherClass(spot)) return undefined;
  const declared = members.filter(({ role, successor }) => role === 'declaration' && successor !== undefined);
  const named = declared.filter((member) => isNamedAfter(receiver, member.holder));
  const shown = declared.filter(
    (member) =>
      isShownByCode(receiver, member, spot) ||
      (named.includes(member) && isComment(mention.home) && mention.home.file === member.file),
  );
  return trailTo(spot, shown, 'resolution') ?? trailTo(spot, named, 'guess');
}

/** The keys of this name that have gone from what a callee takes. In its own example, its last name is enough. */
function keysPassedTo({ of: callee, keys }: { of: Mention; keys: readonly string[] }, spot: Spot): Departure[] {
  const { mention, project, segment, renames } = spot;
  const { home } = mention;
  const name = callee.segments.at(-1)?.text ?? '';
  const found = project.symbols.declarationsOf(entitiesOf(project, callee));
  const isOwn = (doclet: Doclet): boolean => [name, renames.names.get(name)].includes(doclet.name);
  const takers = found.length === 0 && isComment(home) && isOwn(home) ? project.entitiesOf(home).slice(0, 1) : found;
  return takers
    .flatMap((taker) => keysTakenBy(taker, segment.text, spot))
    .filter(({ role }) => role === 'key' || keys.length === 0);
}

/** After `const cart = new Trolley()`, `cart` is no `Cart`. */
function isOfAnotherClass({ mention: { via, segments }, index, project }: Spot): boolean {
  if (index > 0) return isCapitalised(segments[index - 1]!.text);
  return via.kind === 'instance' && entitiesOf(project, via.of).length > 0;
}

/** `cart` and `myCart` for `Cart`, `channel` for `TextChannel`. */
function isNamedAfter(receiver: string, holder: string): boolean {
  const [variable, type] = [receiver.toLowerCase(), holder.toLowerCase()];
  return Math.min(variable.length, type.length) > 2 && (variable.endsWith(type) || type.includes(variable));
}

/** The change itself turned `cart.add` into `cart.put`, and no code says `cart.add` any more. */
function isShownByCode(receiver: string, { name, successor }: Departure, { renames, project }: Spot): boolean {
  const { files, vocabulary } = project.symbols;
  const isSubstituted = renames.substitutions
    .of(name)
    .some((each) => each.receiver === receiver && each.to === successor);
  const keepsIt = (path: string): boolean => {
    const file = files.consult(path);
    return file?.scan.usesOf(name).some((at) => file.text.endsWith(`${receiver}.`, at)) ?? false;
  };
  return receiver !== 'this' && isSubstituted && !vocabulary.filesWithCode(name).some(keepsIt);
}
