import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const { scenarios } = JSON.parse(readFileSync(new URL('budgets.json', import.meta.url), 'utf8'));

/** Bundles a scenario by the method of budgets.json, with packages resolved from a folder. */
export async function bundle(code, resolveDir) {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

export const gzipSize = (text) => gzipSync(text, { level: 9 }).length;

export const loadBundle = (text) => import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);

export const runBundle = async (text, input) => (await loadBundle(text)).default(input);
