// Parses and links the modules that matter to a build: those whose names count, and the libraries'.
import { basename } from 'node:path';
import type { Part } from '../library/parts.js';
import { hazardsIn, type Hazards } from '../syntax/hazards.js';
import { parseSource, type Source } from '../syntax/source.js';
import type { Tree } from '../syntax/tree.js';
import { librarySource } from './library-sources.js';
import { Linker, type Linked } from './link.js';
import type { Build, Module } from './module.js';
import { buildKindOf, isDatePackage, keepsContract, usesDatePackage, type Packages } from './packages.js';

/** A reason why nothing can be dropped. */
interface Obstacle {
  readonly module: Module;
  readonly cause: string;
  readonly wayOut: string;
  /** The import that is at fault. */
  readonly specifier?: string;
}

export interface Program {
  readonly linker: Linker;
  /** The modules whose names count. */
  readonly application: ReadonlyMap<Module, Source & Hazards>;
  /** Those of the modules that make formatters, which are always looked at again. The others are freed. */
  readonly trees: ReadonlyMap<Module, Tree>;
  readonly libraries: ReadonlyMap<Module, Part[]>;
  /** Modules whose exports are taken by means that are not followed: a dependency's import, a glob, or a global. */
  readonly exposed: ReadonlySet<Module>;
  readonly obstacles: readonly Obstacle[];
  /** Whether it has `@t/chrono`. */
  readonly hasCalendars: boolean;
}

export async function readProgram(counted: Module[], build: Build, packages: Packages): Promise<Program> {
  const linked = new Map<Module, Linked>();
  const application = new Map<Module, Source & Hazards>();
  const trees = new Map<Module, Tree>();
  const libraries = new Map<Module, Part[]>();
  const obstacles = new Map<string, Obstacle>();
  const folders = new Map<string | undefined, string>();
  const paths = new Set<string>();
  const hinder = (module: Module, cause: string, wayOut: string, specifier?: string): undefined =>
    void (obstacles.has(cause) || obstacles.set(cause, { module, cause, wayOut, specifier }));

  function readLibrary(module: Module): Source | undefined {
    const { path } = module;
    const library = packages.libraryOf(path)!;
    const kind = buildKindOf(library, path);
    if (!keepsContract(library))
      return hinder(module, `This version of ${library.name} is not made for the plug-in`, 'Upgrade it');
    if (kind.endsWith('cjs'))
      return hinder(
        module,
        `${library.name} is loaded by require()`,
        'Import it, or take an ES module of the package that requires it',
      );
    if (kind !== 'esm')
      return hinder(
        module,
        `${library.name} is resolved to its files for Node.js`,
        "Add 'module' to the bundler's conditions",
      );
    if (!folders.has(library.name)) folders.set(library.name, library.folder);
    // A bundler may also load one file twice, in two layers or with a query.
    const isCopy = folders.get(library.name) !== library.folder || paths.has(path);
    if (isCopy)
      return hinder(module, `There are two copies of ${library.name}`, 'Have the package manager dedupe them');
    paths.add(path);
    const { source, parts } = librarySource(library, path);
    libraries.set(module, parts);
    return source;
  }

  function readApplication(module: Module): Source | undefined {
    const loaded = module.load();
    if (!loaded) return undefined;
    const parsed = parseSource(loaded.code, loaded.language);
    if (!parsed)
      return hinder(module, `${basename(module.path)} cannot be parsed`, 'Have it compiled to standard JavaScript');
    application.set(module, { ...parsed.source, ...hazardsIn(parsed.tree) });
    if ([...parsed.source.specifiers].some((specifier) => specifier.startsWith('@t/format')))
      trees.set(module, parsed.tree);
    return parsed.source;
  }

  function checkExternals(module: Module): void {
    for (const specifier of module.externals) {
      const installed = /^[@\w]/.test(specifier) ? packages.installed(specifier, module.path) : undefined;
      if (isDatePackage(specifier) || (installed && usesDatePackage(installed)))
        hinder(module, `${specifier} is outside the bundle and may call any method`, 'Bundle it too', specifier);
    }
  }

  const seen = new Set<Module>();
  async function read(module: Module): Promise<void> {
    if (seen.has(module)) return;
    seen.add(module);
    const source = packages.libraryOf(module.path) ? readLibrary(module) : readApplication(module);
    if (!source) return;
    const resolved = new Map<string, Module>();
    linked.set(module, { source, resolved });
    await Promise.all(
      [...source.specifiers].map(async (specifier) => {
        const target = await module.resolve(specifier);
        if (target) resolved.set(specifier, target);
        if (target && packages.libraryOf(target.path)) await read(target);
      }),
    );
  }

  const imported = build.modules.flatMap((module) => [module, ...module.targets]);
  await Promise.all([...counted, ...imported.filter(({ path }) => packages.libraryOf(path))].map(read));
  seen.forEach(checkExternals);
  const others = build.modules.filter((module) => !libraries.has(module));
  const unfollowed = others.flatMap((module) => {
    const followed = new Set(linked.get(module)?.resolved.values());
    return module.targets.filter((target) => !followed.has(target));
  });
  const exposed = new Set([...unfollowed, ...(build.injected ?? [])]);
  const hasCalendars = folders.has('@t/chrono');
  return {
    linker: new Linker(linked),
    application,
    trees,
    libraries,
    exposed,
    obstacles: [...obstacles.values()],
    hasCalendars,
  };
}
