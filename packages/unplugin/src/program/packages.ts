// Which package a file belongs to, and what its manifest says.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { CONTRACT } from '../contract.js';

interface Manifest {
  readonly name?: string;
  readonly main?: string;
  readonly module?: string;
  readonly types?: string;
  readonly exports?: Record<string, string | { import?: string | { default?: string } }>;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
  readonly optionalDependencies?: object;
  /** A library says here which rules it keeps, and which methods of its object literals are reached only by name. */
  readonly tUnplugin?: { readonly contract: number; readonly members?: readonly string[] };
}

export interface Package extends Manifest {
  readonly folder: string;
}

function packageAt(folder: string): Package | undefined {
  try {
    return { ...(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest), folder };
  } catch {
    // Most folders have no manifest, and the bundler reports one that is broken.
    return undefined;
  }
}

/** Reads each manifest once, so it serves for one build. */
export class Packages {
  private readonly byFolder = new Map<string, Package | undefined>();

  /** The nearest package above a file. A nameless manifest in `dist` only sets the type of the modules. */
  of(path: string): Package | undefined {
    const folder = dirname(path);
    if (!isAbsolute(path) || folder === path) return undefined;
    if (!this.byFolder.has(folder)) {
      const found = packageAt(folder);
      const isOwn = found && (found.name !== undefined || !folder.split(sep).includes('dist'));
      this.byFolder.set(folder, isOwn ? found : this.of(folder));
    }
    return this.byFolder.get(folder);
  }

  /** Whether the user wrote a module. Tools make theirs without a file, or in a hidden folder such as `.svelte-kit`. */
  isUsers(path: string): boolean {
    if (!isAbsolute(path) || isInNodeModules(path)) return false;
    const owner = this.of(path);
    return owner ? !/[\\/]\./.test(dirname(path).slice(owner.folder.length)) : existsSync(path);
  }

  /** The `@t` library whose built file this is. */
  libraryOf(path: string): Package | undefined {
    const found = BUILT_FILE.test(path) ? this.of(path) : undefined;
    return LIBRARY.test(found?.name ?? '') ? found : undefined;
  }

  /** The installed package that a specifier names, as seen from a file. */
  installed(specifier: string, from: string): Package | undefined {
    const folder = dirname(from);
    if (folder === from) return undefined;
    return packageAt(join(folder, 'node_modules', packageNameIn(specifier))) ?? this.installed(specifier, folder);
  }
}

export const isInNodeModules = (path: string): boolean => /(^|[\\/])node_modules[\\/]/.test(path);

export const BUILT_FILE: RegExp = /[\\/]dist[\\/](node-)?(esm|cjs)[\\/].*\.js$/;
const LIBRARY = /^@t\/(core|local|offset|format|extra|chrono|joda|all)$/;
const DATE_PACKAGE = /^@(t|js-joda)\/(?!unplugin|cli)|^js-joda/;

const packageNameIn = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)![0];

export const isDatePackage = (name: string): boolean => DATE_PACKAGE.test(name);

export function usesDatePackage(manifest: Package): boolean {
  const { name = '', dependencies, devDependencies, peerDependencies, optionalDependencies } = manifest;
  const listed = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies, ...optionalDependencies });
  return [name, ...listed].some(isDatePackage);
}

export const keepsContract = (library: Package): boolean => library.tUnplugin?.contract === CONTRACT;

const pathWithin = ({ folder }: Package, path: string): string => `.${path.slice(folder.length).replaceAll(sep, '/')}`;

/** Which of a library's builds has a file: `esm`, `cjs`, or the joined `node-esm` and `node-cjs`. */
export const buildKindOf = (library: Package, path: string): string => pathWithin(library, path).split('/')[2];

/** Whether a program can import this module of the build for bundlers. */
function isEntryModule(library: Package, path: string): boolean {
  const own = pathWithin(library, path);
  const entries = Object.values(library.exports ?? {}).map((entry) => {
    const target = typeof entry === 'object' ? entry.import : undefined;
    return typeof target === 'object' ? target.default : target;
  });
  return entries.some((entry) => entry === own || entry === own.replace(/[^/]*$/, '*.js'));
}

/**
 * Whether the plug-in may change a library's module. It leaves those that a program can import, because Rollup's
 * CommonJS plug-in waits for these to load, while a changed module waits for the whole program.
 */
export const isChangeable = (library: Package, path: string): boolean =>
  keepsContract(library) && buildKindOf(library, path) === 'esm' && !isEntryModule(library, path);

/** Whether a manifest offers its code to other packages, which an application's does not. */
export const isForImport = ({ exports, module, main, types }: Package): boolean =>
  !!(exports ?? module ?? (main && types));
