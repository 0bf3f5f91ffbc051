// A manual often shows a type by writing its declaration out again.
import { Scan } from '../scan/scan.js';
import { InputError } from '../source/input-error.js';
import { memoised } from '../source/memoised.js';
import type { Declaration } from '../scan/declaration.js';
import type { Mention, Passage } from './mention.js';

/** An `interface Tin { … }` or a `type Tin = { … }` at the top level of an example. */
export interface RestatedType {
  readonly name: string;
  readonly members: ReadonlySet<string>;
}

const DECLARES_A_TYPE = /\b(?:interface|type) [A-Z]/;

/** The type of an example's that a mention is a member of. */
export function restatedTypeOf({ start, passage }: Mention): RestatedType | undefined {
  return typesByMemberIn(passage).get(start - passage.content.start);
}

/** Each type, under the offsets of its members' names in the example. */
const typesByMemberIn = memoised(({ content }: Passage) => {
  const types = new Map<number, RestatedType>();
  try {
    const declarations = DECLARES_A_TYPE.test(content.text)
      ? Scan.of('example.ts', content.text).root.declarations
      : [];
    for (const declaration of declarations) {
      const names = membersOf(declaration).flatMap(({ names }) => names.slice(0, 1));
      const type = { name: declaration.names[0]?.text ?? '', members: new Set(names.map(({ text }) => text)) };
      for (const { start } of names) types.set(start, type);
    }
  } catch (error) {
    // An example that is past the scanner's limits shows no type.
    if (!(error instanceof InputError)) throw error;
  }
  return types;
});

function membersOf({ kind, value }: Declaration): readonly Declaration[] {
  const isAType = kind === 'interface' || kind === 'type';
  return isAType && (value.kind === 'class' || value.kind === 'object') ? value.body.declarations : [];
}
