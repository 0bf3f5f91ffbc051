// Text that tells what used to be keeps the old names.
import type { Page } from '../markdown/page.js';
import { memoised } from '../source/memoised.js';
import { countWhile, type Span } from '../source/span.js';
import { isComment, type Mention, type Passage } from './mention.js';

/** `CHANGELOG.md`, `docs/migrating-to-v2.md`, `blog/…`, `.changeset/…`, and plans, which tell what may be. */
const RECORD_NAME =
  /(?:^|[/_. -])(?:change-?(?:logs?|sets?)|changes|history|news|releases?|release-?notes|migrat[a-z]+|upgrad[a-z]+|breaking|deprecat[a-z]+|what-?s-?new|blogs?|posts|announc[a-z]+|archived?|legacy|rfcs?|adrs?|decisions|proposals?|plans?|planning|drafts?|scratch|research|ideas|roadmap|codemods?|wrap-?ups?|retrospectives?|post-?mortems?)(?=[/_. -]|$)|(?:^|\/)(?:todo|spec)\.md$|[a-z]-design\.md$|\bdesign-docs?\b/i;
/** `versioned_docs/…`, `docs/v2/…`, `docs/1.x/…`, `v3.md`, `README-v3.md`, `v3-setup.md`, `setup-v3.md`, `note-2021-03-04.md`. */
const VERSIONED_OR_DATED =
  /-v\d\.mdx?$|\b(?:19|20)\d\d-\d\d-\d\d|(?:^|\/)(?:versioned_docs\/|(?:(?:readme[._-]?)?v|version-)\d[\d.x_-]*(?:\/|\.mdx?$)|v\d+-|\d+\.[\dx][\d.x]*(?:\/|\.mdx?$)|(?:19|20)\d\d-\d\d)/i;
const RECORD_HEADING =
  /\b(?:change ?log|release notes|migrat(?:e|ing|ions?)|upgrad(?:e|ing)|breaking|deprecat\w+|removed|renamed|what.s new|history|legacy)\b|^~~.+~~|^\W*(?:before|old|previously)\W*$|^\W*(?:v|version )?\d+\.[\dx]+\b(?!\.? [A-Za-z])/i;
/** Stands for the mention in its sentence. */
const IT = '\0';
const PAST_WORDS = new RegExp(
  [
    /\b(?:former(?:ly)?|previously|originally|used to be|no longer|renamed|deprecat\w+|obsolete|legacy)\b/,
    /\b(?:was|were|been|got|now) (?:\w+ )?(?:removed|replaced|dropped|called|named|moved)\b|\b(?:removed|dropped) in\b/,
    /\b(?:replacement for|supersede[sd]|successor|in favou?r of)\b|\b(?:replace[sd]|old(?:er)?) (?:the )?(?:`|<code>)?\0/,
    /\b(?:before|until|prior to|in|since|from) (?:\w+ )?(?:v|version )\d|\b(?:prior to|before|until) \d+\.\d/,
    /\b(?:earlier|previous|prior|past|old(?:er)?) (?:versions?|releases?|names?|APIs?|way|syntax)\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
/** `// Before`, `// v1`, `// ❌`: an example that shows what not to write. */
const COUNTEREXAMPLE =
  /(?:\/\/|\/\*)\W{0,8}(?:before|old|previously|deprecated|legacy|future (?:implementation|work|API|feature)|bad|wrong|incorrect|don.t|instead of|v\d)\b|[❌🚫👎]|@ts-expect-error|@errors:/iu;
const INTRODUCES_THE_PAST = /^\W*before\W*$|\binstead of\W*$/i;
/** "Status: draft", at the head of a page that tells what may be. */
const STATUS_OF_A_PLAN = /^\W{0,8}status\W{1,8}(?:draft|design|propos\w+|planned|not implemented)\b/im;
/** "The information below is only valid for older versions", "These APIs have been removed". */
const NOTICE_OF_THE_PAST =
  /\b(?:(?:this|these) (?:API|feature|page|section|guide|example)s?|(?:information|examples?) below)\b.{0,120}?\b(?:only \w+ (?:for|to|in) (?:older|earlier|previous) versions|(?:has been|have been|was|were) \W{0,2}removed)\b/i;
const SENTENCE_END = /[.!?](?=\s+[^a-z\s])/g;
const SENTENCE_REACH = 300;

/** Whether a page is a changelog, a migration guide, a blog post or the manual of an older version. */
export const isRecordOfThePast = memoised((page: Page): boolean => {
  if (RECORD_NAME.test(page.path) || VERSIONED_OR_DATED.test(page.path)) return true;
  const [first] = page.blocks;
  return first?.kind === 'frontMatter' && RECORD_HEADING.test(/^title:(.*)/m.exec(first.content.text)?.[1] ?? '');
});

/** Whether the page, the section, the sentence or the example around a mention tells what used to be. */
export function speaksOfThePast(mention: Mention): boolean {
  const { home, passage } = mention;
  if (!isComment(home) && (isRecordOfThePast(home) || isUnderANotice(mention, home))) return true;
  if (isAboutThePast(passage)) return true;
  return (passage.kind !== 'example' || mention.place === 'prose') && PAST_WORDS.test(sentenceAround(mention));
}

function isUnderANotice({ start }: Mention, page: Page): boolean {
  const stretches = stretchesUnderNoticesIn(page);
  return start < (stretches[countWhile(stretches.length, (at) => stretches[at]!.start <= start) - 1]?.end ?? 0);
}

/** A notice holds to the end of its section, and so one under the title holds for the whole page. */
const stretchesUnderNoticesIn = memoised(({ blocks, text }: Page): Span[] => {
  const stretches: { start: number; end: number }[] = [];
  let level = 1;
  let isOpen = false;
  for (const block of blocks) {
    if (block.kind === 'heading' && (!isOpen || block.level <= level)) {
      if (isOpen) stretches.at(-1)!.end = block.start;
      [level, isOpen] = [block.level, false];
    } else if (block.kind === 'paragraph' && !isOpen && isANotice(block.content.text)) {
      stretches.push({ start: block.start, end: text.length });
      isOpen = true;
    }
  }
  return stretches;
});

function isANotice(text: string): boolean {
  return NOTICE_OF_THE_PAST.test(text) || STATUS_OF_A_PLAN.test(text);
}

const isAboutThePast = memoised(({ kind, content, headings, introduction }: Passage): boolean => {
  const lead = introduction.slice(-SENTENCE_REACH).replace(/^@\w+/, '');
  return (
    headings.some((heading) => RECORD_HEADING.test(heading.slice(0, SENTENCE_REACH))) ||
    PAST_WORDS.test(lead) ||
    INTRODUCES_THE_PAST.test(lead) ||
    (kind === 'example' && COUNTEREXAMPLE.test(content.text))
  );
});

/** The sentence that a mention stands in, with a mark in its place, and without the name of a tag that opens it. */
export function sentenceAround({ start, end, passage: { content } }: Mention): string {
  const [from, to] = [start - content.start, end - content.start];
  const before = content.text.slice(Math.max(0, from - SENTENCE_REACH), from).replace(/^@\w+/, '');
  const after = content.text.slice(to, to + SENTENCE_REACH);
  return `${before.split(SENTENCE_END).at(-1)}${IT}${after.split(SENTENCE_END)[0]}`.replace(/[\s*]+/g, ' ');
}
