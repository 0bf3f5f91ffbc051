import type { FunctionValue } from './declaration.js';
import type { Scan } from './scan.js';
import { isFunctionNode, nodesOf, parseTree, type Node } from './syntax-tree.js';

/** Whether a function returns `this`: on every path, certainly not on some path, or nobody can tell. */
export type Chaining = 'always' | 'not-always' | 'unsure';

const NEVER_THIS = new Set(
  'Literal TemplateLiteral ObjectExpression ArrayExpression BinaryExpression UnaryExpression NewExpression'.split(' '),
);

/** Answers from the scanner where that is certain, and otherwise from a syntax tree of the function's body alone. */
export function chainingOf(scan: Scan, { body }: FunctionValue): Chaining {
  const last = body?.declarations.at(-1);
  if (!body || !last) return 'unsure'; // An empty body is there to be overridden.
  const returns = scan.usesOf('return', body).length;
  if (returns === 1 && last.kind === 'return' && last.value.kind === 'reference' && last.value.path === 'this') {
    const isConditional =
      body.declarations.at(-2)?.kind === 'statement' && body.declarations.at(-2)?.value.kind === 'none';
    if (!isConditional) return 'always';
  }
  if (returns === 0 && scan.usesOf('throw', body).length === 0) return 'not-always';

  const tree = parseTree(`({ async *method() ${scan.text.slice(body.start, body.end)} })`);
  const block =
    tree && [...nodesOf(tree, (node) => node.type !== 'BlockStatement')].find(({ type }) => type === 'BlockStatement');
  return block ? chainingOfBlock(block) : 'unsure';
}

function chainingOfBlock(block: Node): Chaining {
  const own = [...nodesOf(block, (node) => !isFunctionNode(node))];
  const selves = new Set(
    own.flatMap((node) =>
      node.type === 'VariableDeclarator' && node.init?.type === 'ThisExpression' && node.id.type === 'Identifier'
        ? [node.id.name]
        : [],
    ),
  );
  const results = own.flatMap((node) => (node.type === 'ReturnStatement' ? [node.argument] : []));
  const isNeverThis = (result: Node | null): boolean =>
    !result || NEVER_THIS.has(result.type) || (result.type === 'Identifier' && result.name === 'undefined');
  if (results.some(isNeverThis) || reachesItsEnd(block, 0)) return 'not-always';
  const isThis = (result: Node | null): boolean =>
    result?.type === 'ThisExpression' || (result?.type === 'Identifier' && selves.has(result.name));
  return results.length > 0 && results.every(isThis) ? 'always' : 'unsure';
}

const DEEPEST_BRANCH = 200;

/** Whether control certainly can run off the end of a statement. */
function reachesItsEnd(statement: Node | null | undefined, depth: number): boolean {
  if (!statement) return true;
  if (depth > DEEPEST_BRANCH) return false;
  switch (statement.type) {
    case 'BlockStatement':
      return statement.body.every((inner) => reachesItsEnd(inner, depth + 1));
    case 'IfStatement':
      return reachesItsEnd(statement.consequent, depth + 1) || reachesItsEnd(statement.alternate, depth + 1);
    default:
      // A loop, a switch or a try that holds a way out may always take it.
      return ![...nodesOf(statement, (node) => !isFunctionNode(node))].some(
        ({ type }) =>
          statement.type !== 'FunctionDeclaration' && (type === 'ReturnStatement' || type === 'ThrowStatement'),
      );
  }
}
