import { defineRule, isClassLevel, linksOf } from '../src/rule/api.js';

export default defineRule({
  name: 'link_ambiguous',
  summary: 'A link could mean two kinds of member.',
  description: 'Say which with a prefix: `#method-show`, `#event-show`, `#cfg-title` or `#property-title`.',
  example: {
    wrong: '/** See {@link #show}.\n * @class Panel\n * @singleton */\n/** @method show */\n/** @event show */',
    right: '/** See {@link #method-show}.\n * @class Panel\n * @singleton */\n/** @method show */\n/** @event show */',
  },
  enabled: false,

  comment(doclet, context) {
    for (const target of linksOf(doclet.comment)) {
      const resolution = /-|event:/.test(target.text) ? undefined : context.project.resolve(target, doclet);
      const member = resolution?.status === 'found' ? resolution.steps.at(-1)!.entities[0] : undefined;
      if (!member || member.owner === '' || isClassLevel(member.kind)) continue;
      const namesakes = [...context.project.namesakesOf(member), ...context.project.overriddenBy(member).entities];
      const kinds = [...new Set(namesakes.filter((each) => each.doclet).map(({ kind }) => kind))].sort();
      if (kinds.length < 2) continue;
      context.report({
        at: target,
        documented: target.text,
        message: `The link "${target.text}" could mean the ${kinds.join(' or the ')}.`,
        advice: `Say which, as in "#${kinds[0]}-${member.name}".`,
      });
    }
  },
});
