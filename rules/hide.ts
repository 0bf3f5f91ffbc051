import { defineRule, isClassLevel } from '../src/rule/api.js';

export default defineRule({
  name: 'hide',
  summary: 'A @hide hides nothing.',
  description:
    "`@hide` takes a parent's member out of a class's documentation, so some ancestor must have that member.",
  example: {
    wrong: '/** @class Base */\n/** @cfg title */\n/** @class Panel\n * @extends Base */\n/** @cfg label\n * @hide */',
    right: '/** @class Base */\n/** @cfg title */\n/** @class Panel\n * @extends Base */\n/** @cfg title\n * @hide */',
  },
  enabled: false,

  comment(doclet, context) {
    const tag = doclet.comment.tag('hide');
    const [member] = tag ? context.project.entitiesOf(doclet) : [];
    if (!tag || !member || isClassLevel(member.kind)) return;
    const { entities, isOpen } = context.project.overriddenBy(member);
    if (entities.length > 0 || isOpen) return;
    context.report({
      at: tag.keyword,
      documented: member.name,
      message: `No ancestor of ${member.owner} has a member "${member.name}" to hide.`,
      advice: 'Use @private or @ignore for a member of the class itself.',
    });
  },
});
