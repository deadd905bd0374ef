#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { help, parseArguments, UsageError, type Job } from './arguments.js';
import { convertLines, printPatternOfLines } from './convert-lines.js';
import { Input } from './input.js';
import { CANNOT_RUN, Output, WriteError } from './output.js';
import { convertTable, printPatternsOfTable } from './table/convert-table.js';

// Little stays alive here, and V8 would let the heap grow to four times that between collections in a long run.
setFlagsFromString('--heap-growing-percent=50');

const output = new Output();

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function convertFile(file: string, job: Job): Promise<void> {
  try {
    const input = new Input(file, job);
    if (job.keepsEncoding) output.encodingOf = input;
    const { table, action } = job;
    if (table) await (action === 'convert' ? convertTable : printPatternsOfTable)(input, table, job, output);
    else await (action === 'convert' ? convertLines : printPatternOfLines)(input, job, output);
  } catch (error) {
    if (error instanceof WriteError) throw error;
    const { message } = error as Error;
    const name = file === '-' ? 'standard input' : file;
    output.fail(CANNOT_RUN, error instanceof UsageError ? message : `cannot read ${name}: ${message}`);
  }
}

async function main(): Promise<void> {
  let job: Job;
  try {
    job = parseArguments(process.argv.slice(2));
  } catch (error) {
    return output.fail(CANNOT_RUN, `${(error as Error).message.replaceAll('\n', ' ')} (see t-dates --help)`);
  }
  if (job.action === 'help') return output.write(help());
  if (job.action === 'version') return output.write(`${version()}\n`);
  for (const file of job.files) await convertFile(file, job);
  if (job.zone && !output.hasUsedZone && output.status !== CANNOT_RUN)
    output.say('--zone had no effect: it only says where the date of a Unix time is taken');
}

// A reader such as `head` may close the pipe once it has enough. That is no failure, and hides none.
process.stdout.once('error', (error: NodeJS.ErrnoException) => {
  process.stdout.on('error', () => undefined);
  if (error.code !== 'EPIPE') output.fail(CANNOT_RUN, `cannot write: ${error.message}`);
  void output.write().then(() => process.stderr.write('', () => process.exit(output.status)));
});
process.stderr.on('error', () => undefined);
await main().catch((error: unknown) => {
  if (!(error instanceof WriteError)) throw error;
  output.fail(CANNOT_RUN, error.message);
});
await output.write();
process.exitCode = output.status;
