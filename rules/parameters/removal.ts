// The reasons for which a comment may have a `@param` that the signature has no place for.
import { functionOf, isCapitalised, type Declaration, type Doclet } from '../../src/rule/api.js';
import { indexOfWord } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { opensADescription } from '../naming/prose.js';
import type { Stray } from './alignment.js';
import { readsArguments } from './arguments.js';
import { areAkin, hasWordsOf, namesACallback, namesOptions } from './names.js';
import { otherOverloadsOf } from './overloads.js';
import { LISTS_KEYS_OF_OPTIONS } from './reasons.js';
import { isHandler, isMethod, mayBeBracketedType } from './signature.js';
import { isRest, type Slot } from './slot.js';
import { namedAlternativesOf } from './types.js';

/** A tag with no parameter in its place. */
export interface Surplus extends Stray {
  /** The parameters that no tag describes. */
  readonly vacant: readonly Slot[];
  /** Whether no tag after it has a parameter, so that a caller could pass it without harm. */
  readonly isLast: boolean;
}

const NOT_IMPLEMENTED = /not implemented/i;
const SUBCLASSES = /\bsub-?class/i;
const LONGEST_STUB = 500;
const CONSTANTS = new Set(['none', 'literal', 'string']);
const NO_PARAMETER = /^(?:none|void|nothing)$/i;
const OPENS_A_CALL = /\w\($/;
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
  LISTS_KEYS_OF_OPTIONS,
  {
    text: "The tag describes one alternative of the last parameter's type.",
    example: {
      'a.ts': '/**\n * @param nodes\n * @param selector\n */\ndeclare function hide(nodes: Node[] | Selector): void;',
    },
    holds: ({ slots, name, isLast }) =>
      isLast && namedAlternativesOf(slots.at(-1)?.type).some((type) => areAkin(name.text, type)),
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
    text: 'It is an optional callback, and the file hands the function or its class to a wrapper, which may add one.',
    example: '/** @param [callback] */\nfunction load() {\n  return fetch(url);\n}\nexports.load = callbackify(load);',
    holds: ({ doclet, tag, name, isLast }) =>
      isLast && tag.head.bracketed && namesACallback(name.text) && isWrapped(doclet),
  },
  {
    text: 'The parameter is commented out, because the function does not use it.',
    example: '/** @param frame */\nfunction update(/* frame */) {\n  redraw();\n}',
    holds: isCommentedOut,
  },
  {
    text: 'A JavaScript method may leave out the last parameters of one that it overrides.',
    example:
      'class Clock extends System {\n  /**\n   * @param time\n   * @param delta\n   */\n  update(time) {\n    this.tick(time);\n  }\n}',
    holds: (surplus) => !surplus.doclet.file.scan.typescript && mayBeAHook(surplus) && mayInherit(surplus.doclet.code!),
  },
  {
    text: 'A JavaScript method with no parameters may list those that its overrides get.',
    example: 'class System {\n  /** @param delta */\n  update() {\n    this.tick();\n  }\n}',
    holds: (surplus) => !surplus.doclet.file.scan.typescript && mayBeAHook(surplus) && surplus.slots.length === 0,
  },
  {
    text: 'The comment of a method speaks of subclasses, which may take more parameters.',
    example:
      'class Brush {\n  /** Subclasses do the work.\n   * @param mode\n   * @param alpha */\n  blend(mode) {\n    this.mode = mode;\n  }\n}',
    holds: (surplus) => mayBeAHook(surplus) && SUBCLASSES.test(surplus.doclet.comment.description),
  },
  {
    text: 'A TypeScript method is marked `override`.',
    example: {
      'a.ts':
        'class Clock extends System {\n  /**\n   * @param time\n   * @param delta\n   */\n  override update(time: number) {\n    this.tick(time);\n  }\n}',
    },
    holds: ({ doclet, isLast }) => isLast && doclet.code!.modifiers.includes('override'),
  },
  {
    text: 'A TypeScript method with no parameters may implement one that has some.',
    example: {
      'a.ts': 'class Clock implements System {\n  /** @param delta */\n  update() {\n    this.tick();\n  }\n}',
    },
    holds: (surplus) =>
      surplus.doclet.file.scan.typescript &&
      mayBeAHook(surplus) &&
      surplus.slots.length === 0 &&
      mayInherit(surplus.doclet.code!),
  },
  {
    text: 'The function is a stub, for others to override.',
    example: '/** @param canvas */\nfunction draw() {}',
    holds: ({ doclet, slots, isLast }) => isLast && (isMethod(doclet.code!) || slots.length === 0) && isStub(doclet),
  },
  {
    text: 'The function is marked `@abstract`.',
    example: '/**\n * @abstract\n * @param point\n */\nfunction contains() {\n  fail();\n}',
    holds: ({ doclet, isLast }) => isLast && doclet.comment.has('abstract'),
  },
  {
    text: 'A handler may ignore what it is given.',
    example: '/** @param event */\nfunction onLeave() {\n  hide();\n}',
    holds: ({ doclet, name, tag, isLast }) =>
      isLast && (isHandler(doclet) || EVENT_NAME.test(name.text) || hasWordsOf(tag.type?.text ?? '', 'event')),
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
    text: 'The word starts a sentence.',
    example: '/** @param {string} The reason to stop. */\nfunction stop() {\n  halt();\n}',
    holds: opensADescription,
  },
  {
    text: 'The word may be a type without braces.',
    example: '/** @param Reason */\nfunction stop() {\n  halt();\n}',
    holds: ({ doclet, tag, name }) => (!tag.type && isCapitalised(name.text)) || mayBeBracketedType(doclet, tag),
  },
  {
    text: 'The tag only says that there are no parameters.',
    example: '/** @param none */\nfunction stop() {\n  halt();\n}',
    holds: ({ name }) => NO_PARAMETER.test(name.text),
  },
];

