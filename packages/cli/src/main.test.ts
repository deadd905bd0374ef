import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

/** The built command, or in watch mode its source. */
const main = process.env.T_DATES;
const example = fileURLToPath(new URL('../example.txt', import.meta.url));

function run(input, ...args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [main, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { stdout, stderr, status };
}

test('turns the mixed example into ISO dates', () => {
  expect(run('', example)).toEqual({
    stdout:
      '2013-05-31\n2013-11-30\n2012-12-31\n2014-03-01\n2013-06-01\n2012-01-01\n2012-01-01\n2012-05-01\n2010-03-01\n2009-07-01\n',
    stderr: 't-dates: times are dropped: --keep-precision keeps them\n',
    status: 0,
  });
});

test('a bad line leaves an empty line and a message, a blank one only the line, and the rest go on', () => {
  expect(run('2012\n\n30 Feb 2021\n  \n2013', '--no-infer')).toEqual({
    stdout: '2012-01-01\n\n\n\n2013-01-01\n',
    stderr: "t-dates: line 3: '30 Feb 2021' has day 30, which February 2021 does not have\n",
    status: 1,
  });
});

test.each([
  ['03/04/2020', ['--order', 'MDY'], '2020-03-04'],
  ['11 listopada 2018', ['--locales', 'pl,hr'], '2018-11-11'],
  ['19.10.55', ['--base-year', '1930'], '1955-10-19'],
  ['Mar  4 17:00:12', ['--year', '2024', '--keep-precision'], '2024-03-04T17:00:12'],
  ['Apr-05', ['--month-year'], '2005-04-01'],
  ['Apr-05', ['--month-day', '--keep-precision'], '--04-05'],
  ['45352', ['--numbers', 'excel'], '2024-03-01'],
  ['45292,75', ['--numbers', 'excel', '--keep-precision'], '2024-01-01T18:00'],
  ['2020-01-01 03:00-05:00', ['--offsets', '--keep-precision'], '2020-01-01T03:00-05:00'],
  ['1995010101', ['--order', 'YMD', '--keep-precision'], '1995-01-01T01:00'],
  ['1370037600', ['--zone', 'Europe/Paris'], '2013-06-01'],
  ['May 2012', ['--keep-precision'], '2012-05'],
  ['May 2012', ['--format', 'd MMM uuuu'], '1 May 2012'],
  ['1370037600', ['--format', 'EEEE HH:mm', '--format-locale', 'de', '--zone', 'Asia/Tokyo'], 'Samstag 07:00'],
])('%s with %j', (line, args, expected) => {
  expect(run(line, ...args)).toMatchObject({ stdout: `${expected}\n`, status: 0 });
});

test('--json gives an object for each line', () => {
  expect(
    run('May 2012\n\nsoon\n', '--json', '--keep-precision')
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { input: 'May 2012', value: '2012-05', type: 'YearMonth' },
    { input: '', value: null, type: null },
    { input: 'soon', error: expect.stringContaining("'soon'"), code: 'unknown-name' },
  ]);
});

test('infers from the first 10,000 lines, says so, and can be told not to', () => {
  const column = '03/04/2020\n11 listopada 2018\n25/12/2020\n1. siječnja 2020\n';
  expect(run(column)).toEqual({
    stdout: '2020-04-03\n2018-10-11\n2020-12-25\n2020-01-01\n',
    stderr: 't-dates: inferred --order DMY --locales hr (--no-infer turns this off)\n',
    status: 0,
  });
  expect(run(column, '--no-infer').stdout).toBe('\n\n2020-12-25\n2020-01-01\n');
  expect(run(`03/04/2020\n${'2020\n'.repeat(9999)}25/12/2020\n`).stderr).toContain('line 1:');
});

test('an inferred language neither shuts out another nor decides an order', () => {
  expect(run(`${'März 2010\n'.repeat(10_000)}Julio 2009\n03/04/2020\n`).stdout.slice(-12)).toBe('2009-07-01\n\n');
});

const TEXT = 'März 2010\n16 d’agost de 1972\n2012\n';

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['Windows-1252', Buffer.from(TEXT.replace('’', '\x92'), 'latin1')],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['padding and quotes', TEXT.replace(/.+/g, '\t" $&\u00a0" ')],
])('a file with %s gives the same result', (_, bytes) => {
  expect(run(bytes)).toMatchObject({ stdout: '2010-03-01\n1972-08-16\n2012-01-01\n', status: 0 });
});

test('another code page needs its name, and the message says so', () => {
  const bytes = Buffer.from([0xec, 0xe0, 0xe9, ...Buffer.from(' 2020')]);
  expect(run(bytes).stderr).toContain('--encoding');
  expect(run(bytes, '--encoding', 'windows-1251').stdout).toBe('2020-05-01\n');
});

