import { defineRule } from '../src/rule/api.js';

export default defineRule({
  name: 'unused_disable',
  summary: 'A suppression comment suppresses nothing.',
  description: 'A suppression that names a rule which is switched off is not reported, since another run may need it.',
  example: {
    wrong: '// jsdoclint-disable-next name_mismatch\n/** @function bake */\nfunction bake() {}',
    right: '/** @function bake */\nfunction bake() {}',
  },
  enabled: false,

  unusedSuppression({ start, end, rule }, context) {
    context.report({
      at: { start, end },
      message: rule ? `There is no ${rule} problem here to suppress.` : 'There is no problem here to suppress.',
      advice: 'Remove the suppression.',
    });
  },
});
