#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { HELP, parseArguments, type Job } from './arguments.js';
import { convertFile, message } from './run.js';

const LINE_FAILED = 1;
const CANNOT_RUN = 2;

function fail(text: string): number {
  process.stderr.write(message(text));
  return CANNOT_RUN;
}

async function main(): Promise<number> {
  let job: Job;
  try {
    job = parseArguments(process.argv.slice(2));
  } catch (error) {
    return fail(`${(error as Error).message.replaceAll('\n', ' ')} (see t-dates --help)`);
  }
  if (job.action !== 'convert') {
    const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
      version: string;
    };
    process.stdout.write(job.action === 'help' ? HELP : `${version}\n`);
    return 0;
  }

  let status = 0;
  for (const file of job.files) {
    const outcome = await convertFile(file, job).then(
      (isClean) => (isClean ? 0 : LINE_FAILED),
      (error: Error) => fail(`cannot read ${file}: ${error.message}`),
    );
    process.exitCode = status = Math.max(status, outcome);
  }
  return status;
}

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : fail(`cannot write: ${error.message}`)),
);
process.stderr.on('error', () => undefined);
process.exitCode = await main();
