// What can be told of a page's links and commands without any history: whether they lead anywhere.
import { posix } from 'node:path';
import { isAmongTests, isContributorsPage } from '../conventions/aside.js';
import { SITE_FOLDERS, SITE_MARKS } from '../conventions/sites.js';
import { Page, isLiveCode } from '../markdown/page.js';
import { readInlines } from '../markdown/read-inlines.js';
import { isFields } from '../modules/fields.js';
import { parseJson } from '../modules/libraries.js';
import { folderOf, foldersUpFrom, join } from '../modules/paths.js';
import { FileSet, memoisedByLayout } from '../project/file-set.js';
import { nearestAmong } from '../project/near-names.js';
import { cached } from '../source/cached.js';
import { isPagePath } from '../source/language.js';
import { memoised } from '../source/memoised.js';
import { soleOf } from '../source/sole.js';
import { countStartedBy, type Excerpt } from '../source/span.js';
import { pathsWith } from '../source/text-source.js';
import { addressesIn, decoded, isUrl, type Address } from './address.js';
import { hasJsonKey, scriptCallsIn } from './commands.js';
import { hasAnchor, headingsOf } from './headings.js';
import { inventoryOf, routeOf } from './inventory.js';
import { pagesAt, targetOf, type Target } from './target.js';

/** Something in a page that leads nowhere. */
export interface DeadEnd {
  readonly kind: 'file' | 'anchor' | 'url' | 'script';
  readonly at: Excerpt;
  /** What is missing, in a sentence. */
  readonly message: string;
  /** The one thing that it may have meant. */
  readonly nearest?: string | undefined;
}

/** `url`, `{{ base }}/a.md`, `path/to/file.md`, `a.md…`. */
const PLACEHOLDER = /^[^/.]*$|[${}%…@:]|\bpath\/to\/|\.\.\./;
/** GitHub's own: `#L12`, `#readme`, `#top`; a script's `#/route`; a generator's `#Kiln.fire`. */
const NO_HEADING = /^(?:L\d|readme$|top$|user-content-fn|[/!:])|\./;
/** These are read in another place than they stand in. */
const TEMPLATE =
  /template|(?:^|\/)(?:skills|_?partials?|_?includes?|snippets)\/|(?:^|\/)_[^/]*$|\.(?:tpl|tmpl|hbs|src)\.md$/i;
const MAY_LINK = /\]\(|\]:|href=|src=|github/;

/** The dead links, anchors, URLs and scripts of a page. Where a site generator or a build may supply the target, there is none. */
export function* deadEndsIn(page: Page, files: FileSet): Generator<DeadEnd> {
  if (TEMPLATE.test(page.path) || isAmongTests(page.path)) return;
  if (isContributorsPage(page.path)) yield* missingScripts(page, files);
  for (const address of MAY_LINK.test(page.text) ? followedAddressesIn(page) : []) {
    const { path, fragment } = address;
    const target = targetOf(path.text, page.path, files);
    if (target.kind !== 'path' || target.path.startsWith('..')) continue;
    const isOwn = path.text === '';
    const [linked] = isOwn ? [page.path] : pagesAt(target, files);
    if (linked === undefined) yield* missingFile(path, target, page, files);
    else if (
      fragment &&
      !NO_HEADING.test(fragment.text) &&
      !/\.html?$/.test(path.text) &&
      // `<a href="#badge">` around a picture is not meant to lead anywhere.
      !(isOwn && page.text.endsWith('href="', path.start))
    ) {
      yield* missingAnchor(fragment, isOwn ? page : files.page(linked), page, files);
    }
  }
}

