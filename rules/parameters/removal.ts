// The reasons for which a comment may have a `@param` that the signature has no place for.
import { functionOf, type Doclet } from '../../src/rule/api.js';
import type { Evidence } from '../evidence.js';
import type { Stray } from './alignment.js';
import { readsArguments } from './arguments.js';
import { hasWordsOf, namesACallback, namesOptions } from './names.js';
import { otherOverloadsOf } from './overloads.js';
import { isHandler, isMethod } from './signature.js';
import { isRest, type Slot } from './slot.js';

/** A tag with no parameter in its place. */
export interface Surplus extends Stray {
  /** The parameters that no tag describes. */
  readonly vacant: readonly Slot[];
  /** Whether no tag after it has a parameter, so that a caller could pass it without harm. */
  readonly isLast: boolean;
}

const CONSTANTS = new Set(['none', 'literal', 'string']);
const EVENT_NAME = /^(?:e|ev|evt|event)$/;

export const REASONS_FOR_SURPLUS: readonly Evidence<Surplus>[] = [
  {
    text: 'A parameter may hold what the tag describes: one that has no tag, a rest, a pattern, or the options before it.',
    example: '/**\n * @param x\n * @param y\n */\nfunction move(point) {\n  go(point);\n}',
    holds: ({ vacant, slots, name, isLast }) =>
      vacant.length > 0 ||
      slots.some((slot) => isRest(slot) || slot.name === '') ||
      (isLast && namesOptions(slots.at(-1)?.name ?? '') && !namesACallback(name.text)),
  },
  {
    text: 'The function reads `arguments`, or has that name elsewhere, as in a function that it returns.',
    example: '/** @param item */\nfunction pusher() {\n  return (item) => list.push(item);\n}',
    holds: ({ doclet, name }) => readsArguments(doclet) || doclet.file.scan.usesOf(name.text, doclet.code).length > 0,
  },
  {
    text: 'A method may leave out the last parameters of one that it overrides, or that overrides it.',
    example: 'class System {\n  /** @param delta */\n  update() {\n    this.tick();\n  }\n}',
    holds: mayShareASignature,
  },
  {
    text: 'The function is a stub, for others to override.',
    example: '/** @param canvas */\nfunction draw() {}',
    holds: ({ doclet, slots, isLast }) => isLast && (isMethod(doclet.code!) || slots.length === 0) && isStub(doclet),
  },
  {
    text: 'A handler may ignore what it is given.',
    example: '/** @param event */\nfunction onLeave() {\n  hide();\n}',
    holds: ({ doclet, name, tag, isLast }) =>
      isLast && (isHandler(doclet) || EVENT_NAME.test(name.text) || hasWordsOf(tag.type?.text ?? '', 'event')),
  },
  {
    text: 'The comment also serves another signature: an overload, a setter, or the type of the variable.',
    example: { 'a.ts': '/** @param row */\nconst accept: Filter = () => true;' },
    holds: ({ doclet, doclet: { code, comment } }) =>
      otherOverloadsOf(doclet).length > 0 ||
      code!.kind === 'accessor' ||
      (!!code!.annotation && !!code!.initialiser) ||
      comment.has('type'),
  },
];

/** A last `callback` is reported all the same: a promise has usually replaced it. */
function mayShareASignature({ doclet: { code, file }, name, slots, isLast }: Surplus): boolean {
  const { names, modifiers, value, parent } = code!;
  const own = names[0]?.text ?? '';
  const isPrivate = modifiers.includes('private') || own.startsWith('#');
  const isConstructor = own === 'constructor' || value.kind === 'class';
  if (!isLast || !isMethod(code!) || isPrivate || isConstructor || namesACallback(name.text)) return false;
  // Only a `class` with no `extends` or `implements` shows that it has no parent.
  const holder = parent.kind === 'class' ? parent.holder?.value : undefined;
  const mayInherit = holder?.kind !== 'class' || holder.parents.length > 0;
  // TypeScript spells its parameters out more often, so it takes both signs.
  return file.scan.typescript ? mayInherit && slots.length === 0 : mayInherit || slots.length === 0;
}

/** A body that is empty, or only throws or returns a constant. */
function isStub({ file, code }: Doclet): boolean {
  const body = functionOf(code!)?.body;
  const [only, more] = body?.declarations ?? [];
  if (!body || more) return false;
  return (
    !only || file.text.startsWith('throw', only.start) || (only.kind === 'return' && CONSTANTS.has(only.value.kind))
  );
}
