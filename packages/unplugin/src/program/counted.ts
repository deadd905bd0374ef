// Which modules' names count: the application's, and those of dependencies that have to do with dates.
import type { Module } from './module.js';
import { isInNodeModules, usesDatePackage, type Packages } from './packages.js';

/** What bundlers add for their own needs. It is full of computed names, and calls no method of a value. */
const BUNDLER_HELPER =
  /^(vite\/|rolldown[:/_]|commonjs(Helpers|-dynamic)|rollupPluginBabelHelpers|@oxc-project[+/]runtime)/;

const isDependency = ({ path }: Module): boolean => isInNodeModules(path);

/** The dependencies' modules that import a library, directly or through other dependencies. */
function importersOfLibraries(dependencies: Module[], packages: Packages): Set<Module> {
  const importers = new Map<Module, Module[]>();
  for (const module of dependencies) {
    for (const target of module.targets) {
      if (!importers.has(target)) importers.set(target, []);
      importers.get(target)!.push(module);
    }
  }
  const found = new Set([...importers.keys()].filter(({ path }) => packages.libraryOf(path)));
  for (const module of found) importers.get(module)?.forEach((importer) => found.add(importer));
  return found;
}

export function countedModules(modules: readonly Module[], packages: Packages): Module[] {
  const others = modules.filter(({ path }) => !packages.libraryOf(path));
  const importers = importersOfLibraries(others.filter(isDependency), packages);
  const importing = new Set([...importers].map(({ path }) => packages.of(path)));
  return others.filter((module) => {
    if (!isDependency(module)) return !BUNDLER_HELPER.test(module.path);
    const owner = packages.of(module.path);
    return !owner || importing.has(owner) || usesDatePackage(owner);
  });
}

/**
 * What a framework generates is full of computed names too, for its routes and hooks. Its names count, but it is
 * trusted unless it imports a library, or a module that does.
 */
export function frameworkModules(counted: readonly Module[], packages: Packages): Module[] {
  const importsLibrary = ({ targets }: Module): boolean => targets.some(({ path }) => packages.libraryOf(path));
  const isInstalled = ({ path }: Module): boolean => isInNodeModules(`${packages.of(path)?.folder}/`);
  return counted.filter(
    (module) =>
      !packages.isUsers(module.path) && !isInstalled(module) && ![module, ...module.targets].some(importsLibrary),
  );
}
