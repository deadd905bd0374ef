import { defineConfig } from 'vitest/config';
import { root } from '../workspace/commands.js';

export default defineConfig({
  root,
  test: {
    include: ['packages/*/src/**/*.test.ts', 'tooling/*/*.test.js'],
    // Tests run on the built files, loaded by Node.js as a user's program would load them.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
