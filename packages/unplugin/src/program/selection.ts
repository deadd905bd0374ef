// The packages, files, folders and globs that an option names.
import { existsSync } from 'node:fs';
import { join, normalize, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Note } from '../options.js';
import type { Build } from './module.js';
import type { Packages } from './packages.js';

const NO_CODE = ['**/node_modules/**', '**/*.{map,png,jpg,gif,webp,woff,woff2,wasm}'];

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

export interface Selection {
  readonly files: ReadonlySet<string>;
  readonly warnings: readonly Note[];
}

export function select(option: string, entries: readonly string[] = [], build: Build, packages: Packages): Selection {
  const found = entries.map((entry) => filesOf(entry, build, packages));
  const unmatched = entries.filter((_, i) => !found[i].length);
  return {
    files: new Set(found.flat().map(normalize)),
    warnings: unmatched.map((entry) => ({
      file: build.root,
      message: `'${entry}' in ${option} matches no package or file`,
    })),
  };
}
