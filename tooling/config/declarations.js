// Writes a package's declaration files twice: in full for the packages above it, and without internals for users.
// Those would head every list of completions in an editor.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { failOn, parsedConfig } from './compiler.js';

/** tsconfig.base.json points the packages above at this folder, which is not published. */
const FULL = '.cache/types';

/**
 * The internal members that users' types need. `_typeName` tells the classes apart, and each of the others lets a
 * package below accept a zone, a clock, a style or a field that it cannot import. No class has more than three.
 */
const NEEDED = ['_typeName', '_atInstant', '_now', '_nameOf', '_resolveDate', '_rule'];

/**
 * A name with two underscores is the brand of a plain value.
 * @param {ts.ClassElement | ts.TypeElement} member
 */
const isInternal = ({ name }) =>
  name && ts.isIdentifier(name) && /^_[a-z]/i.test(name.text) && !NEEDED.includes(name.text);

/** @type {ts.TransformerFactory<ts.SourceFile | ts.Bundle>} */
const withoutInternals = (context) => (file) => {
  /** @type {ts.Visitor} */
  function visit(node) {
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    return isMember && isInternal(node) ? undefined : ts.visitEachChild(node, visit, context);
  }
  return ts.visitEachChild(file, visit, context);
};

/**
 * `@internal` marks state that was released under a name without `_`. Programs that read it must still compile, so it
 * stays declared. These tags keep it out of the reference, and have editors strike it through and list it last.
 */
const HIDDEN = '@hidden @deprecated This is internal.';

/**
 * `isSubpath` is asked about a module's path under `src`, and tells an entry point other than the main one.
 * @param {(module: string) => boolean} isSubpath
 * @param {boolean} hasSideEffects
 */
export function writeDeclarations(isSubpath, hasSideEffects) {
  // `npm run typecheck` checks the types, so each build need not.
  const settings = { emitDeclarationOnly: true, declarationMap: true, noCheck: true, outDir: 'dist/esm' };
  const { fileNames, options } = parsedConfig('tsconfig.json', settings);
  const program = ts.createProgram(fileNames, options);

  /** @param {string} path */
  const moduleOf = (path) => relative('dist/esm', path).replaceAll(sep, '/');
  /**
   * @param {string} path
   * @param {string} text
   */
  function writePublished(path, text) {
    // A user's declaration files can name a type only if the compiler has met a public module that exports it.
    const module = moduleOf(path).replace(/\.d\.ts$/, '.ts');
    const main = isSubpath(module) ? `import '${dirname(module) === 'fns' ? '..' : '.'}/index.js';\n` : '';
    ts.sys.writeFile(path, text.replaceAll('@internal', HIDDEN).replace(/^(?=\/\/# sourceMappingURL)/m, main));
  }

  rmSync(FULL, { recursive: true, force: true });
  // Both folders are two levels down, so the same maps lead from either to the source.
  failOn(program.emit(undefined, (path, text) => ts.sys.writeFile(resolve(FULL, moduleOf(path)), text)).diagnostics);
  program.emit(undefined, writePublished, undefined, true, { afterDeclarations: [withoutInternals] });
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', `{ "type": "commonjs", "sideEffects": ${hasSideEffects} }\n`);
}
