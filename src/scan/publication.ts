import { literalPattern } from '../source/identifier.js';
import type { Scan } from './scan.js';
import { isFunctionNode, nodesOf, parseTree, type Node } from './syntax-tree.js';

/** How far from a name its value is looked for without a syntax tree. */
const REACH = 200;
const AFTER_COMPUTED_KEY = /[^'"]\]\s*[=:]\s*$/;

/** For each file that needed a tree: the names that it gives values to, and the identifiers in those values. */
const publications = new WeakMap<Scan, Map<string, Set<string>> | undefined>();

/** Whether the file gives `local` the name `published`, as `Bag.prototype.clear = bagClear` does. */
export function isPublishedAs(scan: Scan, local: string, published: string): boolean | 'unsure' {
  const uses = scan.usesOf(published);
  const localUses = scan.usesOf(local);
  if (localUses.length < 2) return false;
  const hasComputedName = localUses
    .slice(0, REACH)
    .some((at) => AFTER_COMPUTED_KEY.test(scan.text.slice(Math.max(0, at - 8), at)));
  if (uses.length === 0) return hasComputedName && 'unsure';
  const [from, to] = [literalPattern(local), literalPattern(published)];
  const plainForms = new RegExp(
    `\\b${to}['"]?\\]?\\s*[:=,]\\s*${from}\\s*[,;)}\\r\\n]|\\b${from}\\s+as\\s+['"]?${to}\\b`,
  );
  const near = (at: number): string => scan.text.slice(Math.max(0, at - REACH), at + REACH);
  if (uses.slice(0, REACH).some((at) => plainForms.test(near(at)))) return true;

  if (!publications.has(scan)) publications.set(scan, scan.typescript ? undefined : publicationsIn(scan.text));
  const known = publications.get(scan);
  if (known) return known.get(published)?.has(local) || (hasComputedName && 'unsure');
  const maybe = new RegExp(`\\b${to}['"]?\\]?\\s*[:=,][^;{]*\\b${from}\\b`);
  return uses.slice(0, REACH).some((at) => maybe.test(near(at))) && 'unsure';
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
  let budget = REACH;
  for (const node of nodesOf(value, (inner) => !isFunctionNode(inner))) {
    if (node.type === 'Identifier') yield node.name;
    if (--budget === 0) return;
  }
}
