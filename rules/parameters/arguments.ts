import { functionOf, type Doclet } from '../../src/rule/api.js';

/** Whether a function reads `arguments`, and so may take parameters that it does not list. */
export function readsArguments({ file, code }: Doclet): boolean {
  return code !== undefined && file.scan.usesOf('arguments', code).length > 0;
}

/** Whether a function takes any number of arguments, through a rest parameter or `arguments`. */
export function takesAnyNumber(doclet: Doclet): boolean {
  const parameters = (doclet.code && functionOf(doclet.code))?.parameters.declarations ?? [];
  return parameters.some(({ modifiers }) => modifiers.includes('rest')) || readsArguments(doclet);
}
