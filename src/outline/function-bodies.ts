// The outline does not look into functions, where most words stand. This tells so without reading any declaration.
import { OPEN_BRACE, OPEN_PAREN } from '../scan/characters.js';
import { ROOT } from '../scan/groups.js';
import type { Scan } from '../scan/scan.js';
import { matchAt } from '../source/match-at.js';

/** `describe('Cart', () => { … })`: what a test declares is its own. */
export const TEST_CALLEE = String.raw`(?:[fx]?(?:describe|it)|test|suite|bench|(?:before|after)(?:Each|All))(?:\.\w+)?`;

const AFTER_A_TEST_CALLEE = new RegExp(String.raw`(?<=[\s;]${TEST_CALLEE})`, 'y');
/** The keys in `this.hooks = { … }` are the field's members. */
const AFTER_A_FIELD = /(?<=\bthis\.#?[\w$]{1,100} ?=[^;(){}]{0,100})/y;
/** The `)` or the `=>` before a function's brace, with any return type between them. */
const AFTER_A_SIGNATURE = /(?<=\)((?::[^:;(){}=]{1,200})?\s{0,80})|=>\s{0,80})/y;
/** `if (…) {` opens a block, and `extends mix(Base) {` a class. */
const AFTER_NO_FUNCTIONS_NAME =
  /(?<=\b(?:if|for|await|while|with|switch|catch)\s{0,8}|\b(?:extends|implements)\s[^;{}]{0,200})/y;

/** Whether an offset stands in a function's body. One that only wraps the file, as `(function () { … })()` does, is none. */
export function isInsideAFunction(scan: Scan, offset: number): boolean {
  const { text, groups } = scan;
  for (let group = groups.around(offset); group !== ROOT; group = groups.parent(group)) {
    const start = groups.start(group);
    if (text.charCodeAt(start) === OPEN_PAREN && matchAt(AFTER_A_TEST_CALLEE, text, start)) return true;
    if (matchAt(AFTER_A_FIELD, text, start)) return false;
    const isPassed = text.charCodeAt(groups.start(groups.parent(group))) === OPEN_PAREN;
    if (text.charCodeAt(start) === OPEN_BRACE && !isPassed && opensAFunction(scan, start)) return true;
  }
  return false;
}

function opensAFunction({ text, groups }: Scan, brace: number): boolean {
  const signature = matchAt(AFTER_A_SIGNATURE, text, brace);
  if (signature?.[1] === undefined) return signature !== null;
  const closing = brace - signature[1].length - 1;
  const group = groups.around(closing);
  const opening = groups.end(group) === closing + 1 ? groups.start(group) : text.lastIndexOf('(', closing);
  return opening > 0 && !matchAt(AFTER_NO_FUNCTIONS_NAME, text, opening);
}
