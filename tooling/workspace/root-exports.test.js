import { expect, test } from 'vitest';
import { root } from './commands.js';
import { manifestIn } from './packages.js';
import { rootExports } from './root-exports.js';

// The order of the conditions matters, so the texts are compared.
test("the root manifest's exports are what `npm run generate` writes", () => {
  expect(JSON.stringify(manifestIn(root).exports, null, 2)).toBe(JSON.stringify(rootExports(), null, 2));
});
