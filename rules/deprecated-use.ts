import { isComment, type Home } from '../src/mention/mention.js';
import { speaksOfThePast } from '../src/mention/past.js';
import { textMentionsIn } from '../src/mention/read-text.js';
import { resolveMention } from '../src/mention/resolve.js';
import { defineRule, type Context } from '../src/rule/api.js';

export default defineRule({
  name: 'deprecated_use',
  summary: 'An example or a page teaches a name that is marked @deprecated.',
  description: 'Checks comments and Markdown.',
  example: {
    wrong: '/** @deprecated */\nfunction roast() {}\n/** @example serve(roast()); */\nfunction serve() {}',
    right: '/** @deprecated */\nfunction roast() {}\n/** @example serve(bake()); */\nfunction serve() {}',
  },
  enabled: false,

  comment: check,
  page: check,
});

function check(home: Home, { project, report }: Context): void {
  if (isComment(home) && home.comment.has('deprecated')) return;
  for (const mention of textMentionsIn(home, false)) {
    if (mention.place !== 'example' || speaksOfThePast(mention)) continue;
    for (const { segment, entities } of resolveMention(project, mention).steps) {
      if (!project.symbols.declarationsOf(entities).some(({ doclet }) => doclet?.comment.has('deprecated'))) continue;
      report({ at: segment, documented: segment.text, message: `"${segment.text}" is deprecated.` });
    }
  }
}
