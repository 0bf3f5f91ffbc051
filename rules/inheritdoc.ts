import { defineRule, isClassLevel } from '../src/rule/api.js';
import { inheritdocReferencesOf } from '../src/rule/internal.js';
import { checkLink } from './references/check-target.js';

export default defineRule({
  name: 'inheritdoc',
  summary: 'An @inheritdoc has nothing to inherit from.',
  description: `
With a target, \`@inheritdoc\` and \`@inheritdesc\` must name something that exists. Without one, an ancestor must have
a member of the same name. That is checked only when the class has ancestors and the project shows all their members.`,
  example: {
    wrong:
      'class Base {\n  /** Shows it. */\n  show() {}\n}\nclass Panel extends Base {\n  /** @inheritdoc */\n  reveal() {}\n}',
    right:
      'class Base {\n  /** Shows it. */\n  show() {}\n}\nclass Panel extends Base {\n  /** @inheritdoc */\n  show() {}\n}',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    if (!/@inheritd/i.test(doclet.comment.content.text) || !context.isInFocus(doclet)) return;
    const targets = inheritdocReferencesOf(doclet.comment);
    for (const target of targets) checkLink('The @inheritdoc target', target, doclet, context);
    const tag = doclet.comment.tag('inheritdoc') ?? doclet.comment.tag('inheritdesc');
    if (!tag || tag.subject || targets.length > 0 || tag.placement === 'prose' || isClassLevel(doclet.kind)) return;
    const [member] = context.project.entitiesOf(doclet);
    if (!member || member.name in Object.prototype) return;
    const { entities, hasAncestors, isOpen } = context.project.overriddenBy(member);
    if (entities.length > 0) return;
    if (isOpen || !hasAncestors) return context.explain('The project does not show all that the class inherits.');
    context.report({
      at: tag.keyword,
      documented: member.name,
      message: `No ancestor of ${member.owner} has a member "${member.name}" to inherit from.`,
      advice: 'Name the member to inherit from, or write the documentation here.',
    });
  },
});
