import { defineRule, isKnownGlobal, type Doclet } from '../src/rule/api.js';
import { exitsOf, type Exit } from '../src/rule/internal.js';
import { firstThatHolds, type Evidence } from './evidence.js';
import { belongsToCode } from './parameters/signature.js';

const EMPTY_ALTERNATIVE = /^\?|\?$|\b(?:undefined|void|null)\b/;
const SAYS_NOTHING_IS_RETURNED = /\b(?:undefined|null|nothing)\b/i;

/** A way out of a chainable method on which it certainly does not return `this`. */
interface BrokenChain {
  readonly doclet: Doclet;
  readonly exit: Exit;
  /** Whether some other way out may return it. */
  readonly mayChainElsewhere: boolean;
}

/** Each reason allows one way out. */
export const REASONS: readonly Evidence<BrokenChain>[] = [
  {
    text: 'It returns a new instance, on which the chain goes on.',
    example: 'class Money {\n  /** @chainable */\n  plus(cents) {\n    return new Money(this.cents + cents);\n  }\n}',
    holds: ({ exit }) => exit.kind === 'instance' && !isKnownGlobal(exit.className),
  },
  {
    text: 'It chains on another path, and here it acts as a getter, or returns `null` or `false` to say that it failed.',
    example:
      'class Box {\n  /** @chainable */\n  size(to) {\n    if (!arguments.length) return [this.x, this.y];\n    return this;\n  }\n}',
    holds: ({ exit, mayChainElsewhere }) =>
      mayChainElsewhere && (exit.kind === 'failure' || (exit.kind === 'value' && exit.isForMissingArgument)),
  },
  {
    text: 'It returns nothing, and `@returns` says that it may.',
    example:
      'class Box {\n  /** @chainable\n   * @returns {Box|undefined} */\n  move(x) {\n    if (!x) return;\n    return this;\n  }\n}',
    holds: ({ doclet, exit, mayChainElsewhere }: BrokenChain): boolean => {
      const { type, text = '' } = doclet.comment.tag('returns') ?? {};
      const isAdmitted = EMPTY_ALTERNATIVE.test(type?.text ?? '') || SAYS_NOTHING_IS_RETURNED.test(text);
      return mayChainElsewhere && exit.kind === 'nothing' && isAdmitted;
    },
  },
];

export default defineRule({
  name: 'chainable',
  summary: 'A @chainable method has a path that does not return this.',
  description: `
Reports a method that certainly has such a path: a bare \`return\`, a literal as the result, or an end that control can
reach. Returning the result of a call is given the benefit of the doubt, and so is an empty body.

It may also return a new instance, a value when it is called as a getter, \`null\` or \`false\` to say that it failed,
and nothing if \`@returns\` says so.`,
  example: {
    wrong: 'var box = {\n  /** @chainable */\n  move(x) {\n    if (!x) return;\n    return this;\n  },\n};',
    right: 'var box = {\n  /** @chainable */\n  move(x) {\n    if (!x) return this;\n    return this;\n  },\n};',
  },

  comment(doclet, context) {
    const tag = doclet.comment.tag('chainable');
    const value = tag && tag.placement !== 'prose' ? doclet.code?.value : undefined;
    if (!tag || value?.kind !== 'function' || doclet.kind !== 'method' || !belongsToCode(doclet, context.project)) {
      return;
    }
    const exits = exitsOf(doclet.file.scan, value);
    const broken = exits.filter(({ kind }) => kind !== 'this' && kind !== 'unknown');
    const mayChainElsewhere = broken.length < exits.length;
    const reasons = broken.map((exit) => firstThatHolds(REASONS, { doclet, exit, mayChainElsewhere })?.text);
    if (!reasons.includes(undefined)) return new Set(reasons).forEach((reason) => context.explain(reason!));
    context.report({
      at: tag.keyword,
      code: doclet.codeName,
      message: `"${doclet.name}" is marked @chainable, but does not always return this.`,
      advice: 'Return this on every path, or remove the tag.',
    });
  },
});
