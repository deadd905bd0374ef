// What the users of TypeScript's API share.
import ts from 'typescript';

/** @param {readonly ts.Diagnostic[]} diagnostics */
export function failOn(diagnostics) {
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/**
 * The files and options of a tsconfig.json, with some options replaced.
 * @param {string} path
 * @param {ts.CompilerOptions} settings
 */
export function parsedConfig(path, settings) {
  /** @type {ts.ParseConfigFileHost} */
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => failOn([diagnostic]) };
  return /** @type {ts.ParsedCommandLine} */ (ts.getParsedCommandLineOfConfigFile(path, settings, host));
}

/**
 * What an imported or re-exported name stands for.
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
export const originalOf = (symbol, checker) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/**
 * The exports of a module, given its file or a specifier that imports it.
 * @param {ts.Node} node
 * @param {ts.TypeChecker} checker
 */
export function exportsOf(node, checker) {
  const module = checker.getSymbolAtLocation(node);
  if (!module) throw new Error(`${node.getText().slice(0, 80)} is no module`);
  return checker.getExportsOfModule(module);
}

/**
 * @param {ts.Symbol} symbol
 * @param {ts.ModifierFlags} flag
 */
export const hasModifier = ({ valueDeclaration }, flag) =>
  Boolean(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & flag);
