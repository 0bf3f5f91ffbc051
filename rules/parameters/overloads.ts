// TypeScript's overloads: several signatures of one function, which often share the comment above the first.
import { functionOf, type Declaration, type Doclet } from '../../src/rule/api.js';
import { siblingsNamed } from '../naming/neighbours.js';
import type { Documented } from './alignment.js';
import { parametersIn } from './signature.js';

const MOST_OVERLOADS = 64;

/** The declarations of the same name as the code below a comment, or for a call signature the others that have none. */
export function otherOverloadsOf({ file, code }: Doclet): Declaration[] {
  if (!code || !file.scan.typescript || code.kind === 'accessor') return [];
  const name = code.names[0]?.text;
  const namesakes = name === undefined ? code.parent.declarations : siblingsNamed(code, name);
  return namesakes.slice(0, MOST_OVERLOADS).filter((other) => {
    const [first] = other.names;
    return other !== code && other.kind === code.kind && first?.text === name && !first?.qualifier && functionOf(other);
  });
}

/**
 * The signature that some tags are about. It is the one below the comment, unless an overload with no comment of its
 * own has more of their names, or as many and a place for each tag.
 */
export function signatureMeantBy(
  doclet: Doclet,
  documented: readonly Documented[],
): readonly Declaration[] | undefined {
  const own = doclet.code && parametersIn(doclet.code);
  if (!own) return undefined;
  const names = new Set(documented.map(({ name }) => name.text));
  if (documented.every(({ name }, at) => own[at]?.kind === 'pattern' || own[at]?.names[0]?.text === name.text)) {
    return own;
  }
  const fitOf = (parameters: readonly Declaration[]): number =>
    2 * parameters.filter(({ names: [first] }) => first && names.has(first.text)).length +
    Number(parameters.length >= documented.length);
  return otherOverloadsOf(doclet)
    .filter((other) => !doclet.file.docletOf(other))
    .map((other) => parametersIn(other)!)
    .reduce((best, parameters) => (fitOf(parameters) > fitOf(best) ? parameters : best), own);
}
