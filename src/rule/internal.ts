// What the built-in rules use beside api.ts. Plugins do not get it, so any of it may change.

// Text and names.
export { namesNear } from '../project/near-names.js';
export { cached } from '../source/cached.js';
export { isFileOrHost } from '../source/file-names.js';
export { hasSeveralWords, indexOfWord, NAME, NAME_CHARACTERS, wordsOf } from '../source/identifier.js';
export { appendTo } from '../source/multimap.js';
export { isOfAPlatformFamily, isPlatformType } from '../source/platform-types.js';
export { abbreviates } from '../source/spelling.js';
export { soleOf } from '../source/sole.js';
export { countStartedBy } from '../source/span.js';

// Code.
export { typeParametersDeclaredBy } from '../scan/declaration.js';
export { glanceAtTypeParameters } from '../scan/glance.js';
export { exitsOf, type Exit } from '../scan/returns-this.js';
export { usesIn } from '../scan/uses.js';

// Pages.
export { type Page } from '../markdown/page.js';

// Comments.
export { withMeaning, type DeclarationReference } from '../doc/declaration-reference.js';
export { inheritdocReferencesOf, linkReferencesOf, soleReferenceOf } from '../doc/mentions.js';
export { lastSegmentOf, splitPath } from '../doc/name-path.js';
export { isKeyTag } from '../doc/sections.js';

// Comments with their code.
export { isExportsPath } from '../doclet/paths.js';
export { isTypeParameter, templateNamesOf } from '../doclet/type-parameters.js';
export { statedVisibility } from '../doclet/visibility.js';

// The project.
export { isDeclaration, isTypeScript } from '../modules/extensions.js';
export { folderOf } from '../modules/paths.js';
export { stemOf } from '../project/file-set.js';

// Resolving.
export { unknown } from '../resolve/absence.js';
export { Project } from '../resolve/project.js';
export type { Step } from '../resolve/resolution.js';

// Mentions.
export { isComment, pathOf, textOf, type Home, type Mention, type Passage, type Place } from '../mention/mention.js';
export { keyMentionsOf, parameterMentionsOf, typeParameterMentionsOf } from '../mention/parameter-mentions.js';
export { isRecordOfThePast, sentenceAround, speaksOfThePast } from '../mention/past.js';
export { ownerMentionsIn, typeMentionsIn } from '../mention/read-tags.js';
export { textMentionsIn } from '../mention/read-text.js';
export { entitiesBehind, entitiesOf, holdersAfter, modulesOf, resolveMention } from '../mention/resolve.js';
export { restatedTypeOf, type RestatedType } from '../mention/restated-type.js';
export { keysOfTypes, MOST_KEYS, type Key } from '../mention/type-keys.js';

// Renames.
export { isContributorsPage, reachOf } from '../conventions/aside.js';
export { originOf, type Commit, type Rename } from '../change/departure.js';
export { judge } from '../verdict/judge.js';
export type { Judged } from '../verdict/verdict.js';

// Links.
export { deadEndsIn } from '../links/dead.js';
