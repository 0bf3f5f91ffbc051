import { defineRule, type Tag } from '../src/rule/api.js';
import { judgeName } from './naming/judge.js';
import { staleNameProblem } from './naming/problem.js';

export default defineRule({
  name: 'name_mismatch',
  summary: "The documented name is not the code's.",
  description: `
The name after \`@function\`, \`@func\`, \`@method\`, \`@var\`, \`@variable\`, \`@name\`, \`@member\`, \`@property\`,
\`@cfg\`, \`@constant\` or a custom member tag is held against the next declaration. Only its last segment is compared
and rewritten. \`?\`, \`-\`, \`Some.Path.?\` and a bare tag take their name from the code, so they never drift.

A call counts as a declaration if it defines a name, as \`Object.defineProperty\` does, or if the comments above other
calls of the same function repeat the string that it is given, as in \`column('surname')\`.

\`--fix\` rewrites the name, the links to it in the files being linted, and the comment's own examples of it. It leaves
an event of the same name alone.

The rule is silent if the comment is about something other than the next declaration, or if the code is published under
the documented name. The fix is only a suggestion if the comment may be a copy, or may have outlived its code.
\`--inspect\` gives the reason for each comment.`,
  example: {
    wrong: '/** @function notifyAdded */\nfunction notifyItemAdded() {}',
    right: '/** @function notifyItemAdded */\nfunction notifyItemAdded() {}',
  },
  fix: 'safe',

  comment(doclet, context) {
    if (!doclet.comment.tags.some(namesAMember) || doclet.nameTag?.definition.kind !== 'member') return;
    const verdict = judgeName(doclet, context.project);
    if (verdict.is === 'allowed') context.explain(verdict.reason);
    // Class-level names are for class_mismatch, even when `@name` gives them.
    else if (verdict.is === 'stale' && !verdict.isClassLevel) {
      context.report(staleNameProblem(verdict, context.project));
    }
  },
});

function namesAMember(tag: Tag): boolean {
  return tag.definition.kind === 'member' && tag.subject !== undefined;
}
