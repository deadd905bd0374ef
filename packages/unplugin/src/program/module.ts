import { isAbsolute, normalize } from 'node:path';
import type { Language } from '../syntax/source.js';

/** A module of the build, as each bundler's adapter describes it. */
export interface Module {
  /** Its file, or the bundler's name for a module that has none. */
  readonly path: string;
  readonly isEntry: boolean;
  /** The modules that it imports, by whatever means. */
  readonly targets: readonly Module[];
  /** The specifiers that it imports from outside the bundle. */
  readonly externals: readonly string[];
  /** Its code, once other plug-ins have compiled it. JSON, styles and assets have none. */
  load(): { code: string; language: Language } | undefined;
  resolve(specifier: string): Promise<Module | undefined> | Module | undefined;
}

export interface Build {
  /** The folder that the options' paths start from. */
  readonly root: string;
  /** The libraries' own modules need not be listed, as `resolve` leads to them. */
  readonly modules: readonly Module[];
  /** Modules whose exports the bundler gives to others as globals. */
  readonly injected?: readonly Module[];
  /** HTML files that the bundler fills in, and that are no modules. */
  readonly pages?: readonly string[];
  /** A library's module that another plug-in loads, so that this one cannot change it. */
  readonly taken?: string;
  /** Whether the bundler's settings say that it builds a library. */
  readonly isLibrary?: boolean;
}

/** The file in a bundler's ID, without a query or the mark of a virtual module. */
export function pathOf(id: string): string {
  const path = id.replace('\0', '').replace(/\?.*/, '');
  return isAbsolute(path) ? normalize(path) : path;
}

/** A file that is not in the bundle, or a folder that a note speaks of. */
export const outsideModule = (path: string): Module => ({
  path,
  isEntry: false,
  targets: [],
  externals: [],
  load: () => undefined,
  resolve: () => undefined,
});
