import { excerptAt, functionOf, listsParameter, segmentsOf } from '../../src/rule/api.js';
import type { Declaration, Doclet, Excerpt, Project, Tag } from '../../src/rule/api.js';
import { indexOfWord } from '../../src/rule/internal.js';
import { judgeName } from '../naming/judge.js';
import { isDetached } from '../naming/spacing.js';
import type { Documented } from './alignment.js';

const PATH_SIGN = /[.[#~:-]/;
const TYPE_OR_PATTERN = /:|\{(?!\})/;
const HANDLER_NAME = /^_?(?:on|handle)[A-Z]|(?:Handler|Listener|Callback)$/;

/** Whether a `@param` tag documents a key of a parameter, as `options.size` and `rows[].id` do. */
export function isKey({ subject }: Tag): boolean {
  return subject !== undefined && subject.text.includes('.');
}

/** Whether a tag stands for any number of arguments: `{...T}`, JSDuck's `{T...}`, or `...name`. */
export function isVariadic({ type, head }: Tag): boolean {
  return head.isRest || (type !== undefined && (type.text.startsWith('...') || type.text.endsWith('...')));
}

/** Whether a name stands in quotes, as the placeholders of a template do: `@param {type} "name"`. */
export function isQuoted({ text }: Excerpt): boolean {
  return text.startsWith('"');
}

/** The first name in a `@param` tag: `options` in `options.size`. */
export function rootOf({ subject }: Tag): Excerpt | undefined {
  if (subject && isQuoted(subject)) return undefined;
  if (!subject || !PATH_SIGN.test(subject.text)) return subject;
  const root = segmentsOf(subject)[0];
  const text = root?.text.split(/[:-]/, 1)[0] ?? '';
  return root && excerptAt(root.start, text);
}

/** The parameters that some tags document, in their order. */
export function documentedParameters(tags: readonly Tag[]): Documented[] {
  const found: Documented[] = [];
  for (const tag of tags) {
    const name = tag.name === 'param' && tag.placement !== 'prose' && !isKey(tag) ? rootOf(tag) : undefined;
    if (name) found.push({ tag, name });
  }
  return found;
}

/** The tags that each take the place of a parameter: `this` does not, and one whose name cannot be read does. */
export function placeholdingTags({ parameterTags }: Doclet): Documented[] {
  return parameterTags
    .filter((tag) => !isKey(tag) && tag.subject?.text !== 'this')
    .map((tag) => ({ tag, name: rootOf(tag) ?? excerptAt(tag.start, '') }));
}

/** The parameters of the code below a comment. */
export function parametersOf({ code }: Doclet): readonly Declaration[] | undefined {
  return code && parametersIn(code);
}

/** The parameters of a function, without TypeScript's `this`. */
export function parametersIn(code: Declaration): readonly Declaration[] | undefined {
  const parameters = functionOf(code)?.parameters.declarations;
  return parameters?.[0]?.names[0]?.text === 'this' ? parameters.slice(1) : parameters;
}

/** Whether every documented parameter stands in a plain list just below the comment, or no function does. */
export function agreesAtAGlance({ glance, comment }: Doclet): boolean {
  const list = glance?.parameters;
  if (list === undefined) return glance?.isNoFunction ?? false;
  for (const tag of comment.tags) {
    const name = tag.name === 'param' ? tag.subject?.text : undefined;
    if (name !== undefined && !(isKey(tag) ? mayHaveKey(list, name) : listsParameter(list, name))) return false;
  }
  return true;
}

/** Whether a list of parameters shows the last name of `options.size`, or has no pattern or type that could deny it. */
function mayHaveKey(list: string, path: string): boolean {
  return !TYPE_OR_PATTERN.test(list) || indexOfWord(list, path.slice(path.lastIndexOf('.') + 1)) >= 0;
}

/** Whether the comment is about the code below it, and not about something that has no code. */
export function belongsToCode(doclet: Doclet, project: Project): boolean {
  if (doclet.kind === 'event' || (doclet.kind === 'typedef' && doclet.kindTag)) return false;
  if (isOverloadOf(doclet, doclet.file.doclets[doclet.index - 1])) return false;
  const verdict = judgeName(doclet, project);
  if (verdict.is === 'right') return doclet.documentedName !== undefined || !isDetached(doclet);
  if (verdict.is === 'stale') return verdict.doubt === undefined;
  return verdict.isSameCode;
}

/**
 * An overload may have a comment of its own, and none of them need fit the one signature. YUIDoc repeats the name, and
 * in JSDoc the comments touch.
 */
function isOverloadOf(doclet: Doclet, previous: Doclet | undefined): boolean {
  const name = doclet.documentedName?.text;
  const isRepeated = name !== undefined && previous?.documentedName?.text === name && !previous.code;
  const touches = previous?.comment.end === doclet.comment.start;
  return isRepeated || touches || doclet.sections.some(({ opener }) => opener?.name === 'function');
}

/** Whether a comment documents keys of a name, as `options.size` does for `options`. */
export function hasKeys({ parameterTags }: Doclet, name: string): boolean {
  return parameterTags.some(({ subject }) => subject?.text.startsWith(`${name}.`));
}

/** Whether a function is a member of a class or an object, or is assigned to one. */
export function isMethod({ parent, names: [name] }: Declaration): boolean {
  return parent.kind === 'class' || parent.kind === 'object' || (name !== undefined && name.qualifier !== '');
}

/** Whether a function is named as one that others call with what they choose: `onDrag`, `dragHandler`. */
export function isHandler({ name }: Doclet): boolean {
  return HANDLER_NAME.test(name ?? '');
}
