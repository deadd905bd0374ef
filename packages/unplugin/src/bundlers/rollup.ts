// In Rollup and Vite, a library's module waits in its transform hook until all the other modules are loaded.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { InputOption, ModuleInfo, PluginContext } from 'rollup';
import type { VitePlugin } from 'unplugin';
import type { Options } from '../options.js';
import { planFor, report, type Plan } from '../plan.js';
import type { Adapter } from '../plugin.js';
import { pathOf, type Module } from '../program/module.js';
import { Packages } from '../program/packages.js';

type Wanted = { id: string; external?: unknown };

/** Styles become strings or nothing, so their code holds no names. */
const NO_CODE = /\.(css|less|s[ac]ss|styl|json)(\?.*)?$/;

const EXTENSIONS = ['', '.js', '.ts', '.jsx', '.tsx'];

class Graph {
  private readonly packages = new Packages();
  private readonly loaded = new Map<string, ModuleInfo | undefined>();
  private readonly externals = new Set<string>();
  private readonly modules = new Map<string, Module>();
  private readonly resolutions = new Map<string, Promise<Wanted | null>>();
  private readonly entries = new Set<string>();

  constructor(private readonly context: PluginContext) {}

  private isLibrary(id: string): boolean {
    return !!this.packages.libraryOf(pathOf(id)) && !id.startsWith('\0');
  }

  /** The IDs that the bundler has and this graph has not met. */
  unseen(): string[] {
    return [...this.context.getModuleIds()].filter((id) => !this.loaded.has(id) && !this.isLibrary(id));
  }

  async loadAll(input: InputOption): Promise<Module[]> {
    for (const specifier of typeof input === 'string' ? [input] : Object.values(input)) {
      const entry = await this.context.resolve(specifier, undefined, { isEntry: true });
      if (entry) this.entries.add(entry.id);
      if (entry) await this.load(entry);
    }
    // Other plug-ins may add entry points of their own.
    for (let ids; (ids = this.unseen()).length;) await Promise.all(ids.map((id) => this.load({ id })));
    return [...this.loaded.keys()].filter((id) => !this.externals.has(id)).map((id) => this.moduleOf(id));
  }

  private async isExternal({ id, external }: Wanted): Promise<boolean> {
    if (external !== undefined) return !!external;
    if (id.startsWith('\0') || (isAbsolute(id) && existsSync(pathOf(id)))) return false;
    // Rolldown tells only by `resolve`.
    return this.context.getModuleInfo(id)?.isExternal ?? !!(await this.context.resolve(id))?.external;
  }

  private async load(wanted: Wanted): Promise<void> {
    if (this.loaded.has(wanted.id)) return;
    this.loaded.set(wanted.id, undefined);
    if (await this.isExternal(wanted)) return void this.externals.add(wanted.id);
    if (this.isLibrary(wanted.id)) return;
    const info = await this.context.load({ ...wanted, resolveDependencies: true });
    this.loaded.set(wanted.id, info);
    const imported = info.importedIdResolutions
      ? [...info.importedIdResolutions, ...info.dynamicallyImportedIdResolutions]
      : [...info.importedIds, ...info.dynamicallyImportedIds].map((id) => ({ id }));
    await Promise.all(imported.map((one) => this.load(one)));
  }

  private moduleOf(id: string): Module {
    const path = pathOf(id);
    const key = this.isLibrary(id) ? path : id;
    if (!this.modules.has(key)) this.modules.set(key, this.describe(id, path));
    return this.modules.get(key)!;
  }

