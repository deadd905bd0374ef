// What an editor shows of the built packages: doc comments, and the internal names among the completions.
import ts from 'typescript';
import { programOf } from '../types/compile.js';
import { publicModules } from './describe.js';

const modules = publicModules();
const program = programOf(modules.map((module) => `import '${module}';`).join('\n'));
const checker = program.getTypeChecker();

const isVisible = (member) =>
  !(ts.getDeclarationModifierFlagsFromSymbol(member) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** Each export, with the members that show after its name or after one of its values. */
const exported = program.getSourceFile(program.getRootFileNames()[0]).statements.flatMap(({ moduleSpecifier }) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
    // `_` is js-joda's door for its plug-ins.
    .filter(({ name }) => !name.startsWith('_'))
    .map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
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