test('line ends and letters may be split between chunks', () => {
  expect(run('März 2010\r\n'.repeat(30_001).replace('M', ' M'), '--no-infer').stdout).toBe(
    '2010-03-01\n'.repeat(30_001),
  );
});

test("a spreadsheet's sep line is no failure", () => {
  expect(run('sep=;\r\n2012\r\n')).toEqual({ stdout: '\n2012-01-01\n', stderr: '', status: 0 });
});

test('a line without end is one failed line', () => {
  expect(run(`2012${' '.repeat(2 ** 24)}x\n2013`)).toMatchObject({
    stdout: '\n2013-01-01\n',
    stderr: expect.stringMatching(/^.{0,150}longer than 256 characters\n$/),
    status: 1,
  });
});

test('control characters are escaped in messages', () => {
  expect(run('\x1b[2J\x9b\u202e2012x').stderr).toContain('\\u001b[2J\\u009b\\u202e');
});

test('stops quietly on a closed pipe', async () => {
  const child = spawn(process.execPath, [main]);
  const errors = child.stderr.toArray();
  child.stdin.on('error', () => undefined).end('2012\n'.repeat(500_000));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await once(child, 'close'), await errors]).toEqual([[0, null], []]);
});

test('a closed pipe keeps the message and the status of an earlier failure', async () => {
  const child = spawn(process.execPath, [main]);
  const errors = child.stderr.toArray();
  child.stdout.destroy();
  child.stdin.on('error', () => undefined).end(`soon\n${'2012\n'.repeat(500_000)}`);
  expect([await once(child, 'close'), (await errors).join('')]).toEqual([
    [1, null],
    expect.stringContaining("line 1: 'soon'"),
  ]);
});

test('a folder on standard input is exit status 2', () => {
  const folder = openSync(fileURLToPath(new URL('.', import.meta.url)), 'r');
  expect(spawnSync(process.execPath, [main], { stdio: [folder], encoding: 'utf8' })).toMatchObject({
    stderr: 't-dates: cannot read standard input: it is a folder\n',
    status: 2,
  });
});

test('a slip fails alone, and proves no order', () => {
  expect(run('14/05/22\n31/06/22\n03/07/22\n')).toMatchObject({ stdout: '2022-05-14\n\n2022-07-03\n', status: 1 });
});

const days = (form, length) =>
  Array.from({ length }, (_, i) => form.replace('#', `${i + 9}`.padStart(2, '0'))).join('\n');

test.each([
  ['a log with the year first', days('24/06/# 20:10:40', 12), '(--order)'],
  ['hours of weather', days('19950101#', 3), '(--order)'],
  ['a time and what may be an offset', '2020-01-01 03:00-05:00', '(--offsets)'],
  ['a form that the reader lacks', '2020.25.12', '--pattern'],
])('%s is refused, with the flag that reads it', (_, text, flag) => {
  expect(run(text)).toEqual({
    stdout: expect.stringMatching(/^\n+$/),
    stderr: expect.stringContaining(flag),
    status: 1,
  });
});

test('the inferred order comes with a word on year first, where the rows allow that', () => {
  expect(run(days('31/12/#', 2))).toEqual({
    stdout: '2009-12-31\n2010-12-31\n',
    stderr: expect.stringMatching(/inferred --order DMY .* also read year first, with --order YMD\n$/),
    status: 0,
  });
  for (const text of ['31/12/09\n31/12/98', '31/12/2009']) expect(run(text).stderr).not.toContain('year first');
});

test.each([
  ['2020-01-01 10:00\n2020-01-02 11:00', [], ['times are dropped']],
  ['2020-01-01 00:00', [], []],
  ['2020-01-01 10:00', ['--keep-precision'], []],
  ['2020-01-01 10:00', ['--format', 'HH'], []],
  ['2020-01-01\n2020-01-02', ['--zone', 'Asia/Tokyo'], ['--zone had no effect']],
  ['1370037600', ['--zone', 'Asia/Tokyo', '--keep-precision'], ['--zone had no effect']],
  ['1370037600', ['--zone', 'Europe/Paris'], []],
])('%j with %j says %j', (text, args, notices) => {
  expect(run(text, ...args).stderr.match(/.+/g) ?? []).toEqual(notices.map((each) => expect.stringContaining(each)));
});

