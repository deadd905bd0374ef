// Writes the API reference to docs/api/.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import { root } from '../workspace/commands.js';

const entryPoints = ['core', 'local', 'offset', 'format', 'extra', 'joda'].flatMap((name) =>
  readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
    .filter((file) => /^(index|interop|all-locales|fns.[\w-]+)\.ts$/.test(file))
    .map((file) => join(root, 'packages', name, 'src', file)),
);
const app = await Application.bootstrap({
  name: '@t',
  entryPoints,
  tsconfig: join(root, 'tooling/docs/tsconfig.json'),
  readme: 'none',
  disableSources: true,
  excludePrivate: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
});
const project = await app.convert();
if (!project) process.exit(1);
for (const module of project.children) module.name = `@t/${module.name.replace('/src', '')}`;
await app.generateDocs(project, join(root, 'docs/api'));
