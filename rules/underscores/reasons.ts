// Why a member with an underscore needs no mark.
import { excerptAt, functionOf, holdersOf, isIdentifier, type Doclet, type Project } from '../../src/rule/api.js';
import { reachOf } from '../../src/rule/internal.js';
import type { Evidence } from '../evidence.js';
import { hiddenClassesIn, isHidden, isMarked, leavesUnderscoresUnmarked, markedNamesIn } from './marks.js';

/** A documented member whose name starts with an underscore, and whose comment does not say who it is for. */
interface Unmarked {
  readonly project: Project;
  readonly doclet: Doclet;
  readonly name: string;
}

/** `_unstable_bakeAll`, and the keys of databases and protocols. */
const PUBLIC_NAME = /^_+(?:experimental|unstable|unsafe|(?:id|rev|tag|links|meta|typename|v)$)/i;
/** "Internal: …", "This method is private", "Not part of the public API", or a `private` that is commented out. */
const SAYS_INTERNAL =
  /(?:^|[.!:;]\s+|\/\*)\W{0,3}(?:internal|private|protected)\b|\b(?:is|be|for) (?:internal|private)\b|\binternally\b|\bnot (?:\w+ ){0,3}public/im;

/** A generator publishes a member that a tag names, whatever the code around it shows. Only this holds for one. */
export const IN_A_PRIVATE_CLASS: Evidence<Unmarked> = {
  text: 'Its class is private or ignored.',
  example: '/** @ignore */\nexport class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n}',
  holds: ({ doclet: { file, code, owner } }) =>
    (code !== undefined && [...holdersOf(code.parent)].some((holder) => isHidden(file.docletOf(holder)))) ||
    hiddenClassesIn(file).has(owner),
};

/** Those that may read other files come last. */
export const REASONS: readonly Evidence<Unmarked>[] = [
  IN_A_PRIVATE_CLASS,
  {
    text: 'It is public on purpose: an unstable name, a key such as `_id`, or a constant that tells its class from others.',
    example: 'class Order {\n  /** Its key in the database. */\n  _id = null;\n}',
    holds: ({ doclet: { code }, name }) =>
      PUBLIC_NAME.test(name) || (code?.value.kind === 'string' && code.modifiers.includes('readonly')),
  },
  {
    text: 'Its comment says in words that it is internal.',
    example: 'class Oven {\n  /** Lights the flame. For internal use only. */\n  _ignite() {}\n}',
    holds: ({ doclet: { description, file, comment, code } }) =>
      SAYS_INTERNAL.test(`${description}\n${file.text.slice(comment.end, code?.start ?? 0)}`),
  },
  {
    text: 'Others chose the name: it is a hook that a parent class calls, or a patch that a function makes to an object.',
    example: 'class Prices extends Poller {\n  /** Fetches them once. */\n  _poll() {}\n}',
    holds: (member) => isAHook(member) || isAPatch(member.doclet),
  },
  {
    text: 'The mark is not the habit of the file, where the underscore is the whole convention.',
    example: 'class Oven {\n  /** Lights the flame. */\n  _ignite() {}\n  _purge() {}\n}',
    holds: ({ doclet }) => leavesUnderscoresUnmarked(doclet.file),
  },
  {
    text: 'Another declaration of it is marked, in its file or in a parent class.',
    example:
      'class Oven {\n  /** @protected */\n  _heat = 0;\n}\nclass Grill extends Oven {\n  /** How hot. */\n  _heat = 9;\n}',
    holds: ({ project, doclet, name }) =>
      markedNamesIn(doclet.file).has(name) ||
      project.entitiesOf(doclet).some((member) => project.overriddenBy(member).entities.some(isMarked)),
  },
  {
    text: 'Nobody publishes it: it is in a test, an example, an application, or a class that its package does not export.',
    example: { 'oven.test.js': 'class FakeOven {\n  /** Counts the calls. */\n  _ignite() {}\n}' },
    holds: (member) => reachOf(member.doclet.file.path) !== '' || isKeptInsideItsPackage(member),
  },
];

/** `_flush() {}` in a subclass whose own file never calls it. */
function isAHook({ doclet: { kind, code, file }, name }: Unmarked): boolean {
  const owner = code?.parent.holder?.value;
  return kind === 'method' && owner?.kind === 'class' && owner.parents.length > 0 && file.scan.usesOf(name).length < 2;
}

/** `function equip(oven) { oven._ignite = … }`. A function with no name only wraps the file. */
function isAPatch({ code, codeName }: Doclet): boolean {
  if (!code || !codeName?.qualifier || codeName.qualifier.startsWith('this')) return false;
  return [...holdersOf(code.parent)].some(
    (holder) => functionOf(holder) && (holder.names.length > 0 || holder.modifiers.includes('export')),
  );
}

function isKeptInsideItsPackage({ project: { symbols }, doclet: { file, owner }, name }: Unmarked): boolean {
  const { modules } = symbols.files;
  const home = modules.packageOf(file.path);
  if (!home || home.isPrivate) return home !== undefined;
  // With no entries it may be a library of scripts, or an application whose other files need the member.
  if (!home.hasEntries) return symbols.vocabulary.filesWithCode(name).length > 1;
  if (!file.outline.isModule || !isIdentifier(owner) || [...markedNamesIn(file)].some((each) => each?.[0] === '_')) {
    return false;
  }
  const lacksIt = (path: string): boolean => {
    const entry = path === file.path || symbols.plainlyExports(path, owner) ? undefined : symbols.files.consult(path);
    return entry !== undefined && symbols.resolveIn(symbols.moduleOf(entry), excerptAt(0, owner)).status === 'missing';
  };
  for (const [, paths] of modules.eachEntryOf(home)) if (paths.length === 0 || !paths.every(lacksIt)) return false;
  return true;
}
