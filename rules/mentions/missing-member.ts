import { isComment, type Mention } from '../../src/mention/mention.js';
import { holdersBehind, resolveMention } from '../../src/mention/resolve.js';
import { stemOf } from '../../src/project/file-set.js';
import {
  isCapitalised,
  isNearMiss,
  memoised,
  type Entity,
  type Excerpt,
  type Missing,
  type Project,
  type SourceFile,
} from '../../src/rule/api.js';
import { usesIn } from '../../src/scan/uses.js';
import { cached } from '../../src/source/cached.js';
import { isBuiltIn, isKnownWord, isSamplePath } from './known-words.js';
import type { Kind, Subject } from './suspect.js';

/** A word that more files hold is too common to be sure that none of them makes the member. */
const MOST_FILES = 60;
const SEVERAL_FILES = 3;

/** React and its kin take these from any element. */
const FRAMEWORK_ATTRIBUTE = /^(?:key|ref|children|slot)$/;

export const missingMember: Kind = {
  text: 'A name is a member that its class lacks, and the project shows all the members of that class.',
  example: '/** @example new Oven().roast(); */\nclass Oven {\n  bake() {}\n}',

  find(subject) {
    const { mention, project } = subject;
    if (!mayNameAMember(subject) || isLikelyThere(subject) || !startsInTheProject(project, mention)) return undefined;
    const resolution = resolveMention(project, mention);
    if (resolution.status !== 'missing' || resolution.holder === undefined) return undefined;
    const { segment, nearest, steps } = resolution;
    if (mention.via.kind === 'import' && steps.length === 0) return undefined;
    const declarations = project.symbols.declarationsOf(
      steps.at(-1)?.entities ?? holdersBehind(project, mention).each.flat(),
    );
    if (!declarations.every((each) => isOffered(each, mention))) return undefined;
    // `type Shape = Circle | Square` has the members of other types.
    if (declarations.some((each) => each.code?.kind === 'type' && !listsItsMembers(each))) return undefined;
    const isSure = isKnownWord(project, segment.text, mention.home)
      ? isOfExactlyItsClass(mention, resolution) &&
        declarations.every(listsItsMembers) &&
        !mayBeAddedElsewhere(project, declarations, segment.text)
      : declarations.every(listsItsMembers) || namesALostClass(mention, segment) || isSlipFor(segment.text, nearest);
    const role = mention.via.kind === 'argument' ? 'option' : 'member';
    const holder = declarations[0]?.name ?? resolution.holder;
    return isSure ? { segment, nearest, holder, message: `${holder} has no ${role} "${segment.text}".` } : undefined;
  },
};

function mayNameAMember({ mention }: Subject): boolean {
  const { via, segments, place, use, home } = mention;
  if (via.kind === 'own' || via.kind === 'unknown' || place === 'module' || place === 'owner') return false;
  if (via.kind === 'argument' && FRAMEWORK_ATTRIBUTE.test(segments[0]!.text)) return false;
  // JavaScript's options are seldom listed in full.
  if (via.kind === 'argument' && isComment(home) && !home.file.scan.typescript) return false;
  // `app.mine = …` makes the member.
  if (use === 'assign') return false;
  return 'of' in via || (segments.length > 1 && (via.kind === 'import' || isCapitalised(segments[0]!.text)));
}

/** Settles most members without outlining a class: some code holds each name, and holds it beside that of its class. */
function isLikelyThere({ mention, project }: Subject): boolean {
  const { via, segments, place, home } = mention;
  const isOwned = via.kind === 'instance' || (via.kind === 'argument' && via.keys.length === 0);
  const first = isOwned ? via.of.segments.at(-1)?.text : undefined;
  return segments.every(({ text: name }, at) => {
    if (at === 0 && !('of' in via)) return true;
    const owner = at === 0 ? first : segments[at - 1]!.text;
    const isOfAClass = place !== 'type' && (at === 0 ? isOwned : isCapitalised(owner!));
    if (!isKnownWord(project, name, home)) return false;
    if (!isOfAClass || owner === undefined) return !isOfAClass;
    const isInOwnFile = isComment(home) && stemOf(home.file.path) === owner && home.file.scan.usesOf(name).length > 0;
    return isInOwnFile || standTogether(project)(owner)(name);
  });
}

