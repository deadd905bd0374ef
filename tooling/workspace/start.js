// Builds the t-dates command if need be and runs it, on the bundled example when given no argument.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './commands.js';

// Standard error is for the command's messages, so the set-up is shown only when it fails.
const setUp = spawnSync(process.execPath, [join(root, 'tooling/workspace/build-command.js')], {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'pipe'],
});
if (setUp.status !== 0) {
  console.error(setUp.stderr);
  process.exit(2);
}

const args = process.argv.length > 2 ? process.argv.slice(2) : [join(root, 'packages/cli/example.txt')];
const { status } = spawnSync(process.execPath, [join(root, 'packages/cli/dist/esm/main.js'), ...args], {
  // npm runs scripts in the root, but a relative path means the folder where the user typed it.
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
