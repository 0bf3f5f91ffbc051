import {
  defineRule,
  isKnownGlobal,
  mentionsOf,
  replace,
  type Context,
  type Departure,
  type Doclet,
  type Excerpt,
  type Renames,
} from '../src/rule/api.js';
import { linkRootsOf, rootOf } from './parameters/signature.js';

export default defineRule({
  name: 'renamed',
  summary: 'A comment names something that this change renamed or deleted.',
  description: `
Runs with \`--staged\` and \`--since\`, which compare the declarations before and after the change. It reports every
mention that stood for a function, member, class or parameter and now stands for nothing: links, \`@see\`,
\`@inheritdoc\`, \`@extends\`, \`@mixins\`, \`@memberof\`, \`@fires\`, qualified names, and names in a \`{Type}\`.

\`--fix\` rewrites them anywhere in the project. It is only a suggestion when the old and the new declaration are not
alike enough to be sure, when an importer still publishes the old name, or when a bare name might also be a built-in.
A deleted target has no fix.`,
  fix: 'safe',

  comment(doclet, context) {
    const { renames } = context;
    if (!renames) return;
    followParameters(doclet, renames, context);
    if (!renames.mayConcern(doclet.comment.content.text)) return;
    const own = doclet.documentedPath;
    const mentions = mentionsOf(doclet.comment).filter(({ start }) => start !== own?.start);
    for (const target of mentions) followMention(doclet, target, renames, context);
    if (own) followOwnName(doclet, own, renames, context);
  },
});

function followMention(doclet: Doclet, target: Excerpt, renames: Renames, context: Context, skipped?: Excerpt): void {
  if (!renames.mayConcern(target.text)) return;
  const { project } = context;
  for (const { segment, entities } of project.strandedSteps(
    { doclet, target },
    (each) => renames.departureOf(each) !== undefined,
  )) {
    const departures = entities.flatMap((entity) => renames.departureOf(entity) ?? []);
    const departure = departures[0]!;
    if (segment.start === skipped?.start) continue;
    const resolution = project.resolve(target, doclet);
    const mayBeBuiltIn =
      segment.start === target.start &&
      doclet.file !== departure.file &&
      isKnownGlobal(segment.text) &&
      !(resolution.status === 'found' && resolution.isInScope);
    if (mayBeBuiltIn && departure.successor === undefined) continue;
    report(
      target,
      segment,
      departure,
      !mayBeBuiltIn && departures.every(({ successor }) => successor === departure.successor),
      context,
    );
  }
}

/** A comment's own name is not looked up: it is stale if the code below the comment is what was renamed. */
function followOwnName(doclet: Doclet, path: Excerpt, renames: Renames, context: Context): void {
  const name = doclet.documentedName!;
  const [subject] = context.project.entitiesOf(doclet);
  const departure = subject && renames.departureOf(subject);
  if (departure) report(path, name, departure, true, context);
  if (name.start > path.start) followMention(doclet, path, renames, context, name);
}

function followParameters(doclet: Doclet, renames: Renames, context: Context): void {
  for (const departure of doclet.code ? renames.parametersOf(doclet.code) : []) {
    const roots = [...doclet.parameterTags.map(rootOf), ...linkRootsOf(doclet)];
    // With both names documented, the old tag is left over and not misnamed.
    const isSure =
      !doclet.parameterTags.some((tag) => tag.subject?.text === departure.successor) ||
      !doclet.parameterTags.some((tag) => tag.subject?.text === departure.name);
    for (const root of roots) if (root?.text === departure.name) report(root, root, departure, isSure, context);
  }
}

function report(target: Excerpt, segment: Excerpt, departure: Departure, isPlain: boolean, context: Context): void {
  const { name, successor, file } = departure;
  const common = { at: segment, documented: target.text };
  if (successor === undefined) {
    return context.report({
      ...common,
      message: `"${name}" was deleted from ${file.path}.`,
      advice: 'Remove the mention, or point it elsewhere.',
    });
  }
  const isSure = isPlain && departure.isSure && !isStillPublished(departure, context);
  context.report({
    ...common,
    actual: successor,
    message: `"${name}" ${isSure ? 'was' : 'seems to have been'} renamed to "${successor}".`,
    advice: isSure
      ? `Rename it to "${successor}" in the comment.`
      : `If so, rename it to "${successor}" in the comment.`,
    fix: { kind: isSure ? 'safe' : 'suggestion', edits: [replace(segment, successor)] },
  });
}

const stillPublished = new WeakMap<Departure, boolean>();

/** Renaming a module's local changes nothing for its users while an index file hands it on under the old name. */
function isStillPublished(departure: Departure, { project }: Context): boolean {
  const answer =
    stillPublished.get(departure) ??
    (departure.isTopLevel &&
      [...project.importedNamesOf(departure.file, 'nearby')].some(
        ({ name, isPublished }) => isPublished && name === departure.name,
      ));
  stillPublished.set(departure, answer);
  return answer;
}
