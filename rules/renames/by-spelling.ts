// Mentions that nothing resolves, but whose name could be nothing else: it has left the code.
import { posix } from 'node:path';
import { isCapitalised, isKnownGlobal, memoised, type Departure } from '../../src/rule/api.js';
import { hasSeveralWords, isComment, pathOf, reachOf, resolveMention, type Home } from '../../src/rule/internal.js';
import { departureOf, withoutGhosts } from './by-resolution.js';
import { isInACommand, isProperName, mayBeAProduct } from './lookalikes.js';
import { remainsOf } from './remains.js';
import { allMentionsIn, comesFromElsewhere, isBare, isReference, trailTo, type Spot, type Trail } from './spot.js';
import { isOwnName } from './transcripts.js';

/** The pages among tests are often a copy of some specification, with names of its own. */
const TEST_FOLDER = /(?:^|\/)(?:tests?|spec|fixtures|testdata)\//;

/** The trail of a name that the change took out of the code. */
export function trailBySpelling(spot: Spot): Trail | undefined {
  const departures = spot.renames.named(spot.segment.text).filter((departure) => mayMean(spot, departure));
  const basis = departures.length > 0 ? basisOfSpelling(spot) : undefined;
  if (!basis || standsForSomething(spot)) return undefined;
  const remains = remainsOf(spot);
  if (remains === 'nothing') return trailTo(spot, departures, basis);
  // `createJar(…)` is no call of the local, or of the key, that keeps its spelling alive.
  const { use, via } = spot.mention;
  const isCalled =
    isBare(spot) && (via.kind === 'import' || (via.kind === 'scope' && (use === 'call' || use === 'new')));
  const functions = departures.filter(({ isTopLevel }) => isTopLevel);
  const isTelling = isCalled && hasSeveralWords(spot.segment.text);
  return remains === 'uses' && isTelling ? trailTo(spot, functions, basis) : undefined;
}

/** How much a name's spelling alone says. A plain word says nothing, unless it is used as only a class is. */
export function basisOfSpelling(spot: Spot): Trail['basis'] | undefined {
  const { mention, segment, index } = spot;
  const { place, use, via, segments } = mention;
  const name = segment.text;
  if (isOwnName(spot) || comesFromElsewhere(spot)) return undefined;
  if (index === 0 && via.kind === 'import') return 'spelling';
  if (isKnownGlobal(name)) return undefined;
  if (hasSeveralWords(name)) {
    const isLoneWord = place === 'prose' && segments.length === 1 && use === 'read';
    return isLoneWord && (isProperName(spot) || isInACommand(spot)) ? undefined : 'spelling';
  }
  if (via.kind === 'own') return undefined;
  if (use === 'call' && isOnItsOwnPage(spot)) return 'guess';
  if (!isBare(spot) || !isCapitalised(name) || name.length < 3) return undefined;
  if (use === 'new' || (segments.length > 1 && place !== 'prose') || isReference(mention)) return 'spelling';
  return 'guess';
}

/** `docs/bake.md` is about `bake`, or about what it was called before. */
function isOnItsOwnPage({ mention: { home }, segment: { text }, renames }: Spot): boolean {
  const titles = isComment(home)
    ? []
    : home.path
        .replace(/(?:\/index)?\.mdx?$/, '')
        .split('/')
        .slice(-1);
  return titles.some((title) => title === text || title === renames.names.get(text));
}

/** Whether documentation in this place could speak of a declaration, and in this way. */
export function mayMean(spot: Spot, departure: Departure): boolean {
  const { mention, project, segment } = spot;
  const { home, place, use, via } = mention;
  const [path, declaredIn] = [pathOf(home), departure.file.path];
  if (!path.startsWith(reachOf(declaredIn)) || !isWithinSight(spot, departure)) return false;
  if (project.symbols.files.source.whyForeignPath?.(declaredIn)) return false;
  if (!isComment(home) && TEST_FOLDER.test(path) && reachOf(declaredIn) === '' && via.kind !== 'import') return false;
  // `/** callbacks */ c: []` spells out a name that was cut short.
  if (place === 'prose' && departure.successor !== undefined && departure.successor.length < 3) return false;
  if (!departure.isPublic && !mayBeKnownIn(spot, departure)) return false;
  if (departure.successor === undefined && mayBeAProduct(spot)) return false;
  if (departure.holder === '') return isBare(spot) || !keysDefinedIn(home).has(segment.text);
  // `SHOP_PORT` may live on as `SHOP_${name}`, and a key of a plain object as an option of another package.
  const mayLiveOn = !isCapitalised(departure.holder) || segment.text === segment.text.toUpperCase();
  if (departure.successor === undefined && mayLiveOn) return false;
  // A member is no variable: in `wait(maxAge)`, `maxAge` is the example's own, though nothing declares it.
  const isVariable = isBare(spot) && place === 'example' && use !== 'call' && !isCapitalised(segment.text);
  return !isVariable && (hasSeveralWords(segment.text) || (isComment(home) && path === declaredIn));
}

/** No example elsewhere uses what a file keeps to itself, and only the text next to it speaks of its `myCart`. */
function mayBeKnownIn({ mention: { home, place } }: Spot, { file, role, isVariable }: Departure): boolean {
  const path = pathOf(home);
  if (path === file.path) return true;
  return place !== 'example' && role !== 'key' && (!isVariable || posix.dirname(path) === posix.dirname(file.path));
}

/** A name stays within the packages that depend on its own, unless an import or a namespace says where it is from. */
function isWithinSight({ mention, index, project }: Spot, { file, commit }: Departure): boolean {
  const { modules } = project.symbols.files;
  const path = pathOf(mention.home);
  if ((mention.via.kind === 'import' && index === 0) || modules.canSee(path, file.path)) return true;
  if (!commit) return false;
  // Before a project was split into packages, its code was in the folder that now holds them.
  const folder = modules.packageOf(file.path)?.folder ?? '.';
  return folder === '.' || path.startsWith(`${folder}/`) || (index > 0 && isReference(mention));
}

/** After `const store = { addItem() {} }`, `store.addItem` is the example's own. */
const keysDefinedIn = memoised(
  (home: Home) =>
    new Set(allMentionsIn(home).flatMap(({ text, use, place }) => (use === 'key' && place === 'example' ? text : []))),
);

/** Whether the name leads to something that is still there, such as a parameter or a `@typedef`. */
export function standsForSomething(spot: Spot): boolean {
  const { mention, segment, project, renames } = spot;
  const { steps } = resolveMention(renames.ghosts.length > 0 ? withoutGhosts(project) : project, mention);
  const step = steps.find((each) => each.segment.end === segment.end);
  if (!step) return false;
  const { entities } = step;
  return entities.length === 0 || entities.some((each) => each.origin !== 'implied' && !departureOf(each, spot));
}
