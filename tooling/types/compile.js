import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../workspace/commands.js';

/**
 * Makes a strict program of some files' texts, which sees the built packages as a user's project would.
 * @param {string | string[]} texts
 * @param {string} extension
 * @param {ts.CompilerOptions} settings
 */
export function programOf(texts, extension = 'mts', settings = {}) {
  const files = new Map([texts].flat().map((text, i) => [join(root, `tooling/checked-${i}.${extension}`), text]));
  const options = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    ...settings,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => files.get(file) ?? readFile(file);
  return ts.createProgram([...files.keys()], options, host);
}

/**
 * A program that imports some modules, and the specifier that leads to each.
 * @param {string[]} modules
 */
export function importsOf(modules) {
  const program = programOf(modules.map((module) => `import '${module}';`).join('\n'));
  const statements = program.getSourceFile(program.getRootFileNames()[0])?.statements ?? [];
  const specifiers = [...statements].filter(ts.isImportDeclaration).map(({ moduleSpecifier }) => moduleSpecifier);
  return { program, checker: program.getTypeChecker(), specifiers: specifiers.filter(ts.isStringLiteral) };
}

/**
 * Each type error, with the text of its line.
 * @param {string | string[]} texts
 * @param {string} [extension]
 */
export function typeErrors(texts, extension) {
  const program = programOf(texts, extension);
  /** @param {ts.SourceFile} file */
  const isChecked = ({ fileName }) => !fileName.includes('node_modules');
  return program
    .getSourceFiles()
    .filter(isChecked)
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ file, start = 0, messageText }) => ({
      line: file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      message: ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300),
    }));
}

/** Every host has it, but only the types of the DOM and of Node.js declare it. */
const CLONING = 'declare global { function structuredClone<T>(value: T): T } export {};';

/** @param {{ code: string }[]} examples */
export const typeErrorsOfExamples = (examples) => typeErrors([CLONING, ...examples.map(({ code }) => code)]);
