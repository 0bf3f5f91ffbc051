// What is said of a stale name, and how it is mended.
import { isCapitalised, isIdentifier, isNearMiss, replace } from '../../src/rule/api.js';
import type { Context, Excerpt, Problem } from '../../src/rule/api.js';
import { abbreviates, hasSeveralWords } from '../../src/rule/internal.js';
import { isProse, mayBeProse, textAfter } from '../naming/prose.js';
import type { Displaced, Documented } from './alignment.js';
import { doubtAbout } from './doubts.js';
import { areAkin } from './names.js';
import type { Doubt } from './replacement.js';
import type { Slot } from './slot.js';

/** What a slot is called in a message. */
export type Noun = 'parameter' | 'key' | 'property' | 'type parameter';

const RESERVED_WORD = /^(?:default|new|return|function)$/;
const DASH = /^\s*-/;
const MOST_CHOICES = 4;
// `@param {string} name of the file` has a description and no name.
const CONTINUES_A_NOUN = /^(?:of|to|for|that|which|in|with|is|on|from|whose) /;

/** Reports a tag whose slot has another name. `mentions` are the places that a rename must reach. */
export function reportDisplaced(
  displaced: Displaced,
  noun: Noun,
  mentions: readonly Excerpt[],
  context: Context,
): void {
  const { name, tag, slot } = displaced;
  const doubt = doubtAbout(displaced);
  if (doubt) context.explain(`${name.text}: ${doubt.text}`);
  const edits = mentions.map((mention) => replace(mention, slot.name));
  context.report({
    at: name,
    code: slot.at,
    documented: name.text,
    actual: slot.name,
    message:
      doubt?.kind === 'replaced'
        ? `@${tag.written} describes "${name.text}", which may have been replaced by "${slot.name}" and not just renamed.`
        : `@${tag.written} says "${name.text}", but the ${noun} is named "${slot.name}".`,
    advice: adviceFor(doubt, name.text, slot.name),
    fix: isIdentifier(slot.name) ? { kind: doubt ? 'suggestion' : 'safe', edits } : undefined,
  });
}

function adviceFor(doubt: Doubt | undefined, documented: string, actual: string): string {
  switch (doubt?.kind) {
    case undefined:
      return `Rename it to "${actual}" in the comment.`;
    case 'replaced':
      return `Rewrite the tag to describe "${actual}", or remove it.`;
    case 'poorer':
      return `The comment seems to have the better name. Rename "${actual}" to "${documented}" in the code.`;
    case 'unclear':
      return `If it describes "${actual}", rename it in the comment.`;
  }
}

/** The report on a tag that nothing in the code answers to. `vacant` are the slots that it might be meant for. */
export function surplusProblem({ name, tag }: Documented, noun: Noun, vacant: readonly Slot[] = []): Problem {
  const fact = `@${tag.written} describes "${name.text}", but there is no such ${noun}.`;
  const choices = vacant.slice(0, MOST_CHOICES).map((slot) => `"${slot.name}"`);
  if (vacant.length > MOST_CHOICES) choices.push('…');
  return {
    at: name,
    documented: name.text,
    message: vacant.length > 0 ? fact : `${fact} It seems to have been removed.`,
    advice:
      vacant.length > 0
        ? `Remove it, or rename it to one that has no tag: ${choices.join(', ')}.`
        : 'Remove it from the comment.',
  };
}

/** Whether the word that was read as a tag's name is a type, or the first of its description. */
export function lacksItsName({ doclet, name, tag, slot }: Displaced): boolean {
  if (isProse(doclet, tag, name) || (RESERVED_WORD.test(name.text) && mayBeProse(doclet, tag, name))) return true;
  const goesOn = CONTINUES_A_NOUN.test(tag.text) || [' ', ','].some((end) => tag.text.startsWith(slot.name + end));
  if (isCapitalised(name.text) && !isCapitalised(slot.name)) {
    // `Element Where to draw it` and `Array of rows` have no name. `Heigth The size` and `Dish - What to bake` have.
    const isAName =
      isNearMiss(name.text, slot.name) || (tag.type && hasSeveralWords(name.text) && areAkin(name.text, slot.name));
    return goesOn || tag.type?.text.trim() === slot.name || !(isAName || DASH.test(textAfter(doclet, tag)));
  }
  // `veg vegetable to chop` has a name.
  return (
    goesOn && mayBeProse(doclet, tag, name) && !isNearMiss(name.text, slot.name) && !abbreviates(name.text, slot.name)
  );
}

/** The report on a tag that {@link lacksItsName}. */
export function namelessProblem({ name, tag, slot }: Displaced, noun: Noun): Problem {
  return {
    at: name,
    code: slot.at,
    documented: name.text,
    actual: slot.name,
    message: `@${tag.written} seems to have no name, so "${name.text}" is read as one. The ${noun} is "${slot.name}".`,
    advice: `Put "${slot.name}" before the description.`,
    fix: { kind: 'suggestion', edits: [replace(name, `${slot.name} ${name.text}`)] },
  };
}
