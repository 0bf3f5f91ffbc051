import { splitPath } from '../doc/name-path.js';
import { NAME } from '../source/identifier.js';
import { isDeprecated, type Declared } from './declared.js';

const ADVISED_NAME = new RegExp(
  `@deprecated[^@]{0,200}?\\b(?:use|renamed to|replaced (?:by|with)|in favou?r of)[\\s*]+(?:the )?` +
    `(?:\\{@link(?:code)?\\s+|\`)(?:${NAME}[.#])?(${NAME})(?:\\(\\))?[\`}]`,
  'i',
);

/** What a deprecated declaration stood for, or told its users to use. It is the heir when the declaration is deleted. */
export function replacementNamedBy(declared: Declared): string | undefined {
  if (!isDeprecated(declared)) return undefined;
  const value = declared.declaration?.value;
  const name = value?.kind === 'reference' ? splitPath(value.path)[1] : ADVISED_NAME.exec(declared.comment)?.[1];
  return name === declared.name ? undefined : name;
}
