// Scratch projects that use the packages as a user would.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { pack, root } from './commands.js';

/** @type {string[]} */
const folders = [];

/** A project in this folder finds the tooling's packages, beside any of its own. */
export const WITHIN_TOOLING = join(root, 'tooling/.cache');

export function scratchFolder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 't-'));
  folders.push(folder);
  return folder;
}

export function removeScratchFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** The environment without the settings that `npm run` leaves in it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_(local_prefix|user_agent|prefix)|package_|lifecycle_)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);

/**
 * Runs a program, and returns its standard output.
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
export const output = (cwd, command, ...args) => outputWith({}, cwd, command, ...args);

/**
 * The same with more variables in its environment. The error of a program that fails has all that it printed.
 * @param {Record<string, string>} variables
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
export function outputWith(variables, cwd, command, ...args) {
  try {
    return execFileSync(command, args, {
      cwd,
      env: { ...env, ...variables },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: 2 ** 28,
    });
  } catch (error) {
    throw Object.assign(error, { message: `${error.message}\n${error.stdout}` });
  }
}

/**
 * The same without blocking, for tests that run side by side.
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
export const laterOutput = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

/**
 * Each tarball of a folder by its package's short name.
 * @param {string} folder
 */
export const tarballsIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((file) => [file.split('-')[1], join(folder, file)]));

/** Packs the built packages. */
export function tarballs() {
  const folder = scratchFolder();
  pack(folder);
  return tarballsIn(folder);
}

/**
 * @param {string} tarball
 * @returns {import('./packages.js').Manifest}
 */
export const manifestOf = (tarball) => JSON.parse(output(root, 'tar', '-xzOf', tarball, 'package/package.json'));

/**
 * Each package's version by its name.
 * @param {Record<string, string>} packed
 */
export const versionsOf = (packed) =>
  Object.fromEntries(
    Object.values(packed)
      .map(manifestOf)
      .map(({ name, version }) => [name, version]),
  );

/** @param {string} [parent] */
export function emptyProject(parent) {
  const folder = scratchFolder(parent);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

/** @param {string[]} specifiers */
export function projectWith(...specifiers) {
  const folder = emptyProject();
  output(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specifiers);
  return folder;
}
