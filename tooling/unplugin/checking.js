// What the tests of the plug-in's reach share.
import { expect } from 'vitest';
import { build, project, runBuilt } from './bundlers.js';

/** A method that none of the programs calls. */
export const UNUSED = /withDayOfYear\(\w/;

/**
 * What a program gives that reaches a stub.
 * @param {string} name
 */
export const dropped = (name) => `TypeError: @t/unplugin dropped ${name}: add it to the keep option`;

export const MAKE = `import { LocalDate } from '@t/local'; const date = LocalDate.parse('2024-01-31');`;

/**
 * @param {string} name
 * @param {string} code
 * @param {object} [manifest]
 */
export const dependency = (name, code, manifest) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: 'module', main: 'index.js', ...manifest }),
  [`node_modules/${name}/index.js`]: code,
});

/**
 * Builds and runs a project, which must give the expected text.
 * @param {string} bundler
 * @param {Record<string, string>} files
 * @param {string} expected
 * @param {import('./bundlers.js').Options} [options]
 * @param {object} [settings]
 */
export async function check(bundler, files, expected, options, settings) {
  const folder = project(files);
  const built = await build(bundler, folder, options, settings);
  expect(`${await runBuilt(folder, 'getYear')}`).toBe(expected);
  return built;
}
