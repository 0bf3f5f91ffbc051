// A link may be right although the resolver finds nothing under the name that is read from it.
import { excerptAt, isCapitalised, memoised, mentionsOf, restOfLine, segmentsOf } from '../../src/rule/api.js';
import type { Doclet, Excerpt, Project, SourceFile } from '../../src/rule/api.js';
import { cached, withMeaning, wordsOf } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { unheardOfIn } from './unheard-of.js';

/** A rename leaves one or two names stale. This many suggest that it is the resolver that does not see them. */
const MANY = 3;
const GONE_OR_TO_COME = /\b(?:coming soon|not yet|planned|(?:has been|was) (?:deprecated|removed))\b/i;
const PACKAGE_NAME_SEPARATOR = /[@/._-]/;

/** A link that the resolver takes to be broken. */
export interface BrokenLink {
  readonly project: Project;
  readonly doclet: Doclet;
  readonly target: Excerpt;
  /** The first segment that was not found. */
  readonly segment: Excerpt;
  /** Whether the only evidence is that no code holds that name. */
  readonly isUnheardOf: boolean;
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
    text: 'A class system makes the property from a getter, whose comment has a `@type` and so documents it.',
    example: '/** Has a {@link Ring#radius}. */\nclass Ring {\n  /** @type {number} */\n  getRadius() {}\n}',
    holds: ({ project, doclet, target, segment }: BrokenLink): boolean => {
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
  {
    text: 'The first name is what users call the package, and the second is declared at its top level.',
    example: {
      'package.json': '{ "name": "chime", "main": "index.js" }',
      'index.js': '/** The base of {@link Chime.Bell}. */\nexport class Chime {}\nexport class Bell extends Chime {}',
    },
    holds: ({ project, doclet, target, segment }: BrokenLink): boolean => {
      const [root, second] = segmentsOf(target);
      const name =
        second?.start === segment.start ? project.symbols.files.modules.packageOf(doclet.file.path)?.name : undefined;
      if (!name?.toLowerCase().split(PACKAGE_NAME_SEPARATOR).includes(root!.text.toLowerCase())) return false;
      return project.symbols.topLevel(segment.text, doclet.file.path).length > 0;
    },
  },
  {
    text: 'The owner seems to lack three or more members that the code has somewhere, so it gets them unseen.',
    example:
      '/** See {@link Game.load}, {@link Game.pause} and {@link Game.stop}. */\nclass Game {}\nplugIn({ load, pause, stop });',
    holds: ({ project, doclet, target, segment }: BrokenLink): boolean => {
      const owner = ownerIn(target, segment);
      if (owner === '' || !project.symbols.vocabulary.isInCode(segment.text)) return false;
      const strays = straysIn(project)(doclet.file)(owner);
      return strays.size >= MANY && strays.has(segment.text);
    },
  },
  {
    text: 'The text itself says that the name is gone, or still to come.',
    example: '/** Like {@link RichLabel} (coming soon), but plain. */\nclass Label {}',
    holds: ({ doclet: { file, comment }, target, isUnheardOf }) =>
      isUnheardOf && GONE_OR_TO_COME.test(restOfLine(file.text, target.end, Math.min(comment.end, target.end + 120))),
  },
  {
    text: 'The file has the name in lower case, as that of an instance whose class may be described elsewhere.',
    example: '/** Is drawn by the {@link RenderSystem}. */\nclass Sprite {}\nconst renderSystem = systems.get(1);',
    holds: ({ doclet, segment: { text }, isUnheardOf }) =>
      isUnheardOf && doclet.file.scan.usesOf(text.charAt(0).toLowerCase() + text.slice(1)).length > 0,
  },
  {
    text: 'The file links to three or more names that no code holds, so it speaks of another project.',
    example: '/** Works with {@link TileMap}, {@link SpriteSheet} and {@link ParticleEmitter}. */\nclass Scene {}',
    holds: ({ project, doclet, isUnheardOf }) => isUnheardOf && unheardOfIn(project)(doclet.file).length >= MANY,
  },
  {
    text: 'The file links to two classes of one family that no code holds, as those of an add-on would be.',
    example: '/** Made by {@link ObjImporter} or {@link StlImporter}. */\nclass Mesh {}',
    holds: ({ project, doclet, segment, isUnheardOf }) =>
      isUnheardOf &&
      isCapitalised(segment.text) &&
      unheardOfIn(project)(doclet.file).some(
        (other) => other !== segment.text && wordsOf(other).at(-1) === wordsOf(segment.text).at(-1),
      ),
  },
];

/** The members that a file's links miss although the project's code holds their names, by their owner as written. */
const straysIn = memoised((project: Project) =>
  memoised(({ doclets }: SourceFile) => {
    const mentions = doclets.flatMap((doclet) => mentionsOf(doclet.comment).map((target) => ({ doclet, target })));
    return cached((owner: string): Set<string> => {
      const strays = new Set<string>();
      for (const { doclet, target } of mentions) {
        const resolution = target.text.startsWith(owner) ? project.check(target, doclet) : undefined;
        if (resolution?.status !== 'missing' || ownerIn(target, resolution.segment) !== owner) continue;
        if (project.symbols.vocabulary.isInCode(resolution.segment.text)) strays.add(resolution.segment.text);
      }
      return strays;
    });
  }),
);

/** `Cart` for the `add` of `Cart#add`. */
function ownerIn(target: Excerpt, segment: Excerpt): string {
  return target.text.slice(0, Math.max(0, segment.start - target.start - 1));
}
