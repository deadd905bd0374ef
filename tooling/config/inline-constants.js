import ts from 'typescript';
import { edited } from './edits.js';

const OPERATORS = {
  [ts.SyntaxKind.PlusToken]: (a, b) => a + b,
  [ts.SyntaxKind.MinusToken]: (a, b) => a - b,
  [ts.SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [ts.SyntaxKind.SlashToken]: (a, b) => a / b,
  [ts.SyntaxKind.BarToken]: (a, b) => a | b,
};

/** These give their argument a branded type and do nothing else. */
const BRANDS = ['asDate', 'asTime', 'asOffset', 'asLayout'];

/** The declaration of the `const` that a name stands for, if it is written in capitals. */
function declarationOf(node, checker) {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name) || !/^[A-Z][A-Z\d_]*$/.test(name.text)) return undefined;
  let symbol = checker.getSymbolAtLocation(name);
  if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declaration = symbol?.valueDeclaration;
  const isConst = declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConst && declaration.name !== name ? declaration : undefined;
}

/** The number that an expression of literals and named numbers comes to, or undefined for any other. */
function valueOf(node, checker) {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  // A plain value such as `0 as LocalTime` counts too.
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return valueOf(node.expression, checker);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = valueOf(node.operand, checker);
    return operand === undefined ? undefined : -operand;
  }
  if (ts.isBinaryExpression(node)) {
    const operands = [node.left, node.right].map((side) => valueOf(side, checker));
    return operands.includes(undefined) ? undefined : OPERATORS[node.operatorToken.kind]?.(...operands);
  }
  const initializer = declarationOf(node, checker)?.initializer;
  return initializer && valueOf(initializer, checker);
}

/**
 * A Rollup plug-in that writes each named number in place, as TypeScript does for a `const enum`, and drops the calls
 * that only brand a number. esbuild keeps all but the shortest as variables, and V8 does not fold a constant that a module exports.
 */
export function inlineConstants() {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, ts.sys);
  // Declaration files have lost the values, so the packages below are read from their source.
  const paths = {
    '@t/core/internal': ['../core/src/internal.ts'],
    '@t/offset/internal': ['../offset/src/internal.ts'],
  };
  const program = ts.createProgram(fileNames, { ...options, paths, pathsBasePath: process.cwd() });
  const checker = program.getTypeChecker();

  function inline(node, text) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isPartOfTypeNode(node)) return;
    if (ts.isCallExpression(node) && BRANDS.includes(node.expression.getText()))
      text.remove(node.expression.getStart(), node.expression.end);
    // esbuild would keep an unused constant whose value is a product, so a declaration is worked out too.
    const isNamed = declarationOf(node, checker) || node.parent?.initializer === node;
    const value = isNamed ? valueOf(node, checker) : undefined;
    if (value === undefined) return ts.forEachChild(node, (child) => inline(child, text));
    const needsBrackets = value < 0 || ts.isPropertyAccessExpression(node.parent);
    text.update(node.getStart(), node.end, needsBrackets ? `(${value})` : `${value}`);
  }

  return {
    name: 'inline-constants',
    transform: (code, id) => edited(code, (text) => inline(program.getSourceFile(id), text)),
  };
}
