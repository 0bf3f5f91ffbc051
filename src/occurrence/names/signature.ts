// What a comment says of its own declaration: its parameters, type parameters and option keys.
import type { Departure } from '../../change/departure.js';
import { Renames } from '../../change/renames.js';
import { segmentsOf } from '../../doc/name-path.js';
import { functionOf, holdersOf } from '../../doclet/code-names.js';
import type { Doclet, Entity } from '../../doclet/model.js';
import {
  holdersOfTypes,
  parameterTypesOf,
  parameterTypesOfCallable,
  withPartsOfAliases,
} from '../../mention/declared-types.js';
import { keyMentionsOf, parameterMentionsOf, typeParameterMentionsOf } from '../../mention/parameter-mentions.js';
import { typeParametersDeclaredBy, type Declaration } from '../../scan/declaration.js';
import { NAME } from '../../source/identifier.js';
import { excerptAt, type Excerpt } from '../../source/span.js';
import { bound, occurrenceAt, type Occurrence, type Search } from '../occurrence.js';
import { isStillPublished, STILL_PUBLISHED } from './cautions.js';
import { departureOf } from './resolution.js';

const WORD = new RegExp(NAME, 'g');
const NAMING_TAGS = new Set(['param', 'template', 'typeParam']);

/** A place where a comment names something that has gone from its declaration. */
interface StaleName {
  readonly at: Excerpt;
  readonly departure: Departure;
  /** Whether the comment has a tag for the new name too. */
  readonly hasBothTags: boolean;
}

const BY_SIGNATURE = bound('The comment speaks of its own declaration.');

/** The stale names in a comment's account of its own declaration. */
export function signatureOccurrencesIn(doclet: Doclet, change: Search): Occurrence[] {
  // To read the code below a comment takes time, and only a file that has changed can have lost a parameter.
  const code = change.renames.hasChanged(doclet.file) ? doclet.code : undefined;
  const hasTag = (name: string | undefined): boolean =>
    doclet.comment.tags.some(({ name: tag, subject }) => NAMING_TAGS.has(tag) && subject?.text === name);
  const departures = [...change.renames.inside(doclet), ...(code ? departuresSeenFrom(code, change.renames) : [])];
  const stale = departures.flatMap((departure) => {
    const { name, successor, kind } = departure;
    const found = kind === 'parameter' ? parameterMentionsOf(doclet, name) : typeParameterMentionsOf(doclet, name);
    // What is said of a deleted name goes with its tag, which is reported once.
    const places = successor === undefined ? found.filter((at) => isTagged(doclet, at)) : found;
    const hasBothTags = places.length > 0 && hasTag(name) && hasTag(successor);
    return places.map((at) => ({ at, departure, hasBothTags }));
  });
  const inSignature = [...stale, ...staleKeysIn(doclet, change)].map(({ at, departure, hasBothTags }) => ({
    ...occurrenceAt(at, departure, BY_SIGNATURE),
    obstacle: hasBothTags ? 'The comment has a tag for the new name too.' : undefined,
  }));
  return change.renames.mayConcern(doclet.comment.content.text)
    ? [...inSignature, ...declaredNamesIn(doclet, change)]
    : inSignature;
}

/** The names that a comment declares are not looked up: they are stale if the code that they stand for was renamed. */
function declaredNamesIn(doclet: Doclet, change: Search): Occurrence[] {
  return change.project.entitiesOf(doclet).flatMap((entity) => {
    const path = entity.tag?.subject ?? doclet.documentedPath;
    const departure = departureOf(entity, change);
    if (!path?.text.endsWith(entity.name) || !departure || departure.isAliased) return [];
    return {
      ...occurrenceAt(excerptAt(path.end - entity.name.length, entity.name), departure, BY_SIGNATURE),
      written: path.text,
      obstacle: isStillPublished(departure, change.project) ? STILL_PUBLISHED : undefined,
    };
  });
}

function isTagged({ comment }: Doclet, { start }: Excerpt): boolean {
  return comment.tags.some(({ name, subject }) => NAMING_TAGS.has(name) && subject?.start === start);
}

