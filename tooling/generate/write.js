import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace/commands.js';
import { generate } from './tables.js';

for (const [path, text] of Object.entries(generate())) writeFileSync(join(root, 'packages', path), text);
