// What an editor shows of the built packages: doc comments, and the internal names among the completions.
import ts from 'typescript';
import { exportsOf, hasModifier, originalOf } from '../config/compiler.js';
import { importsOf } from '../types/compile.js';
import { hasTag, publicModules } from './describe.js';

const { program, checker, specifiers } = importsOf(publicModules());

/** @param {ts.Symbol} member */
const isVisible = (member) => !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier);

/** Each export, with the members that show after its name or after one of its values. */
const exported = specifiers.flatMap((moduleSpecifier) =>
  exportsOf(moduleSpecifier, checker)
    // `_` is js-joda's door for its plug-ins.
    .filter(({ name }) => !name.startsWith('_'))
    .map((alias) => {
      const symbol = originalOf(alias, checker);
      const value = checker.getTypeOfSymbol(symbol);
      const isClass = symbol.flags & ts.SymbolFlags.Class || value.getProperty('prototype');
      const hasValues = isClass || symbol.flags & ts.SymbolFlags.Interface;
      // A plain value such as `MIN` has only the members of a number.
      const types = [value, ...(hasValues ? [checker.getDeclaredTypeOfSymbol(symbol)] : [])];
      const members = types.flatMap((type) =>
        type.flags & ts.TypeFlags.Object || isClass ? type.getProperties() : [],
      );
      return { name: `${moduleSpecifier.text} ${alias.name}`, symbol, isClass, members: members.filter(isVisible) };
    }),
);

/** @param {ts.Symbol} member */
const isOurs = ({ declarations = [] }) =>
  declarations.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** Every overload of every public function and method, once for each class that has it, with its doc comment. */
export const signatures = () =>
  exported.flatMap(({ name, symbol, members }) =>
    [symbol, ...members.filter((member) => !member.name.startsWith('_') && isOurs(member))].flatMap((callable) =>
      checker
        .getTypeOfSymbol(callable)
        .getCallSignatures()
        .map((signature, _, { length }) => {
          const own = signature.getDocumentationComment(checker);
          // An editor shows the comment of a constant, or of an alias, when it has one signature.
          const parts = own.length || length > 1 ? own : callable.getDocumentationComment(checker);
          return {
            name: callable === symbol ? name : `${name}.${callable.name}`,
            comment: ts.displayPartsToString(parts),
          };
        }),
    ),
  );

/** The internal names of each class. TypeScript's own names for members with a symbol as key start with `__@`. */
export const internalNames = () =>
  exported
    .filter(({ isClass }) => isClass)
    .map(({ name, members }) => ({
      name,
      names: members.map((member) => member.name).filter((one) => /^_(?!_@)/.test(one)),
    }));

/** The state of each class's values that has no `_`, and whether editors and the reference play it down. */
export const stateNames = () =>
  exported.flatMap(({ name, symbol }) => {
    const prototype = checker.getTypeOfSymbol(symbol).getProperty('prototype');
    return (prototype ? checker.getTypeOfSymbol(prototype).getProperties() : [])
      .filter((member) => member.flags & ts.SymbolFlags.PropertyOrAccessor && !member.name.startsWith('_'))
      .filter((member) => isVisible(member) && isOurs(member))
      .map((member) => ({
        name: `${name}#${member.name}`,
        isHidden: hasTag(member, 'hidden') && hasTag(member, 'deprecated'),
      }));
  });
