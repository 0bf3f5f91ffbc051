// The underscore says something else than "keep out".
import type { Doclet } from '../../src/rule/api.js';
import type { Evidence } from '../evidence.js';
import type { Unmarked } from './member.js';

const WARNING_PREFIX = /^_+(?:experimental|unstable|unsafe|dangerous|deprecated|beta|alpha|preview)/i;
const UNSTABLE_TAGS = ['experimental', 'alpha', 'beta'];
const KEYS_OF_FORMATS = new Set('_id _rev _tag _links _embedded _meta __typename __v'.split(' '));
const STREAM_HOOKS = new Set('_read _write _writev _transform _flush _final _destroy _construct'.split(' '));
const INVITES_SUBCLASSES =
  /\b(?:sub-?class(?:es)?|child class(?:es)?|implementations?) (?:should|must|may|can|need)|\b(?:be|is) overr?id+en\b|\boverride (?:this|it|me|to|in)\b/i;

export const PUBLIC_ON_PURPOSE: readonly Evidence<Unmarked>[] = [
  {
    text: 'The name says that it is public, but not yet stable.',
    example: 'class Oven {\n  /** Bakes several trays. */\n  _unstable_bakeAll() {}\n}',
    holds: ({ name }) => WARNING_PREFIX.test(name),
  },
  {
    text: 'A tag says that it is public, but not yet stable.',
    example: 'class Oven {\n  /** Bakes several trays. @experimental */\n  _bakeAll() {}\n}',
    holds: ({ doclet }) => UNSTABLE_TAGS.some((tag) => doclet.comment.has(tag)),
  },
  {
    text: 'It is a constant string that tells its class from others.',
    example: { 'errors.ts': "class Timeout {\n  /** What went wrong. */\n  readonly _kind = 'timeout';\n}" },
    holds: ({ doclet: { code, owner } }) =>
      code?.kind === 'property' &&
      code.value.kind === 'string' &&
      (code.modifiers.includes('readonly') || code.value.text === owner),
  },
  {
    text: 'It is a key that a database or a data format prescribes, such as `_id` or `__typename`.',
    example: 'class Order {\n  /** Its key in the database. */\n  _id = null;\n}',
    holds: ({ name }) => KEYS_OF_FORMATS.has(name),
  },
  {
    text: "It has the name of a hook of Node's streams, such as `_read` or `_flush`.",
    example: 'function Lines() {}\n/** Pushes the next line. */\nLines.prototype._read = function () {};',
    holds: ({ doclet, name }) =>
      STREAM_HOOKS.has(name) && (Boolean(doclet.codeName?.qualifier) || isInASubclass(doclet)),
  },
  {
    text: 'It is a method of a subclass that its own file never calls, so a hook that the parent calls.',
    example: 'class Prices extends Poller {\n  /** Fetches them once. */\n  _poll() {}\n}',
    holds: ({ doclet, name }) =>
      doclet.kind === 'method' && isInASubclass(doclet) && doclet.file.scan.usesOf(name).length === 1,
  },
  {
    text: "It calls the parent's method of that name, so the parent chose the name.",
    example: 'class Prices extends Poller {\n  /** Fetches them once. */\n  _poll() {\n    super._poll();\n  }\n}',
    holds: ({ doclet: { file, code }, name }) =>
      code !== undefined && file.scan.surroundingsOf(name, code).some(({ before }) => before.endsWith('super.')),
  },
  {
    text: 'It is abstract: a hook for subclasses.',
    example: 'class Shape {\n  /** Draws the outline. @abstract */\n  _trace() {}\n}',
    holds: ({ doclet: { comment, code } }) => comment.has('abstract') || code?.modifiers.includes('abstract') === true,
  },
  {
    text: 'The description invites subclasses to override it.',
    example: 'class Shape {\n  /** Draws the outline. Subclasses should replace it. */\n  _trace() {}\n}',
    holds: ({ doclet }) => INVITES_SUBCLASSES.test(doclet.description),
  },
];

function isInASubclass({ code }: Doclet): boolean {
  const owner = code?.parent.holder?.value;
  return owner?.kind === 'class' && owner.parents.length > 0;
}
