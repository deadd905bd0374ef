// Finds unused files and exports. `tooling/seam/seam.test.js` checks the names of each `internal.ts`, and
// dependencies are left out, as the tooling loads many of them by a computed name.
/** @param {string[]} modules */
const entries = (...modules) => ({
  entry: [...modules.map((module) => `src/${module}.ts`), 'src/**/*.test.ts'],
  project: ['src/**/*.ts'],
});

export default {
  include: ['files', 'exports', 'types', 'duplicates'],
  workspaces: {
    'packages/core': entries('index', 'internal', 'fns/*'),
    'packages/local': entries('index', 'internal', 'fns/*'),
    'packages/offset': entries('index', 'internal', 'fns/*', 'interop'),
    'packages/format': entries('index', 'internal', 'fns/*', 'all-locales', 'pattern/slips'),
    'packages/chrono': entries('index'),
    'packages/extra': entries('index', 'fns/*'),
    'packages/joda': { entry: ['src/index.ts'], project: ['src/**/*.ts'] },
    'packages/adapters': { entry: ['src/{chartjs,drizzle,json,mui,postgres}.ts'], project: ['src/**/*.ts'] },
    'packages/cli': entries('main'),
    'packages/unplugin': {
      entry: ['src/{esbuild,next,rollup,rsbuild,rspack,vite,webpack}.ts', 'src/next/loader.ts'],
      project: ['src/**/*.ts'],
    },
    tooling: {
      // Besides the tests, these are started as processes or loaded by name.
      entry: [
        '**/*.test.js',
        'bench/**/*worker.js',
        'bench/contenders/*.js',
        'config/from-source.js',
        'joda/beside.js',
        'joda/tedious.js',
        'promises/facts.cjs',
        'site/.vitepress/{config,theme/index}.js',
        'size/{everyday,people}/*.js',
        'release/{apps,frameworks}/**',
        'upgrades/mixed-sample.js',
        'workspace/build-command.js',
      ],
      project: ['**/*.js'],
    },
  },
};
