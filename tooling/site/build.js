// Builds the site from the READMEs, the manual, the API reference and the playground. Usage: npm run docs.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vitepress';
import { packageNames, root } from '../workspace/commands.js';
import { PAGES } from './folders.js';
import { writeReference } from './reference.js';

const manual = readdirSync(join(root, 'docs')).filter((file) => /\.(md|svg)$/.test(file));
/** @param {string} path */
const copy = (path, target = path) => cpSync(join(root, path), join(PAGES, target));

// The files keep their places, so the links that work in the repository work here too.
rmSync(PAGES, { recursive: true, force: true });
copy('README.md', 'index.md');
copy('tooling/site/playground/page.md', 'playground.md');
for (const file of manual) copy(`docs/${file}`);
for (const name of packageNames) copy(`packages/${name}/README.md`);
await writeReference(join(PAGES, 'api'));
await build(join(root, 'tooling/site'));
