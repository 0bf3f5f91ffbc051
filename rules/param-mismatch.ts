import { defineRule, functionOf, isCapitalised, isNearMiss, type Declaration, type Doclet } from '../src/rule/api.js';
import { siblingsNamed } from './naming/neighbours.js';
import { align, type Displaced } from './parameters/alignment.js';
import { readsArguments } from './parameters/arguments.js';
import { staleParameterProblem } from './parameters/problem.js';
import {
  agreesAtAGlance,
  belongsToCode,
  documentedParameters,
  isVariadic,
  mayBeBracketedType,
  parametersOf,
} from './parameters/signature.js';

const NO_REAL_NAME = /^_+\d*$|^_(?:ref|[a-z])\d*$|^var_args$|^unused/i;
const COMPILERS_SUFFIX = /[$_]\d+$/;
const MOST_OVERLOADS = 64;

export default defineRule({
  name: 'param_mismatch',
  summary: "A @param name is not the signature's.",
  description: `
A documented name is stale when the signature has an undocumented parameter in its place. Parameters match by name first
and then by position, so these are all fine: documenting only some, another order, \`arguments\`, TypeScript's \`this\`,
a leading \`_\` on an unused parameter, a compiler's \`$1\`, any name for a destructured or a rest parameter, and the
sections of \`@paramset\`, \`@overload\`, \`@callback\` and \`@typedef\`. More tags than parameters is for
\`param_count\`.

\`--fix\` renames the tag, its \`name.key\` tags, and links to the parameter in the same comment. It is only a
suggestion when more than one parameter could be meant, when the word may be the start of the description, when the
function has a local or a key of the documented name, when the type does not suit the new name, when it may have moved
into \`options\`, or when every parameter is a single letter.`,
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
    if (displaced.some(({ name }) => isAnotherOverloads(doclet, name.text))) {
      return context.explain('The comment is about another overload.');
    }
    for (const each of displaced) {
      const reason = reasonToDiffer(doclet, each);
      if (reason) context.explain(`${each.name.text}: ${reason}`);
      else context.report(staleParameterProblem(doclet, each));
    }
  },
});

function reasonToDiffer(doclet: Doclet, { name, tag, parameter }: Displaced): string | undefined {
  const code = doclet.code!;
  const actual = parameter.names[0]?.text;
  if (parameter.kind === 'pattern' || actual === undefined) return 'A destructured parameter may have any name.';
  if (NO_REAL_NAME.test(actual)) return 'The parameter has no real name.';
  const isATypeFirst =
    !tag.type && (tag.head.bracketed || isCapitalised(name.text)) && tag.text.split(/\s/, 1)[0] === actual;
  if (isATypeFirst) return 'It is the type, and the name follows it.';
  if (mayBeBracketedType(doclet, tag)) return 'It is a type in square brackets.';
  if (actual.replace(COMPILERS_SUFFIX, '') === name.text) return 'A compiler has numbered the parameter.';
  if (isNearMiss(name.text, actual)) return undefined;
  if (parameter.modifiers.includes('rest') && !isVariadic(tag)) return 'It may be one of the rest arguments.';
  if (name.text === 'arguments' || name.text === 'this') return 'It is no parameter of its own.';
  if (readsArguments(doclet)) return 'The function reads `arguments`.';
  const isOneExpression = !functionOf(code)?.body;
  return isOneExpression && doclet.file.scan.usesOf(name.text, code).length > 0
    ? 'It belongs to a nested function.'
    : undefined;
}

function isAnotherOverloads({ file, code }: Doclet, name: string): boolean {
  return file.scan.typescript && overloadsOf(code!).some((other) => hasParameter(other, name));
}

/** The declarations of the same name, or for a call signature the others that have none. */
function overloadsOf(code: Declaration): Declaration[] {
  const name = code.names[0]?.text;
  const namesakes = (name === undefined ? code.parent.declarations : siblingsNamed(code, name)).slice(
    0,
    MOST_OVERLOADS,
  );
  return namesakes.filter(
    ({ kind, names: [first] }) => kind === code.kind && first?.text === name && !first?.qualifier,
  );
}

function hasParameter(code: Declaration, name: string): boolean {
  return functionOf(code)?.parameters.declarations.some(({ names }) => names[0]?.text === name) ?? false;
}
