import {
  defineRule,
  importedTypesOf,
  isKnownGlobal,
  memoised,
  mentionsOf,
  replace,
  type Context,
  type Departure,
  type Doclet,
  type Excerpt,
  type Mention,
  type Project,
  type Renames,
  type SourceFile,
} from '../src/rule/api.js';
import { linkRootsOf, rootOf } from './parameters/signature.js';

export default defineRule({
  name: 'renamed',
  summary: 'A comment names something that this change renamed or deleted.',
  description: `
Runs with \`--staged\` and \`--since\`, which compare the declarations before and after the change. It reports every
mention that stood for a function, member, class, type, event or parameter and now stands for nothing: links, \`@see\`,
\`@inheritdoc\`, \`@extends\`, \`@mixins\`, \`@memberof\`, \`@fires\`, qualified names, the targets of Markdown links, and
names in a \`{Type}\`, \`import('./a').Name\` included.

\`--fix\` rewrites them anywhere in the project. It is only a suggestion when the old and the new declaration are not
alike enough to be sure, when an importer still publishes the old name, or when a bare name might mean something else.
A deleted target has no fix.`,
  fix: 'safe',

  comment(doclet, context) {
    const { renames } = context;
    if (!renames) return;
    followParameters(doclet, renames, context);
    if (!renames.mayConcern(doclet.comment.content.text)) return;
    const own = doclet.documentedPath;
    const mentions = mentionsOf(doclet.comment).filter(({ start }) => start !== own?.start);
    for (const target of mentions) followMention({ doclet, target }, renames, context);
    for (const imported of importedTypesOf(doclet.comment)) followMention({ doclet, ...imported }, renames, context);
    if (own) followOwnName(doclet, own, renames, context);
  },
});

function followMention(mention: Mention, renames: Renames, context: Context, skipped?: Excerpt): void {
  const { doclet, target, module } = mention;
  if (!renames.mayConcern(target.text)) return;
  const steps = context.project.strandedSteps(mention, (entity) => renames.departureOf(entity) !== undefined);
  for (const { segment, entities } of steps) {
    if (segment.start === skipped?.start) continue;
    const departures = entities.flatMap((entity) => renames.departureOf(entity) ?? []);
    const departure = departures[0]!;
    const isAmbiguous = departures.some(({ successor }) => successor !== departure.successor);
    const mayBeBuiltIn =
      !module && segment.start === target.start && isKnownGlobal(segment.text) && !isInScope(doclet, departure);
    if (!mayBeBuiltIn || departure.successor !== undefined) {
      const isPlain = !isAmbiguous && !mayBeBuiltIn && !wouldBeShadowed(mention, departure, context);
      report(target, segment, departure, isPlain, context);
    }
  }
}

/** A bare name is looked for among parameters and members first, and one of those may have the new name. */
function wouldBeShadowed(
  { doclet, target, module }: Mention,
  { name, successor, isTopLevel }: Departure,
  { project }: Context,
): boolean {
  if (module || !isTopLevel || successor === undefined || target.text !== name) return false;
  const [step] = project.resolve({ ...target, text: successor }, doclet).steps;
  return (
    step !== undefined &&
    step.entities.every(({ owner, doclet: own }) => owner !== '' && owner === doclet.owner && own !== doclet)
  );
}

function isInScope({ file }: Doclet, departure: Departure): boolean {
  return (
    file === departure.file ||
    [departure.name, departure.successor ?? ''].some((name) => file.outline.imports.has(name))
  );
}

/** A comment's own name is not looked up: it is stale if the code below the comment is what was renamed. */
function followOwnName(doclet: Doclet, path: Excerpt, renames: Renames, context: Context): void {
  const name = doclet.documentedName!;
  const [subject] = context.project.entitiesOf(doclet);
  const departure = subject && renames.departureOf(subject);
  if (departure) report(path, name, departure, true, context);
  if (name.start > path.start) followMention({ doclet, target: path }, renames, context, name);
}

function followParameters(doclet: Doclet, renames: Renames, context: Context): void {
  for (const departure of doclet.code ? renames.parametersOf(doclet.code) : []) {
    const roots = [...doclet.parameterTags.map(rootOf), ...linkRootsOf(doclet)];
    // With both names documented, the old tag is left over and not misnamed.
    const isSure = ![departure.name, departure.successor].every((name) =>
      doclet.parameterTags.some(({ subject }) => subject?.text === name),
    );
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

const publishedNames = memoised((project: Project) =>
  memoised((file: SourceFile) =>
    [...project.importedNamesOf(file, 'nearby')].flatMap(({ name, isPublished }) => (isPublished ? name : [])),
  ),
);

/** Renaming a module's local changes nothing for its users while an index file hands it on under the old name. */
function isStillPublished({ isTopLevel, file, name }: Departure, { project }: Context): boolean {
  return isTopLevel && publishedNames(project)(file).includes(name);
}
