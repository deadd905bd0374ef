import * as joda from '@t/joda';
import { build, project, removeProjects, runBuilt } from './bundlers.js';
import { input, programs } from './programs.js';

/**
 * Builds and runs seeded programs with and without the plug-in. Returns those that differ, and how many shrank.
 * @param {number} seed
 * @param {number} count
 * @param {{ bundler?: string, rewrite?: (program: string) => string, calls?: [number, number] }} options
 */
export async function compare(seed, count, { bundler = 'esbuild', rewrite = (program) => program, calls } = {}) {
  const differences = [];
  let shrunk = 0;
  for (const program of programs(seed, count, calls).map(rewrite)) {
    const folders = [project({ 'main.js': program }), project({ 'main.js': program })];
    const [whole, pruned] = await Promise.all([build(bundler, folders[0], false), build(bundler, folders[1])]);
    const expected = await runBuilt(folders[0], input);
    const actual = await runBuilt(folders[1], input);
    if (!Array.isArray(expected) || JSON.stringify(actual) !== JSON.stringify(expected))
      differences.push({ program, expected, actual });
    if (pruned.code.length < whole.code.length) shrunk++;
    removeProjects();
  }
  return { differences, shrunk };
}

/**
 * Has a program take from `@t/joda` whatever that exports, and load it in any case.
 * @param {string} program
 */
export function underAlias(program) {
  const moved = program
    .replace(/import \{ (\w+) \} from '[^']*'/g, (line, name) =>
      name in joda ? `import { ${name} } from '@t/joda'` : line,
    )
    .replace(/\bt\d\.(\w+)/g, (use, name) => (name in joda ? `joda.${name}` : use));
  return `import * as joda from '@t/joda';\n${moved}`;
}
