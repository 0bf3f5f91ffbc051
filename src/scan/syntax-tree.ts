import { createRequire } from 'node:module';
import type { ESTree } from 'meriyah';

/** A node of meriyah's syntax tree. */
export type Node = ESTree.Node;

let parser: typeof import('meriyah') | undefined;

/**
 * Parses code with meriyah, which is loaded on first use. There is no tree for TypeScript, Flow, a syntax error,
 * or nesting that overflows the parser's stack.
 */
export function parseTree(code: string): ESTree.Program | undefined {
  parser ??= createRequire(import.meta.url)('meriyah') as typeof import('meriyah');
  for (const sourceType of ['commonjs', 'module'] as const) {
    try {
      return parser.parse(code, { sourceType, next: true, jsx: true, webcompat: true, validateRegex: false });
    } catch {
      // Try the other source type.
    }
  }
  return undefined;
}

/** The node and everything below it, parents first. The walk keeps its own stack, so no depth overflows it. */
export function* nodesOf(root: Node, enters: (node: Node) => boolean = () => true): Generator<Node> {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    yield node;
    if (node !== root && !enters(node)) continue;
    for (const child of Object.values(node).flat() as unknown[]) if (isNode(child)) pending.push(child);
  }
}

/** Whether the node has a `this` and `return` statements of its own. */
export function isFunctionNode({ type }: Node): boolean {
  return type === 'FunctionExpression' || type === 'FunctionDeclaration' || type === 'ArrowFunctionExpression';
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
