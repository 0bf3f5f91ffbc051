// A heading gives its section an anchor, so the links to it must change with it.
import { posix } from 'node:path';
import { memoised, type Edit, type FileEdit, type Project } from '../../src/rule/api.js';
import { appendTo, isComment, isLintedPath, type Mention } from '../../src/rule/internal.js';

const EXPLICIT_ANCHOR = /\{\/?\*?\s*#[\w-]+\s*\*?\/?\}\s*$/;
const NOT_IN_SLUG = /\]\([^)]*\)|<\/?[a-z][^<>]*>|[^\p{L}\p{N}_ -]/gu;
const ADDRESS_BEFORE = /[^\s"'`()<>[\]{}|=]*$/;
const ANCHOR = /(?<=#)[\p{L}\p{N}_-]+/gu;
/** The second heading with one text gets the anchor `text-1`. */
const REPEAT_NUMBER = /-\d+$/;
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
  if (kind !== 'heading' || isComment(home) || EXPLICIT_ANCHOR.test(content.text)) return { edits, isInDoubt };

  const slug = slugOf(content.text);
  // Only the name's part of the anchor is replaced, so that two names in one heading do not clash.
  const offset = slugOf(`${content.text.slice(0, edit.start - content.start)}x`).length - 1;
  const [name, text] = [
    slugOf(content.text.slice(edit.start - content.start, edit.end - content.start)),
    slugOf(edit.text),
  ];
  for (const { path, start, before } of name === text ? [] : (anchorsIn(project).get(slug) ?? [])) {
    const verdict = whereItLeads(before, path, home.path);
    if (verdict === 'here') edits.push({ path, start: start + offset, end: start + offset + name.length, text });
    isInDoubt ||= verdict === 'unknown';
  }
  return { edits, isInDoubt };
}

/** Everything in the project that looks like an anchor, by its text, with what stands before its `#`. */
const anchorsIn = memoised(({ symbols: { files } }: Project) => {
  const anchors = new Map<string, { path: string; start: number; before: string }[]>();
  for (const path of files.source.paths()) {
    const text = isLintedPath(path) && !files.source.whyForeignPath?.(path) ? files.peek(path) : '';
    for (const { 0: anchor, index: start } of text.matchAll(ANCHOR)) {
      const before = text.slice(Math.max(0, start - LONGEST_ADDRESS), start - 1);
      const slug = anchor.toLowerCase();
      for (const key of new Set([slug, slug.replace(REPEAT_NUMBER, '')])) {
        appendTo(anchors, key, { path, start, before });
      }
    }
  }
  return anchors;
});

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
