// Installs and builds the workspace with nothing but Node.js and npm. All progress goes to standard error.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const packageNames = readdirSync(join(root, 'packages'));

const env = {
  ...process.env,
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_loglevel: 'warn',
};

/**
 * Runs a program of the workspace, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd?: string, stdout?: number | 'ignore' }} options
 */
function run(command, args, { cwd = root, stdout = 2 } = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    env,
    stdio: ['ignore', stdout, 2],
    shell: process.platform === 'win32',
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs what the lock file lists, unless that was done. Building needs none of the tooling's large data sets.
 * @param {{ tooling: boolean }} parts
 */
export function install({ tooling }) {
  const lock = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  const stamp = join(root, 'node_modules/.installed');
  const wanted = tooling ? `${lock} tooling` : lock;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8').startsWith(wanted)) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const options = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false', '--reporter=append-only'];
  run('npx', ['--yes', packageManager, 'install', ...options, ...(tooling ? [] : ['--filter=!@t/tooling'])]);
  writeFileSync(stamp, wanted);
}

/**
 * @param {string} task
 * @param {string[]} options
 */
export function turbo(task, ...options) {
  run('turbo', ['run', task, '--output-logs=errors-only', ...options]);
}

/**
 * Writes each built package's tarball into a folder.
 * @param {string} folder
 */
export function pack(folder) {
  for (const name of packageNames)
    run('pnpm', ['pack', '--pack-destination', folder], { cwd: join(root, 'packages', name), stdout: 'ignore' });
}
