// A link may be right although the resolver finds nothing under the name that is read from it.
import { linksOf, memoised, mentionsOf } from '../../src/rule/api.js';
import type { Doclet, Excerpt, Project, SourceFile } from '../../src/rule/api.js';
import { cached, withMeaning } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { rootThatNoCodeHolds } from './unheard-of.js';

/** A rename leaves one or two names stale. This many suggest that it is the resolver that does not see them. */
const MANY = 3;

/** A link that the resolver takes to be broken. */
interface BrokenLink {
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
    holds: ({ project, doclet, target }: BrokenLink): boolean => {
      const whole = withMeaning(target, doclet.file.text);
      return whole !== undefined && project.check(whole, doclet) === undefined;
    },
  },
  {
    text: "Three or more of the file's links fail alike, so they lead to another project, or to members that are added unseen.",
    example: '/** Works with {@link TileMap}, {@link SpriteSheet} and {@link ParticleEmitter}. */\nclass Scene {}',
    holds: ({ project, doclet, target, segment }: BrokenLink): boolean => {
      const unseen = unseenIn(project)(doclet.file)(qualifierOf(target, segment));
      return unseen.size >= MANY && unseen.has(segment.text);
    },
  },
];

/** What a file's links miss after `Game.`, though other code has it. With no qualifier, the names that no code holds. */
const unseenIn = memoised((project: Project) =>
  memoised(({ doclets }: SourceFile) => {
    return cached((qualifier: string): Set<string> => {
      // A type that no code holds is more likely stale than another project's, so only links count for those.
      const targetsOf = qualifier === '' ? linksOf : mentionsOf;
      const links = doclets.flatMap((doclet) => targetsOf(doclet.comment).map((target) => ({ doclet, target })));
      const unseen = links.flatMap(({ doclet, target }) => {
        if (qualifier === '') return rootThatNoCodeHolds(project, target, doclet)?.text ?? [];
        const verdict = target.text.startsWith(qualifier) ? project.check(target, doclet) : undefined;
        if (verdict?.status !== 'missing' || qualifierOf(target, verdict.segment) !== qualifier) return [];
        return project.symbols.vocabulary.isInCode(verdict.segment.text) ? verdict.segment.text : [];
      });
      return new Set(unseen);
    });
  }),
);

/** `Cart#` for the `add` of `Cart#add`. */
function qualifierOf(target: Excerpt, segment: Excerpt): string {
  return target.text.slice(0, segment.start - target.start);
}
