// Turbopack has no plug-ins, only loaders. So the plan is made from the app's source, and a loader applies it file by file.
import { randomUUID } from 'node:crypto';
import type { Options } from '../options.js';
import { planFor, report } from '../plan.js';
import { NAME } from '../plugin.js';
import { clientBuild, layoutOf } from './client-build.js';
import type { NextConfig } from './config.js';
import type { LoaderOptions } from './loader.js';

const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

/** The libraries' modules, installed or linked. `@t/joda` may be installed under js-joda's name. */
const IS_LIBRARY = {
  all: [{ path: /dist\/esm\// }, { any: [{ path: /node_modules\/@(t|js-joda)\// }, { not: 'foreign' }] }],
};
/** The loader checks that the plan has seen each module that imports them. */
const IMPORTS_LIBRARY = { content: /(from|import|require)[\s(]*["']@t\// };

export function withTurbopack(config: NextConfig, options: Options, loader: string): NextConfig {
  const { keep = [], include, trust, letters } = options;
  const layout = layoutOf(config);
  const given: LoaderOptions = {
    layout,
    options: { include, trust, letters },
    keep: keep.map((entry) => (typeof entry === 'string' ? entry : [entry.source, entry.flags])),
    buildId: randomUUID(),
  };
  const rule = {
    condition: { all: ['browser', 'production', { any: [IS_LIBRARY, IMPORTS_LIBRARY] }] },
    // Turbopack refuses an option that is undefined.
    loaders: [{ loader, options: JSON.parse(JSON.stringify(given)) as unknown }],
  };

  /** Loaders run in several processes, so the one that has the user's options speaks for them. */
  async function runAfterProductionCompile(build: { projectDir: string }): Promise<void> {
    if (process.env.TURBOPACK) {
      const plan = await planFor(clientBuild(build.projectDir, layout, options), options);
      for (const warning of plan.warnings) console.warn(`${NAME}: ${warning}`);
      report(plan, options);
      if (plan.failure) throw new Error(`${NAME}: ${plan.failure}`);
    }
    await config.compiler?.runAfterProductionCompile?.(build);
  }

  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { ...config.turbopack?.rules, [SCRIPTS]: rule } },
    compiler: { ...config.compiler, runAfterProductionCompile },
  };
}
