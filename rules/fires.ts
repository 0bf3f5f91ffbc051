import { defineRule, excerptAt, referencesOf } from '../src/rule/api.js';
import { checkTarget } from './references/check-target.js';

export default defineRule({
  name: 'fires',
  summary: 'A @fires names an unknown event.',
  description: 'A bare name is an event of the same class or of an ancestor. A qualified one is resolved as a link is.',
  example: {
    wrong: '/** @class Door */\n/** @event Door#open */\n/** @method Door#push\n * @fires opened */',
    right: '/** @class Door */\n/** @event Door#open */\n/** @method Door#push\n * @fires open */',
  },
  enabled: false,
  fix: 'suggestion',

  comment(doclet, context) {
    for (const tag of doclet.comment.tags) {
      for (const event of tag.name === 'fires' ? referencesOf(doclet.comment, tag) : []) {
        if (/[.#~]/.test(event.text)) checkTarget('The event', event, doclet, context);
        else if (context.project.check(excerptAt(event.start, `#event-${event.text}`), doclet)?.status === 'missing') {
          context.report({
            at: event,
            documented: event.text,
            message: `${doclet.owner || doclet.name} has no event "${event.text}".`,
          });
        }
      }
    }
  },
});
