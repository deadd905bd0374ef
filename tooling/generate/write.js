// Usage: npm run generate. Writes the tables of the packages, and the root manifest's exports.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace/commands.js';
import { manifestIn } from '../workspace/packages.js';
import { rootExports } from '../workspace/root-exports.js';
import { generate } from './tables.js';

for (const [path, text] of Object.entries(generate())) writeFileSync(join(root, 'packages', path), text);

const manifest = { ...manifestIn(root), exports: rootExports() };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
