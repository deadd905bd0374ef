import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { install, pack, root, turbo } from './commands.js';

const folder = join(root, '.tarballs');
install({ tooling: false });
turbo('build');
rmSync(folder, { recursive: true, force: true });
pack(folder);
