import {
  defineRule,
  functionOf,
  isCapitalised,
  isNearMiss,
  replace,
  type Doclet,
  type Fix,
  type Problem,
} from '../src/rule/api.js';
import { isProse, mayBeProse } from './naming/prose.js';
import { siblingsNamed } from './naming/neighbours.js';
import { align, type Displaced } from './parameters/alignment.js';
import {
  agreesAtAGlance,
  belongsToCode,
  documentedParameters,
  isKey,
  linkRootsOf,
  parametersOf,
  readsArguments,
  rootOf,
} from './parameters/signature.js';

// `@param {string} name of the file` has a description and no name.
const CONTINUES_A_NOUN = /^(?:of|to|for|that|which|in|with|is) /;

export default defineRule({
  name: 'param_mismatch',
  summary: "A @param name is not the signature's.",
  description: `
A documented name is stale when the signature has an undocumented parameter in its place. Parameters match by name
first and then by position, so these are all fine: documenting only some, another order, \`arguments\`, TypeScript's
\`this\`, a leading \`_\` on an unused parameter, any name for a destructured or a rest parameter, and the sections of
\`@paramset\`, \`@overload\`, \`@callback\` and \`@typedef\`. More tags than parameters is for \`param_count\`.

\`--fix\` renames the tag, its \`name.key\` tags, and links to the parameter in the same comment. It is only a
suggestion when more than one parameter could be meant, when the word may be the start of the description, or when the
function has a local or a key of the documented name.`,
  example: {
    wrong: '/** @param {string} food */\nfunction bake(dish) {}',
    right: '/** @param {string} dish */\nfunction bake(dish) {}',
  },
  fix: 'safe',

  comment(doclet, context) {
    if (!doclet.comment.has('param') || agreesAtAGlance(doclet)) return;
    const parameters = parametersOf(doclet);
    const displaced = parameters ? align(documentedParameters(doclet.parameterTags), parameters) : [];
    if (displaced.length === 0) return;
    if (!belongsToCode(doclet, context.project)) return context.explain('The comment may not be about this code.');
    for (const each of displaced) {
      const reason = reasonToDiffer(doclet, each);
      if (reason) context.explain(`${each.name.text}: ${reason}`);
      else context.report(problemWith(doclet, each));
    }
  },
});

function reasonToDiffer(doclet: Doclet, { name, tag, parameter }: Displaced): string | undefined {
  const code = doclet.code!;
  const actual = parameter.names[0]?.text;
  if (parameter.kind === 'pattern' || actual === undefined) return 'A destructured parameter may have any name.';
  if (/^_+\d*$|^var_args$|^unused/i.test(actual)) return 'The parameter has no real name.';
  if (isNearMiss(name.text, actual)) return undefined;
  const isVariadic = /^\.\.\.|\.\.\.$/.test(tag.type?.text ?? '');
  if (parameter.modifiers.includes('rest') && !isVariadic) return 'It may be one of the rest arguments.';
  if (name.text === 'arguments' || name.text === 'this') return 'It is no parameter of its own.';
  if (readsArguments(doclet)) return 'The function reads `arguments`.';
  if (!functionOf(code)?.body && doclet.file.scan.usesOf(name.text, code).length > 0)
    return 'It belongs to a nested function.';
  const overloads = siblingsNamed(code, code.names[0]?.text ?? '').filter(
    (other) => other.kind === code.kind && !other.names[0]?.qualifier,
  );
  const isInOverload = overloads
    .slice(0, 64)
    .some((other) => functionOf(other)?.parameters.declarations.some(({ names }) => names[0]?.text === name.text));
  return isInOverload ? 'Another overload has this parameter.' : undefined;
}

function problemWith(doclet: Doclet, displaced: Displaced): Problem {
  const { name, tag, parameter } = displaced;
  const actual = parameter.names[0]!;
  const common = { at: name, code: actual, documented: name.text, actual: actual.text };
  const isSentence = isCapitalised(name.text) && !isCapitalised(actual.text) && mayBeProse(doclet, tag, name);
  if ((isProse(doclet, tag, name) || isSentence) && !isNearMiss(name.text, actual.text)) {
    return {
      ...common,
      message: `@${tag.written} has no name, so "${name.text}" is read as one. The parameter is "${actual.text}".`,
      advice: `Put "${actual.text}" before the description.`,
      fix: { kind: 'suggestion', edits: [replace(name, `${actual.text} ${name.text}`)] },
    };
  }
  const fix = fixFor(doclet, displaced);
  return {
    ...common,
    message: `@${tag.written} says "${name.text}", but the parameter is named "${actual.text}".`,
    advice:
      fix.kind === 'safe'
        ? `Rename it to "${actual.text}" in the comment.`
        : `If it describes "${actual.text}", rename it in the comment.`,
    fix,
  };
}

function fixFor(doclet: Doclet, { name, tag, parameter, isOnlyChoice }: Displaced): Fix {
  const keys = doclet.parameterTags.filter(isKey).map(rootOf);
  // A link may also mean something else of that name, if the code has any.
  const links = doclet.file.scan.usesOf(name.text).length === 0 ? linkRootsOf(doclet) : [];
  const spans = [name, ...keys, ...links].flatMap((each) => (each?.text === name.text ? each : []));
  const actual = parameter.names[0]!.text;
  const mayStartSentence =
    mayBeProse(doclet, tag, name) && (CONTINUES_A_NOUN.test(tag.text) || tag.text.startsWith(`${actual} `));
  // If the function still has a local of that name, or reads it from this parameter, the tag describes that.
  const { scan } = doclet.file;
  const describesAnother = scan.usesOf(name.text, doclet.code).some((at) => {
    const before = scan.text.slice(Math.max(0, at - actual.length - 8), at);
    return /\b(?:var|let|const) +$/.test(before) || before.endsWith(`${actual}.`) || before.endsWith(`${actual}?.`);
  });
  if (mayStartSentence) return { kind: 'suggestion', edits: [replace(name, `${actual} ${name.text}`)] };
  return {
    kind: isOnlyChoice && !describesAnother ? 'safe' : 'suggestion',
    edits: spans.map((span) => replace(span, actual)),
  };
}
