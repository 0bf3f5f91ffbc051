// Holds the scanner against TypeScript's own parser.
import ts from 'typescript';
import { Scan } from '../../src/scan/scan.js';

/** Every place where the scanner and the parser disagree on a comment, or on what a doc comment stands before. */
export function disagreementsIn(filename: string, text: string) {
  const tree = ts.createSourceFile(filename, text, ts.ScriptTarget.Latest, true);
  const scan = Scan.of(filename, text);
  const comments = new Map<number, number>();
  const declared = new Map<number, ts.Node>();
  const visit = (node: ts.Node) => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    const children = node.getChildren(tree);
    const ranges = [
      ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
      ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
    ];
    const isToken = node.kind <= ts.SyntaxKind.LastToken;
    if (isToken) for (const { pos, end } of ranges) comments.set(pos, end);
    const last = Math.max(
      -1,
      ...ranges.filter(({ pos, end }) => text.startsWith('/**', pos) && end - pos > 4).map(({ pos }) => pos),
    );
    if (last >= 0 && !declared.has(last) && nameOf(node) !== undefined) declared.set(last, node);
    children.forEach(visit);
  };
  visit(tree);

  const at = (offset: number) => `${filename}:${tree.getLineAndCharacterOfPosition(offset).line + 1}`;
  const faults: string[] = [];
  for (const [start, end] of comments) {
    const found = scan.commentAt(start);
    if (found?.start !== start || found.end !== end) faults.push(`${at(start)} a comment is missed`);
  }
  if (scan.codePieces().length - 1 !== comments.size) {
    faults.push(`${filename} has ${comments.size} comments, not ${scan.codePieces().length - 1}`);
  }
  let compared = 0;
  for (const doc of scan.docs) {
    const node = declared.get(doc.start);
    if (!node) continue;
    compared++;
    const code = scan.declarationAfter(doc);
    const name = code?.names[0];
    if (name?.text !== nameOf(node) || text.slice(name!.start, name!.end) !== name!.text) {
      faults.push(`${at(doc.start)} is named ${nameOf(node)}, not ${name?.text}`);
    } else if (ts.isFunctionLike(node) && code!.value.kind === 'function') {
      const expected = node.parameters.map((each) => (ts.isIdentifier(each.name) ? each.name.text : '{}')).join();
      const actual = code!.value.parameters.declarations
        .map((each) => (each.kind === 'pattern' ? '{}' : each.names[0]?.text))
        .join();
      if (expected !== actual) faults.push(`${at(doc.start)} has the parameters ${expected}, not ${actual}`);
    }
  }
  const isValid = (tree as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length === 0;
  return { faults, compared, comments: comments.size, isValid };
}

function nameOf(node: ts.Node): string | undefined {
  if (ts.isVariableStatement(node)) return nameOf(node.declarationList.declarations[0]!);
  if (ts.isExpressionStatement(node)) {
    const { expression } = node;
    const isAssignment =
      ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const target = isAssignment ? expression.left : expression;
    return ts.isPropertyAccessExpression(target)
      ? target.name.text
      : isAssignment && ts.isIdentifier(target)
        ? target.text
        : undefined;
  }
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const isDeclaration =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isEnumMember(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node);
  const name = isDeclaration ? (node as ts.NamedDeclaration).name : undefined;
  return name && (ts.isMemberName(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}
