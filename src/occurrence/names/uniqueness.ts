// Mentions that nothing resolves, but whose name could be nothing else: it has left the code.
import { posix } from 'node:path';
import { entitiesNamed } from '../../change/declared.js';
import type { Departure } from '../../change/departure.js';
import { isAmongTests, reachOf } from '../../conventions/aside.js';
import { isBuiltInMember } from '../../conventions/built-in-members.js';
import { isProductName } from '../../conventions/products.js';
import type { SourceFile } from '../../doclet/model.js';
import { lettersOf } from '../../links/headings.js';
import { pathOf, textOf, type Home, type Passage } from '../../mention/mention.js';
import { once } from '../../modules/once.js';
import { stemOf } from '../../project/file-set.js';
import { isKnownGlobal } from '../../resolve/known-globals.js';
import { cached } from '../../source/cached.js';
import { hasSeveralWords, isCapitalised, SELF_NAMES } from '../../source/identifier.js';
import { isPagePath } from '../../source/language.js';
import { memoised } from '../../source/memoised.js';
import { bound } from '../occurrence.js';
import { isOwnName } from './own-names.js';
import { presenceOf } from './presence.js';
import { withinReach } from './reach.js';
import {
  allMentionsIn,
  comesFromElsewhere,
  isBare,
  isLookedUp,
  isOwnModule,
  receiverAt,
  referentAmong,
  type Reference,
  type Referent,
} from './reference.js';
import { standsForSomething } from './resolution.js';

const STARTS_A_COMMAND =
  /^(?!(?:function|class|interface|type|enum|async|export|extends|return|instanceof|keyof) )[a-z$][\w-]* /;