/** The addresses that a reader can click, or that show an image. */
function* followedAddressesIn(page: Page): Generator<Address> {
  for (const block of page.blocks) {
    const { kind, content } = block;
    if (!['paragraph', 'heading', 'row', 'html'].includes(kind) || isLiveCode(block) || !MAY_LINK.test(content.text)) {
      continue;
    }
    for (const inline of readInlines(content, page.flavour)) {
      if (inline.kind !== 'target' && inline.kind !== 'tag') continue;
      const [first, second] = [
        ...addressesIn(page.text, {
          start: inline.start - (inline.kind === 'target' && inline.text.startsWith('<') ? 2 : 0),
          end: inline.end,
        }),
      ].filter(({ form, path }) => form === 'link' || isUrl(path.text));
      // `a(1).md` is more than one token, and no part of it is the address.
      const isWhole = inline.kind === 'tag' || (!second && !/[()[\]*,;'\\]/.test(inline.text));
      if (first && isWhole && (inline.kind === 'target' || !/\s/.test(page.text.charAt(first.path.end)))) yield first;
    }
  }
}

function* missingFile(
  at: Excerpt,
  { path, branch }: Target & { kind: 'path' },
  page: Page,
  files: FileSet,
): Generator<DeadEnd> {
  const inventory = inventoryOf(files);
  if (
    inventory.has(path) ||
    (branch === undefined && (isUrl(at.text) || PLACEHOLDER.test(decoded(at.text)) || /\.html?$/.test(path)))
  ) {
    return;
  }
  if (branch === undefined) {
    const fromTheRoot = join(decoded(at.text)).replace(/^(?:\.\.\/)+/, '');
    // A site finds a page from its own root too, and a package's README is often a copy of the repository's.
    if (
      isOfASite(page, files)
        ? !isPagePath(path) || !inventory.has(folderOf(path)) || inventory.pagesAt(routeOf(fromTheRoot)).length > 0
        : inventory.has(join(decoded(at.text))) && /readme/i.test(page.path)
    ) {
      return;
    }
  } else if (!inventory.has(path.split('/')[0]!) && !inventory.has('.github')) return; // The project may be only a folder of the repository.
  if (files.source.isGitIgnored?.(path) || files.source.isLeftOut?.(path)) return;
  const twin = soleOf(inventory.endingIn(posix.basename(path)));
  const nearest = twin && branch === undefined ? posix.relative(`/${folderOf(page.path)}`, `/${twin}`) : undefined;
  yield {
    kind: branch === undefined ? 'file' : 'url',
    at,
    message: `This link leads to ${path}, which does not exist.`,
    nearest,
  };
}

function* missingAnchor(at: Excerpt, linked: Page, page: Page, files: FileSet): Generator<DeadEnd> {
  if (
    hasAnchor(linked, at.text) ||
    isOfASite(linked, files) ||
    isOfASite(page, files) ||
    files.isForeign(linked.path)
  ) {
    return;
  }
  const nearest = nearestAmong(at.text, anchorsIn(linked));
  yield {
    kind: 'anchor',
    at,
    message: `No heading in ${linked === page ? 'this page' : linked.path} has the anchor "${at.text}".`,
    nearest,
  };
}

const anchorsIn = memoised((page: Page) => headingsOf(page).map(({ anchor }) => anchor));

/** Front matter and MDX are for a generator, wherever its configuration is. GitHub shows a README as it stands. */
function isOfASite({ path, flavour, blocks }: Page, files: FileSet): boolean {
  if (flavour === 'mdx' || blocks[0]?.kind === 'frontMatter') return true;
  return folderOf(path) !== '.' && isInASite(files)(folderOf(path));
}

const isInASite = memoisedByLayout((files: FileSet) =>
  cached((start: string): boolean => {
    const inventory = inventoryOf(files);
    const isMarked = (folder: string): boolean => SITE_MARKS.some((name) => inventory.has(join(folder, name)));
    const isInDocs = /(?:^|\/)(?:docs?|guides?|content|tutorials?)(?:\/|$)/.test(start);
    return [...foldersUpFrom(start)].some(
      (folder) => isMarked(folder) || (isInDocs && SITE_FOLDERS.some((name) => inventory.has(join(folder, name)))),
    );
  }),
);

function* missingScripts(page: Page, files: FileSet): Generator<DeadEnd> {
  for (const { name, isExplicit } of scriptCallsIn(page.text, { start: 0, end: page.text.length })) {
    const { scripts, scriptNames, dependencies } = commandsOf(files);
    const line = page.text.slice(page.text.lastIndexOf('\n', name.start) + 1, name.start);
    const block = page.blocks[countStartedBy(page.blocks, name.start) - 1];
    const isCode = block?.kind === 'fence' || block?.kind === 'indented' || line.split('`').length % 2 === 0;
    // Only a script has a colon in its name. Yarn and Bun also run a dependency's program, and Bun a file.
    const isScript = name.text.includes(':') || (isExplicit && /\bp?npm\b[^`]*$/.test(line));
    const isWhole =
      !/[<*:[{./-]/.test(page.text.charAt(name.end)) && !/[./]|^(?:env|script|name|my-?\w+)$/i.test(name.text);
    if (
      !isCode ||
      !isScript ||
      !isWhole ||
      scripts.size === 0 ||
      scripts.has(name.text) ||
      dependencies.has(name.text) ||
      hasJsonKey(page, name.text)
    ) {
      continue;
    }
    yield {
      kind: 'script',
      at: name,
      message: `No package.json has a script "${name.text}".`,
      nearest: nearestAmong(name.text, scriptNames),
    };
  }
}

/** The scripts and the dependencies of all packages, since a command may be meant for any folder. */
const commandsOf = memoisedByLayout((files: FileSet) => {
  const manifests = pathsWith(files.source, ['package.json'])
    .filter((path) => posix.basename(path) === 'package.json')
    .map((path) => parseJson(files.peek(path)))
    .filter(isFields);
  const keysOf = (...keys: string[]): Set<string> =>
    new Set(
      manifests.flatMap((fields) => keys.flatMap((key) => (isFields(fields[key]) ? Object.keys(fields[key]) : []))),
    );
  const scripts = keysOf('scripts');
  return { scripts, scriptNames: [...scripts], dependencies: keysOf('dependencies', 'devDependencies') };
});
