// Has the tests run on the source. The command's tests start it as a process, so esbuild compiles it before each run.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../workspace/commands.js';

/** Vitest's aliases that lead from a package's name, or from a built module, to the source. */
export const TO_SOURCE = [
  { find: /^@t\/(\w+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@t\/(\w+)\/(.*)/, replacement: join(root, 'packages/$1/src/$2.ts') },
  { find: /^(.*)\/dist\/esm\/(.*)/, replacement: '$1/src/$2' },
];

/** As deep in its package as the built command, which finds its manifest by a relative path. */
export const COMMAND_FROM_SOURCE = join(root, 'packages/cli/.cache/source/main.js');

/** @type {import('esbuild').Plugin} */
const toSource = {
  name: 'to-source',
  setup({ onResolve }) {
    for (const { find, replacement } of TO_SOURCE)
      onResolve({ filter: find }, ({ path }) => ({ path: path.replace(find, replacement) }));
  },
};

/** After an error, which esbuild shows, the watcher goes on, and no test may pass on the last good command. */
async function compile() {
  await build({
    entryPoints: [join(root, 'packages/cli/src/main.ts')],
    outfile: COMMAND_FROM_SOURCE,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [toSource],
  }).catch(() => rmSync(COMMAND_FROM_SOURCE, { force: true }));
}

/** @param {import('vitest/node').TestProject} project */
export async function setup(project) {
  await compile();
  project.onTestsRerun(compile);
}
