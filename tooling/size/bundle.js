import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { gzip } from 'pako';

/** @typedef {{ name: string, code: string, input: string, output: string, budget: number }} Scenario */

/** @type {{ scenarios: Scenario[], withPlugIn: Scenario[], everydayWithPlugIn: number, schedulerWithPlugIn: number }} */
export const { scenarios, withPlugIn, everydayWithPlugIn, schedulerWithPlugIn } = JSON.parse(
  readFileSync(new URL('budgets.json', import.meta.url), 'utf8'),
);

/**
 * Bundles a scenario by the method of budgets.json, with packages resolved from a folder.
 * @param {string} code
 * @param {string} resolveDir
 * @param {import('esbuild').Plugin[]} plugins
 */
export async function bundle(code, resolveDir, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    plugins,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/**
 * Builds of Node.js link different zlibs, whose sizes differ by up to 3%. On each of them, pako gives the size that the
 * official build gives.
 * @param {string | Uint8Array} text
 */
export const gzipSize = (text) => gzip(text, { level: 9 }).length;

/** @param {string} text */
export const loadBundle = (text) => import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);

/**
 * @param {string} text
 * @param {unknown} [input]
 */
export const runBundle = async (text, input) => (await loadBundle(text)).default(input);
