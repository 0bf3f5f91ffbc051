// The member is private by other means than a mark in its own comment.
import { functionOf, holdersOf, isClassLevel, memoised } from '../../src/rule/api.js';
import type { Declaration, Doclet, Entity, SourceFile } from '../../src/rule/api.js';
import { statedVisibility } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { siblingsNamed } from '../naming/neighbours.js';
import type { Unmarked } from './member.js';

const SAYS_INTERNAL = new RegExp(
  [
    '(?:^|[.!:;]\\s+)\\W{0,3}(?:internal|private|protected)\\b',
    '\\b(?:is|are|be|considered|an?|semi-)\\s?(?:internal|private|protected)(?:[.,;:)]|$| (?:and|to|api|method|function|helper|field|property))',
    '\\b(?:internal|private) (?:use|only)\\b|\\b(?:used|called) (?:only )?internally\\b|\\binternally used\\b',
    "(?:\\bnot|n't) (?:\\w+ ){0,3}(?:public|external)|\\b(?:do not|don't|never) (?:call|use)\\b",
  ].join('|'),
  'im',
);

const COMMENTED_KEYWORD = /\/[/*]\s*@?(?:private|protected|internal)\b/;
const HIDING_TAG = /ignore|internal|private|hid(?:e|den)|no-?doc|exclude|omit/i;

/** This one holds even for a member that a tag names. */
export const IN_A_PRIVATE_CLASS: Evidence<Unmarked> = {
  text: 'Its class is private or ignored.',
  example: '/** @ignore */\nexport class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n}',
  holds: ({ doclet: { file, code, owner } }) =>
    (code !== undefined && [...holdersOf(code.parent)].some((holder) => isHidden(file.docletOf(holder)))) ||
    hiddenClassesIn(file).has(owner),
};

export const PRIVATE_OTHERWISE: readonly Evidence<Unmarked>[] = [
  {
    text: 'The description says that it is internal.',
    example: 'class Oven {\n  /** Lights the flame. For internal use only. */\n  _ignite() {}\n}',
    holds: ({ doclet }) => SAYS_INTERNAL.test(doclet.description),
  },
  {
    text: "A tag of the project's own hides it.",
    example: 'class Oven {\n  /** Lights the flame.\n   * @nodoc */\n  _ignite() {}\n}',
    holds: ({ doclet }) => doclet.comment.unknownTags.some(({ text }) => HIDING_TAG.test(text)),
  },
  {
    text: 'A plain comment before the code stands in for the keyword.',
    example: 'class Oven {\n  /** Lights the flame. */\n  /* private */ _ignite() {}\n}',
    holds: ({ doclet: { file, comment, code } }) =>
      code !== undefined && COMMENTED_KEYWORD.test(file.text.slice(comment.end, code.start)),
  },
  {
    text: 'Another declaration of it in the file is marked.',
    example: {
      'oven.ts':
        'interface Oven {\n  /** @internal */\n  _ignite(): void;\n}\n/** Lights the flame. */\nOven.prototype._ignite = ignite;',
    },
    holds: ({ doclet, name }) => markedNamesIn(doclet.file).has(name),
  },
  {
    text: 'The comment is on an assignment, and the class declares the member elsewhere.',
    example: 'class Oven {\n  _heat = 0;\n  cool() {\n    /** Starts again. */\n    this._heat = 0;\n  }\n}',
    holds: ({ doclet: { code }, name }: Unmarked): boolean => {
      const member = code?.kind === 'assignment' ? [...holdersOf(code.parent)].find(isClassMember) : undefined;
      return member !== undefined && siblingsNamed(member, name).length > 0;
    },
  },
  {
    text: 'The code patches an object that a function is handed, which declares nothing.',
    example:
      'function patch(Oven) {\n  const proto = Oven.prototype;\n  /** Waits first. */\n  proto._ignite = ignite;\n}',
    holds: patchesAnArgument,
  },
  {
    text: 'It has the `override` keyword, so the parent says who it is for.',
    example: { 'grill.ts': 'class Grill extends Oven {\n  /** How hot it starts. */\n  override _heat = 200;\n}' },
    holds: ({ doclet }) => doclet.code?.modifiers.includes('override') === true,
  },
];

/** This one may read other files, so it is asked last. */
export const OVERRIDES_A_MARK: Evidence<Unmarked> = {
  text: 'It overrides a member that is marked.',
  example: {
    'oven.js': 'export class Oven {\n  /** @protected */\n  _heat = 0;\n}',
    'grill.js':
      "import { Oven } from './oven.js';\nexport class Grill extends Oven {\n  /** How hot it starts. */\n  _heat = 200;\n}",
  },
  holds: ({ project, doclet }) =>
    project.entitiesOf(doclet).some((member) => project.overriddenBy(member).entities.some(isMarked)),
};

/** Whether a member's comment or its code says who it is for. */
export function isMarked({ file, doclet, code }: Pick<Entity, 'file' | 'doclet' | 'code'>): boolean {
  const own = doclet ?? (code && file.docletOf(code));
  return own?.isIgnored === true || statedVisibility(own?.comment.tags ?? [], code) !== undefined;
}

function isHidden(doclet: Doclet | undefined): boolean {
  // A `@private` constructor function is a private class, but a `@private` method may still make public members.
  return doclet !== undefined && doclet.kind !== 'method' && (doclet.isIgnored || doclet.visibility === 'private');
}

const hiddenClassesIn = memoised(
  ({ doclets }: SourceFile) =>
    new Set(doclets.flatMap((doclet) => (isHidden(doclet) && isClassLevel(doclet.kind) ? (doclet.path ?? []) : []))),
);

/** The outline lacks what is ignored, and the members of an interface that is local to a function. */
const markedNamesIn = memoised(({ doclets, outline }: SourceFile) => {
  const documented = doclets.filter((doclet) => doclet.isIgnored || doclet.visibility !== undefined);
  return new Set([...documented, ...outline.entities.filter(isMarked)].map(({ name }) => name));
});

function isClassMember({ parent }: Declaration): boolean {
  return parent.kind === 'class';
}

/** A function with no name only wraps the file, as in `(function (shop) {…})(window.shop)`. */
function patchesAnArgument({ doclet: { code, codeName } }: Unmarked): boolean {
  if (!code || !codeName?.qualifier) return false;
  const rootOf = (path: string): string => path.split('.', 1)[0]!;
  const root = rootOf(codeName.qualifier);
  const local = siblingsNamed(code, root)[0]?.value;
  const target = local?.kind === 'reference' ? rootOf(local.path) : root;
  return [...holdersOf(code.parent)].some(
    (holder) =>
      (holder.names.length > 0 || holder.modifiers.includes('export')) &&
      target !== 'this' &&
      functionOf(holder)?.parameters.declarations.some(({ names }) => names[0]?.text === target),
  );
}
