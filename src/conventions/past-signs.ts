// The signs that a text is not about today's code: it tells what used to be, or what may come.

/** Stands for the mention in its sentence. */
export const IT = '\0';

/** Where a sign is looked for. `past.ts` says how far each reaches. */
export type Site = 'path' | 'heading' | 'notice' | 'introduction' | 'sentence' | 'example';

/** Each pattern, under a text that only it matches. Case does not count. */
export const SIGNS: Readonly<Record<Site, Readonly<Record<string, RegExp>>>> = {
  path: {
    'CHANGELOG.md': inAPath(/change-?(?:logs?|sets?)|changes|history|releases?|release-?notes|what-?s-?new/),
    'docs/migrating.md': inAPath(/migrat[a-z]+|upgrad[a-z]+|breaking|deprecat[a-z]+|codemods?|archived?|legacy/),
    'blog/hello.md': inAPath(/news|blogs?|posts|announc[a-z]+|wrap-?ups?|retrospectives?|post-?mortems?/),
    'rfcs/ovens.md': inAPath(/rfcs?|adrs?|decisions|proposals?|plans?|planning|drafts?|scratch|research|ideas|roadmap/),
    'TODO.md': /(?:^|\/)(?:todo|spec)\.md$/,
    'oven-design.md': /[a-z]-design\.md$|\bdesign-docs?\b/,
    'versioned_docs/oven.md': /(?:^|\/)versioned_docs\//,
    'docs/v2/oven.md': /(?:^|\/)(?:(?:readme[._-]?)?v|version-)\d[\d.x_-]*(?:\/|\.mdx?$)/,
    'docs/1.x/oven.md': /(?:^|\/)\d+\.[\dx][\d.x]*(?:\/|\.mdx?$)/,
    'setup-v3.md': /-v\d\.mdx?$|(?:^|\/)v\d+-/,
    'note-2021-03-04.md': /\b(?:19|20)\d\d-\d\d-\d\d|(?:^|\/)(?:19|20)\d\d-\d\d/,
  },
  heading: {
    'Release notes': /\b(?:change ?log|release notes|what.s new|history)\b/,
    'Breaking changes': /\b(?:migrat(?:e|ing|ions?)|upgrad(?:e|ing)|breaking|deprecat\w+|removed|renamed|legacy)\b/,
    '~~roast~~': /^~~.+~~/,
    'Before:': /^\W*(?:before|old|previously)\W*$/,
    'v2.1': /^\W*(?:v|version )?\d+\.[\dx]+\b(?!\.? [a-z])/,
  },
  notice: {
    'The examples below only apply to older versions.': ofWhatFollows(
      /only \w+ (?:for|to|in) (?:older|earlier|previous) versions/,
    ),
    'These APIs have been removed.': ofWhatFollows(/(?:has been|have been|was|were) \W{0,2}removed/),
    'Status: draft': /(?:^|[\r\n])\W{0,8}status\W{1,8}(?:draft|design|propos\w+|planned|not implemented)\b/,
  },
  introduction: {
    'Before:': /^\W*before\W*$/,
    'Write this instead of:': /\binstead of\W*$/,
  },
  sentence: {
    'Formerly `roast`.': /\b(?:former(?:ly)?|previously|originally|used to be|no longer)\b/,
    '`roast` is obsolete.': /\b(?:renamed|deprecat\w+|obsolete|legacy)\b/,
    '`roast` was dropped.':
      /\b(?:was|were|been|got|now) (?:\w+ )?(?:removed|replaced|dropped|called(?! with)|named|moved)\b/,
    'Removed in March.': /\b(?:removed|dropped) in\b/,
    'It supersedes `roast`.': /\b(?:replacement for|supersede[sd]|successor|in favou?r of)\b/,
    [`It replaces \`${IT}\`.`]: /\b(?:replace[sd]|old(?:er)?) (?:the )?(?:`|<code>)?\0/,
    'In version 2, call `roast`.': /\b(?:before|until|prior to|in|since|from) (?:\w+ )?(?:v|version )\d/,
    'Until 2.1, call `roast`.': /\b(?:prior to|before|until) \d+\.\d/,
    'Older releases have `roast`.':
      /\b(?:earlier|previous|prior|past|old(?:er)?) (?:versions?|releases?|names?|APIs?|way|syntax)\b/,
  },
  example: {
    '// Before': openingAComment(/before|old|previously|deprecated|legacy|v\d/),
    '// Wrong': openingAComment(/bad|wrong|incorrect|don.t|instead of/),
    '// Future API': openingAComment(/future (?:implementation|work|API|feature)/),
    'roast(); // ❌': /❌|🚫|👎/,
    '// @ts-expect-error': /@ts-expect-error|@errors:/,
  },
};

const patterns: Partial<Record<Site, RegExp>> = {};

/** Whether a text has one of the signs of its site. */
export function hasASign(site: Site, text: string): boolean {
  const sources = (): string[] => Object.values(SIGNS[site]).map(({ source }) => source);
  return (patterns[site] ??= new RegExp(sources().join('|'), 'i')).test(text);
}

function inAPath({ source }: RegExp): RegExp {
  return new RegExp(`(?:^|[/_. -])(?:${source})(?=[/_. -]|$)`);
}

function ofWhatFollows({ source }: RegExp): RegExp {
  const subject = /(?:this|these) (?:API|feature|page|section|guide|example)s?|(?:information|examples?) below/;
  return new RegExp(`\\b(?:${subject.source})\\b.{0,120}?\\b${source}\\b`);
}

function openingAComment({ source }: RegExp): RegExp {
  return new RegExp(`/[/*]\\W{0,8}(?:${source})\\b`);
}
