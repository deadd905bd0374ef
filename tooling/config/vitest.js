import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from '../workspace/commands.js';
import { COMMAND_FROM_SOURCE, TO_SOURCE } from './from-source.js';

const BESIDE_SOURCE = 'packages/*/src/**/*.test.ts';

/** @type {Record<string, string[]>} The tests of each mode. Some slow ones need the registry, and the last also browsers. */
const TESTS = {
  test: [BESIDE_SOURCE, 'tooling/!(release)/!(*.slow).test.js'],
  source: [BESIDE_SOURCE],
  slow: ['tooling/*/*.slow.test.js'],
  release: ['tooling/release/*.test.js'],
};

/** @type {import('vitest/node').TestUserConfig} The built files and bundles, loaded by Node.js as a user's program would load them. */
const ON_BUILD = {
  server: { deps: { external: [/\/(dist|out)\//] } },
};

/** @type {import('vitest/node').TestUserConfig} */
const ON_SOURCE = {
  alias: TO_SOURCE,
  globalSetup: join(root, 'tooling/config/from-source.js'),
  // Vitest cannot see what a process imports.
  watchTriggerPatterns: [
    {
      pattern: /packages\/cli\/src\/.*(?<!\.test)\.ts$/,
      testsToRun: () => ['main', 'table/table'].map((name) => `packages/cli/src/${name}.test.ts`),
    },
  ],
};

export default defineConfig(({ mode }) => ({
  root,
  test: {
    ...(mode === 'source' ? ON_SOURCE : ON_BUILD),
    env: {
      T_DATES: mode === 'source' ? COMMAND_FROM_SOURCE : join(root, 'packages/cli/dist/esm/main.js'),
      // These tests use no network and start hundreds of processes, each of which would first read the certificates.
      ...((mode === 'test' || mode === 'source') && { NODE_EXTRA_CA_CERTS: '' }),
    },
    include: TESTS[mode],
    // The default leaves one core idle.
    maxWorkers: '100%',
    chaiConfig: { truncateThreshold: 2000 },
    // These only end a test that hangs. Some release checks build the whole repository, beside other tests.
    testTimeout: mode === 'release' ? 600_000 : 240_000,
    hookTimeout: 240_000,
  },
}));
