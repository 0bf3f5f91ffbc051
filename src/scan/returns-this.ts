import type { FunctionValue } from './declaration.js';
import type { Scan } from './scan.js';
import { isFunctionNode, nodesOf, parseTree, type Node } from './syntax-tree.js';

/** Whether a function returns `this`: on every path, certainly not on some path, or nobody can tell. */
export type Chaining = 'always' | 'not-always' | 'unsure';

/** One way out of a function, by what it returns. A `failure` is `null` or `false`. */
export type Exit =
  | { readonly kind: 'this' | 'nothing' | 'failure' | 'unknown' }
  | { readonly kind: 'instance'; readonly className: string }
  /** A literal or a calculation. It may stand under a test such as `arguments.length === 0` or `x === undefined`. */
  | { readonly kind: 'value'; readonly isForMissingArgument: boolean };

const VALUES = new Set(
  'Literal TemplateLiteral ObjectExpression ArrayExpression BinaryExpression UnaryExpression'.split(' '),
);

/** Whether a function returns `this`. */
export function chainingOf(scan: Scan, value: FunctionValue): Chaining {
  const exits = exitsOf(scan, value);
  if (exits.some(({ kind }) => kind !== 'this' && kind !== 'unknown')) return 'not-always';
  return exits.length > 0 && exits.every(({ kind }) => kind === 'this') ? 'always' : 'unsure';
}

/** Answers from the scanner where that is certain, and otherwise from a syntax tree of the function's body alone. */
export function exitsOf(scan: Scan, { body }: FunctionValue): Exit[] {
  const last = body?.declarations.at(-1);
  if (!body || !last) return [{ kind: 'unknown' }]; // An empty body is there to be overridden.
  const returns = scan.usesOf('return', body).length;
  if (returns === 1 && last.kind === 'return' && last.value.kind === 'reference' && last.value.path === 'this') {
    const isConditional =
      body.declarations.at(-2)?.kind === 'statement' && body.declarations.at(-2)?.value.kind === 'none';
    if (!isConditional) return [{ kind: 'this' }];
  }
  if (returns === 0 && scan.usesOf('throw', body).length === 0) return [{ kind: 'nothing' }];

  const tree = parseTree(`({ async *method() ${scan.text.slice(body.start, body.end)} })`);
  const block =
    tree && [...nodesOf(tree, (node) => node.type !== 'BlockStatement')].find(({ type }) => type === 'BlockStatement');
  return block ? exitsOfBlock(block) : [{ kind: 'unknown' }];
}

function exitsOfBlock(block: Node): Exit[] {
  const own = [...nodesOf(block, (node) => !isFunctionNode(node))];
  const selves = new Set(
    own.flatMap((node) =>
      node.type === 'VariableDeclarator' && node.init?.type === 'ThisExpression' && node.id.type === 'Identifier'
        ? [node.id.name]
        : [],
    ),
  );
  const forMissingArgument = new Set(own.flatMap(statementsForMissingArgument));
  const exits = own.flatMap((node) =>
    node.type === 'ReturnStatement' ? exitWith(node.argument, selves, forMissingArgument.has(node)) : [],
  );
  return reachesItsEnd(block, 0) ? [...exits, { kind: 'nothing' }] : exits;
}

function exitWith(result: Node | null, selves: ReadonlySet<string>, isForMissingArgument: boolean): Exit {
  if (!result || isName(result, 'undefined')) return { kind: 'nothing' };
  if (result.type === 'ThisExpression' || (result.type === 'Identifier' && selves.has(result.name))) {
    return { kind: 'this' };
  }
  if (result.type === 'NewExpression') {
    const callee: Node = result.callee;
    return { kind: 'instance', className: callee.type === 'Identifier' ? callee.name : '' };
  }
  if (result.type === 'Literal' && (result.value === null || result.value === false)) return { kind: 'failure' };
  return VALUES.has(result.type) ? { kind: 'value', isForMissingArgument } : { kind: 'unknown' };
}

/** The statements in either branch of an `if` that asks how many arguments there are, or whether one is undefined. */
function statementsForMissingArgument(node: Node): Node[] {
  if (node.type !== 'IfStatement') return [];
  const asks = (part: Node): boolean =>
    ['arguments', 'args', 'undefined'].some((name) => isName(part, name)) ||
    (part.type === 'Literal' && part.value === 'undefined');
  const branches: Node[] = [...nodesOf(node.test)].some(asks) ? [node.consequent, node.alternate ?? []].flat() : [];
  return branches.flatMap((branch): Node[] => (branch.type === 'BlockStatement' ? branch.body : [branch]));
}

function isName(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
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
