import type { TagDefinition } from './tag-definition.js';

type Traits = Omit<TagDefinition, 'name'>;

/** A property key is the same string as any literal that spells it, so comparing the two takes no time. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0]!;
}

/** Each word is a tag's name, followed by its aliases: `function|func|method`. */
function tags(traits: Traits, words: string): TagDefinition[] {
  return words
    .trim()
    .split(/\s+/)
    .map((word) => {
      const [name = '', ...aliases] = word.split('|');
      const { kind, repeatable = false, typed = false, named = false } = traits;
      return { name: interned(name), aliases, kind, repeatable, typed, named };
    });
}

/** The tags of JSDoc, TSDoc, TypeScript, Closure, JSDuck, YUIDoc and jGrouseDoc, and of common build tools. */
export const BUILTIN_TAGS: readonly TagDefinition[] = [
  // Tags that name what is documented.
  ...tags({ kind: 'member' }, 'function|func|method var|variable name constant|const'),
  ...tags({ kind: 'member', repeatable: true }, 'member property|prop cfg|config attribute event ifunction'),
  ...tags({ kind: 'block', typed: true, named: true }, 'class interface namespace object struct enum mixin'),
  ...tags({ kind: 'block', typed: true, named: true }, 'constructor constructs module exports external|host'),
  ...tags({ kind: 'block', typed: true, named: true, repeatable: true }, 'typedef callback'),

  // Signatures.
  ...tags({ kind: 'block', typed: true, named: true, repeatable: true }, 'param|arg|argument ... template typeParam'),
  ...tags({ kind: 'block', typed: true }, 'returns|return yields|yield type this satisfies define'),
  ...tags({ kind: 'block', typed: true, repeatable: true }, 'throws|exception'),
  ...tags({ kind: 'block', repeatable: true }, 'paramset overload'),

  // Tags that refer to something else.
  ...tags({ kind: 'line', typed: true, named: true }, 'memberof for lends scope end inheritdoc inheritdesc override'),
  ...tags(
    { kind: 'line', typed: true, named: true, repeatable: true },
    `extends|augments|extend|inherits implements mixes|mixins|uses fires|emits listens alias alternateClassName
     borrows requires see`,
  ),

  ...tags({ kind: 'flag', typed: true }, 'private protected public package export'),
  ...tags(
    { kind: 'flag' },
    `internal ignore hide hidden static instance inner global readonly abstract|virtual final sealed async generator
     chainable singleton accessor evented bindable inheritable preventable cancelable controllable required new
     alpha beta experimental hideconstructor packageDocumentation eventProperty record dict unrestricted externs
     nocollapse nocompile noinline nosideeffects noalias implicitCast polymer polymerBehavior preserve preserveTry
     writeOnce optional bubbles flow noflow format prettier inline`,
  ),

  ...tags(
    { kind: 'line' },
    'since version access api kind variation default|defaultValue submodule main removed ngdoc',
  ),
  ...tags(
    { kind: 'block' },
    'description|desc summary classdesc file|fileOverview|overview deprecated remarks privateRemarks localdoc',
  ),
  ...tags(
    { kind: 'block', repeatable: true },
    `author docauthor copyright license example todo note tutorial category group label decorator link import
     suppress modifies meaning idGenerator closurePrimitive xtype ftype ptype aside markdown timestamp broadcast
     extensionfor jsx jsxFrag jsxRuntime jsxImportSource`,
  ),
];
