import { DIALECTS, type DialectSetting } from '../doc/dialect.js';
import { restOfLine } from '../doc/prose.js';
import { tagMeantBy } from '../doc/tag-typos.js';
import type { SourceFile } from '../doclet/model.js';
import { compareText } from '../lint/finding.js';

/** An unknown tag that is used this often is meant. */
const OFTEN = 3;
/** A dialect is set for the whole project only if this share of its tags is in it. */
const CLEAR_MAJORITY = 0.8;

interface Usage {
  count: number;
  hasText: boolean;
  repeats: boolean;
}

/** The text of a configuration that fits these files: their dialect, and the unknown tags that they use often. */
export function starterConfiguration(files: readonly SourceFile[]): string {
  const tags = [...usageOfUnknownTags(files)]
    .filter(([, { count }]) => count >= OFTEN)
    .sort(([a], [b]) => compareText(a, b))
    .map(
      ([name, { hasText, repeats }]) =>
        `\n    "${name}": { "kind": "${hasText ? 'block' : 'flag'}"${repeats ? ', "repeatable": true' : ''} }`,
    );
  return `{
  // How comments are read: auto, ${DIALECTS.join(', ')}.
  "dialect": "${dialectOf(files)}",

  // Rules to switch on or off, as in "+tag,-private_missing:src/old". See jsdoclint --list-rules.
  "warnings": "",

  // Files that are not linted, beside those in .gitignore.
  "ignore": [],

  // This project's own tags.
  "tags": {${tags.join(',')}${tags.length > 0 ? '\n  ' : ''}}
}
`;
}

function dialectOf(files: readonly SourceFile[]): DialectSetting {
  const tagsIn = (some: readonly SourceFile[]): number =>
    some.flatMap(({ doclets }) => doclets).reduce((sum, { comment }) => sum + comment.tags.length, 0);
  const enough = Math.max(1, CLEAR_MAJORITY * tagsIn(files));
  return DIALECTS.find((dialect) => tagsIn(files.filter((file) => file.dialect === dialect)) >= enough) ?? 'auto';
}

function usageOfUnknownTags(files: readonly SourceFile[]): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const { comment, file } of files.flatMap(({ doclets }) => doclets)) {
    const seen = new Set<string>();
    for (const { text: name, end } of comment.unknownTags) {
      if (tagMeantBy(name, file.tags)) continue; // Declaring a typo would hide it.
      const usage = usages.get(name) ?? { count: 0, hasText: false, repeats: false };
      usage.count++;
      usage.hasText ||= restOfLine(file.text, end, comment.content.end).trim() !== '';
      usage.repeats ||= seen.has(name);
      usages.set(name, usage);
      seen.add(name);
    }
  }
  return usages;
}
