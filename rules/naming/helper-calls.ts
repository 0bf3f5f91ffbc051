// A member may be declared by a call that is given its name, as in `column('surname', String)`.
import { isIdentifier, isNearMiss, memoised } from '../../src/rule/api.js';
import type { CodeName, Declaration, Doclet, SourceFile } from '../../src/rule/api.js';

/** What `test('bakes', …)` is given is a title, and declares nothing. */
const DECLARES_A_TEST = /(?:^|\.)(?:test|it|describe|suite)(?:\.|$)/;

/** The name that the call below a comment is given, if that differs from the documented one and declares a member. */
export function nameGivenToHelper({ file, code, documentedName }: Doclet): CodeName | undefined {
  const call = code && helperCallOf(code);
  if (!call || !documentedName || call.name.text === documentedName.text) return undefined;
  const isAHelper = helpersIn(file).has(call.callee) || isNearMiss(documentedName.text, call.name.text);
  return isAHelper ? call.name : undefined;
}

/** A call as a statement, with the name among its first two arguments: `column('id')`, `getter(proto, 'id')`. */
function helperCallOf({ kind, value }: Declaration): { callee: string; name: CodeName } | undefined {
  if (kind !== 'expression' || value.kind !== 'call' || DECLARES_A_TEST.test(value.callee)) return undefined;
  const [first, second] = value.arguments.declarations.map((argument) => argument.value);
  const given = first?.kind === 'reference' ? second : first;
  if (given?.kind !== 'string' || !isIdentifier(given.text)) return undefined;
  return { callee: value.callee, name: { text: given.text, start: given.start, end: given.end, qualifier: '' } };
}

/** The functions for which at least half of the comments above their calls repeat the name that they are given. */
const helpersIn = memoised(({ doclets }: SourceFile): Set<string> => {
  const balance = new Map<string, number>();
  for (const { documentedName, code, kind } of doclets) {
    const call = documentedName && code && kind !== 'event' ? helperCallOf(code) : undefined;
    const vote = call?.name.text === documentedName?.text ? 1 : -1;
    if (call) balance.set(call.callee, (balance.get(call.callee) ?? 0) + vote);
  }
  return new Set([...balance].flatMap(([callee, votes]) => (votes >= 0 ? callee : [])));
});
