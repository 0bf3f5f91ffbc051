import { indexOfWord, NAME } from '../source/identifier.js';
import { memoised } from '../source/memoised.js';
import type { Scan } from './scan.js';
import { isFunctionNode, nodesOf, parseTree, type Node } from './syntax-tree.js';

/** How many nodes of a value are searched for the locals in it. */
const LARGEST_VALUE = 200;
const AFTER_COMPUTED_KEY = /[^'"]\]\s*[=:]\s*$/;
const GIVES_A_VALUE = `^['"]?\\]?\\s*[:=,]`;
const PLAIN_VALUE = new RegExp(`${GIVES_A_VALUE}\\s*(${NAME})\\s*[,;)}\\r\\n]`);
const ANY_VALUE = new RegExp(`${GIVES_A_VALUE}[^;{]*`);
const VARIABLE_BEFORE = new RegExp(`\\b(?:var|let|const) (${NAME}) = $`);
const RENAMING = new RegExp(`[\\s{,](${NAME})\\s+as\\s+['"]?$`);

/** The names that a file gives values to, each with the identifiers in those values. */
const publicationsOf = memoised((scan: Scan) => (scan.typescript ? undefined : publicationsIn(scan.text)));

/** Whether the file gives `local` the name `published`, as `Bag.prototype.clear = bagClear` does. */
export function isPublishedAs(scan: Scan, local: string, published: string): boolean | 'unsure' {
  const directly = isGivenTheName(scan, local, published);
  // A bundler hands a module's export on through a variable: `var _bagClear = bagClear`.
  return directly || aliasesOf(scan, local).some((alias) => isGivenTheName(scan, alias, published) === true);
}

function aliasesOf(scan: Scan, local: string): string[] {
  return scan
    .surroundingsOf(local)
    .flatMap(({ before, after }) => (after[0] === ';' && VARIABLE_BEFORE.exec(before)?.[1]) || []);
}

function isGivenTheName(scan: Scan, local: string, published: string): boolean | 'unsure' {
  if (scan.usesOf(local).length < 2) return false;
  const otherwise = scan.surroundingsOf(local).some(({ before }) => AFTER_COMPUTED_KEY.test(before)) && 'unsure';
  const uses = scan.surroundingsOf(published);
  if (uses.length === 0) return otherwise;

  const isPlain = ({ before, after }: (typeof uses)[number]): boolean =>
    PLAIN_VALUE.exec(after)?.[1] === local || RENAMING.exec(before)?.[1] === local;
  if (uses.some(isPlain)) return true;
  const publications = publicationsOf(scan);
  if (publications) return publications.get(published)?.has(local) || otherwise;
  return uses.some(({ after }) => indexOfWord(ANY_VALUE.exec(after)?.[0] ?? '', local) >= 0) ? 'unsure' : otherwise;
}

function publicationsIn(code: string): Map<string, Set<string>> | undefined {
  const tree = parseTree(code);
  if (!tree) return undefined;
  const known = new Map<string, Set<string>>();
  for (const node of nodesOf(tree)) {
    const [name, values] = namingIn(node) ?? [];
    if (name === undefined || !values) continue;
    const locals = known.get(name) ?? new Set();
    known.set(name, locals);
    for (const value of values) for (const local of localsIn(value)) locals.add(local);
  }
  return known;
}

/** The name that a node gives, and the expressions that it gives it to. */
function namingIn(node: Node): [string | undefined, readonly Node[]] | undefined {
  switch (node.type) {
    case 'AssignmentExpression':
      return [nameOf(node.left.type === 'MemberExpression' ? node.left.property : node.left), [node.right]];
    case 'VariableDeclarator':
      return node.init ? [nameOf(node.id), [node.init]] : undefined;
    case 'Property':
    case 'PropertyDefinition':
      return node.value ? [nameOf(node.key), [node.value]] : undefined;
    case 'CallExpression': {
      const values = node.arguments as Node[];
      return [nameOf(values.find((value) => value.type === 'Literal')), values];
    }
    default:
      return undefined;
  }
}

function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Identifier' ? node.name : node?.type === 'Literal' ? String(node.value) : undefined;
}

/** The identifiers that a value is made of. What a function merely calls is not published by it. */
function* localsIn(value: Node): Generator<string> {
  if (isFunctionNode(value)) return;
  let budget = LARGEST_VALUE;
  for (const node of nodesOf(value, (inner) => !isFunctionNode(inner))) {
    if (node.type === 'Identifier') yield node.name;
    if (--budget === 0) return;
  }
}
