// Describes the public API of the built packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { programOf } from '../types/compile.js';
import { root } from '../workspace/commands.js';

export const LIBRARIES = ['core', 'local', 'offset', 'format', 'extra', 'joda'];

const UNTYPED = ['./package.json', './internal/whole'];

export function entryPoints(name) {
  const { exports } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
  const functions = () =>
    readdirSync(join(root, 'packages', name, 'dist/esm/fns'))
      .filter((file) => file.endsWith('.js'))
      .map((file) => `./fns/${file.slice(0, -3)}`);
  return Object.keys(exports)
    .flatMap((path) => (UNTYPED.includes(path) ? [] : path === './fns/*' ? functions() : [path]))
    .map((path) => `@t/${name}${path.slice(1)}`);
}

/** The entry points that are for applications. */
export const publicModules = () => LIBRARIES.flatMap(entryPoints).filter((module) => !module.endsWith('/internal'));

/** A line for each module, export and public member. */
export function describeApi(modules) {
  const program = programOf(modules.map((module) => `import '${module}';`).join('\n'));
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(program.getRootFileNames()[0]);
  const typeText = (type) =>
    checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    );
  const isPublic = (member) =>
    !/^(_|prototype$)/.test(member.name) &&
    !(ts.getDeclarationModifierFlagsFromSymbol(member) & ts.ModifierFlags.Private);
  const members = (type, prefix) =>
    type
      .getProperties()
      .filter(isPublic)
      .map((member) => `${prefix}${member.name}: ${typeText(checker.getTypeOfSymbol(member))}`)
      .sort();

  return source.statements.flatMap(({ moduleSpecifier }) => [
    `\n# ${moduleSpecifier.text}`,
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
      .filter(({ name }) => !moduleSpecifier.text.endsWith('joda') || !/^_./.test(name))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((exported) => {
        const { name } = exported;
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        // The instance members of @t/joda's classes are those of the packages below, and are listed there.
        const isOwn = (line) => !moduleSpecifier.text.endsWith('joda') || !line.includes('#');
        // @t/joda exports a class as a constant, since it has first added to it.
        const isJodaClass =
          moduleSpecifier.text.endsWith('joda') && checker.getTypeOfSymbol(symbol).getProperty('prototype');
        if (symbol.flags & ts.SymbolFlags.Class || isJodaClass)
          return [
            `class ${name}`,
            ...members(checker.getTypeOfSymbol(symbol), `${name}.`),
            ...members(checker.getDeclaredTypeOfSymbol(symbol), `${name}#`),
          ].filter(isOwn);
        if (symbol.flags & ts.SymbolFlags.Interface)
          return [`interface ${name}`, ...members(checker.getDeclaredTypeOfSymbol(symbol), `${name}#`)];
        if (symbol.flags & ts.SymbolFlags.Value) return `${name}: ${typeText(checker.getTypeOfSymbol(symbol))}`;
        return `type ${name} = ${symbol.declarations[0].type.getText().replace(/\s+/g, ' ')}`;
      }),
  ]);
}
