// A page of reference shows a declaration by writing it out. Such a name is the project's, though a fence declares it.
import { isComment, type Home, type Mention } from '../../mention/mention.js';
import { indexOfWord } from '../../source/identifier.js';
import { memoised } from '../../source/memoised.js';
import { appendTo } from '../../source/multimap.js';
import { allMentionsIn, isOwnModule, type Reference } from './reference.js';

const DEFINING_KEYWORD = /\b(?:(function)\*?|interface|type|class|enum|(declare) \w+)\s+$/;
/** `(jar: Jar): Lid`, with no body after it. */
const SIGNATURE_ALONE =
  /^(?:<[^()]{0,400}>)?\((?:[^()]|\([^()]{0,400}\)){0,2000}\)(?::[^{}\r\n]{1,400})?;?[ \t]*(?:[\r\n]|$)/;
const TAKEN_FROM_MODULE = /^ (?:from |= require\()['"]([^'"]+)['"]\)?(?![.()])/;
const LONGEST_IMPORT = 200;
const REACH = 40;

/** Whether a name is one that the examples around it give to something of their own. */
export function isOwnName(reference: Reference): boolean {
  const { mention, index, segment } = reference;
  if (index > 0 || mention.via.kind !== 'own' || !ownNamesIn(mention.home).has(segment.text)) return false;
  const modules = defaultImportsIn(mention.home).get(segment.text);
  return !modules?.every((module) => module !== undefined && isOwnModule(reference, module));
}

/** For each declaration of a name, the module whose default export it takes: `import openJar from 'jars'`. */
const defaultImportsIn = memoised((home: Home) => {
  const modules = new Map<string, (string | undefined)[]>();
  for (const { via, use, text, end, passage } of allMentionsIn(home)) {
    if (via.kind !== 'own' || use !== 'assign') continue;
    const from = end - passage.content.start;
    appendTo(modules, text, TAKEN_FROM_MODULE.exec(passage.content.text.slice(from, from + LONGEST_IMPORT))?.[1]);
  }
  return modules;
});

/** The names that the examples of a comment or a page declare for themselves. */
export const ownNamesIn = memoised((home: Home): ReadonlySet<string> => {
  const declared = allMentionsIn(home).filter(({ via, use }) => via.kind === 'own' && use === 'assign');
  const written = new Set(declared.filter(isTranscript).map(({ text }) => text));
  const own = allMentionsIn(home).filter(({ via, text }) => via.kind === 'own' && !written.has(text));
  return new Set([...own, ...declared.filter((each) => !isTranscript(each))].map(({ text }) => text));
});

/** A function with no body, or a definition under a heading, or on a page, that bears its name. */
function isTranscript({ start, end, text, passage: { content, headings }, home }: Mention): boolean {
  const before = content.text.slice(Math.max(0, start - content.start - REACH), start - content.start);
  const [definition, isFunction, isDeclared] = DEFINING_KEYWORD.exec(before) ?? [];
  if (!definition) return false;
  if (isDeclared || (isFunction && SIGNATURE_ALONE.test(content.text.slice(end - content.start)))) return true;
  return !isComment(home) && !isFunction && [home.path, ...headings].some((title) => indexOfWord(title, text) >= 0);
}
