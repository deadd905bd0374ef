// Writes a package's declaration files twice: in full for the packages above it, and without internals for users.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** tsconfig.base.json points the packages above at this folder, which is not published. */
const FULL = '.cache/types';

/**
 * The internal members that users' types need. `_typeName` tells the classes apart, and each of the others lets a
 * package below accept a zone, a clock, a style or a field that it cannot import. No class has more than three.
 */
const NEEDED = ['_typeName', '_atInstant', '_now', '_nameOf', '_resolveDate', '_rule'];

/** A name with two underscores is the brand of a plain value. */
const isInternal = ({ name }) => /^_[a-z]/i.test(name?.text ?? '') && !NEEDED.includes(name.text);

const withoutInternals = (context) => (file) => {
  function visit(node) {
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    return isMember && isInternal(node) ? undefined : ts.visitEachChild(node, visit, context);
  }
  return ts.visitEachChild(file, visit, context);
};

function failOn(diagnostics) {
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** `isSubpath` is asked about a module's path under `src`, and tells an entry point other than the main one. */
export function writeDeclarations(isSubpath, hasSideEffects) {
  const settings = { emitDeclarationOnly: true, declarationMap: true, outDir: 'dist/esm' };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', settings, ts.sys);
  const program = ts.createProgram(fileNames, options);
  failOn(ts.getPreEmitDiagnostics(program));

  const moduleOf = (path) => relative('dist/esm', path).replaceAll(sep, '/');
  function writePublished(path, text) {
    // A user's declaration files can name a type only if the compiler has met a public module that exports it.
    const module = moduleOf(path).replace(/\.d\.ts$/, '.ts');
    const main = isSubpath(module) ? `import '${dirname(module) === 'fns' ? '..' : '.'}/index.js';\n` : '';
    ts.sys.writeFile(path, text.replace(/^(?=\/\/# sourceMappingURL)/m, main));
  }

  rmSync(FULL, { recursive: true, force: true });
  // Both folders are two levels down, so the same maps lead from either to the source.
  program.emit(undefined, (path, text) => ts.sys.writeFile(resolve(FULL, moduleOf(path)), text));
  program.emit(undefined, writePublished, undefined, true, { afterDeclarations: [withoutInternals] });
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', `{ "type": "commonjs", "sideEffects": ${hasSideEffects} }\n`);
}
