import { defineRule } from '../src/rule/api.js';
import { judgeName } from './naming/judge.js';
import { staleNameProblem } from './naming/problem.js';

export default defineRule({
  name: 'class_mismatch',
  summary: "A class-level name is not the code's.",
  description: `
Checks the name after \`@class\`, \`@interface\`, \`@object\`, \`@struct\` or \`@namespace\`, with the same reasons for
silence as \`name_mismatch\`. It is off by default because a class is often documented under its public name and
declared under a local one.`,
  example: {
    wrong: '/** @class Shop.Basket */\nfunction Cart() {}',
    right: '/** @class Shop.Cart */\nfunction Cart() {}',
  },
  enabled: false,
  fix: 'suggestion',

  comment(doclet, context) {
    if (doclet.kind !== 'class' && doclet.kind !== 'namespace') return;
    const verdict = judgeName(doclet, context.project);
    if (verdict.is === 'allowed') context.explain(verdict.reason);
    else if (verdict.is === 'stale' && verdict.isClassLevel) context.report(staleNameProblem(verdict, context.project));
  },
});