const OPTIONS = /opt(?:ion)?s$|config|settings/i;
const IMPORTED_MODULE = /(?<=\bfrom ['"]|\brequire\(['"])[^'"]+/g;
const MOST_FILES = 50;
const BY_UNIQUENESS = bound('It had one declaration, and no code has the name any more.');

/** What a name that the change took out of the code stands for. */
export function byUniqueness(reference: Reference): Referent | undefined {
  const { segment, renames, path, mention } = reference;
  const departures = withinReach(path, renames.named(segment.text), reference);
  if (departures.length === 0 || !isTelling(reference)) return undefined;
  const mayBeMeant = mayBeMeantBy(reference);
  const referent = referentAmong(path, departures, BY_UNIQUENESS, mayBeMeant);
  if (!referent || standsForSomething(reference)) return undefined;
  const presence = presenceOf(segment.text, path, reference);
  if (presence === 'none') return referent;
  // `createJar(…)` is no call of the local, or of the key, that keeps its spelling alive.
  const { use, via } = mention;
  const isCalled =
    isBare(reference) && (via.kind === 'import' || (via.kind === 'scope' && (use === 'call' || use === 'new')));
  const mayBeMember = presence === 'top-level' || (presence === 'member' && via.kind !== 'import');
  return isCalled && !mayBeMember && hasSeveralWords(segment.text)
    ? referentAmong(path, departures, BY_UNIQUENESS, (each) => each.isTopLevel && mayBeMeant(each))
    : undefined;
}

/** Whether a name's spelling alone tells it from a word of the text. A plain word does if it is used as only a class is. */
export function isTelling(reference: Reference): boolean {
  const { mention, segment, index } = reference;
  const { place, use, via, segments } = mention;
  const name = segment.text;
  if (isOwnName(reference) || comesFromElsewhere(reference)) return false;
  if (index === 0 && via.kind === 'import') return true;
  if (isKnownGlobal(name) || isBuiltInMember(name)) return false;
  if (hasSeveralWords(name)) {
    const isLoneWord = place === 'prose' && segments.length === 1 && use === 'read';
    return !(isLoneWord && (isProduct(reference) || isInACommand(reference)));
  }
  if (via.kind === 'own' || !isBare(reference) || !isCapitalised(name) || name.length < 3) return false;
  return use === 'new' || place === 'inline' || (segments.length > 1 && place !== 'prose') || isLookedUp(mention);
}

/** A test for whether documentation in this place could speak of a declaration within its reach, and in this way. */
export function mayBeMeantBy(reference: Reference): (departure: Departure) => boolean {
  const { mention, segment, path } = reference;
  const { home, place, use, via } = mention;
  // The pages among tests are often a copy of some specification, with names of its own.
  const isASpecification = isPagePath(path) && isAmongTests(path) && via.kind !== 'import';
  const isPlain = !hasSeveralWords(segment.text);
  const isShouted = segment.text === segment.text.toUpperCase();
  // A member is no variable: in `wait(maxAge)`, `maxAge` is the example's own, though nothing declares it.
  const isVariable = isBare(reference) && place === 'example' && use !== 'call' && !isCapitalised(segment.text);
  const outlives = once(() => mayOutliveItsCode(reference));
  const isAnothersOption = cached((kind: Departure['kind']) => mayBeAnothersOption(reference, kind));
  const folder = posix.dirname(path);
  return (departure) => {
    const { successor, holder, file } = departure;
    if (holder !== '' && (isVariable || (isPlain && path !== file.path))) return false;
    // `SHOP_PORT` may live on as `SHOP_${name}`, and a key of a plain object as an option of another package.
    if (holder !== '' && successor === undefined && (isShouted || !isCapitalised(holder))) return false;
    // `/** callbacks */ c: []` spells out a name that was cut short.
    if (place === 'prose' && successor !== undefined && successor.length < 3) return false;
    // `const words = require('shop/words')` gives its own name to a value.
    if (departure.isVariable && via.kind === 'own') return false;
    if (!departure.isPublic && !mayBeKnownIn(reference, folder, departure)) return false;
    if (!isWithinSight(reference, departure) || (isASpecification && reachOf(file.path) === '')) return false;
    if ((successor === undefined && outlives()) || hasForeignReceiver(reference, departure)) return false;
    if (holder !== '') return !isAnothersOption(departure.kind);
    return isBare(reference) || !keysDefinedIn(home).has(segment.text);
  };
}

/** `ReactDOM.createPortal` and `fs.readFile`: a receiver that is neither the project's, nor a variable that may hold a member. */
function hasForeignReceiver(reference: Reference, { holder, isTopLevel, file }: Departure): boolean {
  const { mention, index, project, renames } = reference;
  const receiver = mention.via.kind === 'scope' && index > 0 ? mention.segments[0]!.text : undefined;
  if (receiver === undefined || receiver === holder || SELF_NAMES.has(receiver) || renames.names.has(receiver)) {
    return false;
  }
  const { files, vocabulary } = project.symbols;
  const owner = files.modules.packageOf(file.path);
  const spells = (name = ''): boolean => lettersOf(name.split('/').at(-1)!) === lettersOf(receiver);
  if (spells(owner?.name) || spells(stemOf(file.path)) || project.symbols.topLevel(receiver, file.path).length > 0) {
    return false;
  }
  return (
    isTopLevel ||
    [...(owner?.dependencies ?? [])].some(spells) ||
    (isCapitalised(receiver) &&
      !vocabulary.isInTag(receiver) &&
      !(receiver === receiver.toUpperCase() && vocabulary.isInCode(receiver)))
  );
}

/** `new MongoClient({ maxRetries })`, `<Touchable onPress>`, or the `props.onPress` of the reader's own component. */
function mayBeAnothersOption(reference: Reference, kind: Departure['kind']): boolean {
  const { mention, project, path, segment, renames } = reference;
  const { via, use, place, passage, home } = mention;
  if (use !== 'key' && use !== 'shorthand') {
    const receiver = place === 'example' && kind === 'key' ? receiverAt(textOf(home).text, segment.start) : undefined;
    return receiver !== undefined && !OPTIONS.test(receiver);
  }
  if (via.kind !== 'argument') {
    const modules = modulesImportedIn(passage);
    return modules.length > 0 && !modules.some((module) => isOwnModule(reference, module));
  }
  const callee = via.of.segments.at(-1)?.text ?? '';
  const { files, vocabulary } = project.symbols;
  const isThePackage = lettersOf(files.modules.packageOf(path)?.name?.split('/').at(-1) ?? '') === lettersOf(callee);
  const isDeclared = (): boolean =>
    files
      .consultAll(vocabulary.filesWithCode(callee).slice(0, MOST_FILES))
      .some((file) => entitiesNamed(file, callee).some(({ alias }) => !alias));
  return (
    via.of.via.kind !== 'import' &&
    via.of.place !== 'module' &&
    !isThePackage &&
    !renames.names.has(callee) &&
    !isDeclared()
  );
}

const modulesImportedIn = memoised(({ content }: Passage) => [...new Set(content.text.match(IMPORTED_MODULE))]);

function isProduct({ segment, path, project }: Reference): boolean {
  const owner = project.symbols.files.modules.packageOf(path);
  return isProductName(segment.text, [owner?.name ?? '', ...(owner?.dependencies ?? [])]);
}

/** Text goes on speaking of `jQuery` when a wrapper of that name is deleted, and so do the messages of the code. */
function mayOutliveItsCode(reference: Reference): boolean {
  const { place, use, segments, text } = reference.mention;
  if ((place !== 'prose' && place !== 'inline') || use !== 'read' || segments.length > 1) return false;
  const isAnIdea = !hasSeveralWords(text) || reference.project.symbols.vocabulary.isInCode(text);
  return isProduct(reference) || (isCapitalised(text) && isAnIdea);
}

/** Whether a word is in backticks that hold no script: `npm run openJar`, `"openJar"`, `openJar-cli`. */
function isInACommand({ mention, segment: { start, end } }: Reference): boolean {
  const { text } = textOf(mention.home);
  const pieces = text
    .slice(Math.max(0, start - 400), start)
    .split('\n')
    .at(-1)!
    .split('`');
  const code = pieces.at(-1)!;
  return pieces.length % 2 === 0 && (STARTS_A_COMMAND.test(code) || /['"]$/.test(code) || text[end] === '-');
}

/** No example elsewhere uses what a file keeps to itself, and only the text next to it speaks of its `myCart`. */
function mayBeKnownIn({ mention: { place, use }, path }: Reference, folder: string, departure: Departure): boolean {
  const { file, kind, holder, successor, name, isVariable } = departure;
  // The keys of a private `defaults` object, and those that a function reads, are its users' options.
  const isAnOption =
    holder !== '' && successor !== undefined && (place === 'inline' || use === 'key') && hasSeveralWords(name);
  if (path === file.path || isAnOption) return true;
  return place !== 'example' && kind !== 'key' && (!isVariable || folder === folderOfFile(file));
}

const folderOfFile = memoised(({ path }: SourceFile) => posix.dirname(path));

/** A name stays within the packages that depend on its own, unless an import or a namespace says where it is from. */
function isWithinSight({ mention, index, project }: Reference, { file, commit }: Departure): boolean {
  const { modules } = project.symbols.files;
  const path = pathOf(mention.home);
  if ((mention.via.kind === 'import' && index === 0) || modules.canSee(path, file.path)) return true;
  if (!commit) return false;
  // Before a project was split into packages, its code was in the folder that now holds them.
  const folder = modules.packageOf(file.path)?.folder ?? '.';
  return folder === '.' || path.startsWith(`${folder}/`) || (index > 0 && isLookedUp(mention));
}

/** After `const store = { addItem() {} }`, `store.addItem` is the example's own. */
const keysDefinedIn = memoised(
  (home: Home) =>
    new Set(allMentionsIn(home).flatMap(({ text, use, place }) => (use === 'key' && place === 'example' ? text : []))),
);
