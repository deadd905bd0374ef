// Parses and links the modules that matter to a build: those whose names count, and the libraries'.
import { basename } from 'node:path';
import type { Part } from '../library/parts.js';
import type { Note } from '../options.js';
import { hazardsIn, type Hazards } from '../syntax/hazards.js';
import { parseSource, type Source } from '../syntax/source.js';
import { librarySource } from './library-sources.js';
import { Linker, type Linked } from './link.js';
import type { Module } from './module.js';
import { isCommonJs, isDatePackage, keepsContract, usesDatePackage, type Packages } from './packages.js';

export interface Program {
  readonly linker: Linker;
  /** The modules whose names count. */
  readonly application: ReadonlyMap<Module, Source & Hazards>;
  readonly libraries: ReadonlyMap<Module, Part[]>;
  /** Reasons why nothing can be dropped. */
  readonly obstacles: readonly Note[];
}

export async function readProgram(counted: Module[], all: readonly Module[], packages: Packages): Promise<Program> {
  const linked = new Map<Module, Linked>();
  const application = new Map<Module, Source & Hazards>();
  const libraries = new Map<Module, Part[]>();
  const obstacles = new Map<string, Note>();
  const folders = new Map<string | undefined, string>();
  const paths = new Set<string>();
  const hinder = (file: string, message: string): undefined => void obstacles.set(message, { file, message });

  function readLibrary(module: Module): Source | undefined {
    const { path } = module;
    const library = packages.libraryOf(path)!;
    if (!keepsContract(library)) return hinder(path, `This version of ${library.name} is not made for the plug-in`);
    if (isCommonJs(library, path))
      return hinder(path, `${library.name} is loaded by require(), so it is bundled whole`);
    if (!folders.has(library.name)) folders.set(library.name, library.folder);
    // A bundler may also load one file twice, in two layers or with a query.
    const isCopy = folders.get(library.name) !== library.folder || paths.has(path);
    if (isCopy) return hinder(path, `There are two copies of ${library.name}`);
    paths.add(path);
    const { source, parts } = librarySource(library, path);
    libraries.set(module, parts);
    return source;
  }

  function readApplication(module: Module): Source | undefined {
    const loaded = module.load();
    if (!loaded) return undefined;
    const parsed = parseSource(loaded.code, loaded.language);
    if (!parsed) return hinder(module.path, `${basename(module.path)} cannot be parsed`);
    application.set(module, { ...parsed.source, ...hazardsIn(parsed.tree) });
    return parsed.source;
  }

  function checkExternals({ path, externals }: Module): void {
    for (const specifier of externals) {
      const installed = /^[@\w]/.test(specifier) ? packages.installed(specifier, path) : undefined;
      if (isDatePackage(specifier) || (installed && usesDatePackage(installed)))
        hinder(path, `${specifier} is outside the bundle, and may call any method`);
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

  const imported = all.flatMap((module) => [module, ...module.targets]);
  await Promise.all([...counted, ...imported.filter(({ path }) => packages.libraryOf(path))].map(read));
  seen.forEach(checkExternals);
  return { linker: new Linker(linked), application, libraries, obstacles: [...obstacles.values()] };
}
