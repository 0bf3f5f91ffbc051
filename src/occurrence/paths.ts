// Links, includes and paths that led to a file or a folder which has moved or gone.
import { posix } from 'node:path';
import type { TextRename } from '../change/departure.js';
import { isContributorsPage, reachOf } from '../conventions/aside.js';
import { isUrl, type Address } from '../links/address.js';
import { byEnding } from '../links/endings.js';
import { inventoryOf, routeOf, withoutPageEnding } from '../links/inventory.js';
import { respelt } from '../links/specifiers.js';
import { pagesAt, targetOf, type Target } from '../links/target.js';
import type { Passage } from '../mention/mention.js';
import { folderOf, isRelative, join } from '../modules/paths.js';
import { stemOf } from '../project/file-set.js';
import { isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import type { Excerpt } from '../source/span.js';
import {
  bound,
  occurrenceAt,
  unbound,
  type Binding,
  type Occurrence,
  type Replacement,
  type Search,
} from './occurrence.js';
import { Prose, type Site } from './prose.js';

/** A file that was renamed, and what an address should say of it now. */
interface Move {
  readonly rename: TextRename;
  readonly text: string | undefined;
}

/** `src/index.js`, `app/main.ts`, `vite.config.ts`, `.env`: the reader's project has those too. */
const ANYONES_PATH =
  /^(?:[\w.-]+\/)?(?:$|(?:index|main|app|server|client|config|utils?|types|store|routes|README|package|tsconfig)\.|\.|[\w-]+\.config\.)/i;
/** `glaze-mixer.js`, `GlazeMixer.tsx`. */
const HAS_SEVERAL_WORDS = /[a-z][-_A-Z]/;
const ADDRESSES_THE_READER = /\b(?:your|create|add a|new file)\b/i;
const BREAKS_A_LINK = /[ ()#?]/g;
const SETS_ITS_ADDRESS = /^(?:id|slug|permalink):/m;
/** VitePress's `@/`, the aliases of bundlers, and the `@` with which an agent's instructions name a file. */
const FROM_SOME_ROOT = /^(?:\.{1,2}\/|[@~]\/|@(?=\w)|\/)+/;

/** The occurrence of a moved or deleted file in an address, if it is one. */
export function pathOccurrenceAt(address: Address, prose: Prose, search: Search): Occurrence | undefined {
  const { path: at, form } = address;
  if (at.text === '') return undefined;
  const mayBeFollowed = form !== 'text' || isUrl(at.text);
  const link = mayBeFollowed ? moveOfLink(at.text, prose.path, search) : undefined;
  const move = link ?? (isUrl(at.text) ? undefined : moveOfText(at.text, prose.path, search));
  if (!move || move.text === at.text) return undefined;
  const site = prose.siteOf(at);
  // A link that is shown as code is an example of a link.
  const isFollowed = link !== undefined && (isUrl(at.text) || form === 'include' || site.place === 'prose');
  const binding = isFollowed ? bindingOfLink(at.text, move, search) : bindingOfText(at.text, move, site, prose.path);
  const isEncoded = (form === 'link' || isUrl(at.text)) && prose.text[at.start - 1] !== '<';
  const text = isEncoded
    ? move.text?.replace(BREAKS_A_LINK, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    : move.text;
  const mayNeedQuotes =
    !isEncoded &&
    form !== 'link' &&
    /[ #]/.test(text ?? '') &&
    !(site.before.endsWith('`') && site.after.startsWith('`'));
  return {
    ...occurrenceAt(at, move.rename, binding, text),
    edits: text === undefined ? [] : [editOfPath(at, text)],
    obstacle: mayNeedQuotes ? 'The new path may need quotes.' : undefined,
    // A link must work, whatever its sentence is about.
    guess: isFollowed ? undefined : prose.guessAt(at),
  };
}

/** Only the end of an address is replaced. Its scheme and its host are never touched. */
export function editOfPath({ start, end, text: old }: Excerpt, text: string): Replacement {
  let kept = 0;
  for (let at = 0; at < Math.min(old.length, text.length) - 1 && old[at] === text[at]; at++) {
    if (old[at] === '/') kept = at + 1;
  }
  return { start: start + kept, end, text: text.slice(kept) };
}

function bindingOfLink(written: string, { rename }: Move, { project }: Search): Binding {
  const isRoute = isPagePath(rename.name) && !isPagePath(written);
  if (isRoute && rename.successor === undefined) return unbound('A site may still serve this address.');
  const keepsIt = isRoute && SETS_ITS_ADDRESS.test(project.symbols.files.peek(rename.successor!));
  return keepsIt ? unbound('The page sets its own address.') : bound('It is a link that led to this file.');
}

function bindingOfText(written: string, { rename, text }: Move, { passage, place }: Site, from: string): Binding {
  if (text === undefined) return unbound('The text may tell of the file though it has gone.');
  const path = written.replace(FROM_SOME_ROOT, '');
  const isOurs = isContributorsPage(from) || (!isPagePath(from) && place !== 'example');
  const isDistinct = path.includes('/')
    ? !ANYONES_PATH.test(path)
    : HAS_SEVERAL_WORDS.test(stemOf(path)) && !ANYONES_PATH.test(path);
  const mayBeTheReaders = !isDistinct || addressesTheReader(passage) || (place === 'example' && path !== rename.name);
  if (isOurs ? written.includes('/') || isDistinct : !mayBeTheReaders) return bound('It is a path that existed.');
  return unbound("It may be a path in the reader's own project.");
}

const addressesTheReader = memoised(({ kind, introduction, content }: Passage) =>
  ADDRESSES_THE_READER.test(introduction + (kind === 'example' ? '' : content.text)),
);

const byNameEnding = memoised((renames: readonly TextRename[]) => byEnding(renames, ({ name }) => name));
const byRouteEnding = memoised((renames: readonly TextRename[]) => byEnding(renames, ({ name }) => routeOf(name)));

/** Either end of a link may have moved: the file that it leads to, or the one that it is written in. */
function moveOfLink(written: string, from: string, search: Search): Move | undefined {
  const { project, renames } = search;
  const { files } = project.symbols;
  const exists = (target: Target): boolean =>
    (target.kind === 'path' && inventoryOf(files).has(target.path)) || pagesAt(target, files).length > 0;
  const target = targetOf(written, from, files);
  const isSwapped =
    target.kind === 'path' &&
    renames.texts.mayHave('file') &&
    !renames.history &&
    renames.texts.find('file', target.path)[0]?.proof === 'user';
  if (target.kind === 'foreign' || (exists(target) && !isSwapped)) return undefined;
  if (target.kind === 'route') return moveOfRoute(written, target.route, search);

  const former = targetOf(written, renames.texts.formerPathOf(from), files) as typeof target;
  const route = routeOf(former.path);
  const [file] = renames.texts.find('file', former.path);
  const page = file
    ? undefined
    : byRouteEnding(renames.texts.find('page', posix.basename(route)))
        .get(route)
        ?.find(({ name }) => routeOf(name) === route);
  const stayed =
    !file && !page && exists(former) ? renames.texts.find('file', renames.texts.formerPathOf(from))[0] : undefined;
  const rename = file ?? page ?? stayed;
  const to = stayed ? former.path : rename?.successor;
  if (!rename || (to !== undefined && !stayed && !inventoryOf(files).has(to))) {
    return rename && { rename: { ...rename, successor: undefined }, text: undefined };
  }
  if (to === undefined) return files.source.isGitIgnored?.(former.path) ? undefined : { rename, text: undefined };
  const path = target.prefix === undefined ? relativePath(from, to, written) : target.prefix + to;
  return { rename, text: page ? inTheStyleOf(written, path) : path + (written.endsWith('/') ? '/' : '') };
}

/** `/guide/firing` for `docs/guide/firing.md`, or `/img/kiln.png` for `static/img/kiln.png`. */
function moveOfRoute(written: string, route: string, { project, renames }: Search): Move | undefined {
  const inventory = inventoryOf(project.symbols.files);
  // A site may stand in a folder of its host, as `/kiln/guide/firing` does.
  for (const ending of [route, ...(route.split('/').length > 2 ? [route.replace(/^[^/]+\//, '')] : [])]) {
    if (
      ending === '' ||
      inventory.endingIn(ending).some((path) => inventory.files.has(path)) ||
      inventory.pagesAt(ending).length > 0
    ) {
      return undefined;
    }
    const found = (kind: 'page' | 'ending'): TextRename[] =>
      byRouteEnding(renames.texts.find(kind, posix.basename(ending))).get(ending) ?? [];
    const moves = [...found('page'), ...found('ending').filter((each) => posix.extname(each.name) !== '')].map(
      (rename) => {
        const [old, now] = [routeOf(rename.name), rename.successor && routeOf(rename.successor)];
        const tail = now === undefined ? undefined : endingNow(old, now, ending, true);
        const start = withoutPageEnding(written).length - ending.length;
        const isAsWritten = written.startsWith(ending, start);
        const text =
          tail && isAsWritten ? written.slice(0, start) + tail + written.slice(start + ending.length) : undefined;
        return { rename, text };
      },
    );
    if (moves.length > 0) {
      return moves.every(({ text }) => text === moves[0]!.text) ? moves[0] : { ...moves[0]!, text: undefined };
    }
  }
  return undefined;
}

/** A path in the text starts at the root, in a package or in the file's own folder, and may leave out its first folders. */
function moveOfText(written: string, from: string, search: Search): Move | undefined {
  const { project, renames } = search;
  const { files } = project.symbols;
  const ending = written.replace(FROM_SOME_ROOT, '').replace(/\/$/, '');
  const all = byNameEnding(renames.texts.find('ending', posix.basename(ending))).get(ending) ?? [];
  if (all.length === 0) return moveOfSubpath(written, from, search);
  const inventory = inventoryOf(files);
  const paths = ['.', files.modules.packageOf(from)?.folder ?? '.', folderOf(from)].map((base) =>
    join(base, written.replace(/^@\/?/, '')),
  );
  if (paths.some((path) => inventory.has(path) || files.source.isGitIgnored?.(path))) return undefined;
  const exact = all.filter(({ name }) => paths.includes(name));
  const isAmbiguous = exact.length === 0 || !ending.includes('/');
  if (isAmbiguous && inventory.endingIn(ending).length > 0) return undefined;
  const moves = (
    exact.length > 0
      ? exact
      : all.filter(
          ({ name }) => from.startsWith(reachOf(name)) || ending.includes('/') || HAS_SEVERAL_WORDS.test(ending),
        )
  ).map((rename) => {
    const to = rename.successor !== undefined && inventory.has(rename.successor) ? rename.successor : undefined;
    if (to && written.startsWith('.') && join(folderOf(from), written) === rename.name) {
      return { rename, text: relativePath(from, to, written) + (written.endsWith('/') ? '/' : '') };
    }
    const tail = to && endingNow(rename.name, to, ending, false);
    return { rename, text: tail && written.replace(ending, () => tail) };
  });
  const [move] = moves;
  const isWorthALook = move?.text !== undefined || (!renames.history && !ANYONES_PATH.test(ending));
  return move && isWorthALook
    ? moves.every(({ text }) => text === move.text)
      ? move
      : { ...move, text: undefined }
    : undefined;
}

/** `kiln/raku` in the text, where `exports` has a pattern and the file has moved. */
function moveOfSubpath(written: string, from: string, { project, renames }: Search): Move | undefined {
  const { modules } = project.symbols.files;
  for (const move of written.includes('/') && !isRelative(written) ? renames.moves.endingLike(written) : []) {
    const text = respelt(written, move);
    const [rename] = renames.texts.find('file', move.from);
    if (
      rename &&
      text &&
      modules.resolveInDocs(from, text).includes(move.to) &&
      modules.resolveInDocs(from, written).length === 0
    ) {
      return { rename, text };
    }
  }
  return undefined;
}

/** What the end of an old path is in the new one. The folders that it leaves out must have stayed, or else keep their number. */
function endingNow(old: string, now: string, ending: string, mustKeepItsRoot: boolean): string | undefined {
  const hidden = old.slice(0, old.length - ending.length);
  if (now.startsWith(hidden)) return now.slice(hidden.length);
  return mustKeepItsRoot ? undefined : now.split('/').slice(-ending.split('/').length).join('/');
}

function relativePath(from: string, to: string, written: string): string {
  const path = posix.relative(`/${folderOf(from)}`, `/${to}`) || '.';
  return written.startsWith('./') && !path.startsWith('.') ? `./${path}` : path;
}

/** A page's path with the ending that the old address had: none, a slash or `.html`. */
function inTheStyleOf(written: string, path: string): string {
  const plain = withoutPageEnding(written);
  return (
    (plain === routeOf(written) ? routeOf(path) : withoutPageEnding(path)) +
    written.slice(plain.length).replace(/^\/(?:index|readme)/i, '')
  );
}
