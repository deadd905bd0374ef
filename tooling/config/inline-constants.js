import { resolve, sep } from 'node:path';
import ts from 'typescript';
import { originalOf, parsedConfig } from './compiler.js';
import { edited } from './edits.js';

/** @type {Partial<Record<ts.SyntaxKind, (a: number, b: number) => number>>} */
const OPERATORS = {
  [ts.SyntaxKind.PlusToken]: (a, b) => a + b,
  [ts.SyntaxKind.MinusToken]: (a, b) => a - b,
  [ts.SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [ts.SyntaxKind.SlashToken]: (a, b) => a / b,
  [ts.SyntaxKind.BarToken]: (a, b) => a | b,
};

/** These give their argument a branded type and do nothing else. */
const BRANDS = ['asDate', 'asTime', 'asOffset', 'asLayout'];

/**
 * The modules of core whose numbers can never change: facts of the calendar and of ISO text, the codes that the
 * packages exchange, and those kept for releases. Only these are written into other packages. Any other, such as a
 * cache's size, is imported.
 */
const FIXED_MODULES = ['arithmetic/', 'iso/', 'rules/parts.ts', 'base/constructor-key.ts', 'retired.ts'];

/** @param {ts.Node} node */
const isFixed = (node) => FIXED_MODULES.some((path) => node.getSourceFile().fileName.includes(`/core/src/${path}`));

/** @param {ts.Node} node */
const isOwn = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve('src') + sep);

/**
 * The declaration of the `const` that a name stands for, if it is written in capitals and may be written in place.
 * @param {ts.Node} node
 * @param {ts.TypeChecker} checker
 */
function declarationOf(node, checker) {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name) || !/^[A-Z][A-Z\d_]*$/.test(name.text)) return undefined;
  const symbol = checker.getSymbolAtLocation(name);
  const declaration = symbol && originalOf(symbol, checker).valueDeclaration;
  const isConst = declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConst && declaration.name !== name && (isFixed(declaration) || isOwn(declaration)) ? declaration : undefined;
}

/**
 * The number that an expression of literals and named numbers comes to, or undefined for any other.
 * @param {ts.Node} node
 * @param {ts.TypeChecker} checker
 * @returns {number | undefined}
 */
function valueOf(node, checker) {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  // A plain value such as `0 as LocalTime` counts too.
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return valueOf(node.expression, checker);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = valueOf(node.operand, checker);
    return operand === undefined ? undefined : -operand;
  }
  if (ts.isBinaryExpression(node)) {
    const [left, right] = [node.left, node.right].map((side) => valueOf(side, checker));
    return left === undefined || right === undefined ? undefined : OPERATORS[node.operatorToken.kind]?.(left, right);
  }
  const initializer = declarationOf(node, checker)?.initializer;
  return initializer && valueOf(initializer, checker);
}

/**
 * The number that other packages get in place of a declaration's name, if any.
 * @param {ts.Declaration} node
 * @param {ts.TypeChecker} checker
 */
export const fixedValueOf = (node, checker) =>
  ts.isVariableDeclaration(node) && node.initializer && isFixed(node) ? valueOf(node.initializer, checker) : undefined;

/**
 * A Rollup plug-in that writes each named number in place, as TypeScript does for a `const enum`, and drops the calls
 * that only brand a number. esbuild would keep all but the shortest as variables, which costs bytes in every bundle.
 * @returns {import('rollup').Plugin}
 */
export function inlineConstants() {
  // Declaration files have lost the values, so core is read from its source. No built-in type is needed.
  const paths = { '@t/core/internal': [resolve('../core/src/internal.ts')] };
  const { fileNames, options } = parsedConfig('tsconfig.json', { paths, noLib: true, types: [] });
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();

  /**
   * @param {ts.Node} node
   * @param {import('magic-string').default} text
   */
  function inline(node, text) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isPartOfTypeNode(node)) return;
    if (ts.isCallExpression(node) && BRANDS.includes(node.expression.getText()))
      text.remove(node.expression.getStart(), node.expression.end);
    // esbuild would keep an unused constant whose value is a product, so a declaration is worked out too.
    const isNamed = declarationOf(node, checker) || ('initializer' in node.parent && node.parent.initializer === node);
    const value = isNamed ? valueOf(node, checker) : undefined;
    if (value === undefined) {
      ts.forEachChild(node, (child) => inline(child, text));
    } else {
      const needsBrackets = value < 0 || ts.isPropertyAccessExpression(node.parent);
      text.update(node.getStart(), node.end, needsBrackets ? `(${value})` : `${value}`);
    }
  }

  return {
    name: 'inline-constants',
    transform: (code, id) =>
      edited(code, (text) => program.getSourceFile(id)?.forEachChild((node) => inline(node, text))),
  };
}
