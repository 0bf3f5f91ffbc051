import { defineRule, isClassLevel } from '../src/rule/api.js';

export default defineRule({
  name: 'global',
  summary: 'A member belongs to no class.',
  description: "In JSDuck's dialect that is a member before the first class of its file, with no `@member` tag.",
  example: {
    wrong: '/** @cfg {Number} height */\n\n/** @class Panel */',
    right: '/** @class Panel */\n\n/** @cfg {Number} height */',
  },
  enabled: false,

  comment(doclet, context) {
    const { kind, name, comment } = doclet;
    if (name === undefined || kind === 'module' || isClassLevel(kind) || doclet.owner !== '' || comment.has('global')) {
      return;
    }
    if (doclet.file.dialect === 'jsdoc' && doclet.file.outline.isModule) return;
    context.report({
      at: doclet.documentedName ?? doclet.nameTag?.keyword ?? comment.opening,
      documented: name,
      message: `"${name}" belongs to no class.`,
      advice: `Name its owner with @${doclet.file.dialect === 'jsduck' ? 'member' : 'memberof'}, or move it into a class.`,
    });
  },
});
