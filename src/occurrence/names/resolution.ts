// Mentions that the resolver leads to a declaration which has gone.
import { hasPrivateName } from '../../change/declared.js';
import type { Departure } from '../../change/departure.js';
import type { Renames } from '../../change/renames.js';
import { splitPath } from '../../doc/name-path.js';
import type { Entity } from '../../doclet/model.js';
import { isExportsPath } from '../../doclet/paths.js';
import { isComment, pathOf } from '../../mention/mention.js';
import { resolveMention } from '../../mention/resolve.js';
import { isDeclaration } from '../../modules/extensions.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { Project } from '../../resolve/project.js';
import { hasSeveralWords } from '../../source/identifier.js';
import { memoised } from '../../source/memoised.js';
import { bound, type Search } from '../occurrence.js';
import { isLookedUp, referentAmong, type Reference, type Referent } from './reference.js';

/** The project without the ghosts of what has gone. */
export const withoutGhosts = memoised((project: Project) => new Project(project.symbols.files, []));

/** What a name stood for, if that has gone and it stands for nothing else now. */
export function byResolution(reference: Reference): Referent | undefined {
  const { mention, index } = reference;
  // A bare word in a page or a plain comment has no scope, so the project need not be asked.
  if (index === 0 && mention.via.kind === 'scope' && !isComment(mention.home) && !isLookedUp(mention)) return undefined;
  const departures = departuresAmong(strandedEntitiesAt(reference), reference);
  const referent = referentAmong(
    reference.path,
    departures,
    bound('Its scope, an import or a receiver leads to the old declaration.'),
  );
  const { departure } = referent ?? {};
  return departure && isShownByItsScope(reference, departure) && !mayHaveOnlyMoved(reference, departure)
    ? referent
    : undefined;
}

function departuresAmong(entities: readonly Entity[], { project, renames }: Search): readonly Departure[] {
  return knownDepartures(project)(renames)(entities);
}

const knownDepartures = memoised((project: Project) =>
  memoised((renames: Renames) =>
    memoised((entities: readonly Entity[]) =>
      entities.flatMap((each) => departureOf(each, { project, renames }) ?? []),
    ),
  ),
);

/** Whether the name leads to something that is still there, such as a parameter or a `@typedef`. */
export function standsForSomething(reference: Reference): boolean {
  const { mention, segment, project, renames } = reference;
  const { steps } = resolveMention(renames.ghosts.length > 0 ? withoutGhosts(project) : project, mention);
  const step = steps.find((each) => each.segment.end === segment.end);
  if (!step) return false;
  const { entities } = step;
  return (
    entities.length === 0 ||
    entities.some((each) => each.origin !== 'implied' && !hasPrivateName(each) && !departureOf(each, reference))
  );
}

/** What became of an entity, which may be a ghost, or a comment's copy of a member that the code has renamed. */
export function departureOf(entity: Entity, { project, renames }: Search): Departure | undefined {
  const known = renames.departureOf(entity);
  // An export may still have the old name: that of a deprecated alias, or one of two that are swapped.
  if (!known && entity.alias && isExportsPath(entity.owner)) {
    return renames.named(entity.name).find((each) => isHandedOnBy(entity, each, project));
  }
  if (known || entity.origin !== 'comment' || entity.code) return known;
  const { name, owner, file } = entity;
  const { modules } = project.symbols.files;
  const holder = splitPath(owner)[1];
  return renames.named(name).find((departure) => {
    if (departure.successor === undefined || departure.isAliased) return false;
    if (modules.packageOf(file.path) !== modules.packageOf(departure.file.path)) return false;
    // A script's `@typedef` mirrors an interface in a declaration file, or a `@property` list the code below it.
    const isMirror = departure.file === file ? holder !== '' : isDeclaration(departure.file.path);
    return departure.kind === 'key' ? isTakenBy(departure, entity) : isMirror && departure.holder === holder;
  });
}

function isHandedOnBy({ file, alias }: Entity, departure: Departure, { symbols }: Project): boolean {
  if (!(departure.isAliased || departure.proof === 'user') || !departure.isTopLevel) return false;
  const source = alias?.module === undefined ? file.path : symbols.files.modules.resolve(file.path, alias.module);
  return (
    source !== undefined &&
    symbols.files.modules.packageOf(source) === symbols.files.modules.packageOf(departure.file.path)
  );
}

/** Whether a function that now reads another key is documented to take this `@typedef`, and none reads the old one. */
function isTakenBy({ file, holder: callee, name }: Departure, { owner, file: home }: Entity): boolean {
  if (file !== home || owner === '' || file.scan.usesOf(name).length > 0) return false;
  return file.doclets.some(
    (doclet) => doclet.name === callee && doclet.parameterTags.some(({ type }) => type?.text.includes(owner)),
  );
}

function strandedEntitiesAt(reference: Reference): readonly Entity[] {
  const { mention, segment, project } = reference;
  const { home, via } = mention;
  const isDeparting = (entity: Entity): boolean => departureOf(entity, reference) !== undefined;
  const isHere = (step: { segment: { end: number } }): boolean => step.segment.end === segment.end;
  if (isComment(home) && isLookedUp(mention) && via.kind === 'scope') {
    return project.strandedSteps({ doclet: home, target: mention }, isDeparting).find(isHere)?.entities ?? [];
  }
  const entities = resolveMention(project, mention).steps.find(isHere)?.entities ?? [];
  if (departuresAmong(entities, reference).length === 0) return [];
  const left = resolveMention(withoutGhosts(project), mention).steps.find(isHere)?.entities ?? [];
  const isAlive = (entity: Entity): boolean =>
    !isDeparting(entity) && entity.origin !== 'implied' && entity.path !== '' && !hasPrivateName(entity);
  return left.some(isAlive) ? [] : entities;
}

/** A member that left an interface for `Base & { … }` is still there, though the project cannot show it. */
function mayHaveOnlyMoved({ mention, segment, project }: Reference, departure: Departure): boolean {
  const { successor, holder } = departure;
  if (successor !== undefined || holder === '' || !project.symbols.vocabulary.isInCode(segment.text)) return false;
  return resolveMention(withoutGhosts(project), mention).status !== 'missing';
}

/** A link is looked up all over the project. A word in backticks or in an example needs its own file behind it. */
function isShownByItsScope({ mention, index, segment, project }: Reference, departure: Departure): boolean {
  const { home, via, place, use, segments } = mention;
  if (index > 0 || via.kind !== 'scope') return true;
  const file = isComment(home) ? home.file : undefined;
  const isNear =
    file === departure.file ||
    [segment.text, departure.successor ?? ''].some((name) => file?.outline.imports.has(name));
  if (!isNear && !project.symbols.files.modules.canSee(pathOf(home), departure.file.path)) return false;
  if (isLookedUp(mention)) return isNear || departure.successor !== undefined || !isKnownGlobal(segment.text);
  if (!isNear || !file) return false;
  if (hasSeveralWords(segment.text) || segments.length > 1 || use === 'call' || use === 'new') return true;
  // In "the door is `open`" the word may be a value, as long as the code still has it as one.
  return place === 'inline' && !isKnownGlobal(segment.text) && file.scan.usesOf(segment.text).length === 0;
}
