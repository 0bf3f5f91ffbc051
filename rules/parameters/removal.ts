// The reasons for which a comment may have a `@param` that the signature has no place for.
import { functionOf, isCapitalised, type Doclet } from '../../src/rule/api.js';
import { indexOfWord } from '../../src/source/identifier.js';
import type { Evidence } from '../evidence.js';
import { isProse, mayBeProse } from '../naming/prose.js';
import type { Slot } from './slot.js';
import type { Stray } from './alignment.js';
import { readsArguments } from './arguments.js';
import { hasWordsOf, namesACallback, namesOptions } from './names.js';
import { otherOverloadsOf } from './overloads.js';
import { mayBeBracketedType } from './signature.js';
import { isRest } from './slot.js';

/** A tag with no parameter in its place. */
export interface Surplus extends Stray {
  /** The parameters that no tag describes. */
  readonly vacant: readonly Slot[];
  /** Whether no tag after it has a parameter, so that a caller could pass it without harm. */
  readonly isLast: boolean;
}

const HANDLER_NAME = /^_?(?:on|handle)[A-Z]|(?:Handler|Listener|Callback)$/;
const CONSTANTS = new Set(['none', 'literal', 'string']);
const EVENT_NAME = /^(?:e|ev|evt|event)$/;

export const REASONS_FOR_SURPLUS: readonly Evidence<Surplus>[] = [
  {
    text: 'Some parameter has no tag, and may hold what this one describes.',
    example: '/**\n * @param x\n * @param y\n */\nfunction move(point) {\n  go(point);\n}',
    holds: ({ vacant }) => vacant.length > 0,
  },
  {
    text: 'A rest parameter may receive it.',
    example: '/**\n * @param args\n * @param size\n */\nfunction log(...args) {\n  print(args);\n}',
    holds: ({ slots }) => slots.some(isRest),
  },
  {
    text: 'It may be a key of a destructured parameter.',
    example: '/**\n * @param width\n * @param depth\n */\nfunction draw({ width, ...others }) {\n  go(others);\n}',
    holds: ({ slots }) => slots.some(({ name }) => name === ''),
  },
  {
    text: 'It may be a key of the options before it.',
    example: '/**\n * @param options\n * @param timeout\n */\nfunction send(options) {\n  go(options);\n}',
    holds: ({ slots, name, isLast }) => isLast && namesOptions(slots.at(-1)?.name ?? '') && !namesACallback(name.text),
  },
  {
    text: 'The function reads `arguments`.',
    example: '/** @param first */\nfunction head() {\n  return arguments[0];\n}',
    holds: ({ doclet }) => readsArguments(doclet),
  },
  {
    text: 'The code has that name elsewhere, as in a function that it returns.',
    example: '/** @param item */\nfunction pusher() {\n  return (item) => list.push(item);\n}',
    holds: ({ doclet: { file, code }, name }) => file.scan.usesOf(name.text, code).length > 0,
  },
  {
    text: 'The parameter is commented out, because the function does not use it.',
    example: '/** @param frame */\nfunction update(/* frame */) {\n  redraw();\n}',
    holds: isCommentedOut,
  },
  {
    text: 'A method may leave out the last parameters of one that it overrides, or that overrides it.',
    example: 'class Clock extends System {\n  /** @param delta */\n  update() {\n    this.tick();\n  }\n}',
    holds: (surplus) => surplus.isLast && mayShareItsSignature(surplus),
  },
  {
    text: 'The function is a stub, for others to override.',
    example: '/** @param canvas */\nfunction draw() {}',
    holds: ({ doclet, isLast }) => isLast && (doclet.comment.has('abstract') || isStub(doclet)),
  },
  {
    text: 'A handler may ignore what it is given.',
    example: '/** @param event */\nfunction onLeave() {\n  hide();\n}',
    holds: ({ doclet, name, tag, isLast }) =>
      isLast &&
      (HANDLER_NAME.test(doclet.name ?? '') || EVENT_NAME.test(name.text) || hasWordsOf(tag.type?.text ?? '', 'event')),
  },
  {
    text: 'The function has overloads.',
    example: { 'a.ts': '/** @param key */\nfunction find(): Row;\n/** By key. */\nfunction find(key: string): Row;' },
    holds: ({ doclet }) => otherOverloadsOf(doclet).length > 0,
  },
  {
    text: 'The variable has a type, which may list more parameters.',
    example: { 'a.ts': '/** @param row */\nconst accept: Filter = () => true;' },
    holds: ({ doclet: { code, comment } }) => (!!code!.annotation && !!code!.initialiser) || comment.has('type'),
  },
  {
    text: 'The comment above a getter also serves its setter.',
    example: { 'a.ts': 'class Dial {\n  /** @param degrees */\n  get heat() {\n    return this.level;\n  }\n}' },
    holds: ({ doclet }) => doclet.code!.kind === 'accessor',
  },
  {
    text: 'The word is the start of a sentence, or a type.',
    example: '/** @param None at all. */\nfunction stop() {\n  halt();\n}',
    holds: ({ doclet, tag, name }) =>
      isProse(doclet, tag, name) ||
      mayBeBracketedType(doclet, tag) ||
      /^(?:none|void|arguments)$/i.test(name.text) ||
      (isCapitalised(name.text) && (!tag.type || mayBeProse(doclet, tag, name))),
  },
];

/**
 * In TypeScript no caller can pass more than the signature lists, so only an override has cause to say more. In
 * JavaScript any method may, unless the tag is that of a callback which a promise has replaced.
 */
function mayShareItsSignature({ doclet: { file, code }, name, slots }: Surplus): boolean {
  const { parent, names, value, modifiers } = code!;
  const [own] = names;
  const isMethod = parent.kind === 'class' || parent.kind === 'object' || (own !== undefined && own.qualifier !== '');
  if (!isMethod || value.kind === 'class' || own?.text === 'constructor' || namesACallback(name.text)) return false;
  if (modifiers.includes('private') || own?.text.startsWith('#')) return false;
  const holder = parent.kind === 'class' ? parent.holder?.value : undefined;
  if (holder?.kind !== 'class' || holder.parents.length > 0) {
    return !file.scan.typescript || slots.length === 0 || modifiers.includes('override');
  }
  return !file.scan.typescript && slots.length === 0;
}

/** A body that is empty, or only throws or returns a constant. */
function isStub({ file, code }: Doclet): boolean {
  const statements = functionOf(code!)?.body?.declarations;
  if (!statements || statements.length > 1) return false;
  const [only] = statements;
  return (
    !only || file.text.startsWith('throw', only.start) || (only.kind === 'return' && CONSTANTS.has(only.value.kind))
  );
}

function isCommentedOut({ doclet: { file, code }, name }: Surplus): boolean {
  const { start, body } = functionOf(code!)!;
  return (
    indexOfWord(file.text.slice(start, body?.start ?? code!.end), name.text) >= 0 &&
    file.scan.usesOf(name.text, code).length === 0
  );
}
