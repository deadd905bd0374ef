// The packages, files, folders and globs that an option names.
import { existsSync } from 'node:fs';
import { join, normalize, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Build } from './module.js';
import type { Packages } from './packages.js';

const NO_CODE = ['**/node_modules/**', '**/*.{map,md,png,jpg,gif,webp,woff,woff2,wasm}'];

function filesOf(entry: string, { root, modules }: Build, packages: Packages): string[] {
  const bundled = modules.map(({ path }) => path).filter((path) => packages.of(path)?.name === entry);
  if (bundled.length) return bundled;
  const installed = existsSync(resolve(root, entry))
    ? undefined
    : packages.installed(entry, join(root, 'package.json'));
  const ignore = entry.includes('node_modules') ? NO_CODE.slice(1) : NO_CODE;
  return installed?.name === entry
    ? globSync('**/*.{js,mjs,cjs}', { cwd: installed.folder, absolute: true, ignore })
    : globSync(entry, { cwd: root, absolute: true, ignore });
}

export function select(option: string, entries: readonly string[] = [], build: Build, packages: Packages): Set<string> {
  return new Set(
    entries.flatMap((entry) => {
      const files = filesOf(entry, build, packages);
      if (!files.length) throw new Error(`@t/unplugin: '${entry}' in ${option} is no package or file in ${build.root}`);
      return files.map(normalize);
    }),
  );
}
