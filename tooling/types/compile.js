import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../workspace/commands.js';

/** Makes a strict program of some files' texts, which sees the built packages as a user's project would. */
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

/** Each type error, with the text of its line. */
export function typeErrors(texts, extension) {
  const program = programOf(texts, extension);
  const isChecked = ({ fileName }) => !fileName.includes('node_modules');
  return program
    .getSourceFiles()
    .filter(isChecked)
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ file, start, messageText }) => ({
      line: file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      message: ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300),
    }));
}
