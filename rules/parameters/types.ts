// Comparing the type in a tag with the code's, roughly: enough to tell a list from a number.
import { hasWordsOf, lastWordOf, namesACallback, namesOptions } from './names.js';

/** The kinds of value that can be told apart without a type checker. */
export type Family = 'function' | 'array' | 'string' | 'number' | 'boolean' | 'object';

/** One alternative of a union: a family, the name of a class or an alias, or both if the name gives it away. */
interface Alternative {
  readonly family: Family | undefined;
  readonly name: string | undefined;
}

const FAMILY_OF_TYPE: readonly [RegExp, Family][] = [
  [/=>|^function\b/i, 'function'],
  [/\]$|^(?:Readonly)?Array\b/i, 'array'],
  [/^(?:string$|['"`])/i, 'string'],
  [/^(?:(?:number|int|integer|float|double|bigint)$|-?\d)/i, 'number'],
  [/^(?:bool|boolean|true|false)$/i, 'boolean'],
  [/^(?:\{|(?:object|Record)\b)/i, 'object'],
];
const FAMILY_OF_VALUE: readonly [RegExp, Family][] = [
  [/^(?:async )?(?:function\b|(?:\([^()]*\)|\w+) ?=>)|^noop$/, 'function'],
  [/^\[.*\]$/s, 'array'],
  [/^(['"`]).*\1$/s, 'string'],
  [/^-?[\d._]+$/, 'number'],
  [/^(?:true|false)$/, 'boolean'],
  [/^\{.*\}$/s, 'object'],
];
const BRACKET = /=>|[<>()[\]{}]/g;
const MARKS_AROUND_TYPE = /^[\s*?!]*(?:\.\.\.|readonly )?|[\s=?]$/g;
const WRAPPED_TYPE = /^(?:(?:Partial|Readonly|Required|Nullable|Maybe|Optional)<(.*)>|\(([^()]*)\))$/s;
const NO_VALUE = /^(?:null|undefined|void)$/;
/** A type parameter, such as `T` or `TItem`, may be anything too. */
const ANYTHING =
  /^(?:any|unknown|[Mm]ixed|Any|[A-Z]\d?|T[A-Z]\w+|)$|^(?:keyof|typeof) |\w\[['"A-Z]\w*['"]?\]$(?<!^Array.*)/;
const LONGEST_TYPE = 400;

/** The type with a `_` for each character inside its brackets, so that only its outer form is left. */
function outlineOf(type: string): string {
  let [outline, depth] = ['', 0];
  for (const { 0: bracket, index } of type.matchAll(BRACKET)) {
    if (bracket === '=>') continue;
    outline += depth > 0 ? '_'.repeat(index - outline.length) : type.slice(outline.length, index);
    depth += '<([{'.includes(bracket) ? 1 : -1;
    outline += bracket;
  }
  return outline + type.slice(outline.length);
}

/** The alternatives of a type, or nothing if it allows any value. */
function alternativesOf(written: string | undefined): Alternative[] | undefined {
  if (written === undefined || written.length > LONGEST_TYPE) return undefined;
  const bare = written.replace(MARKS_AROUND_TYPE, '').trim();
  const [, wrapped, parenthesised] = WRAPPED_TYPE.exec(bare) ?? [];
  const type = wrapped ?? parenthesised ?? bare;
  const found: Alternative[] = [];
  let start = 0;
  for (const outline of outlineOf(type).split(/[|/]/)) {
    const text = type.slice(start, start + outline.length).trim();
    start += outline.length + 1;
    if (NO_VALUE.test(text) || (text === '' && type !== '')) continue;
    if (ANYTHING.test(text)) return undefined;
    const family = FAMILY_OF_TYPE.find(([form]) => form.test(outline.trim()))?.[1];
    const name = family ? undefined : text.split('<', 1)[0]!.replace(/\.$/, '').split('.').at(-1);
    found.push({ family: family ?? familyOfName(name!), name });
  }
  return found.length > 0 ? found : undefined;
}

/** The family that a name gives away: `onDone` and `DoneCallback` are functions. */
export function familyOfName(name: string): Family | undefined {
  if (namesACallback(name)) return 'function';
  if (namesOptions(name)) return 'object';
  return lastWordOf(name) === 'array' ? 'array' : undefined;
}

/** The family of a literal value. */
export function familyOfValue(value: string | undefined): Family | undefined {
  return FAMILY_OF_VALUE.find(([form]) => form.test(value ?? ''))?.[1];
}

/** Whether a type says that its values are of this family, among others or not. */
export function allows(type: string | undefined, family: Family): boolean {
  return alternativesOf(type)?.some((each) => each.family === family) ?? false;
}

/** Whether a type certainly has no value of this family. A class or an alias may stand for any. */
export function excludes(type: string | undefined, family: Family | undefined): boolean {
  const alternatives = alternativesOf(type);
  if (!family || !alternatives) return false;
  return alternatives.every((each) => each.family !== undefined && !overlap(each.family, family));
}

/** Whether nothing shows two types to be the same: `Array<Loaf>` and `Ledger`. */
export function areUnrelated(one: string | undefined, other: string | undefined): boolean {
  const [ones, others] = [alternativesOf(one), alternativesOf(other)];
  return !!ones && !!others && !ones.some((a) => others.some((b) => mayBeSame(a, b) || mayBeSame(b, a)));
}

/** Whether a type is only classes and aliases, with nothing built in. */
export function isNamed(type: string | undefined): boolean {
  return alternativesOf(type)?.every(({ name }) => name !== undefined) ?? false;
}

/** Old comments write `{Object}` for whatever is no primitive. */
function overlap(one: Family, other: Family): boolean {
  return one === other || (one === 'object' && other === 'array') || (one === 'array' && other === 'object');
}

function mayBeSame(one: Alternative, other: Alternative): boolean {
  if (one.name && other.name) return hasWordsOf(one.name, other.name);
  if (one.family === 'object' && !one.name && other.name) return true;
  return one.family !== undefined && one.family === other.family;
}
