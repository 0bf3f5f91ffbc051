// Reads patches for the names whose declarations they may remove. Only a look at the files can tell for sure.
import { NAME } from '../source/identifier.js';

const KEYWORD =
  '(?:export|default|declare|abstract|async|static|public|private|protected|readonly|override|get|set|function|' +
  'class|interface|type|enum|namespace|const|let|var)[ *]+';
const DECLARING_TAG = '[/*]+ *@(?:typedef|callback|class|event|prop|property|cfg) +(?:\\{.{0,200}\\} +)?\\[?';
/** A commit's id, the id of the file that follows, or a changed line with the first name that it may declare. */
const LINE = new RegExp(
  `^(?:([0-9a-f]{40,64})$|index ([0-9a-f]+)\\.|([-+])[ \\t]*(?:${DECLARING_TAG}|(?:${KEYWORD})*)(?:${NAME}[.#~]){0,8}#?(${NAME})(.*))`,
  'gm',
);
/** `class Cart { add() {} }`, `open({ size }) {` and `a as b` declare more than their first name. */
const DECLARES_MORE = /\{\s*[\w$]|^ as /;
const UNQUALIFIED_WORD = new RegExp(`(?<![\\w$.'"])${NAME}`, 'g');
const LONGEST_LINE = 300;

/** Tells of each name that a patch takes out of a file and does not put back. */
export function readRemovedNames(patches: string, note: (commit: string, blob: string, name: string) => void): void {
  let [commit, blob] = ['', ''];
  const [removed, added] = [new Set<string>(), new Set<string>()];
  const endFile = (): void => {
    for (const name of removed) if (!added.has(name)) note(commit, blob, name);
    removed.clear();
    added.clear();
  };
  for (const [, commitId, blobId, sign, name, rest] of patches.matchAll(LINE)) {
    if (name === undefined) {
      endFile();
      [commit, blob] = [commitId ?? commit, blobId ?? ''];
    } else if (name !== 'import' && rest!.length <= LONGEST_LINE) {
      const names = sign === '-' ? removed : added;
      names.add(name);
      if (DECLARES_MORE.test(rest!)) for (const word of rest!.match(UNQUALIFIED_WORD) ?? []) names.add(word);
    }
  }
  endFile();
}