/** Whether several files, or the one that is named after a class, hold both its name and that of a member. */
const standTogether = memoised(({ symbols }: Project) =>
  cached((owner: string) =>
    cached((name: string) => {
      const { vocabulary } = symbols;
      const paths = [
        ...new Set([
          ...vocabulary.filesWith([name, owner], 'name'),
          ...vocabulary.filesWith([name, owner], 'qualifier'),
        ]),
      ];
      return paths.length >= SEVERAL_FILES || paths.some((path) => stemOf(path) === owner);
    }),
  ),
);

/** Whether a chain starts at something of the project's, and not at a variable that the example leaves undeclared. */
function startsInTheProject(project: Project, mention: Mention): boolean {
  const { via, segments, home, use } = mention;
  if ('of' in via) return startsInTheProject(project, via.of);
  if (via.kind !== 'scope') return true;
  const root = segments[0]!.text;
  const isTheSubject = isComment(home) && home.name === root && home.code?.parent === home.file.scan.root;
  // `new Event()` is the browser's, though the project has a class of that name.
  if (isTheSubject || isBuiltIn(root)) return isTheSubject;
  const isOffered = isCapitalised(root) || (!isComment(home) && use === 'call' && segments.length === 1);
  return isOffered && isKnownWord(project, root, home);
}

/** The `Player` of a test is not the `Player` that an example makes up. */
function isOffered({ file }: Entity, { home }: Mention): boolean {
  return !isSamplePath(file.path) || (isComment(home) && home.file.path === file.path);
}

/** What a function returns or a property holds may be of a subclass. What `new` makes is not. */
function isOfExactlyItsClass({ via }: Mention, { steps }: Missing): boolean {
  const owner = steps.at(-1)?.entities;
  if (owner) return owner.every(({ kind, alias }) => kind === 'class' || alias !== undefined);
  return via.kind === 'instance' || via.kind === 'argument';
}

/** The syntax of a class, an interface or an enum shows its members. Objects and class systems make more at run time. */
function listsItsMembers({ code }: Entity): boolean {
  const kind = code?.value.kind;
  return (
    (kind === 'class' && code!.kind !== 'namespace') ||
    kind === 'function' ||
    (code?.kind === 'type' && kind === 'object')
  );
}

/** `Basket` in `Shop.Basket`: nobody makes up the name of a class at run time. */
function namesALostClass({ segments }: Mention, { start, text }: Excerpt): boolean {
  return isCapitalised(text) && start === segments.at(-1)!.start;
}

function isSlipFor(name: string, nearest: string | undefined): boolean {
  return nearest !== undefined && isNearMiss(name, nearest) && !/\d/.test(name);
}

/** A mixin or a plugin gives a class members from outside: `Cart.prototype[name] = …`, `cart.total = 0`. */
function mayBeAddedElsewhere({ symbols }: Project, owner: readonly Entity[], name: string): boolean {
  const { vocabulary, files } = symbols;
  const isTyped = owner.every(({ file }) => file.scan.typescript);
  const withOwner = new Set(isTyped ? owner.flatMap((each) => vocabulary.filesWithCode(each.name)) : []);
  const paths = vocabulary.filesWithCode(name).filter((path) => !isTyped || withOwner.has(path));
  if (paths.length > MOST_FILES) return true;
  const mayAdd = (file: SourceFile | undefined): boolean => {
    const uses = file ? usesIn(file.scan, name) : [];
    if (!isTyped && owner.some((each) => each.file === file)) return uses.length > 0;
    return uses.some((use) => {
      const isQuoted = /['"]/.test(file!.scan.text.charAt(use.end));
      return isQuoted || (use.isMember && use.isGivenAValue && !use.isOwnMember);
    });
  };
  return paths.some((path) => mayAdd(files.consult(path)));
}
