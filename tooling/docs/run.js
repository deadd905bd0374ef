// Runs examples against the packages that a project finds.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../workspace/commands.js';
import { withAssertions } from './examples.js';

/** @typedef {{ name: string, code: string, isCommand?: boolean, isReleased?: boolean }} Example */

const run = promisify(execFile);

/** Only an example that loads more than the libraries, or replaces their Intl, can disturb another in its process. */
const NEEDS_OWN_PROCESS = /(from|import) '(?!@t\/|node:)|'@t\/joda'|setDateTimeFormat/;

/**
 * Turns each TypeScript example into a program that asserts the results in its comments.
 * @param {Example[]} examples
 * @returns {Example[]}
 */
export const compileExamples = (examples) =>
  examples.map((example) => {
    if (example.isCommand) return example;
    const { checks, code } = withAssertions(example.code);
    if (!checks) throw new Error(`${example.name} shows no result`);
    return { name: example.name, code };
  });

/**
 * Runs programs one after another in a new process. Whatever they write to standard error is a failure.
 * @param {Example[]} programs
 * @param {string} project
 */
async function failuresOfPrograms(programs, project) {
  const lines = programs.map(({ name, code }) => {
    const file = `./${name.replace(/\W+/g, '-')}.js`;
    writeFileSync(join(project, file), code);
    return `await import('${file}').catch((error) => console.error(${JSON.stringify(name)}, error));`;
  });
  writeFileSync(join(project, 'examples.js'), lines.join('\n'));
  const { stderr } = await run(process.execPath, ['examples.js'], { cwd: project });
  return stderr ? [stderr] : [];
}

/** On standard error. The examples of a release from before it cannot show it. */
const LATER_NOTICE = 't-dates: times are dropped: --keep-precision keeps them\n';

/**
 * @param {Example} session lines after `$`, each followed by what it prints
 * @param {string} project
 */
async function failuresOfSession({ name, code, isReleased }, project) {
  const cli = dirname(createRequire(join(project, 'package.json')).resolve('@t/cli/package.json'));
  const command = `t-dates() { "${process.execPath}" "${join(cli, 'dist/esm/main.js')}" "$@"; }; exec 2>&1;`;
  const failures = [];
  for (const [, line, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    // Some examples show a refusal, so the status does not count.
    const { stdout } = await run('bash', ['-c', `${command}${line}\ntrue`], { cwd: root });
    const isAsShown = stdout === shown || (isReleased && stdout.replace(LATER_NOTICE, '') === shown);
    if (!isAsShown) failures.push(`${name}: ${line}\nprints\n${stdout}and not\n${shown}`);
  }
  return failures;
}

/**
 * Describes the examples that do not give what they show.
 * @param {Example[]} compiled from `compileExamples`
 * @param {string} project
 */
export async function failuresOfExamples(compiled, project) {
  const programs = compiled.filter(({ isCommand }) => !isCommand);
  const apart = programs.filter(({ code }) => NEEDS_OWN_PROCESS.test(code));
  const groups = [programs.filter((program) => !apart.includes(program)), ...apart.map((program) => [program])];
  const failures = [];
  for (const group of groups) failures.push(...(await failuresOfPrograms(group, project)));
  for (const session of compiled.filter(({ isCommand }) => isCommand))
    failures.push(...(await failuresOfSession(session, project)));
  return failures;
}
