import { defineRule, referencesOf } from '../src/rule/api.js';
import { checkTarget } from './references/check-target.js';

const ROLES = new Map([
  ['extends', 'The parent'],
  ['implements', 'The interface'],
  ['mixes', 'The mixin'],
]);

export default defineRule({
  name: 'extend',
  summary: 'A parent or a mixin names something missing.',
  description: `
Checks \`@extends\`, \`@augments\`, \`@implements\`, \`@mixes\`, \`@mixins\` and \`@uses\`, and the \`extend\` and \`mixins\` strings
of \`Ext.define\`. A name from another package is not reported.`,
  example: {
    wrong: '/** @class UI.Base */\n/**\n * @class UI.Panel\n * @extends UI.Bass\n */',
    right: '/** @class UI.Base */\n/**\n * @class UI.Panel\n * @extends UI.Base\n */',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    for (const tag of doclet.comment.tags) {
      const role = ROLES.get(tag.name);
      if (role) for (const target of referencesOf(doclet.comment, tag)) checkTarget(role, target, doclet, context);
    }
  },

  file(file, context) {
    if (!file.scan.callsPlainly('Ext.define')) return;
    for (const { parent, origin } of file.outline.parentages) {
      if (origin === 'string') checkTarget('The parent or mixin', parent, file, context);
    }
  },
});
