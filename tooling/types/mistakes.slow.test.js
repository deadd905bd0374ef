import { compile, parseLocalDate } from '@t/format/fns/pattern';
import { expect, test } from 'vitest';
import { findSlips } from '../../packages/format/dist/esm/pattern/slips.js';
import { programOf, typeErrors } from './compile.js';

const CONSTRUCTED = {
  core: ['Duration(3, 1)', 'Instant(0)', 'Period(1, 2, 3)', 'ValueRange(1, 2)', 'ChronoUnit()', 'ChronoField()'],
  local: [
    'LocalDate(2020, 1, 1)',
    'LocalDate()',
    'LocalTime(10, 15)',
    'LocalDateTime(2020, 1, 1)',
    'Month(1)',
    'DayOfWeek(1)',
    'Year(2020)',
    'YearMonth(2020, 1)',
    'MonthDay(1, 1)',
  ],
  offset: [
    'ZoneOffset(3600)',
    "ZoneId('UTC')",
    'OffsetTime(1, 2, 3)',
    'OffsetDate(1, 2, 3)',
    'OffsetDateTime(1, 2, 3, 4)',
    'ZonedDateTime()',
  ],
  format: ["DateTimeFormatter('uuuu')", "DecimalStyle('en')", 'WeekFields(1, 4)'],
};

test.each(Object.entries(CONSTRUCTED))('no constructor of a value in @t/%s compiles', (name, calls) => {
  const lines = calls.map((call) => `new all.${call};`);
  const errors = typeErrors([`import * as all from '@t/${name}';`, ...lines].join('\n'));
  expect([...new Set(errors.map(({ line }) => line))]).toEqual(lines);
});

/** For each call, the text of the deprecation that an editor shows for it. */
function deprecations(calls) {
  const program = programOf(`
    import { DateTimeFormatter, DateTimeFormatterBuilder } from '@t/format';
    import { compile } from '@t/format/fns/pattern';
    declare const text: string, anything: any;
    ${calls.join(';\n')}`);
  const file = program.getSourceFile(program.getRootFileNames()[0]);
  expect(program.getSemanticDiagnostics(file)).toEqual([]);
  return file.statements.slice(-calls.length).map(({ expression }) => {
    const tags = program.getTypeChecker().getResolvedSignature(expression).getJsDocTags();
    return tags.find(({ name }) => name === 'deprecated')?.text[0].text;
  });
}

const SLIPS = [
  ['YYYY-MM-dd', '`uuuu`'],
  ['d MMM YY', '`uuuu`'],
  ['yyyy-MM-DD', '`dd`'],
  ['MMMM D, uuuu', '`dd`'],
  ['yyyy-mm-dd', '`MM`'],
  ['dd/mm HH:mm', '`MM`'],
  ["yyyymmdd'T'HHmm", '`MM`'],
  ['mm yyyy', '`MM`'],
  ['hh:mm', '`HH`'],
  ["uuuu-MM-dd 'at' h:mm", '`HH`'],
];
const SOUND = [
  'yyyy-MM-dd HH:mm',
  "YYYY-'W'ww-e",
  'YYYY',
  'uuuu-DDD',
  'uuuu-MM-dd DDD',
  'mm:ss',
  'dd HH:mm',
  'h:mm a',
  'h:mm B',
  "HH'h'mm",
  "'Day' d 'of' MMMM",
  "'Year' uuuu, MM",
  '',
];

test.each(['DateTimeFormatter.ofPattern', 'compile'])('%s is struck through for a classic slip only', (callee) => {
  const call = (pattern) => `${callee}(${JSON.stringify(pattern)}, 'en')`;
  expect(deprecations(SLIPS.map(([pattern]) => call(pattern)))).toEqual(
    SLIPS.map(([, fix]) => expect.stringContaining(`Use ${fix}`)),
  );
  expect(deprecations([...SOUND.map(call), `${callee}(text)`, `${callee}(anything)`]).filter(Boolean)).toEqual([]);
});

test("the plug-in's warnings are for the same slips", () => {
  expect(SLIPS.map(([pattern]) => findSlips(pattern))).toEqual(
    SLIPS.map(([, fix]) => [expect.stringContaining(`use ${fix.replaceAll('`', "'")}`)]),
  );
  expect(SOUND.flatMap((pattern) => findSlips(pattern))).toEqual([]);
});

test('the hints of an error are for the same slips', () => {
  const hintsFor = (pattern) => {
    try {
      parseLocalDate(compile(pattern, 'en'), '?');
    } catch ({ message }) {
      return message.split('; ').slice(1);
    }
  };
  const patterns = [...SLIPS.map(([pattern]) => pattern), ...SOUND];
  expect(patterns.map(hintsFor)).toEqual(patterns.map((pattern) => findSlips(pattern)));
});

test('appendPattern lets hh pass, as AM or PM may come in another step', () => {
  const calls = ['YYYY-MM', 'hh:mm'].map((pattern) => `new DateTimeFormatterBuilder().appendPattern('${pattern}')`);
  expect(deprecations(calls)).toEqual([expect.stringContaining('`uuuu`'), undefined]);
});
