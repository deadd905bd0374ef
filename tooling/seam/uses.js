// What a package's source names of the packages below it.
import ts from 'typescript';

/**
 * @typedef {object} Uses
 * @property {Set<string>} imported each as its module and name, such as `@t/core/internal checkDate`
 * @property {Set<string>} constructed those of them that follow `new` or `extends`
 * @property {Set<string>} words every name and string, since a member can be reached through a cast or by its name in a string
 */

/**
 * What each name that a file takes from another package stands for. A namespace stands for its module.
 * @param {ts.SourceFile} file
 * @returns {{ local: string, module: string, name?: string }[]}
 */
const bindingsIn = (file) =>
  file.statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const module = node.moduleSpecifier?.getText().slice(1, -1);
    const bindings = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
    if (!module?.startsWith('@t/') || !bindings) return [];
    if (!('elements' in bindings)) return [{ local: bindings.name.text, module }];
    return bindings.elements.map(({ name, propertyName = name }) => ({
      local: name.text,
      module,
      name: propertyName.text,
    }));
  });

/**
 * @param {ts.SourceFile} file
 * @param {Uses} uses
 */
function addUses(file, { imported, constructed, words }) {
  const bindings = bindingsIn(file);

  /** @param {ts.Node} node `name` or `namespace.name` */
  function importOf(node) {
    const [first, second] = node.getText().split(/\W+/);
    const binding = bindings.find(({ local }) => local === first);
    return binding && `${binding.module} ${binding.name ?? second}`;
  }

  /**
   * @param {Set<string>} set
   * @param {ts.Node} node
   */
  function add(set, node) {
    const found = importOf(node);
    if (found) set.add(found);
  }

  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isIdentifier(node) || ts.isStringLiteral(node)) words.add(node.text);
    if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node)) add(imported, node);
    if (ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node)) add(constructed, node.expression);
    ts.forEachChild(node, visit);
  }

  for (const { module, name } of bindings) if (name) imported.add(`${module} ${name}`);
  visit(file);
}

/** @param {ts.SourceFile[]} files */
export function usesIn(files) {
  /** @type {Uses} */
  const uses = { imported: new Set(), constructed: new Set(), words: new Set() };
  for (const file of files) addUses(file, uses);
  return uses;
}
