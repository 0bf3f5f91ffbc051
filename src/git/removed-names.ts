// Reads patches for the names whose declarations they may remove. Only a look at the files can tell for sure.
import { literalKeyOf } from '../change/history.js';
import { NAME } from '../source/identifier.js';

const KEYWORD =
  '(?:export|default|declare|abstract|async|static|public|private|protected|readonly|override|get|set|function|' +
  'class|interface|type|enum|namespace|const|let|var)[ *]+';
const DECLARING_TAG = '[/*]+ *@(?:typedef|callback|class|event|prop|property|cfg) +(?:\\{.{0,200}\\} +)?\\[?';
const CHANGED_LINE = `([-+])\\ufeff?([ \\t]*(?:${DECLARING_TAG}|(?:@[\\w.]+(?:\\([^()]*\\))? +)*(?:${KEYWORD})*))((?:${NAME}[.#~]){0,8})#?(${NAME})(.*)`;
/** A commit's id, the id of the file that follows, or a changed line around the first name in it. */
const LINE = new RegExp(`^(?:([0-9a-f]{40,64})$|index ([0-9a-f]+)\\.|${CHANGED_LINE})`, 'gm');
/** What follows the name of a member: `size: 1`, `size = 1`, `size,`, `grow(by) {`, `grow(): void`, `grow(`. */
const AFTER_A_MEMBER = /^(?:[?!]?:| =|[,;]?\s*(?:$|\/[/*])| as |\??(?:<.*)? ?\((?:[{[]?\s*$|.*\)(?::| ?\{)))/;
const LOCAL_VARIABLE = /^\s+(?:const|let) /;
/** `class Cart { add() {} }`, `open({ size }) {` and `a as b` declare more than their first name. */
const DECLARES_MORE = /\{\s*[\w$]|^ as /;
const UNQUALIFIED_WORD = new RegExp(`(?<![\\w$.'"])${NAME}`, 'g');
const REMOVED_LINE = /^(?:([0-9a-f]{40,64})$|index ([0-9a-f]+)\.|-(.{0,200}(?:env\b|emit|--\w|' \||\| ').{0,200})$)/gm;
/** The name in `env.KILN_HEAT`, `'--soak-time'` and `'firing:done'`. */
const NAMING_STRING = /(?<=env\W{1,2})[A-Z]\w+|(?<=['"](?:-\w, )?-{0,2})\w+(?:[-:]\w+)+/g;
const LONGEST_LINE = 300;

/** A name that a patch takes out of a file and does not put back. */
export interface Removal {
  readonly commit: string;
  /** The id of the file as it was. */
  readonly blob: string;
  readonly name: string;
  /** Whether the line looks like its declaration, and not like a use of it. */
  readonly mayDeclare: boolean;
}

/** Tells of each removal in the patches of some commits. */
export function readRemovals(patches: string, note: (removal: Removal) => void): void {
  let [commit, blob] = ['', ''];
  const [removed, added] = [new Map<string, boolean>(), new Map<string, boolean>()];
  const endFile = (): void => {
    for (const [name, mayDeclare] of removed) {
      if (mayDeclare ? !added.get(name) : !added.has(name)) note({ commit, blob, name, mayDeclare });
    }
    removed.clear();
    added.clear();
  };
  for (const [, commitId, blobId, sign, lead = '', qualifier, name, rest = ''] of patches.matchAll(LINE)) {
    if (name === undefined) {
      endFile();
      [commit, blob] = [commitId ?? commit, blobId ?? ''];
    } else if (rest.length <= LONGEST_LINE) {
      const names = sign === '-' ? removed : added;
      const hasKeyword = lead.trim() !== '' && !LOCAL_VARIABLE.test(lead);
      const isMember = lead.trim() === '' && (qualifier ? rest.startsWith(' = ') : AFTER_A_MEMBER.test(rest));
      const others = DECLARES_MORE.test(rest) ? (rest.match(UNQUALIFIED_WORD) ?? []) : [];
      for (const word of [name, ...others]) names.set(word, hasKeyword || isMember || (names.get(word) ?? false));
    }
  }
  endFile();
  for (const [, commitId, blobId, line] of patches.matchAll(REMOVED_LINE)) {
    [commit, blob] = [commitId ?? commit, blobId ?? blob];
    for (const [name] of line?.matchAll(NAMING_STRING) ?? []) {
      note({ commit, blob, name: literalKeyOf(name), mayDeclare: true });
    }
  }
}
