// A user who emits declarations must be able to export anything of ours, or anything that it returns, without an annotation.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { publicModules } from '../api/describe.js';
import { programOf } from '../types/compile.js';

/** A file that exports each value of a module, each static member, and each method with its parameter and result types. */
function reexporting(module) {
  const lines = [];
  const add = (expression) => lines.push(`export const value${lines.length} = ${expression};`);
  const program = programOf(`import '${module}';`);
  const checker = program.getTypeChecker();
  const [{ moduleSpecifier }] = program.getSourceFile(program.getRootFileNames()[0]).statements;
  const publicNames = (type) =>
    type
      .getProperties()
      .filter((member) => !(ts.getDeclarationModifierFlagsFromSymbol(member) & ts.ModifierFlags.Private))
      .map((member) => member.name)
      .filter((name) => !/^(_|prototype$)/.test(name));

  const moduleType = checker.getTypeOfSymbol(checker.getSymbolAtLocation(moduleSpecifier));
  for (const exported of moduleType.getProperties()) {
    const type = checker.getTypeOfSymbol(exported);
    const prototype = type.getProperty('prototype');
    const local = `_${exported.name}`;
    lines.push(`import { ${exported.name} as ${local} } from '${module}';`);
    add(local);
    if (!(type.flags & ts.TypeFlags.Object)) continue;
    for (const name of publicNames(type)) add(`${local}.${name}`);
    for (const name of prototype ? publicNames(checker.getTypeOfSymbol(prototype)) : [])
      add(`${local}.prototype.${name}`);
  }
  return lines.join('\n');
}

const modules = publicModules();
/** The user of an adapter has its tool. */
const TOOLS = ['@mui/x-date-pickers/models', 'chart.js', 'drizzle-orm/pg-core'];

test.each(modules)('every export of %s has a type that can be named', (module) => {
  const settings = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const program = programOf(reexporting(module), 'mts', settings);
  let declarations = '';
  const file = program.getSourceFile(program.getRootFileNames()[0]);
  const { diagnostics } = program.emit(file, (_, text) => (declarations = text));
  expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
  const imported = new Set(declarations.match(/(?<=import\(")[^"]+/g));
  expect(
    [...imported].filter(
      (name) => !modules.includes(name) && !(module.startsWith('@t/adapters/') && TOOLS.includes(name)),
    ),
  ).toEqual([]);
  expect(declarations).toContain('value1');
});
