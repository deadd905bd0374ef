// esbuild shows a plug-in no graph, so the plug-in first runs the same build without itself, and writes nothing.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, extname, isAbsolute, resolve } from 'node:path';
import remapping from '@jridgewell/remapping';
import type { BuildOptions, Loader, Metafile, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import type { SourceMapCompact, UnpluginBuildContext } from 'unplugin';
import type { Rewritten } from '../library/rewrite.js';
import type { Options } from '../options.js';
import { NO_PLAN, planFor, report, type Plan } from '../plan.js';
import type { Adapter } from '../plugin.js';
import { pathOf, type Build, type Module } from '../program/module.js';
import { BUILT_FILE, Packages } from '../program/packages.js';
import type { Language } from '../syntax/source.js';

const LANGUAGES: Partial<Record<Loader, Language>> = { js: 'jsx', jsx: 'jsx', ts: 'ts', tsx: 'tsx' };

/** What other plug-ins have loaded, by the module's name. */
type Loads = Map<string, OnLoadResult>;

const nameOf = (namespace: string, path: string): string => (namespace === 'file' ? path : `${namespace}:${path}`);

/** The plug-in, with its loads recorded, and without what it does with the output. */
function watched({ name, setup }: Plugin, loads: Loads): Plugin {
  const onLoadOf =
    (build: PluginBuild): PluginBuild['onLoad'] =>
    (filter, load) =>
      build.onLoad(filter, async (args) => {
        const result = await load(args);
        if (result?.contents !== undefined) loads.set(nameOf(args.namespace, args.path) + args.suffix, result);
        return result;
      });
  return { name, setup: (build) => setup({ ...build, onLoad: onLoadOf(build), onEnd() {} }) };
}

function buildOf({ inputs, outputs }: Metafile, loads: Loads, settings: BuildOptions, root: string): Build {
  const entries = new Set(Object.values(outputs).map(({ entryPoint }) => entryPoint));
  // An import of types alone is listed as external too, but no output has it.
  const kept = new Set(Object.values(outputs).flatMap(({ imports }) => imports.map(({ path }) => path)));
  const modules = new Map<string, Module>();
  const stdin = settings.stdin && { ...settings.stdin, loader: settings.stdin.loader ?? 'js' };
  for (const [key, { imports }] of Object.entries(inputs)) {
    const name = loads.has(key) || isAbsolute(key) ? key : resolve(root, key);
    const isStdin = entries.has(key) && stdin && !existsSync(pathOf(name)) && !loads.has(name);
    const bundled = imports.filter(({ external }) => !external);
    const inside = new Map(bundled.map(({ original, path }) => [original ?? path, path]));
    modules.set(key, {
      path: isStdin ? resolve(root, stdin.resolveDir ?? '', basename(key)) : pathOf(name),
      isEntry: entries.has(key),
      get targets() {
        return bundled.flatMap(({ path }) => modules.get(path) ?? []);
      },
      externals: imports.filter(({ external, path }) => external && kept.has(path)).map(({ path }) => path),
      resolve: (specifier) => modules.get(inside.get(specifier)!),
      load() {
        const loaded = isStdin ? stdin : loads.get(name);
        const stated = loaded && (loaded.loader ?? 'js');
        const language = LANGUAGES[stated && stated !== 'default' ? stated : loaderOf(pathOf(name), settings)];
        if (!language || key.startsWith('(disabled):')) return undefined;
        return { code: Buffer.from(loaded?.contents ?? readFileSync(pathOf(name))).toString(), language };
      },
    });
  }
  // esbuild lists an injected file as an external import of each module.
  const all = [...modules.values()];
  const externals = new Set(
    Object.values(inputs).flatMap(({ imports }) => imports.filter(({ external }) => external).map(({ path }) => path)),
  );
  return { root, modules: all, injected: all.filter(({ path }) => externals.has(path)) };
}

function loaderOf(path: string, { loader = {} }: BuildOptions): Loader {
  const extension = extname(path);
  return loader[extension] ?? (extension.replace(/^\.([cm](?=[jt]s$))?/, '') as Loader);
}

async function planOf(
  { esbuild, initialOptions: settings }: PluginBuild,
  self: string,
  options: Options,
): Promise<Plan> {
  const root = realpathSync(settings.absWorkingDir ?? '.');
  const loads: Loads = new Map();
  const plugins = (settings.plugins ?? []).filter(({ name }) => name !== self).map((one) => watched(one, loads));
  const quietly = { write: false, minify: false, sourcemap: false, splitting: false, logLevel: 'silent' } as const;
  // The real build reports what went wrong.
  const trial = await esbuild.build({ ...settings, ...quietly, plugins, metafile: true }).catch(() => undefined);
  if (!trial) return NO_PLAN;
  const packages = new Packages();
  const taken = [...loads.keys()].find((path) => packages.libraryOf(path));
  return planFor({ ...buildOf(trial.metafile, loads, settings, root), taken }, options);
}

/** esbuild follows a module's own map to its TypeScript. A change's map takes that one's place, so it must lead as far. */
function mapToSource(path: string, change: Rewritten): SourceMapCompact {
  const built = existsSync(`${path}.map`) ? [readFileSync(`${path}.map`, 'utf8')] : [];
  return remapping([change.map().toString(), ...built], () => null) as SourceMapCompact;
}

const settingsOf = (context: unknown): BuildOptions =>
  ((context as UnpluginBuildContext).getNativeBuildContext!() as { build: PluginBuild }).build.initialOptions;

export function forEsbuild(name: string, options: Options): Adapter {
  /** One plug-in may serve several builds at a time. */
  const plans = new Map<BuildOptions, Promise<Plan>>();

  function setup(build: PluginBuild): void {
    const settings = build.initialOptions;
    if (!settings.bundle || settings.define?.['process.env.NODE_ENV']?.includes('development')) return;
    // The real build goes on meanwhile, and only the libraries' modules wait.
    build.onStart(() => {
      plans.set(settings, planOf(build, name, options));
      // A failure is reported where the plan is awaited.
      plans.get(settings)!.catch(() => {});
    });
    build.onEnd(async () => {
      const plan = await plans.get(settings)!;
      report(plan, options);
      return {
        warnings: plan.warnings.map((text) => ({ text })),
        errors: plan.failure ? [{ text: plan.failure }] : [],
      };
    });
    build.onDispose(() => plans.delete(settings));
  }

  return {
    hooks: { esbuild: { onLoadFilter: BUILT_FILE, setup } },
    plan: (context) => plans.get(settingsOf(context)),
    mapOf: (context, path, change) => (settingsOf(context).sourcemap ? mapToSource(path, change) : undefined),
  };
}
