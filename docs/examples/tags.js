// A plugin that adds three tags.
import { definePlugin } from 'jsdoclint';

export default definePlugin({
  name: 'tags',
  tags: [
    {
      // The licence's name stands on the tag's line, and its text on the lines below.
      name: 'license',
      kind: 'block',
      repeatable: true,
      parse(tag, report) {
        const [name, ...text] = tag.lines;
        if (!name) report('A @license needs a name on its first line.');
        return { name, text: text.join('\n').trim() };
      },
    },
    { name: 'deferred', kind: 'flag' },
    // A member tag takes its name and parameters from the code, and is checked for drift.
    { name: 'hook', kind: 'member' },
  ],
});