/**
 * Whether the tag comes last above a method that other classes may share. A last `callback` is not excused: a promise
 * has usually replaced it.
 */
function mayBeAHook({ doclet, name, isLast }: Surplus): boolean {
  const code = doclet.code!;
  const own = code.names[0]?.text ?? '';
  const isPrivate = code.modifiers.includes('private') || own.startsWith('#');
  const isConstructor = own === 'constructor' || code.value.kind === 'class';
  return isLast && isMethod(code) && !isPrivate && !isConstructor && !namesACallback(name.text);
}

/** Only a `class` with no `extends` or `implements` shows that it has no parent. */
function mayInherit({ parent }: Declaration): boolean {
  const holder = parent.kind === 'class' ? parent.holder?.value : undefined;
  return holder?.kind !== 'class' || holder.parents.length > 0;
}

/** A body that is empty, only throws or returns a constant, or is short and says "not implemented". */
function isStub({ file, code }: Doclet): boolean {
  const body = functionOf(code!)?.body;
  if (!body) return false;
  if (body.end - body.start < LONGEST_STUB && NOT_IMPLEMENTED.test(file.text.slice(body.start, body.end))) return true;
  const [only, more] = body.declarations;
  if (more) return false;
  return (
    !only || file.text.startsWith('throw', only.start) || (only.kind === 'return' && CONSTANTS.has(only.value.kind))
  );
}

/** `wrap(load)`, or `wrapAll(Client)` for `Client.prototype.load`. */
function isWrapped({ file: { scan }, code }: Doclet): boolean {
  const own = code!.names[0];
  const names = [own?.text, own?.qualifier.split('.')[0], code!.parent.holder?.names[0]?.text];
  return names.some(
    (name) =>
      name && scan.surroundingsOf(name).some(({ before, after }) => OPENS_A_CALL.test(before) && after[0] === ')'),
  );
}

function isCommentedOut({ doclet: { file, code }, name }: Surplus): boolean {
  const { start, body } = functionOf(code!)!;
  return (
    indexOfWord(file.text.slice(start, body?.start ?? code!.end), name.text) >= 0 &&
    file.scan.usesOf(name.text, code).length === 0
  );
}
