// Scratch projects that use the packages as a user would.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from './commands.js';

const folders = [];

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 't-')));
  return folders.at(-1);
}

export function removeScratchFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** The environment without the settings that `npm run` leaves in it. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_(local_prefix|user_agent|prefix)|package_|lifecycle_)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);

/** Runs a program, and returns its standard output. */
export function output(cwd, command, ...args) {
  return execFileSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
}

/** Packs the built packages, and returns each one's tarball by its short name. */
export function tarballs() {
  const folder = scratchFolder();
  pack(folder);
  return Object.fromEntries(readdirSync(folder).map((file) => [file.split('-')[1], join(folder, file)]));
}

export function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

export function projectWith(...specifiers) {
  const folder = emptyProject();
  output(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specifiers);
  return folder;
}
