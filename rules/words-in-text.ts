// The words of a whole file or page, comments and prose included.
import { memoised, nearMissOf } from '../src/rule/api.js';
import { cached, namesNear } from '../src/rule/internal.js';

const PLAIN_NAME = /^[A-Za-z_][\w$]*$/;

/** A source file or a page. */
interface Text {
  readonly text: string;
}

/** Whether a name is spelt in ASCII and starts with no `$`, as it must for the questions below. */
export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name);
}

/** Whether a text has a word that starts as a name does, and that the name is a near miss of. */
export function hasANearMiss(text: Text, name: string): boolean {
  return nearMissOf(name, namesNear(name, listOf(wordsByInitial(text)(name[0]!)))) !== undefined;
}

/** Whether a text has a word. */
export function hasWord(text: Text, word: string): boolean {
  return isPlainName(word) && wordsByInitial(text)(word[0]!).has(word);
}

const wordsByInitial = memoised(({ text }: Text) =>
  cached((initial: string) => new Set(text.match(wordsStartingWith(initial)))),
);

const listOf = memoised((words: ReadonlySet<string>) => [...words]);

const wordsStartingWith = cached((initial: string) => new RegExp(`${initial}(?<![\\w$].)[\\w$]*`, 'g'));
