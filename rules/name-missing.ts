import { defineRule, isIdentifier, restOfLine } from '../src/rule/api.js';

// Babel turns a class's members into a list of descriptors, and leaves each comment in the one before its own.
const NEXT_DESCRIPTOR = /^\s*\},\s*\{\s*key:/;
// `// export const bake = …`: the comment waits for its code to come back.
const COMMENTED_OUT = /^[ \t]*\r?\n[ \t]*\/\/.*[=(]/;

export default defineRule({
  name: 'name_missing',
  summary: 'Neither the comment nor the code gives a member its name.',
  description: `
A bare member tag, or one with \`?\` for a name, takes its name from the next declaration. If there is none, a
generator has nothing to list the member under.`,
  example: {
    wrong: 'var oven = {\n  /** @method */\n};',
    right: 'var oven = {\n  /** @method bake */\n};',
  },

  comment(doclet, context) {
    if (!doclet.comment.tags.some((each) => each.definition.kind === 'member' && !each.subject)) return;
    const { nameTag: tag, comment } = doclet;
    if (tag?.definition.kind !== 'member' || tag.subject || tag.head.fault) return;
    // Closure's `@const` is a modifier, and `@alias` gives a name too.
    if ((tag.name === 'constant' && !tag.head.placeholder) || comment.has('alias') || doclet.name !== undefined) return;
    const hasUnreadableName =
      !tag.head.placeholder &&
      (restOfLine(doclet.file.text, tag.head.end, tag.end).trim() !== '' || isIdentifier(tag.text));
    // `@event {Cart#emptied}` has its name where a type would stand.
    if (tag.name === 'event' && tag.type) return;
    const { code } = doclet;
    const declaresSomething =
      code &&
      ((code.kind !== 'statement' && code.kind !== 'expression') ||
        code.value.kind === 'function' ||
        code.value.kind === 'call' ||
        code.value.kind === 'parenthesised' ||
        code.modifiers.length > 0);
    const after = doclet.file.text.slice(comment.end, comment.end + 80);
    if (hasUnreadableName || declaresSomething || NEXT_DESCRIPTOR.test(after) || COMMENTED_OUT.test(after)) return;
    context.report({
      at: tag.keyword,
      message: `This @${tag.written} has no name, and no declaration follows it.`,
      advice: 'Name it in the tag, or move the comment to its code.',
    });
  },
});
