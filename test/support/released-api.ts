// The interface that users rely on. A name is added here when it is released, and is never taken away.

export const RELEASED_VALUES = `
  InputError NO_OWNER RuleTester applyFixes asksToInherit bareName chainingOf countWhile definePlugin defineRule
  definesClass excerptAt fixText functionOf groupsMembers holdersOf importedTypesOf inheritdocTargetsOf
  isCapitalised isClassLevel isExportTarget isIdentifier isKnownGlobal isNamePath isNearMiss isPublishedAs
  isStatic keyOf lineBreakOf linksOf lintFiles lintText listsParameter literalOf memoised mentionsOf nearMissOf
  nearestTo referencesOf replace restOfLine segmentsOf soleSubjectOf tagMeantBy typeNamesOf`;

export const RELEASED_TYPES = `
  Body CodeName Comment Configuration Context CustomTag Declaration Departure Dialect Doclet Documentation Edit
  Entity Example Excerpt Expectation Failure FileEdit FilesOptions FilesResult Finding Fix FixKind FixOptions
  FunctionValue Glance Kind Location Mention Missing Plugin Problem Project ProjectContext Reference Renames
  ReportTagFault Resolution Rule Section SourceFile Span Summary Tag TagDefinition TextOptions UnusedSuppression
  Value Visibility`;

export const RELEASED_MEMBERS = {
  Body: 'kind declarations holder start end',
  CodeName: 'qualifier text start end',
  Comment: 'start end content tags unknownTags opening descriptionSpan description tag has',
  Configuration: 'warnings dialect ignore tags plugins',
  Context: 'project renames report explain',
  CustomTag: 'kind repeatable aliases',
  Departure: 'name successor isSure isTopLevel file',
  Doclet: `
    isIgnored file comment index code glance kind kindTag nameTag documentedPath documentedName codeNames codeName
    name owner path agreesWithCode sections parameterTags description visibility`,
  Documentation: 'kind description parameters returns throws inherited',
  Edit: 'text start end',
  Entity: 'file owner name path kind origin doclet tag code alias',
  Example: 'wrong right',
  Excerpt: 'text start end',
  Expectation: 'findings fixed suggested filename plugins files warnings dialect tags',
  Failure: 'file message',
  FileEdit: 'path text start end',
  FilesOptions: 'fix baseline cwd config warnings dialect ignore plugins',
  FilesResult: 'findings failures summary',
  Finding: 'file rule message advice documented actual code fix edits line column endLine endColumn',
  Fix: 'kind edits followers',
  FixOptions: 'suggestions filename',
  FunctionValue: 'kind start name parameters body',
  Glance: 'name parameters isNoFunction',
  InputError: 'name',
  Location: 'line column endLine endColumn',
  Mention: 'doclet target module',
  Missing: 'status segment holder nearest steps',
  Plugin: 'name rules tags',
  Problem: 'at message advice documented actual code fix parameters',
  Project: `
    files resolve check entitiesOf namesakesOf ownerOf overriddenBy documentationOf importedNamesOf isReexportedAs
    referencesTo strandedSteps remember`,
  ProjectContext: 'project report',
  Reference: 'segment doclet target module',
  Renames: 'ghosts names mayConcern departureOf parametersOf',
  Rule: `
    name summary description example enabled fix parameters comment file project unusedSuppression`,
  RuleTester: 'valid invalid',
  Section: 'opener tags',
  SourceFile: `
    scan tags doclets path text dialect lines codeOwners commentOwners outline docletBefore docletOf`,
  Span: 'start end',
  Summary: 'files tags problems fixable suggestions fixed baselined',
  Tag: `
    name end definition written start placement keyword head type subject textSpan text lines value faults`,
  TagDefinition: 'name typed named parse kind repeatable aliases',
  TextOptions: 'filename plugins files warnings dialect tags',
  UnusedSuppression: 'rule start end',
};
