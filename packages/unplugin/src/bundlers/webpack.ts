// webpack and Rspack first build all modules. The plug-in then has those of the libraries built again that are not as planned.
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import type { Compilation, Compiler, Module as WebpackModule, NormalModule } from 'webpack';
import type { Options } from '../options.js';
import { planFor, report, type Plan } from '../plan.js';
import type { Adapter } from '../plugin.js';
import { outsideModule, pathOf, type Build, type Module } from '../program/module.js';
import { Packages } from '../program/packages.js';

const codeOf = (module: WebpackModule): string | undefined => module.originalSource()?.source().toString();

/** A module that a loader makes from nothing has no resource. */
function fileOf(module: WebpackModule): string {
  const { resource } = module as NormalModule;
  return resource && isAbsolute(resource) ? pathOf(resource) : `generated:${module.identifier()}`;
}

const isExternal = (module: WebpackModule): boolean => module.identifier().startsWith('external ');

/** The templates of the plug-ins that write HTML. */
function pagesOf({ options, context }: Compiler): string[] {
  const templates = options.plugins.map(
    (plugin) => (plugin as { options?: { template?: unknown } })?.options?.template,
  );
  return templates.flatMap((template) =>
    typeof template === 'string' ? resolve(context, pathOf(template.replace(/.*!/, ''))) : [],
  );
}

/** A framework may set `library` for entry points of its own, as Next.js does. */
function isLibraryBuild({ options: { output, entry } }: Compiler, modules: readonly Module[]): boolean {
  const isSet = !!output.library || (typeof entry === 'object' && Object.values(entry).some(({ library }) => library));
  const packages = new Packages();
  return isSet && modules.some((module) => module.isEntry && packages.isUsers(module.path));
}

/**
 * Rspack builds no module of a library whose exports are unused, which in a warm cache goes by an earlier plan. So a
 * library's imports are also followed on disk.
 */
function unbuiltModules(
  built: ReadonlyMap<string, Module>,
  { options }: Compiler,
): (specifier: string, from: string) => Module | undefined {
  const packages = new Packages();
  const resolver = new ResolverFactory({
    conditionNames: ['module', 'import'],
    symlinks: options.resolve.symlinks ?? true,
  });
  let byPath: Map<string, Module> | undefined;
  return function find(specifier, from) {
    const path = packages.libraryOf(from) && resolver.sync(dirname(from), specifier).path;
    if (!path) return undefined;
    byPath ??= new Map([...built.values()].map((module) => [module.path, module]));
    if (!byPath.has(path)) byPath.set(path, { ...outsideModule(path), resolve: (next) => find(next, path) });
    return byPath.get(path);
  };
}

function buildOf({ modules: all, moduleGraph, entries, globalEntry, compiler }: Compilation): Build {
  const provided = new Set<string>();
  const starts = [globalEntry, ...entries.values()].flatMap((entry) => entry?.dependencies ?? []);
  const entryIds = new Set(starts.map((dependency) => moduleGraph.getResolvedModule(dependency)?.identifier()));
  const modules = new Map<string, Module>();
  const unbuilt = unbuiltModules(modules, compiler);
  for (const module of [...all].filter((one) => !isExternal(one))) {
    const id = module.identifier();
    const path = fileOf(module);
    const requests = new Map<string, string>();
    const others = new Set<string>();
    const externals = [];
    for (const { dependency, resolvedModule: target } of moduleGraph.getOutgoingConnections(module)) {
      const targetId = target?.identifier();
      if (!targetId || targetId === id) continue;
      const { type, request } = (dependency ?? {}) as { type?: string; request?: string };
      others.add(targetId);
      if (type === 'provided') provided.add(targetId);
      if (request) requests.set(request, targetId);
      if (request && isExternal(target)) externals.push(request);
    }
    modules.set(id, {
      path,
      isEntry: entryIds.has(id),
      get targets() {
        return [...others].flatMap((target) => modules.get(target) ?? []);
      },
      externals,
      resolve: (specifier) => modules.get(requests.get(specifier)!) ?? unbuilt(specifier, path),
      load() {
        const code = module.type.startsWith('javascript') ? codeOf(module) : undefined;
        return code === undefined ? undefined : { code, language: 'jsx' };
      },
    });
  }
  return {
    root: compiler.context,
    modules: [...modules.values()],
    injected: [...provided].flatMap((id) => modules.get(id) ?? []),
    pages: pagesOf(compiler),
    isLibrary: isLibraryBuild(compiler, [...modules.values()]),
  };
}

/** A cached module may be as an earlier plan had it, and so may one that a round brings back into the build. */
async function rebuildAsPlanned(compilation: Compilation, { changes }: Plan): Promise<void> {
  const packages = new Packages();
  const isStale = (module: WebpackModule, path = fileOf(module)): boolean =>
    !!packages.libraryOf(path) && codeOf(module) !== (changes.get(path)?.code ?? readFileSync(path, 'utf8'));
  const rebuild = (module: WebpackModule): Promise<Error | null | undefined> =>
    new Promise((done) => compilation.rebuildModule(module, done));
  // A loader that runs later may change the code again, so each module is built once.
  const rebuilt = new Set<string>();
  for (;;) {
    const stale = [...compilation.modules].filter((module) => !rebuilt.has(module.identifier()) && isStale(module));
    if (!stale.length) return;
    const ids = stale.map((module) => module.identifier());
    const errors = await Promise.all(stale.map(rebuild));
    ids.forEach((id) => rebuilt.add(id));
    // Rspack also gives an error for a module that has left the build.
    const remaining = new Set([...compilation.modules].map((module) => module.identifier()));
    const failure = errors.find((error, i) => error && remaining.has(ids[i]));
    if (failure) throw failure;
  }
}

export function forWebpack(name: string, options: Options): Adapter {
  /** Set only while modules are built again, so that a child compilation's copies stay whole. */
  let current: Plan | undefined;

  async function apply(compilation: Compilation): Promise<void> {
    const { WebpackError } = compilation.compiler.webpack;
    const plan = await planFor(buildOf(compilation), options);
    current = plan;
    try {
      await rebuildAsPlanned(compilation, plan);
    } finally {
      current = undefined;
    }
    for (const warning of plan.warnings) compilation.warnings.push(new WebpackError(`${name}: ${warning}`));
    if (plan.failure) compilation.errors.push(new WebpackError(`${name}: ${plan.failure}`));
    report(plan, options);
  }

  function setUp(compiler: Compiler): void {
    if (compiler.options.mode === 'development' || process.env.WEBPACK_SERVE) return;
    // Other plug-ins add entry points in this hook, and child compilers inherit it.
    compiler.hooks.finishMake.tapPromise({ name, stage: Infinity }, async (compilation) => {
      if (compilation.compiler === compiler) await apply(compilation);
    });
  }

  return {
    plan: () => current,
    // Rspack has all that is used here, under types of its own.
    hooks: { webpack: setUp, rspack: setUp as () => void },
  };
}
