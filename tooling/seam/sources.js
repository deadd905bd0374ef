// The source of a workspace's packages as one program.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { parsedConfig } from '../config/compiler.js';
import { manifestIn, sourceModulesIn } from '../workspace/packages.js';

/**
 * @typedef {object} Package
 * @property {string} name such as `@t/core`
 * @property {string[]} below the packages that it depends on
 * @property {ts.SourceFile[]} files
 * @property {ts.SourceFile} [main] its `index.ts`
 * @property {ts.SourceFile} [internal] its `internal.ts`
 */

/** @typedef {Record<string, (text: string) => string>} Edits by a file's path under `packages/` */

/** @param {string} src */
const modulesIn = (src) => sourceModulesIn(src).map((file) => join(src, file));

/**
 * Leaves out a package that neither depends on another nor has a dependant.
 * @param {string} workspace
 * @param {Edits} edits
 */
export function sourcesOf(workspace, edits) {
  const folder = join(workspace, 'packages');
  const manifests = readdirSync(folder)
    .map((short) => {
      const { name, dependencies = {} } = manifestIn(join(folder, short));
      const below = Object.keys(dependencies).filter((other) => other.startsWith('@t/'));
      return { name, below, src: join(folder, short, 'src') };
    })
    .filter(({ name, below }, _, all) => below.length || all.some((other) => other.below.includes(name)));

  const paths = Object.fromEntries(
    manifests.flatMap(({ name, src }) => [
      [name, [join(src, 'index.ts')]],
      [`${name}/*`, [join(src, '*.ts')]],
    ]),
  );
  // Without stable ordering, the text of a union would depend on which of its types the compiler met first.
  const { options } = parsedConfig(join(folder, 'core/tsconfig.json'), { paths, stableTypeOrdering: true });
  const host = ts.createCompilerHost(options, true);
  const editsByPath = new Map(Object.entries(edits).map(([path, edit]) => [join(folder, path), edit]));
  host.readFile = (path) => {
    const text = ts.sys.readFile(path);
    return editsByPath.get(join(path))?.(text ?? '') ?? text;
  };
  const program = ts.createProgram(
    manifests.flatMap(({ src }) => modulesIn(src)),
    options,
    host,
  );

  /** @type {Package[]} */
  const packages = manifests.map(({ name, src, below }) => ({
    name,
    below,
    files: modulesIn(src).flatMap((path) => program.getSourceFile(path) ?? []),
    main: program.getSourceFile(join(src, 'index.ts')),
    internal: program.getSourceFile(join(src, 'internal.ts')),
  }));
  return { packages, checker: program.getTypeChecker() };
}
