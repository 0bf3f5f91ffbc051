import { defineRule, referencesOf, type Doclet } from '../src/rule/api.js';
import { checkParent, checkTarget } from './references/check-target.js';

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
of \`Ext.define\`. A name from another package is not reported. One of several words that no code holds is, if the
class below the comment extends something else.`,
  example: {
    wrong: '/** @class UI.Base */\n/**\n * @class UI.Panel\n * @extends UI.Bass\n */',
    right: '/** @class UI.Base */\n/**\n * @class UI.Panel\n * @extends UI.Base\n */',
  },
  fix: 'suggestion',

  comment(doclet, context) {
    for (const tag of doclet.comment.tags) {
      const role = ROLES.get(tag.name);
      if (!role || !context.isInFocus(doclet)) continue;
      for (const target of referencesOf(doclet.comment, tag)) {
        if (codeExtends(doclet, target.text)) continue;
        if (tag.name === 'extends') checkParent(role, target, doclet, context);
        else checkTarget(role, target, doclet, context);
      }
    }
  },

  file(file, context) {
    if (!file.scan.callsPlainly('Ext.define')) return;
    for (const { parent, origin } of file.outline.parentages) {
      if (origin === 'string') checkTarget('The parent or mixin', parent, file, context);
    }
  },
});

/** A class that the code extends by this very name exists, even if it is another package's. */
function codeExtends(doclet: Doclet, name: string): boolean {
  // Searching the text first spares most comments the reading of their declaration.
  if (!doclet.file.text.slice(doclet.comment.end, doclet.comment.end + 400).includes(`extends ${name}`)) return false;
  const { code } = doclet;
  return code?.value.kind === 'class' && code.value.parents.some(({ text }) => text === name);
}
