// A heading gives its section an anchor, so the links to it must change with it.
import { posix } from 'node:path';
import type { Mention } from '../../src/mention/mention.js';
import { pathOf } from '../../src/mention/mention.js';
import type { Project } from '../../src/resolve/project.js';
import type { Edit, FileEdit } from '../../src/rule/api.js';
import { isLintedPath } from '../../src/source/language.js';

const EXPLICIT_ANCHOR = /\{\/?\*?\s*#[\w-]+\s*\*?\/?\}\s*$/;
const NOT_IN_SLUG = /\]\([^)]*\)|<\/?[a-z][^<>]*>|[^\p{L}\p{N}_ -]/gu;
const ADDRESS_BEFORE = /[^\s"'`()<>[\]{}|=]*$/;
/** The end of an anchor, after the number that a repeated heading gets. */
const ANCHOR_END = /^(?:-\d+)?(?![\w-])/;
const PAGE_SUFFIX = /(?:\/(?:index|readme))?(?:\.mdx?|\.html)?\/?$/;
const LONGEST_ADDRESS = 300;

/** The links to a heading's anchor. */
export interface AnchorLinks {
  /** The edits that carry them over to the new anchor. */
  readonly edits: readonly FileEdit[];
  /** Whether some link with this anchor may lead here, and may not. */
  readonly isInDoubt: boolean;
}

/** What must change with a name in a heading. */
export function linksToHeadingOf({ passage, home }: Mention, edit: Edit, project: Project): AnchorLinks {
  const { kind, content } = passage;
  const edits: FileEdit[] = [];
  let isInDoubt = false;
  if (kind !== 'heading' || 'comment' in home || EXPLICIT_ANCHOR.test(content.text)) return { edits, isInDoubt };

  const slug = slugOf(content.text);
  // Only the name's part of the anchor is replaced, so that two names in one heading do not clash.
  const offset = slugOf(`${content.text.slice(0, edit.start - content.start)}x`).length - 1;
  const [name, text] = [
    slugOf(content.text.slice(edit.start - content.start, edit.end - content.start)),
    slugOf(edit.text),
  ];
  const { files } = project.symbols;
  for (const path of name === text ? [] : files.source.paths().filter(isLintedPath)) {
    const source = files.source.whyForeignPath?.(path) ? '' : lowerCaseTextOf(project, path);
    for (let at = source.indexOf(`#${slug}`); at >= 0; at = source.indexOf(`#${slug}`, at + 1)) {
      if (!ANCHOR_END.test(source.slice(at + 1 + slug.length, at + 8 + slug.length))) continue;
      const before = source.slice(Math.max(0, at - LONGEST_ADDRESS), at);
      const verdict = whereItLeads(before, path, pathOf(home));
      const start = at + 1 + offset;
      if (verdict === 'here') edits.push({ path, start, end: start + name.length, text });
      isInDoubt ||= verdict === 'unknown';
    }
  }
  return { edits, isInDoubt };
}

function lowerCaseTextOf({ symbols: { files } }: Project, path: string): string {
  // Only ASCII is lowered, since other letters may change their length.
  return files.peek(path).replace(/#[\w-]+/g, (anchor) => anchor.toLowerCase());
}

/** The anchor that GitHub, and the generators that follow it, give a heading. */
function slugOf(heading: string): string {
  return heading.replace(NOT_IN_SLUG, '').trim().toLowerCase().replaceAll(' ', '-');
}

/** Judges the text before the `#` of a link in one file. A site's addresses are known only by how they end. */
function whereItLeads(before: string, from: string, page: string): 'here' | 'elsewhere' | 'unknown' {
  const address = ADDRESS_BEFORE.exec(before)![0].toLowerCase();
  const isLink = /(?:\]\(<?|\]:\s*<?|(?:href|to)=["'])$/.test(before.slice(0, before.length - address.length));
  if (address === '') return isLink && from === page ? 'here' : 'elsewhere';
  if (!isLink && !address.includes('/')) return 'elsewhere';
  const [target, own] = [address, `/${page.toLowerCase()}`].map((path) => path.replace(PAGE_SUFFIX, ''));
  const isRelative = !/^(?:\/|[a-z]+:)/.test(address);
  if (isRelative && posix.join('/', posix.dirname(from).toLowerCase(), address).replace(PAGE_SUFFIX, '') === own) {
    return 'here';
  }
  if (isRelative && /\.mdx?$/.test(address)) return 'elsewhere';
  if (address.startsWith('/') && target !== '' && own!.endsWith(target!)) return 'here';
  // The README of a repository is also served at its bare address.
  return own === '' || posix.basename(target!) === posix.basename(own!) ? 'unknown' : 'elsewhere';
}
