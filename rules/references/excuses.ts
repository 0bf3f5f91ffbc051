// A link may be right although the resolver finds nothing under the name that is read from it.
import { withMeaning } from '../../src/doc/declaration-reference.js';
import { excerptAt, type Doclet, type Excerpt, type Project } from '../../src/rule/api.js';
import type { Evidence } from '../evidence.js';

/** A link that the resolver takes to be broken. */
export interface BrokenLink {
  readonly project: Project;
  readonly doclet: Doclet;
  readonly target: Excerpt;
  /** The first segment that was not found. */
  readonly segment: Excerpt;
}

/** Each reason is enough for silence. */
export const REASONS: readonly Evidence<BrokenLink>[] = [
  {
    text: "What looks like TypeDoc's suffix is part of the name.",
    example: '/** Fires {@link Bus#seat:new}. */\nclass Bus {}\n/** @event Bus#seat:new */',
    holds: ({ project, doclet, target }) => {
      const whole = withMeaning(target, doclet.file.text);
      return whole !== undefined && project.check(whole, doclet) === undefined;
    },
  },
  {
    text: 'A class system makes the property from a getter, whose comment has a `@type` and so documents it.',
    example: '/** Has a {@link Ring#radius}. */\nclass Ring {\n  /** @type {number} */\n  getRadius() {}\n}',
    holds: ({ project, doclet, target, segment }) => {
      const qualifier = target.text.slice(0, segment.start - target.start);
      const property = segment.text.charAt(0).toUpperCase() + segment.text.slice(1);
      return ['get', 'is'].some((verb) => {
        const getter = excerptAt(target.start, qualifier + verb + property);
        // `check` is cheap, and most broken links have no such getter.
        const entities = project.check(getter, doclet)
          ? []
          : (project.resolve(getter, doclet).steps.at(-1)?.entities ?? []);
        return entities.some(({ doclet: own }) => own?.comment.has('type') && !own.comment.has('returns'));
      });
    },
  },
];
