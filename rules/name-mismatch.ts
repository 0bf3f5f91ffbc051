import { defineRule, type Tag } from '../src/rule/api.js';
import { judgeName } from './naming/judge.js';
import { staleNameProblem } from './naming/problem.js';
import { DOUBTS } from './naming/doubts.js';
import { REASONS } from './naming/reasons.js';

export default defineRule({
  name: 'name_mismatch',
  summary: "The documented name is not the code's.",
  description: `
The name after \`@function\`, \`@func\`, \`@method\`, \`@var\`, \`@variable\`, \`@name\`, \`@member\`, \`@property\`,
\`@cfg\`, \`@constant\` or a custom member tag is held against the next declaration. Only its last segment is compared
and rewritten. \`?\`, \`-\`, \`Some.Path.?\` and a bare tag take their name from the code, so they never drift.

Two names may differ for a good reason. The rule is silent when:

${REASONS.map(({ text }) => `- ${text}`).join('\n')}

\`--fix\` rewrites the name, and the links to it in the files being linted. It is only a suggestion when:

${DOUBTS.map(({ text }) => `- ${text}`).join('\n')}`,
  example: {
    wrong: '/** @function notifyAdded */\nfunction notifyItemAdded() {}',
    right: '/** @function notifyItemAdded */\nfunction notifyItemAdded() {}',
  },
  fix: 'safe',

  comment(doclet, context) {
    if (!doclet.comment.tags.some(namesAMember) || doclet.nameTag?.definition.kind !== 'member') return;
    const verdict = judgeName(doclet, context.project);
    if (verdict.is === 'excused') context.explain(verdict.reason);
    // Class-level names are for class_mismatch, even when `@name` gives them.
    else if (verdict.is === 'stale' && !verdict.isClassLevel) {
      context.report(staleNameProblem(verdict, context.project));
    }
  },
});

function namesAMember(tag: Tag): boolean {
  return tag.definition.kind === 'member' && tag.subject !== undefined;
}
