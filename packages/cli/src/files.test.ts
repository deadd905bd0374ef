// The command on real files: their encodings, a second look at them, and writing to them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** Runs a shell command in a folder that has the file `f`. In it, `t` is the command. */
function run(bytes, command) {
  const cwd = mkdtempSync(join(tmpdir(), 't-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'f'), bytes);
  const script = `t() { "${process.execPath}" "${process.env.T_DATES}" "$@"; }; ${command}`;
  const { stdout, stderr, status } = spawnSync('sh', ['-c', script], { cwd, maxBuffer: 2 ** 26 });
  return {
    bytes: stdout,
    stdout: `${stdout}`,
    stderr: `${stderr}`,
    status,
    file: readFileSync(join(cwd, 'f'), 'utf8'),
  };
}

const latin1 = (text) => Buffer.from(text, 'latin1');
const FILLER = 'x,\n'.repeat(50_000);

test.each(['t --column d f', 'cat f | t --column d'])('%s takes one encoding for the whole file', (command) => {
  expect(run(latin1(`a,d\nJOS\xc9\x92S,\n${FILLER}M\xfcller,\nCAF\xc9\x94,\n`), command).stdout).toBe(
    `a,d\nJOSÉ’S,\n${FILLER}Müller,\nCAFÉ”,\n`,
  );
  expect(run(`a,d\nș,\n${FILLER}`, command).stdout).toBe(`a,d\nș,\n${FILLER}`);
});

test('a line that another program added to UTF-8 spoils no other', () => {
  expect(run(Buffer.concat([Buffer.from('März 2010\n'), latin1('März 2011\n')]), 't f').stdout).toBe(
    '2010-03-01\n2011-03-01\n',
  );
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`), ''],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), ''],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16(), ''],
  ['Windows-1252', (text) => latin1(text.replace('é', '\x80\x81\xe9')), ''],
  ['Shift JIS', (text) => latin1(text.replace('é', '\x93\xfa\x95\x5c')), '--encoding shift_jis'],
])('--keep-encoding writes %s', (_, encode, flags) => {
  const table = run(encode('a;d\r\né;5.5.1990\r\n'), `t --column d --keep-encoding ${flags} f`);
  expect(table.bytes).toEqual(encode('a;d\r\né;1990-05-05\r\n'));
  expect(run(encode('5.5.1990\n'), `t --keep-encoding ${flags} f`).bytes).toEqual(encode('1990-05-05\n'));
});

test('--keep-encoding refuses a character that the encoding lacks', () => {
  expect(run(latin1('März 2010\n'), 't --keep-encoding --format MMMM --format-locale ru f')).toMatchObject({
    stderr: expect.stringContaining('cannot be written in windows-1252'),
    status: 2,
  });
});

test.each([
  ['t --column d f >> f', 'd\n2020\n'],
  ['t < f >> f', 'd\n2020\n'],
  ['t f > f', ''],
])('%s is refused', (command, file) => {
  expect(run('d\n2020\n', command)).toMatchObject({
    stderr: expect.stringContaining('also the output'),
    status: 2,
    file,
  });
});

test('a last write that is cut short is a failure', () => {
  expect(run('2020\n'.repeat(500), 'ulimit -f 1; t f > out')).toMatchObject({
    stderr: expect.stringContaining('cannot write'),
    status: 2,
  });
});

test('in a file of lines, what shows far down settles or stops the first ones', () => {
  expect(run(`${'03/04/2020\n'.repeat(30_000)}13/04/2020\n`, 't f')).toMatchObject({
    stdout: `${'2020-04-03\n'.repeat(30_000)}2020-04-13\n`,
    status: 0,
  });
  const log = `${'17/06/09 20:10:40\n'.repeat(12_000)}17/06/10 00:00:01\n`;
  expect(run(log, 't f 2>&1 | grep -m 1 set').stdout).toContain('(--order)');
});

test('a cell of a million digits in an ambiguous column fails alone', () => {
  const { stderr, status } = run(
    `d\n${'03/03/2020\n'.repeat(12_000)}03/04/2020\n`.replace('d\n', `d\n03/04/2020\n${'1'.repeat(1e6)}\n`),
    't --column d f',
  );
  expect([stderr.match(/longer than 256/g), status]).toEqual([['longer than 256'], 1]);
});