  private describe(id: string, path: string): Module {
    const info = this.loaded.get(id);
    const imported = info ? [...info.importedIds, ...info.dynamicallyImportedIds] : [];
    const importedSet = new Set(imported);
    const externals = imported.filter((target) => this.externals.has(target));
    const targets = (): Module[] => imported.filter((one) => !this.externals.has(one)).map((one) => this.moduleOf(one));
    return {
      path,
      isEntry: this.entries.has(id) || !!info?.isEntry,
      get targets() {
        return targets();
      },
      externals,
      load: () => (info && !NO_CODE.test(id) ? { code: info.code ?? '', language: 'jsx' } : undefined),
      resolve: async (specifier) => {
        if (!info && specifier.startsWith('.')) return this.moduleOf(join(dirname(path), specifier));
        const target = await this.resolve(specifier, id, importedSet);
        // A library's module has not told the bundler of its imports yet.
        if (!info && (!target || target.external)) externals.push(specifier);
        return target && !target.external ? this.moduleOf(target.id) : undefined;
      },
    };
  }

  /** Asking the bundler is slow, so an answer that suggests itself is taken if the importer is known to import it. */
  private async resolve(specifier: string, importer: string, imported: ReadonlySet<string>): Promise<Wanted | null> {
    const path = join(dirname(importer), specifier);
    const beside = specifier.startsWith('.') ? EXTENSIONS.map((end) => path + end) : [];
    const [found, rival] = beside.filter((id) => imported.has(id));
    if (found && !rival) return { id: found, external: this.externals.has(found) };
    const earlier = this.resolutions.get(specifier);
    const shared = earlier && (await earlier);
    if (shared && !specifier.startsWith('.') && imported.has(shared.id)) return shared;
    const own = this.context.resolve(specifier, importer);
    this.resolutions.set(specifier, own);
    return own;
  }
}

const codeOf = ({ changes }: Plan): string => `${[...changes.keys()].sort().map((path) => changes.get(path)!.code)}`;

export function forRollup(options: Options, forWorker: () => VitePlugin): Adapter {
  const packages = new Packages();
  let root = process.cwd();
  let isLibrary = false;
  /** Vite builds several environments with one plug-in, and Rollup has none. */
  const builds = new Map<unknown, { input: InputOption; graph?: Graph; plan?: Promise<Plan> }>();
  const keyOf = (context: PluginContext): unknown => (context as { environment?: unknown }).environment;

  async function planOf(graph: Graph, input: InputOption): Promise<Plan> {
    return planFor({ root, modules: await graph.loadAll(input), isLibrary }, options);
  }

  function plan(context: PluginContext): Promise<Plan> {
    const build = builds.get(keyOf(context))!;
    return (build.plan ??= planOf((build.graph = new Graph(context)), build.input));
  }

  const hooks = {
    buildStart(this: PluginContext, { input }: { input: InputOption }): void {
      builds.set(keyOf(this), { input });
    },
    // What stays of a library's module depends on the other modules.
    shouldTransformCachedModule: {
      order: 'pre' as const,
      handler: ({ id }: { id: string }) => (packages.libraryOf(pathOf(id)) ? true : null),
    },
    async buildEnd(this: PluginContext, error?: Error): Promise<void> {
      const build = builds.get(keyOf(this))!;
      // A build in which no module of the libraries can change has had no plan yet, and needs its warning.
      if (error || ![...this.getModuleIds()].some((id) => packages.libraryOf(pathOf(id)))) return;
      const used = await plan(this);
      const { input, graph } = build;
      const [late] = graph!.unseen();
      if (late && used.changes.size && codeOf(await planOf(new Graph(this), input)) !== codeOf(used))
        this.error(`${late} joined the build after the libraries were written: add it to the include option`);
      for (const warning of used.warnings) this.warn(warning);
      report(used, options);
      if (used.failure) this.error(used.failure);
    },
  };

  return {
    plan: (context) => plan(context as PluginContext),
    hooks: {
      rollup: hooks,
      vite: {
        // Vite 8 runs on Rolldown, whose context has all that is used here but is another type.
        ...(hooks as object),
        apply: 'build',
        // Vite builds each worker apart, with a copy of the libraries and plug-ins of its own.
        config: () => ({ worker: { plugins: () => [forWorker()] } }),
        configResolved(config) {
          root = config.root;
          isLibrary = !!config.build.lib;
        },
      },
    },
  };
}
