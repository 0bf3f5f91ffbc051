// The names that only the changed lines show: strings that are names, local variables, and the keys of plain objects.
import type { SourceFile } from '../doclet/model.js';
import type { Declaration } from '../scan/declaration.js';
import { cached } from '../source/cached.js';
import { indexOfWord, NAME_CHARACTERS, wordsOf } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import { appendTo } from '../source/multimap.js';
import type { Departure, TextRename } from './departure.js';
import { areOpposites } from './likeness.js';
import { Substitutions, type Substitution } from './substitutions.js';

/** What stands before a string that declares a name: an event's `emit(`, a union's `=` or `|`, a `case`, a flag's dashes. */
const DECLARES_A_STRING =
  /(?:\b(?:option|emit|dispatch|trigger|fire|[A-Z]\w*Event)\w*\(|\btype \w+ = |\| |\bcase |\benum\(\[[^\]]*)['"`]$|['"`](?:-\w, )?--$/;
/** What follows such a string: the rest of a union, or the `: { type` of a flag's definition. */
const FOLLOWS_A_NAME = /^['"](?: \||: \{ ?type:)/;
const ENVIRONMENT = /\benv(?:\.|\[['"]|\.get\(['"])$/;
const OPENS_A_STRING = /['"`](?:-\w, )?-{0,2}$/;
/** The end of the string, or the `<minutes>` of a flag. */
const CLOSES_A_STRING = /^(?:['"`]| [<[]|=)/;
const DECLARES_A_LOCAL = /\b(?:const|let|var|function\*?|class|type|interface) +(?:[[{][^=]*)?$/;
/** `api.fire = function`, with a mark for the name. */
const ASSIGNS_A_METHOD = /^[\w.]+\.\0 = (?:async )?(?:function|\()/;
const LOADS_A_MODULE = /\b(?:from|import|require)\W+$/;
const PART = new RegExp(`[${NAME_CHARACTERS}]+`, 'g');
const GOES_ON_BEFORE = new RegExp(`(?:\\w-|[${NAME_CHARACTERS}])$`);
const GOES_ON_AFTER = new RegExp(`^(?:-\\w|[${NAME_CHARACTERS}])`);
const KEYWORD =
  /^(?:const|let|var|true|false|null|undefined|void|this|any|unknown|never|string|number|boolean|object|type|interface|private|protected|public|return|await|yield|throw|break|continue|if|while|in|of)$/;

/**
 * The words that lines of a change gave up for others, and that their file no longer has.
 *
 * @param isKnown Whether a declaration's rename already accounts for a word.
 */
export function renamedWordsIn(
  substitutions: Substitutions,
  isKnown: (name: string, successor: string, file: SourceFile) => boolean,
): TextRename[] {
  return [...substitutions.all()].flatMap(([name, all]) => {
    if (name.length < 3 || KEYWORD.test(name) || /^v?\d/.test(name)) return [];
    const byFile = new Map<SourceFile, Substitution[]>();
    for (const each of all) appendTo(byFile, each.after, each);
    return [...byFile].flatMap(([file, own]) =>
      isKnown(name, own[0]!.to, file) ? [] : (renameIn(file, name, own) ?? []),
    );
  });
}

function renameIn(file: SourceFile, name: string, substitutions: readonly Substitution[]): TextRename | undefined {
  const { to: successor, file: former } = substitutions[0]!;
  if (substitutions.some(({ to }) => to !== successor) || KEYWORD.test(successor)) return undefined;
  const sides = substitutions.map(({ line }) => {
    const at = indexOfWord(line, name);
    return { before: line.slice(0, at), after: line.slice(at + name.length) };
  });
  const strings = sides.filter(
    ({ before, after }) => ENVIRONMENT.test(before) || (OPENS_A_STRING.test(before) && CLOSES_A_STRING.test(after)),
  );
  const rename = { name, successor, path: file.path };
  const holds = strings.length > 0 ? holdsString : codeHolds;
  const isNew = !holds(former, successor) && !areOpposites(name, successor);
  if (strings.length === 0) {
    // `'Hello, potter'` became `'Hello, friend'`.
    if (sides.every(({ before }) => isInAString(before))) return undefined;
    const isMember = sides.some(({ before, after }) => ASSIGNS_A_METHOD.test(`${before}\0${after}`));
    if (codeHolds(file, name) && !isMember) return undefined;
    const isDeclared = isMember || sides.some(({ before }) => DECLARES_A_LOCAL.test(before));
    return { ...rename, kind: 'word', proof: isDeclared && isNew ? 'declaration' : undefined };
  }
  if (holdsString(file, name) || strings.every(({ before }) => LOADS_A_MODULE.test(before))) return undefined;
  const isDeclared = strings.some(({ before, after }) =>
    ENVIRONMENT.test(before)
      ? hasOnePrefix(name, successor)
      : DECLARES_A_STRING.test(before) || FOLLOWS_A_NAME.test(after),
  );
  return {
    ...rename,
    kind: 'string',
    proof: isDeclared && isNew && substitutions.some(({ isAlone }) => isAlone) ? 'declaration' : undefined,
  };
}

/** `KILN_MAX` and `KILN_LIMIT` are one program's. `NODE_ENV` and `HTTP_PROXY` stay other people's, whatever replaces them. */
function hasOnePrefix(one: string, other: string): boolean {
  const [prefix, second] = wordsOf(one);
  return second !== undefined && prefix === wordsOf(other)[0] && !/^(?:node|npm|https?|github|aws|xdg)$/.test(prefix!);
}

/** Whether a file has a word outside its comments, and not only as a part of `word-with-dashes`. */
export function codeHolds(file: SourceFile, word: string): boolean {
  return wordsHeldBy(file)(word);
}

const wordsHeldBy = memoised(({ scan }: SourceFile) =>
  cached((word: string): boolean => {
    const { text } = scan;
    const [rarest] = [...word.matchAll(PART)]
      .map(({ 0: part, index }) => ({ uses: scan.usesOf(part), index }))
      .sort((a, b) => a.uses.length - b.uses.length);
    const standsAt = (at: number): boolean =>
      at >= 0 &&
      text.startsWith(word, at) &&
      !GOES_ON_BEFORE.test(text.slice(Math.max(0, at - 2), at)) &&
      !GOES_ON_AFTER.test(text.slice(at + word.length, at + word.length + 2));
    return rarest?.uses.some((at) => standsAt(at - rarest.index)) ?? false;
  }),
);

/** Whether a file's code has a name as a whole string, as a flag or as an environment variable. */
export function holdsString(file: SourceFile, name: string): boolean {
  if (/[-:_]/.test(name)) return codeHolds(file, name);
  const { text } = file.scan;
  return file.scan.usesOf(name).some((at) => {
    const before = text.slice(Math.max(0, at - 10), at);
    return (
      ENVIRONMENT.test(before) ||
      (OPENS_A_STRING.test(before) && CLOSES_A_STRING.test(text.slice(at + name.length, at + name.length + 2)))
    );
  });
}

/** A renamed parameter as a word, which the plain comments in and above its declaration may have. */
export function asWord({ kind, name, successor, proof, file, holder }: Departure, code: Declaration): TextRename[] {
  if (kind === 'key' || successor === undefined) return [];
  let start = file.text.lastIndexOf('\n', code.start) + 1;
  for (let comment; (comment = file.scan.commentAt(file.text.slice(0, start).trimEnd().length - 1));) {
    start = comment.start;
  }
  return [{ kind: 'word', name, successor, proof, path: file.path, scope: { start, end: code.end, holder } }];
}

/** The option `soakTime` may also be the flag `--soak-time`, or the attribute `soak-time`. */
export function withDashes({ name, successor, holder, file }: Departure): TextRename[] {
  if (holder === '' || successor === undefined || !/^[a-z]+(?:[A-Z][a-z]+)+$/.test(name)) return [];
  return [
    {
      kind: 'string',
      name: wordsOf(name).join('-'),
      successor: wordsOf(successor).join('-'),
      proof: undefined,
      path: file.path,
    },
  ];
}

/** Whether a word is one of the language's own. */
export function isKeyword(word: string): boolean {
  return KEYWORD.test(word);
}

/** Whether the start of a line leaves a string open. */
export function isInAString(before: string): boolean {
  return (before.match(/['"`]/g)?.length ?? 0) % 2 === 1 && before.lastIndexOf('${') <= before.lastIndexOf('}');
}
