// Describes the public API of the built packages.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { exportsOf, hasModifier, originalOf } from '../config/compiler.js';
import { importsOf } from '../types/compile.js';
import { root } from '../workspace/commands.js';
import { manifestIn } from '../workspace/packages.js';

export const LIBRARIES = ['core', 'local', 'offset', 'format', 'extra', 'chrono', 'joda', 'adapters'];

const UNTYPED = ['./package.json', './internal/whole'];

/** @param {string} name */
export function entryPoints(name) {
  const { exports } = manifestIn(join(root, 'packages', name));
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

/**
 * Whether a member has a tag such as `hidden` in its doc comment.
 * @param {ts.Symbol} member
 * @param {string} tag
 */
export const hasTag = (member, tag) => member.getJsDocTags().some(({ name }) => name === tag);

/**
 * A line for each module, export and public member.
 * @param {string[]} modules
 */
export function describeApi(modules, { withHidden = false } = {}) {
  const { checker, specifiers } = importsOf(modules);
  /** @param {ts.Type} type */
  const typeText = (type) =>
    checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    );
  /** @param {ts.Symbol} member */
  const isPublic = (member) =>
    !/^(_|prototype$)/.test(member.name) &&
    !hasModifier(member, ts.ModifierFlags.Private) &&
    (withHidden || !hasTag(member, 'hidden'));
  /**
   * @param {ts.Type} type
   * @param {string} prefix
   */
  const members = (type, prefix) =>
    type
      .getProperties()
      .filter(isPublic)
      .map((member) => `${prefix}${member.name}: ${typeText(checker.getTypeOfSymbol(member))}`)
      .sort();

  return specifiers.flatMap((moduleSpecifier) => [
    `\n# ${moduleSpecifier.text}`,
    ...exportsOf(moduleSpecifier, checker)
      .filter(({ name }) => !moduleSpecifier.text.endsWith('joda') || !/^_./.test(name))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((exported) => {
        const { name } = exported;
        const symbol = originalOf(exported, checker);
        // The instance members of @t/joda's classes are those of the packages below, and are listed there.
        /** @param {string} line */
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
        // The text of a module's type is its path.
        if (symbol.declarations?.some(ts.isSourceFile)) return members(checker.getTypeOfSymbol(symbol), `${name}.`);
        if (symbol.flags & ts.SymbolFlags.Value) return `${name}: ${typeText(checker.getTypeOfSymbol(symbol))}`;
        const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
        return `type ${name} = ${alias?.type.getText().replace(/\s+/g, ' ')}`;
      }),
  ]);
}
