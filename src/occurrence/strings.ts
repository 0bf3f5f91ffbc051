// Strings that are names: environment variables, flags, events and the members of a union.
import { posix } from 'node:path';
import type { TextRename } from '../change/departure.js';
import { holdsString } from '../change/words.js';
import { reachOf } from '../conventions/aside.js';
import { byReach } from '../conventions/by-reach.js';
import { definesCommand } from '../links/commands.js';
import { endsIn } from '../links/inventory.js';
import { manifestsOf } from '../links/target.js';
import { Project } from '../resolve/project.js';
import { cached } from '../source/cached.js';
import { hasSeveralWords } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import type { Excerpt } from '../source/span.js';
import { guessAboutText } from './names/cautions.js';
import { withinReach } from './names/reach.js';
import { isNamedAfter } from './names/receiver.js';
import { bound, occurrenceAt, unbound, unrelated, type Binding, type Occurrence, type Search } from './occurrence.js';
import { Prose } from './prose.js';

/** `KILN_HEAT`, `firing:done`, the `soak-time` of `--soak-time`. */
const TOKEN = /\w+(?:[-:]\w+)*/g;
const IS_SHOUTED = /^[A-Z][A-Z\d]*_[A-Z\d_]+$/;
const LISTENS = /^(?:on|once|off|emit|add\w*Listener)\($/;
const CLASS_NAME = /(?<=\bclass )[\w$]+/g;
const QUOTE_OR_BACKTICK = /['"`]/;
/** The `git` of `git push --force`. */
const PROGRAM = /(?:^\s*(?:\$ )?|`|[&|] )(?:(?:npx|bunx|yarn|pnpm|node) )?([a-z][\w./@-]*) [^`&|]*$/;

/** The occurrences of strings, such as environment variables, flags and events. */
export function* stringOccurrencesIn(prose: Prose, search: Search): Generator<Occurrence> {
  const { renames } = search;
  if (!renames.texts.mayHave('string')) return;
  for (const at of prose.matches(TOKEN)) {
    if (renames.history && isStillInCode(at.text, prose.path, search)) continue;
    const all = withinReach(prose.path, renames.texts.find('string', at.text), search);
    if (all.length === 0) continue;
    const { rename, hasRival } = likeliestOf(all);
    const binding = bindingOfString(at, rename, prose, search);
    const obstacle = hasRival ? 'The change put several names in its place.' : undefined;
    yield {
      ...occurrenceAt(at, rename, binding),
      obstacle,
      guess: guessAboutText(at, rename, prose),
    };
  }
}

const likeliestOf = memoised((all: readonly TextRename[]) => {
  const rename = all.find(({ proof }) => proof) ?? all[0]!;
  return { rename, hasRival: all.some(({ successor, proof }) => proof && successor !== rename.successor) };
});

function bindingOfString(at: Excerpt, rename: TextRename, prose: Prose, search: Search): Binding {
  const { place, before, after, passage } = prose.siteOf(at);
  const isFlag = before.endsWith('--');
  const isQuoted = QUOTE_OR_BACKTICK.test(before.at(-1) ?? '') && QUOTE_OR_BACKTICK.test(after[0] ?? '');
  const isDistinct = hasSeveralWords(at.text) || /[-:\d]/.test(at.text);
  const isVariable = /^[A-Z]+$/.test(at.text) && (after.startsWith('=') || /(?:\$\{?|env\.)$/.test(before));
  const isMarked =
    isVariable ||
    isFlag ||
    isQuoted ||
    hasSeveralWords(at.text) ||
    at.text.includes(':') ||
    (isDistinct && (place !== 'prose' || passage.kind === 'heading'));
  if (!isMarked) return unrelated('It is a plain word of the text.');
  if (rename.proof !== 'user' && isStillInCode(at.text, prose.path, search)) {
    return unrelated('The code still has this string.');
  }
  if (!rename.proof) {
    return unbound('Nothing proves that the string in its place is a new name for it.');
  }
  if (rename.commit && !search.renames.history?.leftBehind(rename, prose.path)) {
    return unbound('It was written once the name had gone.');
  }
  const program = isFlag && place !== 'prose' ? PROGRAM.exec(before)?.[1] : undefined;
  if (program !== undefined && !isOwnProgram(program, search)) return unbound('It may be a flag of another program.');
  const isName =
    isFlag ||
    isVariable ||
    IS_SHOUTED.test(at.text) ||
    (isDistinct && isQuoted) ||
    (rename.proof === 'user' && isDistinct);
  return isName || (isQuoted && /['"]$/.test(before) && isTakenAsInCode(before, after, rename, search))
    ? bound('No code has this string any more.')
    : unbound('Nothing shows what it stands for.');
}

/** `oven.on('done'` for an event, or `pace: 'slow'` where the code has `pace: 'gentle'`, or the rest of a union beside it. */
function isTakenAsInCode(before: string, after: string, { path, successor }: TextRename, { project }: Search): boolean {
  const { classes, linesWith } = stringsIn(project)(path);
  const lines = linesWith(successor!);
  const says = (text: string): boolean => lines.some((line) => line.includes(text));
  const lead = /[\w$]+(?:\(|: )(?=['"]$)/.exec(before)?.[0];
  if (lead !== undefined && says(`${lead}'${successor}'`) && !LISTENS.test(lead)) return true;
  // Any stream has a `close`, so the receiver must be named after the class that emits it.
  const receiver = /([\w$]+)\.\w+\(['"]$/.exec(before)?.[1] ?? '';
  const isOwn = classes.some((name) => isNamedAfter(receiver, name));
  if (lead !== undefined && LISTENS.test(lead)) return isOwn && says(`emit('${successor}'`);
  const siblings = `${before.slice(0, -1)} ${after.slice(1)}`.replaceAll('"', "'").match(/'[\w:-]+'/g) ?? [];
  return siblings.some(says);
}

/** The classes of a file, and its lines that have a string, all with single quotes. */
const stringsIn = memoised(({ symbols: { files } }: Project) =>
  cached((path: string) => {
    const code = files.peek(path).replaceAll('"', "'");
    const lines = new Map<string, string[]>();
    for (const line of code.split('\n')) {
      for (const text of new Set(line.split("'").slice(1, -1))) appendTo(lines, text, line);
    }
    return { classes: code.match(CLASS_NAME) ?? [], linesWith: (text: string) => lines.get(text) ?? [] };
  }),
);

function isOwnProgram(program: string, { project }: Search): boolean {
  const name = posix.basename(program);
  return manifestsOf(project.symbols.files).some(
    (manifest) => definesCommand(manifest, name) || endsIn(manifest.name ?? '', name),
  );
}

function isStillInCode(text: string, path: string, { project }: Search): boolean {
  return holdersOfString(project)(text)(path).length > 0;
}

const holdersOfString = memoised(({ symbols: { files, vocabulary } }: Project) =>
  cached((text: string) => {
    const [rarest = []] = text
      .split(/[-:]/)
      .map((word) => vocabulary.filesWithCode(word))
      .sort((a, b) => a.length - b.length);
    const holders = rarest.filter(
      (path) =>
        files.peek(path).includes(text) &&
        !files.isForeign(path) &&
        files.consultAll([path]).some((file) => holdsString(file, text)),
    );
    return byReach(holders, reachOf);
  }),
);
