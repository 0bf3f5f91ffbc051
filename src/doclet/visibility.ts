import type { Tag } from '../doc/tag.js';
import type { Declaration } from '../scan/declaration.js';

/** Who a member is for. */
export type Visibility = 'public' | 'protected' | 'private';

const VISIBILITY_OF_MARK = new Map<string, Visibility>([
  ['public', 'public'],
  ['protected', 'protected'],
  ['package', 'protected'],
  ['private', 'private'],
  ['internal', 'private'],
  ['hidden', 'private'],
  ['hide', 'private'],
]);

/** The visibility that is stated: by a tag, by a word in a tag's braces, or by the code. */
export function statedVisibility(tags: readonly Tag[], code: Declaration | undefined): Visibility | undefined {
  for (const tag of tags) {
    const mark = tag.name === 'access' || tag.name === 'api' ? /^\w*/.exec(tag.text)![0] : tag.name;
    const stated = VISIBILITY_OF_MARK.get(mark) ?? (tag.name === 'param' ? undefined : among(tag.head.modifiers));
    if (stated) return stated;
  }
  return code && (code.names[0]?.text.startsWith('#') ? 'private' : among(code.modifiers));
}

function among(modifiers: readonly string[]): Visibility | undefined {
  return modifiers.map((modifier) => VISIBILITY_OF_MARK.get(modifier)).find(Boolean);
}
