// Mentions that the resolver leads to a declaration which has gone.
import { isKnownGlobal, memoised, type Departure, type Entity, type Renames } from '../../src/rule/api.js';
import {
  hasSeveralWords,
  isComment,
  isDeclaration,
  pathOf,
  Project,
  resolveMention,
  splitPath,
} from '../../src/rule/internal.js';
import { isReference, trailTo, type Spot, type Trail } from './spot.js';

/** The project without the ghosts of what has gone. */
export const withoutGhosts = memoised((project: Project) => new Project(project.symbols.files, []));

/** The trail of a name that stood for something which has gone, and stands for nothing else now. */
export function trailByResolution(spot: Spot): Trail | undefined {
  const departures = strandedEntitiesAt(spot).flatMap((entity) => departureOf(entity, spot) ?? []);
  const trail = trailTo(spot, departures, 'resolution');
  return trail && isShownByItsScope(trail) && !mayHaveOnlyMoved(trail) ? trail : undefined;
}

/** What became of an entity, which may be a ghost, or a comment's copy of a member that the code has renamed. */
export function departureOf(
  entity: Entity,
  { project, renames }: { project: Project; renames: Renames },
): Departure | undefined {
  const known = renames.departureOf(entity);
  if (known || entity.origin !== 'comment' || entity.code) return known;
  const { name, owner, file } = entity;
  const { modules } = project.symbols.files;
  const holder = splitPath(owner)[1];
  return renames.named(name).find((departure) => {
    if (departure.successor === undefined || departure.isAliased) return false;
    if (modules.packageOf(file.path) !== modules.packageOf(departure.file.path)) return false;
    // A script's `@typedef` mirrors an interface in a declaration file, or a `@property` list the code below it.
    const isMirror = departure.file === file ? holder !== '' : isDeclaration(departure.file.path);
    return departure.role === 'key' ? isTakenBy(departure, entity) : isMirror && departure.holder === holder;
  });
}

/** Whether a function that now reads another key is documented to take this `@typedef`, and none reads the old one. */
function isTakenBy({ file, holder: callee, name }: Departure, { owner, file: home }: Entity): boolean {
  if (file !== home || owner === '' || file.scan.usesOf(name).length > 0) return false;
  return file.doclets.some(
    (doclet) => doclet.name === callee && doclet.parameterTags.some(({ type }) => type?.text.includes(owner)),
  );
}

function strandedEntitiesAt(spot: Spot): readonly Entity[] {
  const { mention, segment, project } = spot;
  const { home, via } = mention;
  const isDeparting = (entity: Entity): boolean => departureOf(entity, spot) !== undefined;
  const isHere = (step: { segment: { end: number } }): boolean => step.segment.end === segment.end;
  if (isComment(home) && isReference(mention) && via.kind === 'scope') {
    return project.strandedSteps({ doclet: home, target: mention }, isDeparting).find(isHere)?.entities ?? [];
  }
  const entities = resolveMention(project, mention).steps.find(isHere)?.entities ?? [];
  if (!entities.some(isDeparting)) return [];
  const left = resolveMention(withoutGhosts(project), mention).steps.find(isHere)?.entities ?? [];
  const isAlive = (entity: Entity): boolean =>
    !isDeparting(entity) && entity.origin !== 'implied' && entity.path !== '';
  return left.some(isAlive) ? [] : entities;
}

/** A member that left an interface for `Base & { … }` is still there, though the project cannot show it. */
function mayHaveOnlyMoved({ mention, segment, departure, project }: Trail): boolean {
  const { successor, holder } = departure;
  if (successor !== undefined || holder === '' || !project.symbols.vocabulary.isInCode(segment.text)) return false;
  return resolveMention(withoutGhosts(project), mention).status !== 'missing';
}

/** A link is looked up all over the project. A word in backticks or in an example needs its own file behind it. */
function isShownByItsScope({ mention, index, segment, departure, project }: Trail): boolean {
  const { home, via, place, use, segments } = mention;
  if (index > 0 || via.kind !== 'scope') return true;
  const file = isComment(home) ? home.file : undefined;
  const isNear =
    file === departure.file ||
    [segment.text, departure.successor ?? ''].some((name) => file?.outline.imports.has(name));
  if (!isNear && !project.symbols.files.modules.canSee(pathOf(home), departure.file.path)) return false;
  if (isReference(mention)) return isNear || departure.successor !== undefined || !isKnownGlobal(segment.text);
  if (!isNear || !file) return false;
  if (hasSeveralWords(segment.text) || segments.length > 1 || use === 'call' || use === 'new') return true;
  // In "the door is `open`" the word may be a value, as long as the code still has it as one.
  return place === 'inline' && !isKnownGlobal(segment.text) && file.scan.usesOf(segment.text).length === 0;
}
