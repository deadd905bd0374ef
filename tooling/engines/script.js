import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../workspace/commands.js';

/**
 * A classic script for any engine. Its imports are found from `tooling/`.
 * @param {string} contents
 */
export async function scriptOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'tooling') },
    bundle: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}