test.each([
  ['2020.25.12', ['uuuu.dd.MM'], '2020-12-25'],
  ['25-DEC-2020', ['dd-MMM-yyyy'], '2020-12-25'],
  ['25 dicembre 2020', ['d MMMM uuuu', '--locales', 'it'], '2020-12-25'],
  ['25/12/93', ['dd/MM/yy', '--base-year', '1950'], '1993-12-25'],
  ['Nov 14 0930', ['MMM d HHmm', '--year', '2020', '--keep-precision'], '2020-11-14T09:30'],
  ['2020-12-25 8:00:01.5', ['uuuu-MM-dd H:mm:ss[.[SSS][S]]', '--keep-precision'], '2020-12-25T08:00:01.500'],
  ['2020|12', ['uuuu|MM', '--keep-precision'], '2020-12'],
  ['Q3 2020', ["'Q'Q uuuu"], '2020-07-01'],
  ['2020-W53', ["YYYY-'W'ww", '--locales', 'en-GB'], '2020-12-28'],
  ['25.12.2020 8:00-0400', ['d.M.uuuu H:mmXX', '--keep-precision'], '2020-12-25T08:00-04:00'],
])('%s by --pattern %j', (line, args, expected) => {
  expect(run(line, '--pattern', ...args)).toEqual({ stdout: `${expected}\n`, stderr: '', status: 0 });
});

test('--pattern refuses a day that does not exist, and any other form', () => {
  expect(run('31/02/2020\n2020-02-01\n01/02/2020', '--pattern', 'dd/MM/uuuu')).toMatchObject({
    stdout: '\n\n2020-02-01\n',
    status: 1,
  });
});

test('--print-pattern prints the pattern of all the lines, or two that differ', () => {
  expect(run('03/04/2020\n\n25/12/2020', '--print-pattern')).toEqual({ stdout: 'dd/MM/uuuu\n', stderr: '', status: 0 });
  expect(run('3. Dezember 2020', '--print-pattern')).toMatchObject({
    stdout: 'd. MMMM uuuu\n',
    stderr: expect.stringContaining('locale is de'),
  });
  expect(JSON.parse(run('3. Dezember 2020', '--print-pattern', '--json').stdout)).toEqual({
    pattern: 'd. MMMM uuuu',
    locale: 'de',
  });
  const minutes = Array.from({ length: 60_000 }, (_, i) => new Date(i * 60_000).toISOString().slice(0, 16)).join('\n');
  expect(run(`${minutes}\n25/12/2020`, '--print-pattern')).toMatchObject({
    stderr: expect.stringContaining("'25/12/2020' have no pattern in common"),
    status: 1,
  });
});

test('rows that need different orders are pointed out', () => {
  expect(run('25/12/2020\n03/14/2020\n').stderr).toContain("'25/12/2020' is DMY and '03/14/2020' is MDY");
});

test('two-digit years far ahead get one warning, and other years none', () => {
  expect(run('25.12.67\n25.12.68\n').stderr.match(/--base-year/g)).toHaveLength(1);
  expect(run('25.12.2067\n25.12.67\n').stderr).toContain('--base-year');
  expect(run('25.12.2068\n3000000000\n25.12.25\n').stderr).not.toContain('--base-year');
  expect(run('25.12.68\n', '--base-year', '2000').stderr).not.toContain('--base-year');
});

test.each([
  ['name,born\nAnn,5 May 1990\nBob,6 May 1991\n', 1],
  ['Report\n\n1;5.5.1990;x\n2;6.5.1991;y\n3;7.5.1991;z\n', 1],
  ['year,value\n1939,5\n1940,6\n', 1],
  ['May 5, 1990\nMay 6, 1991\nsoon, maybe\n', 0],
  ['"May 5, 1990"\n"May 6, 1991"\n', 0],
])('%j gets %i hints of --column', (text, count) => {
  expect(run(text).stderr.match(/^.*--column.*$/gm) ?? []).toHaveLength(count);
});

test.each([
  ['--nope'],
  ['--order=XYZ'],
  ['--locales=zz'],
  ['--zone=Mars/Olympus'],
  ['--base-year=soon'],
  ['--year=soon'],
  ['--delimiter=;'],
  ['--no-header'],
  ['--no-quotes'],
  ['--pattern=bb'],
  ['--pattern=uuuu-MM-dd hh:mm'],
  ['--pattern=uuuu-MM-dd hh[:mm]'],
  ['--pattern=uuuu-mm-dd'],
  ['--encoding=klingon'],
  ['--format=bb'],
  ['--format-locale=zz'],
  ['no-such-file'],
  ['.'],
])('%s is exit status 2, with one line of message', (arg) => {
  expect(run('2012', arg)).toEqual({ stdout: '', stderr: expect.stringMatching(/^t-dates: .+\n$/), status: 2 });
});

test('prints its help and version', () => {
  expect([run('', '--help').stdout, run('', '--version').stdout]).toEqual([
    expect.stringMatching(/^Usage: t-dates/),
    expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  ]);
});
