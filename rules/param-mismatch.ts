import { defineRule, type Context } from '../src/rule/api.js';
import { parameterMentionsOf } from '../src/rule/internal.js';
import { firstThatHolds } from './evidence.js';
import { align, type Alignment, type Displaced, type Documented } from './parameters/alignment.js';
import { checkKeys } from './parameters/keys.js';
import { signatureMeantBy } from './parameters/overloads.js';
import { lacksItsName, namelessProblem, reportDisplaced, surplusProblem } from './parameters/problem.js';
import { REASONS } from './parameters/reasons.js';
import { REASONS_FOR_SURPLUS } from './parameters/removal.js';
import { agreesAtAGlance, belongsToCode, placeholdingTags } from './parameters/signature.js';
import { slotOf } from './parameters/slot.js';

export default defineRule({
  name: 'param_mismatch',
  summary: "A @param name is not the signature's.",
  description: `
Tags are matched with parameters by name, and then by position. So a comment may document only some parameters, in any
order, and leave out the \`_\` of an unused one. The tags of a \`@paramset\`, an \`@overload\`, a \`@callback\` or a
\`@typedef\` are not held against the code. The rule reports:

- a name in whose place the signature has an undocumented parameter;
- the tag of a removed parameter, where nothing else could receive it;
- a key, such as \`options.size\`, that the parameter lacks. Its keys must all be known: from a pattern with no
  \`...rest\`, from a type literal, or from an interface or a type alias of the project.

\`--fix\` follows a plain rename. It rewrites the tag and the comment's other mentions of the parameter: \`name.key\`,
\`{name is T}\`, \`typeof name\`, inline code and links. Examples keep their own variables.

The fix is only a suggestion if the parameter seems to have been replaced, if the comment has the better name, or if
more than one parameter could be meant. The rule is silent where the signature need not list what a caller may pass:
patterns, rest parameters, \`arguments\`, overloads, stubs and handlers. \`--inspect\` gives the reason for each tag.`,
  example: {
    wrong: '/** @param {string} food */\nfunction bake(dish) {}',
    right: '/** @param {string} dish */\nfunction bake(dish) {}',
  },
  fix: 'safe',

  comment(doclet, context) {
    if (!doclet.comment.has('param') || agreesAtAGlance(doclet)) return;
    const documented = placeholdingTags(doclet);
    const slots = signatureMeantBy(doclet, documented)?.map((parameter) => slotOf(parameter, doclet.file));
    if (!slots) return;
    checkKeys(doclet, documented, slots, context);
    const alignment = align(doclet, documented, slots);
    if (alignment.displaced.length + alignment.surplus.length === 0) return;
    if (!belongsToCode(doclet, context.project)) return context.explain('The comment may not be about this code.');
    for (const displaced of alignment.displaced) if (displaced.name.text) checkDisplaced(displaced, context);
    checkSurplus(documented, alignment, context);
  },
});

function checkDisplaced(displaced: Displaced, context: Context): void {
  const { doclet, name } = displaced;
  const reason = firstThatHolds(REASONS, displaced);
  if (reason) return context.explain(`${name.text}: ${reason.text}`);
  if (lacksItsName(displaced)) return context.report(namelessProblem(displaced, 'parameter'));
  // With two tags of one name, nobody can tell which of them the text speaks of.
  const isRepeated = doclet.parameterTags.filter(({ subject }) => subject?.text === name.text).length > 1;
  const mentions = isRepeated ? [name] : parameterMentionsOf(doclet, name.text);
  reportDisplaced(displaced, 'parameter', mentions, context);
}

function checkSurplus(documented: readonly Documented[], { surplus, vacant }: Alignment, context: Context): void {
  const lastWithPlace = documented.findLast(({ tag }) => !surplus.some((stray) => stray.tag === tag));
  for (const stray of surplus.filter(({ name }) => name.text)) {
    const isLast = !lastWithPlace || lastWithPlace.tag.start < stray.tag.start;
    const reason = firstThatHolds(REASONS_FOR_SURPLUS, { ...stray, vacant, isLast });
    if (reason) context.explain(`${stray.name.text}: ${reason.text}`);
    else context.report(surplusProblem(stray, 'parameter'));
  }
}
