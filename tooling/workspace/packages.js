// What the packages' folders hold.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, { import: Record<string, string>, require: Record<string, string> }>} exports
 * @property {boolean | string[]} [sideEffects]
 */

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * The paths of the modules under a `src` folder, without the tests.
 * @param {string} src
 */
export const sourceModulesIn = (src) =>
  readdirSync(src, { recursive: true, encoding: 'utf8' }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));
