// Holds tags such as `@param options.size` against the keys that the parameter is known to have.
import { excerptAt, isNearMiss, type Context, type Doclet, type Project, type Tag } from '../../src/rule/api.js';
import { appendTo, keyMentionsOf, splitPath } from '../../src/rule/internal.js';
import { firstThatHolds, type Evidence } from '../evidence.js';
import { align, answersTo, type Alignment, type Documented, type Stray } from './alignment.js';
import { hasMember, keysOfPattern, membersIn, membersOfType } from './members.js';
import { areAkin } from './names.js';
import { otherOverloadsOf } from './overloads.js';
import { reportDisplaced, surplusProblem, type Noun } from './problem.js';
import { belongsToCode, isHandler, isKey, isMethod } from './signature.js';
import type { Slot } from './slot.js';
import { isNamed } from './types.js';

const PLAIN_PATH = /^[\w$]+(?:\.[\w$]+)*$/;

/** A documented key that the code does not show. */
interface StrayKey extends Stray {
  readonly holder: string;
  /** Whether the known keys are those that a pattern takes, which need not be all that a caller gives. */
  readonly isOfPattern: boolean;
  readonly slot?: Slot;
}

export const REASONS_FOR_KEYS: readonly Evidence<StrayKey>[] = [
  {
    text: 'The function has overloads.',
    example: {
      'a.ts':
        '/** @param box.depth */\nfunction pack(box: { width: 1 }): void;\nfunction pack(box: { depth: 1 }): void;',
    },
    holds: ({ doclet }) => otherOverloadsOf(doclet).length > 0,
  },
  {
    text: 'A pattern may take fewer keys than it is given: its tag names a type, or it is that of a method or a handler.',
    example: '/**\n * @param {Box} box\n * @param box.depth\n */\nfunction pack({ width }) {}',
    holds: ({ doclet, holder, isOfPattern, slot }) =>
      isOfPattern &&
      ((!slot && (isMethod(doclet.code!) || isHandler(doclet))) ||
        doclet.parameterTags.some(({ subject, type }) => subject?.text === holder && isNamed(type?.text))),
  },
];

/** Reports the documented keys that a parameter lacks. `parameters` are the tags of the parameters themselves. */
export function checkKeys(
  doclet: Doclet,
  parameters: readonly Documented[],
  slots: readonly Slot[],
  context: Context,
): void {
  const lists = keysByHolder(doclet.parameterTags.filter(isKey));
  const visit = (holder: string, slot: Slot): void => {
    const documented = lists.get(holder);
    const keys = documented && keysOf(slot, documented, doclet, context.project);
    if (!documented || !keys) return;
    const alignment = align(doclet, documented, keys);
    reportStaleKeys(alignment, holder, 'key', context, (stray) => {
      const reason = firstThatHolds(REASONS_FOR_KEYS, { ...stray, holder, isOfPattern: slot.type === undefined });
      if (reason) context.explain(`${holder}.${stray.name.text}: ${reason.text}`);
      return reason !== undefined || !belongsToCode(doclet, context.project);
    });
    for (const key of keys) visit(`${holder}.${key.name}`, key);
  };
  for (const holder of lists.keys()) {
    const slot = holder.includes('.') ? undefined : parameterCalled(holder, parameters, slots);
    if (slot) visit(holder, slot);
  }
}

/** The last names of some tags, by what stands before them: `size` under `options`, and `options` under nothing. */
export function keysByHolder(tags: readonly Tag[]): Map<string, Documented[]> {
  const byHolder = new Map<string, Documented[]>();
  for (const tag of tags) {
    if (!tag.subject || !PLAIN_PATH.test(tag.subject.text)) continue;
    const [holder, key] = splitPath(tag.subject.text);
    appendTo(byHolder, holder, { tag, name: excerptAt(tag.subject.end - key.length, key) });
  }
  return byHolder;
}

/** Reports the documented keys of a holder that the code lacks. */
export function reportStaleKeys(
  { displaced, surplus, vacant }: Alignment,
  holder: string,
  noun: Noun,
  context: Context,
  hasAReason: (stray: Stray) => boolean,
): void {
  for (const each of displaced.filter((stray) => !hasAReason(stray))) {
    const { doclet, name, slot } = each;
    // Keys come in any order, so the place of a tag tells nothing while some key has no tag.
    if (vacant.length > 0 && !areAkin(name.text, slot.name)) {
      context.report(surplusProblem(each, noun, [slot, ...vacant]));
    } else {
      const isOnlyChoice = vacant.length === 0 ? each.isOnlyChoice : isNearMiss(name.text, slot.name);
      reportDisplaced({ ...each, isOnlyChoice }, noun, keyMentionsOf(doclet, holder, name.text), context);
    }
  }
  for (const each of surplus) if (!hasAReason(each)) context.report(surplusProblem(each, noun, vacant));
}

/** A destructured parameter has no name, so it is known by its place, or by being the only one. */
function parameterCalled(root: string, parameters: readonly Documented[], slots: readonly Slot[]): Slot | undefined {
  const named = slots.find((slot) => slot.name !== '' && answersTo(slot, root));
  if (named) return named;
  const isTheOnlyOne = parameters.length === 0 && slots.length === 1;
  if (!isTheOnlyOne && parameters.length !== slots.length) return undefined;
  const slot = slots[isTheOnlyOne ? 0 : parameters.findIndex(({ name }) => name.text === root)];
  return slot?.name === '' ? slot : undefined;
}

/** All the keys of a parameter, or of one of its keys. A pattern may take fewer than its type has. */
function keysOf(
  { code, type }: Slot,
  documented: readonly Documented[],
  doclet: Doclet,
  project: Project,
): Slot[] | undefined {
  const { file } = doclet;
  const literal = code?.annotation?.value;
  if (literal?.kind === 'object') return membersIn(literal.body, file);
  if (type !== undefined) {
    // A key that the file's own code has is very likely right, so only the others are worth a look at the type.
    const unused = documented.filter(({ name }) => file.scan.usesOf(name.text).length === 0);
    return unused.every(({ name }) => hasMember(type, name.text, doclet, project))
      ? undefined
      : membersOfType(type, doclet, project);
  }
  return code?.kind === 'pattern' && !file.scan.typescript ? keysOfPattern(code.pattern, file) : undefined;
}
