// webpack first builds all modules. The plug-in then has it build again those of the libraries that are not as planned.
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Compilation, Compiler, Module as WebpackModule, NormalModule } from 'webpack';
import type { Options } from '../options.js';
import { describe, leaveAlone, planFor, report, type Plan } from '../plan.js';
import type { Adapter } from '../plugin.js';
import { pathOf, type Build, type Module } from '../program/module.js';
import { Packages } from '../program/packages.js';

const codeOf = (module: WebpackModule): string | undefined => module.originalSource()?.source().toString();

const fileOf = (module: WebpackModule): string => pathOf((module as NormalModule).resource ?? module.identifier());

function buildOf({ modules: all, moduleGraph, entries, globalEntry, compiler }: Compilation): Build {
  const provided = new Set<WebpackModule>();
  const starts = [globalEntry, ...entries.values()].flatMap(({ dependencies }) => dependencies);
  const entryModules = new Set(starts.map((dependency) => moduleGraph.getResolvedModule(dependency)));
  const isExternal = (module: WebpackModule): boolean => 'externalType' in module;
  const modules = new Map<WebpackModule, Module>();
  for (const module of [...all].filter((one) => !isExternal(one))) {
    const requests = new Map<string, WebpackModule>();
    const others = new Set<WebpackModule>();
    for (const { dependency, resolvedModule: target } of moduleGraph.getOutgoingConnections(module)) {
      if (!target || target === module) continue;
      others.add(target);
      if (dependency?.type === 'provided') provided.add(target);
      if (dependency && 'request' in dependency) requests.set(`${dependency.request}`, target);
    }
    modules.set(module, {
      path: fileOf(module),
      isEntry: entryModules.has(module),
      get targets() {
        return [...others].flatMap((target) => modules.get(target) ?? []);
      },
      externals: [...requests].filter(([, target]) => isExternal(target)).map(([request]) => request),
      resolve: (specifier) => modules.get(requests.get(specifier)!),
      load() {
        const code = module.type.startsWith('javascript') ? codeOf(module) : undefined;
        return code === undefined ? undefined : { code, language: 'jsx' };
      },
    });
  }
  const injected = [...provided].flatMap((module) => modules.get(module) ?? []);
  return { root: compiler.context, modules: [...modules.values()], injected };
}

function isLibraryBuild({ output, entry }: Compiler['options']): boolean {
  return !!output.library || (typeof entry === 'object' && Object.values(entry).some(({ library }) => library));
}

export function forWebpack(name: string, options: Options): Adapter {
  /** Set only while modules are built again, so that a child compilation's copies stay whole. */
  let current: Plan | undefined;

  async function apply(compilation: Compilation): Promise<void> {
    const { context: root, options: settings, webpack } = compilation.compiler;
    const plan = isLibraryBuild(settings)
      ? leaveAlone(root, 'This is a library build')
      : await planFor(buildOf(compilation), options);
    const packages = new Packages();
    // A cached module may be as an earlier plan had it.
    const isStale = (module: WebpackModule, path = fileOf(module)): boolean =>
      !!packages.libraryOf(path) && codeOf(module) !== (plan.changes.get(path)?.code ?? readFileSync(path, 'utf8'));
    const rebuild = promisify(compilation.rebuildModule.bind(compilation));
    current = plan;
    try {
      await Promise.all([...compilation.modules].filter((module) => isStale(module)).map((module) => rebuild(module)));
    } finally {
      current = undefined;
    }
    for (const note of plan.warnings) compilation.warnings.push(new webpack.WebpackError(`${name}: ${describe(note)}`));
    report(plan, options);
  }

  return {
    plan: () => current,
    hooks: {
      webpack(compiler) {
        if (compiler.options.mode === 'development' || process.env.WEBPACK_SERVE) return;
        // Child compilers share most hooks, but not this one.
        compiler.hooks.thisCompilation.tap(name, (compilation) => {
          compilation.hooks.finishModules.tapPromise({ name, stage: -Infinity }, () => apply(compilation));
        });
      },
    },
  };
}
