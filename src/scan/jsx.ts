import { NAME, NAME_CHARACTERS } from '../source/identifier.js';

const ELEMENT_NAME = `${NAME}(?:[.:-][${NAME_CHARACTERS}]+){0,16}`;
const OPENING = new RegExp(`<(?:(${ELEMENT_NAME})(\\s*[,=:]|\\s+extends\\s+[^=\\s])?\\s*)?(>)?`, 'y');
const CLOSING_TAG = new RegExp(`</\\s*(${ELEMENT_NAME})?`, 'g');

/** Tells JSX elements from the type parameters and assertions that also start with `<`. */
export class ElementDetector {
  private closedNames: Set<string> | undefined;

  constructor(private readonly text: string) {}

  opensElement(offset: number): boolean {
    OPENING.lastIndex = offset;
    const [, name, typeParameterSyntax, tagEnd] = OPENING.exec(this.text) ?? [];
    if (typeParameterSyntax !== undefined) return false;
    if (tagEnd === undefined) return name !== undefined;
    // `<T>(x: T) => x` looks like an element, except that nothing ever closes it.
    this.closedNames ??= new Set(Array.from(this.text.matchAll(CLOSING_TAG), (match) => match[1] ?? ''));
    return this.closedNames.has(name ?? '');
  }
}
