import ts from 'typescript';

const CODE_OR_LINK = /`[^`]*`|\{@link ([^}]+)\}/g;

/** Something that the package exports, or a member of it. */
export interface Item {
  readonly name: string;
  /** As a reader would write it: `replace(span: Span, text: string): Edit`, or `fix?: Fix`. */
  readonly signature: string;
  /** Its doc comment, in Markdown. */
  readonly comment: string;
  readonly members: readonly Item[];
}

/** What the entry of a checkout exports, as the compiler sees it, without what is private or marked `@internal`. */
export function exportedApi(checkout: string): Item[] {
  const entry = `${checkout}src/index.ts`;
  const program = ts.createProgram([entry], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();

  const itemOf = (name: string, symbol: ts.Symbol, members: readonly Item[] = []): Item => ({
    name,
    signature: signatureOf(checker, name, symbol),
    comment: commentOf(nodeOf(symbol)),
    members,
  });
  const membersOf = (symbol: ts.Symbol) =>
    symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
      ? checker
          .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
          .filter((member) => isPublic(member) && !program.isSourceFileDefaultLibrary(nodeOf(member).getSourceFile()))
          .map((member) => itemOf(member.name, member))
      : [];

  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      return itemOf(exported.name, symbol, membersOf(symbol));
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

const nodeOf = (symbol: ts.Symbol) => symbol.declarations![0]!;

function isPublic(symbol: ts.Symbol): boolean {
  const isHidden = ts.getCombinedModifierFlags(nodeOf(symbol)) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !symbol.getJsDocTags().some(({ name }) => name === 'internal');
}

function signatureOf(checker: ts.TypeChecker, name: string, symbol: ts.Symbol): string {
  const node = nodeOf(symbol);
  if (ts.isClassDeclaration(node)) return `class ${name}`;
  if (ts.isInterfaceDeclaration(node)) return `interface ${name}`;
  if (ts.isTypeAliasDeclaration(node)) return `type ${name}`;

  const label = symbol.flags & ts.SymbolFlags.Optional ? `${name}?` : name;
  const type = checker.getTypeOfSymbol(symbol);
  const [call] = checker.getNonNullableType(type).getCallSignatures();
  if (!call) {
    const written = (node as ts.PropertySignature).type?.getText().replace(/\s+/g, ' ');
    return `${label}: ${written ?? checker.typeToString(type)}`;
  }
  // A parameter that is taken apart has no name of its own, so it is called after its type.
  const parameters = call.getDeclaration().parameters.map((parameter) => {
    const written = parameter.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(parameter));
    const word = ts.isIdentifier(parameter.name)
      ? parameter.name.text
      : written[0]!.toLowerCase() + /\w*/.exec(written.slice(1))![0];
    return `${word}${checker.isOptionalParameter(parameter) ? '?' : ''}: ${written}`;
  });
  const result = call.getDeclaration().type?.getText() ?? checker.typeToString(call.getReturnType());
  return `${label}(${parameters.join(', ')}): ${result}`.replace(/\s+/g, ' ');
}

/** The text before a comment's tags, with its links turned into code. */
function commentOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.getText() ?? '';
  const text = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  return text
    .split(/^\s*@/m)[0]!
    .replace(CODE_OR_LINK, (code, target?: string) => (target === undefined ? code : `\`${target}\``))
    .trim();
}
