import ts from 'typescript';

/** The number that a name stands for, if it is a `const` with a number for its value. */
function constantAt(node, checker) {
  let symbol = checker.getSymbolAtLocation(node);
  if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.name === node) return;
  if (!(declaration.parent.flags & ts.NodeFlags.Const)) return;
  // A plain value such as `0 as LocalTime` counts too.
  const { initializer } = declaration;
  const type =
    initializer && ts.isAsExpression(initializer)
      ? checker.getTypeAtLocation(initializer.expression)
      : checker.getTypeOfSymbol(symbol);
  return type.isNumberLiteral() ? type.value : undefined;
}

/**
 * A Rollup plug-in that writes each named number in place, as TypeScript does for a `const enum`.
 * esbuild keeps all but the shortest as variables, and V8 does not fold a constant that a module exports.
 */
export function inlineConstants() {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();

  return {
    name: 'inline-constants',
    transform(code, id) {
      let result = '';
      let copied = 0;
      function visit(node) {
        if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeQueryNode(node)) return;
        const name = ts.isPropertyAccessExpression(node) ? node.name : node;
        const value =
          ts.isIdentifier(name) && /^[A-Z][A-Z\d_]*$/.test(name.text) ? constantAt(name, checker) : undefined;
        if (value === undefined) return ts.forEachChild(node, visit);
        const needsBrackets = value < 0 || ts.isPropertyAccessExpression(node.parent);
        result += `${code.slice(copied, node.getStart())}${needsBrackets ? `(${value})` : value}`;
        copied = node.end;
      }
      visit(program.getSourceFile(id));
      return result + code.slice(copied);
    },
  };
}
