// What every rule may use, and plugins get from the package. The built-in rules also have internal.ts.
export type { Comment } from '../doc/comment.js';
export type { Dialect } from '../doc/dialect.js';
export {
  importedTypesOf,
  inheritdocTargetsOf,
  linksOf,
  mentionsOf,
  referencesOf,
  soleSubjectOf,
  typeNamesOf,
} from '../doc/mentions.js';
export { isNamePath, segmentsOf } from '../doc/name-path.js';
export { restOfLine } from '../doc/prose.js';
export type { Section } from '../doc/sections.js';
export type { CustomTag, ReportTagFault, TagDefinition } from '../doc/tag-definition.js';
export { tagMeantBy } from '../doc/tag-typos.js';
export type { Tag } from '../doc/tag.js';
export { definesClass, groupsMembers, keyOf, literalOf } from '../doclet/class-literal.js';
export { bareName, functionOf, holdersOf, isExportTarget } from '../doclet/code-names.js';
export { isClassLevel, type Kind } from '../doclet/declaring-tag.js';
export type { Doclet, Entity, SourceFile } from '../doclet/model.js';
export { NO_OWNER } from '../doclet/paths.js';
export { asksToInherit, type Documentation } from '../resolve/inheritance.js';
export { isStatic } from '../doclet/is-static.js';
export { isKnownGlobal } from '../resolve/known-globals.js';
export type { Mention, Project, Reference } from '../resolve/project.js';
export type { Departure, Renames } from '../change/renames.js';
export type { Missing, Resolution } from '../resolve/resolution.js';
export type { Visibility } from '../doclet/visibility.js';
export type { Body, CodeName, Declaration, FunctionValue, Value } from '../scan/declaration.js';
export { isPublishedAs } from '../scan/publication.js';
export { chainingOf } from '../scan/returns-this.js';
export { listsParameter, type Glance } from '../scan/glance.js';
export { isCapitalised, isIdentifier } from '../source/identifier.js';
export { lineBreakOf } from '../source/lines.js';
export { memoised } from '../source/memoised.js';
export { countWhile, excerptAt, type Excerpt, type Span } from '../source/span.js';
export { isNearMiss, nearestTo, nearMissOf } from '../source/spelling.js';
export * from './rule.js';
