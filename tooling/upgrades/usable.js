// What a project that has installed every package can do.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../workspace/commands.js';
import { output } from '../workspace/project.js';

/** What the command makes of its example file. */
export const TABLE =
  '2013-05-31\n2013-11-30\n2012-12-31\n2014-03-01\n2013-06-01\n2012-01-01\n2012-01-01\n2012-05-01\n2010-03-01\n2009-07-01\n';
export const EXAMPLE = join(root, 'packages/cli/example.txt');

/**
 * @param {string} project
 * @param {string} prefix what stands before a package's short name in an import
 */
export function expectRunnable(project, prefix) {
  /** @param {string} load */
  const use = (
    load,
  ) => `const [{ Duration }, { LocalDate }, { ZoneId }, { DateTimeFormatter }, D] = [${['core', 'local', 'offset', 'format', 'local/fns/local-date'].map((name) => `${load}('${prefix}/${name}')`)}];
    console.log(LocalDate.ofEpochDay(D.parse('2024-03-31')).atStartOfDay(ZoneId.of('Europe/Paris')).plus(Duration.ofHours(3)).format(DateTimeFormatter.ofPattern('d MMM HH:mm', 'de')));`;
  expect(output(project, process.execPath, '--input-type=module', '-e', use('await import'))).toBe('31 März 04:00\n');
  expect(output(project, process.execPath, '--input-type=commonjs', '-e', use('require'))).toBe('31 März 04:00\n');
  const everyday = `const { plusBusinessDays } = require('${prefix}/extra/fns/business-days'), L = require('${prefix}/format/fns/layout');
    [L.formatLocalDate(L.paddedDay, plusBusinessDays(0, 2)), require('${prefix}/extra').DateRange.parse('2024-02-01/P1M').length()].join()`;
  expect(output(project, process.execPath, '--input-type=commonjs', '-p', everyday)).toBe('05,29\n');
  expect(output(project, join(project, 'node_modules/.bin/t-dates'), EXAMPLE)).toBe(TABLE);
}

/**
 * That, and its types compile.
 * @param {string} project
 * @param {string} prefix
 */
export function expectUsable(project, prefix) {
  expectRunnable(project, prefix);
  writeFileSync(
    join(project, 'use.ts'),
    `import { LocalTime } from '${prefix}/local'; import { ZoneOffset, type OffsetTime } from '${prefix}/offset'; export const time: OffsetTime = LocalTime.NOON.atOffset(ZoneOffset.UTC);`,
  );
  expect(
    output(project, join(root, 'node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'use.ts'),
  ).toBe('');
}
