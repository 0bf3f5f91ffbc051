import { defineRule, nearMissOf, replace } from '../src/rule/api.js';

export default defineRule({
  name: 'tag_typo',
  summary: 'An unknown tag is a near miss of a known one.',
  description: `
An unknown tag is read as text, so what it was meant to say is lost. A tag is a near miss when one letter is added,
dropped or swapped with its neighbour, or, in a long tag, changed. A custom tag that happens to look like a typo is
silenced by declaring it under \`tags\` in the configuration.`,
  example: {
    wrong: '/** @retruns {number} */\nfunction size() {}',
    right: '/** @returns {number} */\nfunction size() {}',
  },
  fix: 'suggestion',

  comment({ comment, file }, context) {
    for (const name of comment.unknownTags) {
      const meant =
        name.text.length < 4
          ? undefined
          : nearMissOf(
              name.text,
              file.tags.names.filter((known) => couldBeMeant(name.text, known)),
              1,
            );
      if (meant === undefined) continue;
      context.report({
        at: name,
        documented: name.text,
        actual: meant,
        message: `@${name.text} is not a known tag. Did you mean @${meant}?`,
        fix: { kind: 'suggestion', edits: [replace(name, meant)] },
      });
    }
  },
});

/** In a short word, one changed letter makes another word: `@node` is not `@note`, nor `@mode` `@code`. */
function couldBeMeant(written: string, known: string): boolean {
  if (written[0]?.toLowerCase() !== known[0]) return false;
  // A known tag with a mark after it, such as `@param-`, is a custom tag. Only a plural is a slip.
  if (written.startsWith(known)) return written === `${known}s` || written === known + known.at(-1);
  const isShuffled = [...written].sort().join('') === [...known].sort().join('');
  return isShuffled || known.length >= (written.length === known.length ? 6 : 5);
}
