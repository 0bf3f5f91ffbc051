import { isCapitalised, isNearMiss, replace, type Doclet, type Fix, type Problem } from '../../src/rule/api.js';
import { isProse, mayBeProse } from '../naming/prose.js';
import type { Displaced } from './alignment.js';
import { isDoubtful } from './doubts.js';
import { isKey, linkRootsOf, rootOf } from './signature.js';

// `@param {string} name of the file` has a description and no name.
const CONTINUES_A_NOUN = /^(?:of|to|for|that|which|in|with|is) /;

/** The report on a stale parameter name, with its fix. */
export function staleParameterProblem(doclet: Doclet, displaced: Displaced): Problem {
  const { name, tag, parameter } = displaced;
  const actual = parameter.names[0]!;
  const names = { at: name, code: actual, documented: name.text, actual: actual.text };
  if (lacksItsName(doclet, displaced)) {
    return {
      ...names,
      message: `@${tag.written} seems to have no name, so "${name.text}" is read as one. The parameter is "${actual.text}".`,
      advice: `Put "${actual.text}" before the description.`,
      fix: { kind: 'suggestion', edits: [replace(name, `${actual.text} ${name.text}`)] },
    };
  }
  const fix = renaming(doclet, displaced);
  return {
    ...names,
    message: `@${tag.written} says "${name.text}", but the parameter is named "${actual.text}".`,
    advice:
      fix.kind === 'safe'
        ? `Rename it to "${actual.text}" in the comment.`
        : `If it describes "${actual.text}", rename it in the comment.`,
    fix,
  };
}

function lacksItsName(doclet: Doclet, { name, tag, parameter }: Displaced): boolean {
  const actual = parameter.names[0]!.text;
  const isSentenceCase = isCapitalised(name.text) && !isCapitalised(actual);
  const goesOn = CONTINUES_A_NOUN.test(tag.text) || tag.text.startsWith(`${actual} `);
  // `Array of rows` is a description, however close it is to `arrays`.
  if (isNearMiss(name.text, actual) && !(isSentenceCase && goesOn)) return false;
  return isProse(doclet, tag, name) || (mayBeProse(doclet, tag, name) && (isSentenceCase || goesOn));
}

function renaming(doclet: Doclet, displaced: Displaced): Fix {
  const { name, parameter } = displaced;
  const actual = parameter.names[0]!.text;
  const keys = doclet.parameterTags.filter(isKey).map(rootOf);
  // A link may also mean something else of that name, if the code has any.
  const links = doclet.file.scan.usesOf(name.text).length === 0 ? linkRootsOf(doclet) : [];
  return {
    kind: isDoubtful(doclet, displaced) ? 'suggestion' : 'safe',
    edits: [name, ...keys, ...links].flatMap((span) => (span?.text === name.text ? replace(span, actual) : [])),
  };
}
