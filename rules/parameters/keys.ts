// Holds tags such as `@param options.size` against the keys that the parameter is known to have.
import { excerptAt, type Context, type Doclet, type Project } from '../../src/rule/api.js';
import { appendTo } from '../../src/source/multimap.js';
import { align, answersTo, type Documented } from './alignment.js';
import { readsArguments } from './arguments.js';
import { keysOfPattern, membersIn, membersOfType } from './members.js';
import { keyMentionsOf } from './mentions.js';
import { otherOverloadsOf } from './overloads.js';
import { displacedProblem, surplusProblem } from './problem.js';
import { belongsToCode, isKey } from './signature.js';
import type { Slot } from './slot.js';

const PLAIN_PATH = /^[\w$]+(?:\.[\w$]+)+$/;

/** Reports the documented keys that a parameter lacks. `parameters` are the tags of the parameters themselves. */
export function checkKeys(
  doclet: Doclet,
  parameters: readonly Documented[],
  slots: readonly Slot[],
  context: Context,
): void {
  const keysByHolder = documentedKeysOf(doclet);
  const visit = (holder: string, slot: Slot): void => {
    const documented = keysByHolder.get(holder);
    const keys = documented && keysOf(slot, documented, doclet, context.project);
    if (!documented || !keys) return;
    const { displaced, surplus, vacant } = align(doclet, documented, keys);
    if (displaced.length + surplus.length > 0 && !mayBeJudged(doclet, context.project)) return;
    for (const each of displaced) {
      // Keys come in any order, so the place of a tag tells little while another key has none.
      const isOnlyChoice = each.isOnlyChoice && vacant.length === 0;
      const mentions = keyMentionsOf(doclet, holder, each.name.text);
      context.report(displacedProblem({ ...each, isOnlyChoice }, 'key', mentions));
    }
    for (const each of surplus) context.report(surplusProblem(each, 'key'));
    for (const key of keys) visit(`${holder}.${key.name}`, key);
  };
  for (const holder of keysByHolder.keys()) {
    const slot = holder.includes('.') ? undefined : parameterCalled(holder, parameters, slots);
    if (slot) visit(holder, slot);
  }
}

/** The last names of the dotted tags, by what stands before them. */
function documentedKeysOf({ parameterTags }: Doclet): Map<string, Documented[]> {
  const byHolder = new Map<string, Documented[]>();
  for (const tag of parameterTags) {
    if (!isKey(tag) || !PLAIN_PATH.test(tag.subject!.text)) continue;
    const { text, start } = tag.subject!;
    const dot = text.lastIndexOf('.');
    appendTo(byHolder, text.slice(0, dot), { tag, name: excerptAt(start + dot + 1, text.slice(dot + 1)) });
  }
  return byHolder;
}

/** A destructured parameter has no name, so it is known by its place, or by being the only one. */
function parameterCalled(root: string, parameters: readonly Documented[], slots: readonly Slot[]): Slot | undefined {
  const named = slots.find((slot) => slot.name !== '' && answersTo(slot, root));
  if (named) return named;
  const place = parameters.findIndex(({ name }) => name.text === root);
  const slot =
    parameters.length === slots.length
      ? slots[place]
      : parameters.length === 0 && slots.length === 1
        ? slots[0]
        : undefined;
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
    // The compiler has checked the keys that the function uses, so only the others are worth a look at other files.
    const areAllUsed = documented.every(({ name }) => file.scan.usesOf(name.text, doclet.code).length > 0);
    return areAllUsed ? undefined : membersOfType(type, doclet, project);
  }
  return code?.kind === 'pattern' && !file.scan.typescript ? keysOfPattern(code.pattern, file) : undefined;
}

function mayBeJudged(doclet: Doclet, project: Project): boolean {
  return belongsToCode(doclet, project) && !readsArguments(doclet) && otherOverloadsOf(doclet).length === 0;
}
