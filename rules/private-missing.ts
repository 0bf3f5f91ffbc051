import { asksToInherit, defineRule, NO_OWNER, type Doclet } from '../src/rule/api.js';
import { inheritdocReferencesOf } from '../src/rule/internal.js';
import { addTag } from './edits/add-tag.js';
import { firstThatHolds } from './evidence.js';
import { belongsToCode } from './parameters/signature.js';
import { isUnderscored } from './underscores/marks.js';
import { IN_A_PRIVATE_CLASS, REASONS } from './underscores/reasons.js';

const UNDERSCORE_NEARBY = /[^_;]{0,200}_/y;

export default defineRule({
  name: 'private_missing',
  summary: 'A documented _name member is not marked private.',
  description: `
A leading underscore says that a member is not for outside use, but a documentation generator publishes it unless it
is marked. Any of these is a mark: \`@private\`, \`@protected\`, \`@package\`, \`@internal\`, \`@ignore\`, \`@hide\`,
\`@access\` or \`@api\`, \`{private}\` in a tag's braces, TypeScript's \`private\` and \`protected\`, and \`@public\` for
an underscore that is meant to be public.

The rule passes over locals, members of interfaces and of unnamed objects, \`__dunder__\` names, comments that inherit
their documentation, and comments that only give a type.

A member that a tag names, as \`@method _ignite\` does, needs its mark unless its class is private. Any other is reported
only where a generator would publish it against the file's habit: not in tests and applications, and not where the
underscore is the file's whole convention. \`--inspect\` says why a member was passed over.`,
  example: {
    wrong: 'class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n}',
    right: 'class Oven {\n  /** Lights the flame. @private */\n  _ignite() {}\n}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (!mayBeUnderscored(doclet)) return;
    const { project } = context;
    const { name, kind } = doclet;
    if (!name || !isUnderscored(name) || doclet.visibility || inherits(doclet)) return;
    if ((kind !== 'method' && kind !== 'property' && kind !== 'cfg') || !isMember(doclet) || !isDocumentation(doclet)) {
      return;
    }
    if (!doclet.documentedName && !belongsToCode(doclet, project)) return;
    // A stale name is for name_mismatch, and the right one may have no underscore.
    if (!doclet.agreesWithCode && belongsToCode(doclet, project)) return;
    const reason = firstThatHolds(doclet.documentedName ? [IN_A_PRIVATE_CLASS] : REASONS, { project, doclet, name });
    if (reason) return context.explain(reason.text);
    context.report({
      at: doclet.documentedName ?? doclet.comment.tags[0]?.keyword ?? doclet.comment.opening,
      code: doclet.agreesWithCode ? doclet.codeName : undefined,
      documented: name,
      message: `"${name}" starts with an underscore, but is documented as public.`,
      advice: 'Mark it @private or @protected, or @public if that is meant.',
      fix: { kind: 'suggestion', edits: [addTag(doclet, '@private')] },
    });
  },
});

/** A cheap first look, since the rule is about few comments and reading their code is not free. */
function mayBeUnderscored(doclet: Doclet): boolean {
  const { comment, file } = doclet;
  const first = comment.tags[0];
  const isOnlyAType =
    first?.name === 'type' && first.start <= comment.content.start + 1 && first.head.end >= comment.content.end - 1;
  if (isOnlyAType || comment.has('private') || comment.has('ignore')) return false;
  UNDERSCORE_NEARBY.lastIndex = comment.end;
  if (!UNDERSCORE_NEARBY.test(file.scan.text) && !comment.content.text.includes('_')) return false;
  return (doclet.documentedName?.text ?? doclet.glance?.name ?? '_').startsWith('_');
}

function inherits(doclet: Doclet): boolean {
  return asksToInherit(doclet) || inheritdocReferencesOf(doclet.comment).length > 0;
}

function isMember(doclet: Doclet): boolean {
  const { code, codeName } = doclet;
  if (code?.parent.kind === 'type' || code?.parent.kind === 'enum') return false;
  const isLocal = code?.parent.kind !== 'class' && code?.parent.kind !== 'object' && !codeName?.qualifier;
  const hasOwner = doclet.owner !== '' && doclet.owner !== NO_OWNER;
  return doclet.nameTag ? !isLocal || hasOwner : !isLocal && hasOwner;
}

/** A comment that only tells a type checker the types documents nothing. */
function isDocumentation({ nameTag, description, comment }: Doclet): boolean {
  return (
    (nameTag !== undefined && nameTag.name !== 'constant') ||
    description !== '' ||
    comment.tags.some((tag) => tag.name === 'param' && tag.text !== '')
  );
}
