import { isNearMiss, type Entity, type Missing, type Project, type SourceFile } from '../../src/rule/api.js';
import { holdersAfter, isExportsPath, reachOf, resolveMention, usesIn, type Mention } from '../../src/rule/internal.js';
import type { Kind } from './kind.js';
import { isBuiltIn, isKnownWord } from './known-words.js';
import { mayNameAMissingMember } from './member-candidates.js';

/** A word that more files hold is too common to be sure that none of them makes the member. */
const MOST_FILES = 60;
const CLASS_NAME = /^[A-Z].*[a-z]/;
/** What may follow an object, unlike `as Record<string, Shape>`. */
const KEEPS_THE_KEYS = /^\s*(?:as const\s*)?(?:$|satisfies\b)/;
const QUOTE = /['"]/;

export const missingMember: Kind = {
  text: 'A name is a member that its class lacks, and the project shows all the members of that class.',
  example: '/** @example new Oven().roast(); */\nclass Oven {\n  bake() {}\n}',

  find({ mention, project }) {
    const resolution = mayNameAMissingMember(project, mention) ? resolveMention(project, mention) : undefined;
    if (resolution?.status !== 'missing' || resolution.holder === undefined) return undefined;
    const { segment, nearest, steps } = resolution;
    if (mention.via.kind === 'import' && steps.length === 0) return undefined;
    const holders = holdersAfter(project, mention, steps).each.flat();
    const owner = withoutTypeOfValues(project.symbols.declarationsOf(holders));
    // The `Player` of a test is not the `Player` that an example makes up, and that of a sample may be only a sketch.
    if (owner.some((each) => reachOf(each.file.path) !== '' || takesAnyMember(each))) return undefined;
    if (!isSurelyMissing(project, mention, resolution, owner)) return undefined;
    const named = owner.find(({ name }) => !isExportsPath(name) && name !== 'default');
    const declared = named?.name ?? steps.at(-1)?.segment.text ?? resolution.holder;
    const holder = resolution.holder.endsWith(`.${declared}`) ? resolution.holder : declared;
    const role = mention.via.kind === 'argument' ? 'option' : 'member';
    return { segment, nearest, holder, message: `${holder} has no ${role} "${segment.text}".` };
  },
};

/** Beside `const Side = { … } as const`, `type Side` is the type of its values, and has no say in `Side.Left`. */
function withoutTypeOfValues(owner: readonly Entity[]): readonly Entity[] {
  return owner.some(isAFixedObject) ? owner.filter(({ code }) => code?.kind !== 'type') : owner;
}

/** A name that other code holds needs more evidence than one that nothing has heard of. */
function isSurelyMissing(project: Project, mention: Mention, missing: Missing, owner: readonly Entity[]): boolean {
  const { segment, nearest } = missing;
  const isListed = owner.every((each) => listsItsMembers(each) || isAFixedObject(each));
  if (isKnownWord(project, segment.text, mention.home)) {
    return isListed && !mayBeAddedElsewhere(project, owner, segment.text);
  }
  // `Basket` in `Shop.Basket`: nobody makes up the name of a class at run time.
  const isAClass = CLASS_NAME.test(segment.text) && segment.start === mention.segments.at(-1)!.start;
  return (
    isListed || isAClass || (nearest !== undefined && isNearMiss(segment.text, nearest) && !/\d/.test(segment.text))
  );
}

/** `type Shape = Circle | Square`, `extends Record<string, Shape>`, an interface for users to fill, and a `Proxy`. */
function takesAnyMember({ code, file }: Entity): boolean {
  if (code?.kind === 'type') return code.value.kind !== 'object';
  if (code?.value.kind !== 'class') return false;
  const { parents, body } = code.value;
  if (code.kind !== 'interface') return file.scan.usesOf('Proxy', body).length > 0;
  return parents.length > 0 ? parents.some(({ text }) => isBuiltIn(text)) : body.declarations.length === 0;
}

/** The syntax of a class, an interface or an enum shows its members. Objects and class systems make more at run time. */
function listsItsMembers({ code, file }: Entity): boolean {
  if (!code || code.kind === 'namespace') return false;
  if (code.value.kind !== 'function') return code.kind === 'type' || code.value.kind === 'class';
  // `function Query(props)` may be a component, and the `Query` of `Query.users` something else of that name.
  return file.scan.usesOf('this', code).length > 0 || file.scan.usesOf('prototype').length > 0;
}

/** `Object.freeze({ … })` gains no key, and in TypeScript nor does an object that has no type to say so. */
function isAFixedObject({ code, file }: Entity): boolean {
  if (code?.kind !== 'variable' || code.annotation || !code.initialiser) return false;
  const { value, initialiser } = code;
  if (value.kind === 'call') return value.callee === 'Object.freeze';
  if (value.kind !== 'object' || !file.scan.typescript || value.body.declarations.length === 0) return false;
  return KEEPS_THE_KEYS.test(file.text.slice(value.body.end, initialiser.end));
}

/** A mixin or a plugin gives a class members from outside: `addMethod('total', …)`, `cart.total = 0`, `extend({ total: function …`. */
function mayBeAddedElsewhere({ symbols }: Project, owner: readonly Entity[], name: string): boolean {
  const { vocabulary, files } = symbols;
  // TypeScript has to name the class to do so.
  const isTyped = owner.every(({ file }) => file.scan.typescript);
  const isOldStyle = owner.some(({ code }) => code?.value.kind === 'function');
  const withOwner = new Set(isTyped ? owner.flatMap((each) => vocabulary.filesWithCode(each.name)) : []);
  const paths = vocabulary.filesWithCode(name).filter((path) => !isTyped || withOwner.has(path));
  const mayAdd = (file: SourceFile | undefined): boolean =>
    file !== undefined &&
    usesIn(file.scan, name).some(
      (use) =>
        QUOTE.test(file.scan.text.charAt(use.end)) ||
        (use.isMember && use.isGivenAValue && !use.isOwnMember) ||
        (isOldStyle && use.isGivenAFunction),
    );
  // A constructor function has no braces around its members, so all its file counts.
  const isInsideTheClass = ({ file, code }: Entity): boolean =>
    !isTyped && file.scan.usesOf(name, code?.value.kind === 'class' ? code : undefined).length > 0;
  return paths.length > MOST_FILES || owner.some(isInsideTheClass) || paths.some((path) => mayAdd(files.consult(path)));
}
