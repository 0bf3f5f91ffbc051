// Which mentions may name a missing member. Nearly all are cleared here, before any class is outlined.
import { isCapitalised, memoised, type Project, type SourceFile } from '../../src/rule/api.js';
import { cached, isComment, stemOf, type Mention } from '../../src/rule/internal.js';
import { isBuiltIn, isKnownWord, isTooCommon } from './known-words.js';

const SEVERAL_FILES = 3;
const DOTTED_OWNER = /\.(?!prototype)\w+\.?$/;
/** React and its kin take these from any element. */
const FRAMEWORK_ATTRIBUTE = /^(?:key|ref|children|slot)$/;

/** Whether resolving a mention could show that a class of the project lacks one of its names. */
export function mayNameAMissingMember(project: Project, mention: Mention): boolean {
  return namesAMember(mention) && !isLikelyThere(project, mention) && startsInTheProject(project, mention);
}

function namesAMember({ via, segments, place, use, home }: Mention): boolean {
  // `app.mine = …` makes the member.
  if (via.kind === 'unknown' || place === 'owner' || use === 'assign') return false;
  if (via.kind === 'argument') {
    // The options of a JavaScript function are seldom listed in full.
    return !FRAMEWORK_ATTRIBUTE.test(segments[0]!.text) && (!isComment(home) || home.file.scan.typescript);
  }
  return 'of' in via || (segments.length > 1 && (via.kind === 'import' || isCapitalised(segments[0]!.text)));
}

/** Whether some code holds each member's name and, if its class is named, holds the two together. */
function isLikelyThere(project: Project, mention: Mention): boolean {
  const { via, segments, place, home, text } = mention;
  const isOwned = via.kind === 'instance' || (via.kind === 'argument' && via.keys.length === 0);
  return segments.every(({ text: name, start }, at) => {
    if (at === 0 && !('of' in via)) return true;
    if (!isKnownWord(project, name, home)) return false;
    if (place === 'type' || !(at === 0 ? isOwned : isCapitalised(segments[at - 1]!.text))) return true;
    // A class such as `Shop.till.Drawer` is put together at run time, and looking into it costs much and shows little.
    if (DOTTED_OWNER.test(at === 0 && isOwned ? via.of.text : text.slice(0, start - mention.start))) return true;
    // The class that a module exports by default has no name here.
    const owner = (at === 0 && isOwned ? via.of.segments.at(-1) : segments[at - 1])?.text;
    if (owner === undefined) return false;
    const isInOwnFile = isComment(home) && stemOf(home.file.path) === owner && home.file.scan.usesOf(name).length > 0;
    return isInOwnFile || standTogether(project)(owner)(name);
  });
}

/** Whether several files, or the one that is named after a class, hold both its name and that of a member. */
const standTogether = memoised(({ symbols }: Project) =>
  cached((owner: string) =>
    cached((name: string) => {
      const paths = (['name', 'qualifier'] as const).flatMap((how) => symbols.vocabulary.filesWith([name, owner], how));
      return new Set(paths).size >= SEVERAL_FILES || paths.some((path) => stemOf(path) === owner);
    }),
  ),
);

/** Whether a chain starts at something of the project's, and not at a variable that the example leaves undeclared. */
function startsInTheProject(project: Project, { via, segments, home, use }: Mention): boolean {
  if ('of' in via) return startsInTheProject(project, via.of);
  if (via.kind !== 'scope') return true;
  const root = segments[0]!.text;
  if (!isCapitalised(root) && (use !== 'call' || segments.length > 1)) return false;
  if (isComment(home) && topLevelNamesOf(home.file).has(root)) return true;
  // `new Event()` is the browser's, though the project has a class of that name.
  if ((!isCapitalised(root) && isComment(home)) || isBuiltIn(root) || !isKnownWord(project, root, home)) return false;
  return !isTooCommon(project, root);
}

const topLevelNamesOf = memoised(
  ({ scan }: SourceFile) =>
    new Set(
      scan.root.declarations.flatMap(({ names }) => names.flatMap(({ text, qualifier }) => (qualifier ? [] : text))),
    ),
);
