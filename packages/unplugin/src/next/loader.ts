// The loader that Turbopack runs on the libraries' modules, and on each module that imports one.
import { realpathSync } from 'node:fs';
import type { LoaderContext } from 'webpack';
import type { Options } from '../options.js';
import { changeOf, planFor, type Plan } from '../plan.js';
import { Packages } from '../program/packages.js';
import { clientBuild, type Layout } from './client-build.js';

/** They come as JSON. */
export interface LoaderOptions {
  readonly layout: Layout;
  readonly options: Pick<Options, 'include' | 'trust' | 'letters'>;
  readonly keep: readonly (string | [source: string, flags: string])[];
  /** What stays of a module depends on all the others. A new ID keeps Turbopack from taking it from an earlier build. */
  readonly buildId: string;
}

interface Planned {
  readonly plan: Plan;
  readonly seen: ReadonlySet<string>;
}

const packages = new Packages();
/** A process serves one build. */
let planned: Promise<Planned> | undefined;

async function planOf(root: string, { layout, options, keep }: LoaderOptions): Promise<Planned> {
  const build = clientBuild(root, layout, options);
  const names = keep.map((entry) => (typeof entry === 'string' ? entry : RegExp(...entry)));
  return {
    plan: await planFor(build, { ...options, keep: names }),
    seen: new Set(build.modules.map(({ path }) => path)),
  };
}

/** Turbopack shows a server action to the browser's loaders too, before it takes out its code. */
const takesFromLibraries = (path: string, code: string): boolean =>
  !packages.libraryOf(path) && /["']@t\//.test(code) && !/["']use server["']/.test(code);

export default async function load(this: LoaderContext<LoaderOptions>, code: string): Promise<string> {
  const path = realpathSync(this.resourcePath);
  const { plan, seen } = await (planned ??= planOf(this.rootContext, this.getOptions()));
  if (plan.changes.size && !seen.has(path) && takesFromLibraries(path, code))
    throw new Error(`@t/unplugin found no import that leads to ${path}: add it to the include option`);
  return changeOf(plan, path, code)?.code ?? code;
}
