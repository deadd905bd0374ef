import { defineConfig } from 'vitest/config';
import { root } from '../workspace/commands.js';

export default defineConfig(({ mode }) => ({
  root,
  test: {
    // The release checks need the registry and a browser, so `npm run test:release` runs them apart.
    include:
      mode === 'release'
        ? ['tooling/release/*.test.js']
        : ['packages/*/src/**/*.test.ts', 'tooling/!(release)/*.test.js'],
    // Tests run on the built files, loaded by Node.js as a user's program would load them.
    server: { deps: { external: [/\/dist\//] } },
    // The default leaves one core idle.
    maxWorkers: '100%',
    chaiConfig: { truncateThreshold: 2000 },
    // These only end a test that hangs. Some release checks build the whole repository, beside other tests.
    testTimeout: mode === 'release' ? 600_000 : 240_000,
    hookTimeout: 240_000,
  },
}));
