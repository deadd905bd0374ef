// npm runs this when the repository is installed from git. It gathers the built packages into the root package,
// where they import one another by relative paths.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { install, root, turbo } from './commands.js';
import { manifestIn } from './packages.js';
import { GATHERED } from './root-exports.js';

// pnpm runs it too, in the very install that it starts.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

/** What Node.js, bundlers and the plug-in read. */
const MANIFEST_KEYS = ['name', 'version', 'type', 'sideEffects', 'exports', 'browser', 'tUnplugin'];

const target = join(root, '.git-install');
install({ tooling: false });
turbo('build');
rmSync(target, { recursive: true, force: true });

for (const name of GATHERED) {
  const source = join(root, 'packages', name);
  for (const entry of ['dist', 'src', 'LICENSE'])
    cpSync(join(source, entry), join(target, name, entry), {
      recursive: true,
      filter: (path) => !/\.test(-d)?\.ts$|\.tsv$/.test(path),
    });
  const kept = Object.entries(manifestIn(source)).filter(([key]) => MANIFEST_KEYS.includes(key));
  writeFileSync(join(target, name, 'package.json'), JSON.stringify(Object.fromEntries(kept)));
}

for (const file of readdirSync(target, { recursive: true, encoding: 'utf8' }).filter((path) =>
  /\.(js|d\.ts)$/.test(path),
)) {
  const path = join(target, file);
  const format = file.split(sep)[2];
  const text = readFileSync(path, 'utf8').replace(
    /(from |require\(|import\(|module )(['"])@t\/(\w+)\/?([^'"]*)\2/g,
    (_, lead, mark, name, entry) => {
      // The adapters have no joined build, and must give out the classes of whichever build their user gets.
      if (file.startsWith('adapters') && entry !== 'internal')
        return `${lead}${mark}@t/all/${name}${entry && `/${entry}`}${mark}`;
      const module = join(target, name, 'dist', format, `${entry || 'index'}.js`);
      return `${lead}${mark}./${relative(dirname(path), module).replaceAll(sep, '/')}${mark}`;
    },
  );
  writeFileSync(path, text);
}
