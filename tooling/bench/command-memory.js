// The peak memory of t-dates for a number of lines.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { root } from '../workspace/commands.js';
import { WORKLOADS } from './inputs.js';

const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
const BLOCK_LINES = 1000;

export async function peakMegabytes(lines) {
  const block = Array.from(
    { length: BLOCK_LINES },
    (_, i) => `${WORKLOADS[['parseDate', 'parseOffset', 'parsePattern'][i % 3]][1][i][0]}\n`,
  ).join('');
  const child = spawn(
    process.execPath,
    ['--import', REPORT_PEAK, join(root, 'packages/cli/dist/esm/main.js'), '--no-infer'],
    { stdio: ['pipe', 'ignore', 'pipe'] },
  );
  Readable.from(Array(lines / BLOCK_LINES).fill(block)).pipe(child.stdin);
  const [peak] = await once(child.stderr, 'data');
  await once(child, 'close');
  return Number(peak) / 1024;
}