/** A member's comment also speaks of the type parameters of its class, unless the member has its own of that name. */
function departuresSeenFrom(code: Declaration, renames: Renames): Departure[] {
  const own = renames.inside(code).filter(({ kind }) => kind !== 'key');
  const isHidden = (name: string): boolean =>
    own.some((each) => each.name === name) || typeParametersDeclaredBy(code).some(({ text }) => text === name);
  const outer = [...holdersOf(code.parent)].flatMap((holder) => renames.inside(holder));
  return [...own, ...outer.filter(({ kind, name }) => kind === 'type parameter' && !isHidden(name))];
}

/** `@param options.timeout`, and the `options.timeout` and `timeout` in backticks that go with it. */
function staleKeysIn(doclet: Doclet, change: Search): StaleName[] {
  const { project, renames } = change;
  const { text } = doclet.comment.content;
  const callable = renames.mayConcern(text) && doclet.code ? functionOf(doclet.code) : undefined;
  const subject = callable && project.entitiesOf(doclet)[0];
  if (!callable || !subject) return [];
  const paths = doclet.parameterTags.flatMap(({ subject: path }) => (path ? [segmentsOf(path)] : []));
  const parameters = callable.parameters.declarations.flatMap(({ kind, names }) => (kind === 'parameter' ? names : []));
  const holders = new Set([...parameters, ...paths.flatMap((path) => path.slice(0, -1))].map((name) => name.text));
  return [...new Set(text.match(WORD))].flatMap((key) => {
    if (!renames.names.has(key)) return [];
    const isAParameter = parameters.some((name) => name.text === key);
    // A destructured parameter has no name, and some comments list its keys as if they were parameters.
    const inTags = paths.flatMap((path) => path.slice(isAParameter ? 1 : 0)).filter((name) => name.text === key);
    const inText = isAParameter ? [] : [...holders, 'options'].flatMap((holder) => keyMentionsOf(doclet, holder, key));
    const places = [...inTags, ...inText];
    const [departure] = places.length > 0 ? keysTakenBy(subject, key, change) : [];
    if (!departure) return [];
    const hasBothTags = paths.some((path) => path.at(-1)?.text === departure.successor);
    return places.map((at) => ({ at, departure, hasBothTags }));
  });
}

/** The keys of one name that were renamed in a function's signature, or in the types of its parameters. */
export function keysTakenBy(callee: Entity, key: string, change: Search): Departure[] {
  const { project, renames } = change;
  const { code } = callee;
  const keysGoneFrom = (each: Declaration | undefined): Departure[] =>
    each ? renames.inside(each).filter(({ kind, name }) => kind === 'key' && name === key) : [];
  const own = keysGoneFrom(code);
  if (own.length > 0) return own;
  const parameters = (code && functionOf(code))?.parameters.declarations ?? [];
  const stated = parameters.flatMap((_, index) => holdersOfTypes(project, parameterTypesOf([callee], index)).each);
  const callable = parameters.length > 0 ? [] : holdersOfTypes(project, parameterTypesOfCallable(project, callee)).each;
  const types = withPartsOfAliases(project, [...stated, ...callable]);
  const members = types.flatMap((type) => project.symbols.resolveIn(type, excerptAt(0, key)).steps[0]?.entities ?? []);
  const declarations = project.symbols.declarationsOf(types.flat());
  // The keys of `type Options = Base & { timeout: number }` are no members of it.
  if (members.length === 0) return declarations.flatMap((type) => keysGoneFrom(type.code));
  const departures = members
    .flatMap((member) => departureOf(member, change) ?? [])
    .filter(({ successor }) => successor);
  const isStillTaken = departures.length < members.length || declarations.some((type) => isNamedByAlias(key, type));
  return isStillTaken ? [] : departures;
}

/** `type Options = Omit<Base, 'timeout'> & { timeout: string }` keeps its key, whatever becomes of that of `Base`. */
function isNamedByAlias(key: string, { code, file }: Entity): boolean {
  return code?.kind === 'type' && code.value.kind !== 'object' && file.scan.usesOf(key, code).length > 0;
}
