import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { cellsOf, RowScanner } from './rows.js';

/** The built command, or in watch mode its source. */
const main = process.env.T_DATES;

function run(input, flags) {
  const args = Array.isArray(flags) ? flags : flags.split(' ');
  const { stdout, stderr, status } = spawnSync(process.execPath, [main, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { stdout, stderr, status };
}

/** Each `@` is a date: written in the input, and ISO in the output. */
test.each([
  ['commas', 'name,born\nAnn,@\n', '--column born'],
  ['semicolons and decimal commas', 'Betrag, EUR;Datum\n1,50;@\n2,00;@\n', '--column 2'],
  ['tabs', 'name\tborn\nAnn, Jr.\t@\n', '--column 2'],
  ['bars', 'born|name\n@|Ann\n', '--column 1'],
  ['another delimiter', 'name^born\nAnn^@\n', '--column born --delimiter ^'],
  ['a declared delimiter', 'sep=:\nname:born\nAnn:@\n', '--column born'],
  ['a declared delimiter and no header', 'sep=;\nAnn, Jr.;@\n', '--column 2 --no-header'],
  ['a declared delimiter and one column', 'sep=;\r\nborn\r\n@\r\n', '--column 1'],
  [
    'numbered names and a fuller row below',
    'date,address1,address2\n@,,\n,Main St,Flat A\n@,a,b\n@,c,d\n',
    '--column 1',
  ],
  ['an unnamed column and a fuller row below', 'date,,town\n@,,\n,Main St,Ulm\n@,a,b\n@,c,d\n', '--column 1'],
  ['spaces around its dates', 'a,born\n1,  @ \n2, " @ " \n', '--column born'],
  ['quotes that are only text', 'a\tborn\n"x\t@\ny"\t@\n"z\t@\n', '--column born --no-quotes'],
  ['a note of several lines', 'born,note,n\n@,"Moved in\n2020, then left",1\n', '--column born'],
  ['one column', 'born\n@\n\n@', '--column born'],
  ['no header', 'Ann,@\nBob,@\n', '--column 2 --no-header'],
  ['mixed line ends, and none at the end', 'name,born\r\nAnn,@\nBob,@\rCy,@', '--column born'],
  ['quotes of every kind', '"a",born,c\n"x,\r\n""y""","@", 5" nail \n"Weird Al" Y,@,""\n', '--column born'],
  ['a byte-order mark', '\ufeff"born",name\n@,Ann\n', '--column born'],
  ['a title', 'Births, 1990\n\nname,born,town\nAnn,@,Ulm\n', '--column 2'],
  ['a padded preamble', 'Konto;123;\nVon;1.1.1990;\n;;\nText;Datum;Betrag\nx;@;1,5\ny;@;2\n', '--column 2'],
  ['the name in the preamble', 'Date;1.1.1990\n\nDate;Amount\n@;1\n', '--column Date'],
  ['a preamble longer than the table', 'a;b\nc;d\ne;f\ng;h\n\nText;Datum;Betrag\nx;@;1\n', '--column 2'],
  ['an unnamed index', ',born\n0,@\n1,@\n', '--column 2'],
  ['two columns', 'born,x,died\n@,1.1.1990,@\n', '--column 3 --column born --column 1'],
  ['a number as a name', 'name,2020\nAnn,@\n', '--column 2020'],
  ['a padded name in another case', 'name, Born \nAnn,@\n', '--column born'],
  [
    'missing values and short rows',
    'a,born\n1,\n2,NA\n3, N/A \n4,null\n5,NaN\n6,-\n7,\\N\n8,""\nTotal\n\n9,@\n',
    '--column born',
  ],
])('a table with %s changes only in its dates', (_, table, flags) => {
  expect(run(table.replaceAll('@', '5 May 1990'), flags)).toEqual({
    stdout: table.replaceAll('@', '1990-05-05'),
    stderr: '',
    status: 0,
  });
});

test('a comma in the dates of a single column is no delimiter', () => {
  for (const column of ['born', '1'])
    expect(run('born\nMay 5, 1990\nMay 6, 1990\n', ['--column', column]).stdout).toBe('born\n1990-05-05\n1990-05-06\n');
});

test('a value that holds the delimiter gets quotes', () => {
  expect(run('a,b\n1,1990-05-05\n', ['--column', 'b', '--format', 'MMM d, uuuu']).stdout).toBe(
    'a,b\n1,"May 5, 1990"\n',
  );
});

test('each column has its own inference', () => {
  expect(
    run('a,b,c\n03/04/2020,03/04/2020,Apr-05\n25/12/2020,12/25/2020,Aug-92\n', '--column a --column b --column c'),
  ).toEqual({
    stdout: 'a,b,c\n2020-04-03,2020-03-04,2005-04-01\n2020-12-25,2020-12-25,1992-08-01\n',
    stderr: ['a: inferred --order DMY', 'b: inferred --order MDY', 'c: inferred --month-year']
      .map((note) => `t-dates: column ${note} (--no-infer turns this off)\n`)
      .join(''),
    status: 0,
  });
});

test('in a file, a proof far down settles the first rows', () => {
  const folder = mkdtempSync(join(tmpdir(), 't-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'log.csv'), `at,n\n${'03/04/2020 10:00,1\n'.repeat(30_000)}13/04/2020 10:00,1\n`);
  expect(run('', ['--column', 'at', join(folder, 'log.csv')])).toMatchObject({
    stdout: `at,n\n${'2020-04-03,1\n'.repeat(30_000)}2020-04-13,1\n`,
    status: 0,
  });
});

test('a date inside a quoted cell is reported', () => {
  expect(run('a\tborn\n"x\t5.5.1990\ny\t6.5.1990\nz"\t7.5.1990\n', '--column born')).toMatchObject({
    stdout: 'a\tborn\n"x\t5.5.1990\ny\t6.5.1990\nz"\t1990-05-07\n',
    stderr: expect.stringMatching(
      /row 2, column born: '5.5.1990' lies inside .*--no-quotes.*\n.*'6.5.1990' lies inside.*\n$/,
    ),
    status: 1,
  });
});

test('--print-pattern has a line for each column, in the order of the flags', () => {
  expect(run('a,b\n25/12/2020,2020-12-25 10:00\nNA,\n', '--column b --column a --print-pattern')).toEqual({
    stdout: 'uuuu-MM-dd HH:mm\ndd/MM/uuuu\n',
    stderr: '',
    status: 0,
  });
});

test('a cell that cannot be read stays, with its row, column and cause', () => {
  expect(run('Title\nname,born\n"A\nB"," 30 Feb 2021"\nCy,2021\n', '--column born')).toEqual({
    stdout: 'Title\nname,born\n"A\nB"," 30 Feb 2021"\nCy,2021-01-01\n',
    stderr: "t-dates: row 3, column born: '30 Feb 2021' has day 30, which February 2021 does not have\n",
    status: 1,
  });
});

test.each([
  ['Title\nname,born\nAnn,2020\n', '--column died', "no column 'died': the columns are 1 'name', 2 'born'"],
  ['name,born\nAnn,2020\n', '--column born --column 3', "no column '3'"],
  ['name,born\nAnn,2020\n', '--column 0', "no column '0'"],
  ['born,born\n2020,2020\n', '--column born', 'columns 1 and 2'],
  ['Ann,2020\n', '--column born --no-header', 'needs a number'],
  ['a,b\n', '--column a --json', '--json'],
  ['a,b\n', '--column a --delimiter ;;', 'one character'],
  ['a,b\n1,"1939\n2,2020\n', '--column b', 'row 2 has a quote that is not closed'],
  ['a,b\n1,"1939\n2,2020\n3,"2021"\n', '--column b', 'row 2 has a quote that is not closed'],
  [Buffer.from([0xef, 0xbb, 0xbf, 0x61, 0x0a, 0xff, 0x0a]), '--column a', 'not valid'],
])('%j with %s is exit status 2 and no output', (table, flags, cause) => {
  expect(run(table, flags)).toEqual({ stdout: '', stderr: expect.stringContaining(cause), status: 2 });
});

test('an unclosed quote is refused at the stated size', () => {
  expect(run(`a,b\n"x,2020\n${'y,2020\n'.repeat(1_000_000)}`, '--column b')).toMatchObject({
    stderr: expect.stringMatching(/row 2 has a quote that is not closed .*5,000,000 characters/),
    status: 2,
  });
});

test.each([
  ['a first row that is data', 'Ann,2020\nBob,2021\n', '--no-header'],
  ['more cells than the header', 'name,born\nAnn,2020,x\nBob,2020,y\n', 'row 2 has more cells'],
])('%s gets one warning', (_, table, warning) => {
  const { stderr, status } = run(table, '--column 2');
  expect([stderr.trim().split('\n'), status]).toEqual([[expect.stringContaining(warning)], 0]);
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), ''],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1'), expect.stringMatching(/--keep-encoding.*--encoding/)],
])('a table in %s comes out in UTF-8', (_, encode, stderr) => {
  expect(run(encode('Größe;Tag\né;5.5.1990\n'), '--column Tag')).toEqual({
    stdout: 'Größe;Tag\né;1990-05-05\n',
    stderr,
    status: 0,
  });
});

test('rows come out whole and the same wherever the chunks are cut', () => {
  const value = fc.string({ unit: fc.constantFrom(...'a,"\r\n'), maxLength: 4 }).map((text) => `x${text}x`);
  const write = (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const tables = fc.array(fc.tuple(fc.array(value, { minLength: 1 }), fc.constantFrom('\n', '\r\n', '\r')));
  fc.assert(
    fc.property(tables, fc.integer({ min: 1, max: 9 }), (table, size) => {
      const texts = table.map(([cells, end]) => cells.map(write).join() + end);
      const scanner = new RowScanner(',');
      const chunks = texts.join('').match(RegExp(`[^]{1,${size}}`, 'g')) ?? [];
      const rows = [...chunks.flatMap((chunk) => scanner.push(chunk, false)), ...scanner.push('', true)];
      expect(rows.map((row) => [row.text, cellsOf(row)])).toEqual(table.map(([cells], i) => [texts[i], cells]));
    }),
    { seed: 12, numRuns: 500 },
  );
});
