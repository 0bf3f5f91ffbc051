// A name as it is written in documentation, and where it is written.
import { segmentsOf } from '../doc/name-path.js';
import type { Doclet, Entity, SourceFile } from '../doclet/model.js';
import type { Excerpt } from '../source/span.js';
import type { Origin } from './resolution.js';

/** JSDuck's `#cfg-title` and `#static-method-create` say which kind of member is meant. */
const KIND_PREFIX = /^(?:static-)?(?:(cfg|property|method|event|var|css_var|css_mixin)-)?(?=.)/;

/** One segment of a name, without a prefix such as `cfg-`, and the kind of member that the prefix asks for. */
export interface Segment extends Excerpt {
  readonly kind: string | undefined;
}

/** The segments of a link's target. */
export function parseTarget(target: Excerpt): Segment[] {
  return segmentsOf(target).map(({ start, end, text }) => {
    if (!text.includes('-')) return { start, end, text, kind: undefined };
    const [prefix = '', kind] = KIND_PREFIX.exec(text) ?? [];
    return { start: start + prefix.length, end, text: text.slice(prefix.length), kind };
  });
}

/** Configs and properties pass for each other, and code without a comment may be anything but an event. */
export function isOfKind({ kind, doclet }: Entity, wanted: string): boolean {
  if (wanted === 'event' || kind === 'event') return wanted === kind;
  return !doclet?.kindTag || (wanted === 'method') === (kind === 'method');
}

/** Whether a name is written in a comment, and not in a file's code. */
export function isDoclet(origin: Origin): origin is Doclet {
  return 'comment' in origin;
}

/** The file in which a name is written. */
export function fileOf(origin: Origin): SourceFile {
  return isDoclet(origin) ? origin.file : origin;
}
