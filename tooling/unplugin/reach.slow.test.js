// Programs that reach members in every way that we know of. Each must give the same result with the plug-in.
import { afterAll, describe, expect, test } from 'vitest';
import { build, project, removeProjects } from './bundlers.js';
import { check, dependency, dropped, MAKE, UNUSED } from './checking.js';

afterAll(removeProjects);

const HEAD = `import { ChronoField, ChronoUnit, DateTimeException, Duration, Instant, Period } from '@t/core';
import { DateTimeFormatter, DateTimeFormatterBuilder, FormatStyle } from '@t/format';
import { DayOfWeek, LocalDate, LocalTime, Month, TemporalAdjusters, YearMonth } from '@t/local';
import { Clock, ZoneId, ZoneOffset } from '@t/offset';
const date = LocalDate.parse('2024-01-31');`;

const withHead = (body) => ({ 'main.js': `${HEAD}\nglobalThis.run = async (name) => { ${body} };` });

describe('members are dropped, and the result stands, with', () => {
  test.each([
    [
      'a constant made at load time',
      'return [Month.of(3), ZoneOffset.MAX, DayOfWeek.valueOf("MONDAY")]',
      'MARCH,+18:00,MONDAY',
    ],
    [
      'two regions, which a counter of the library tells apart',
      'return ["Europe/Paris", "Asia/Tokyo"].map((id) => Instant.EPOCH.atZone(ZoneId.of(id)).getHour())',
      '1,9',
    ],
    ['a list of constants', 'return [Object.keys(ChronoUnit).length, ChronoUnit.values().length]', '16,16'],
    [
      'a constant by a computed name',
      'return ChronoUnit[name.slice(3).toUpperCase() + "S"].getDuration()',
      'PT8765H49M12S',
    ],
    ['a name built from strings', 'return date[`get${name.slice(3)}`]()', '2024'],
    ['a choice of names', 'const which = name ? "plusDays" : "minusDays"; return date[which](1)', '2024-02-01'],
    [
      'a loop over names',
      'let all = ""; for (const it of ["year", "month"]) all += date[it](); return all',
      '2024JANUARY',
    ],
    [
      'a destructured static',
      'const { of, EPOCH } = LocalDate; return [of(2000, 1, 2), EPOCH]',
      '2000-01-02,1970-01-01',
    ],
    ['a destructured method', 'const { getYear } = date; return getYear.call(date)', '2024'],
    ['a class as a value', 'return [LocalTime].map((type) => type.ofSecondOfDay(60))', '00:01'],
    ['a static as a callback', 'return [0].map(LocalDate.ofEpochDay)', '1970-01-01'],
    ["a value's constructor", 'return date.constructor.ofYearDay(2000, 60)', '2000-02-29'],
    ['an inherited static', 'class Mine extends Clock {} return Mine.systemUTC()', 'SystemClock[Z]'],
    [
      'a subclass',
      `class Still extends Clock { instant() { return Instant.EPOCH; } getZone() { return ZoneOffset.UTC; } }
      return [LocalDate.now(new Still()), new Still().millis()]`,
      '1970-01-01,0',
    ],
    [
      'methods added to a prototype',
      'Object.assign(LocalDate.prototype, { next() { return this.plusWeeks(1); } }); return date.next()',
      '2024-02-07',
    ],
    ['an adjuster of its own', 'return date.with({ adjustInto: (it) => it.withMonth(2) })', '2024-02-29'],
    ['a field set by its rule', 'return date.with(ChronoField.DAY_OF_WEEK, 1)', '2024-01-29'],
    ['one of the adjusters', 'return date.with(TemporalAdjusters.firstDayOfNextYear())', '2025-01-01'],
    ['an end of another type', 'return YearMonth.of(2023, 1).until(date, ChronoUnit.MONTHS)', '12'],
    [
      'an amount',
      'return [date.minus(Period.ofMonths(2)), LocalTime.NOON.plus(Duration.ofHours(13))]',
      '2023-11-30,01:00',
    ],
    ['JSON and templates', 'return `${JSON.stringify({ date })} ${date}`', '{"date":"2024-01-31"} 2024-01-31'],
    ["an array's toLocaleString", 'return [date].toLocaleString("de")', '31.1.2024'],
    ["a period's toLocaleString", 'return Period.ofMonths(2).toLocaleString("de", { style: "long" })', '2 Monate'],
    [
      'instanceof',
      'return [date instanceof LocalDate, {} instanceof ChronoField, date instanceof ZoneId]',
      'true,false,false',
    ],
    [
      'an exception',
      'try { LocalDate.parse("2024-x"); } catch (error) { return [error instanceof DateTimeException, error.getErrorIndex()]; }',
      'true,5',
    ],
    [
      'a test by a name from outside',
      'return [name in date, typeof date[name], `x${name}` in date]',
      'true,function,false',
    ],
    [
      'lists and maps of its own',
      'const by = { getYear: () => 1 }; return [by[name](), [date][name.length - 7]]',
      '1,2024-01-31',
    ],
    [
      'a formatter as an optional argument',
      'return LocalDate.parse("20240229", DateTimeFormatter.BASIC_ISO_DATE)',
      '2024-02-29',
    ],
    [
      'arguments that are spread',
      'return LocalDate.parse(...["20240229", DateTimeFormatter.BASIC_ISO_DATE])',
      '2024-02-29',
    ],
    ['an offset from a zone', 'return ZoneOffset.from(DateTimeFormatter.ofPattern("VV").parse("+02:00"))', '+02:00'],
    [
      'a month from parsed fields',
      'return Month.from(DateTimeFormatter.ofPattern("uuuu-DDD").parse("2024-060"))',
      'FEBRUARY',
    ],
    [
      'parsed fields that are printed again',
      'return DateTimeFormatter.ofPattern("QQQ", "en").format(DateTimeFormatter.ofPattern("MM").parse("05"))',
      'Q2',
    ],
    [
      'a localized format',
      'return date.atTime(9, 5).format(DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withLocale("de"))',
      '31.01.24, 09:05',
    ],
    [
      "the root locale's format, which has letters for its names",
      'return date.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale("und"))',
      '2024 Jan 31',
    ],
    [
      'a builder',
      'return LocalTime.parse("90", new DateTimeFormatterBuilder().appendValue(ChronoField.MINUTE_OF_DAY).toFormatter())',
      '01:30',
    ],
    [
      'two patterns in one chain of calls',
      'return date.format(new DateTimeFormatterBuilder().appendPattern("uuuu ").appendPattern("DDD").toFormatter())',
      '2024 031',
    ],
    [
      'two patterns for a method whose name is built',
      'const b = new DateTimeFormatterBuilder(), end = name && "ern"; b[`appendPatt${end}`]("uuuu "); b[`appendPatt${end}`]("DDD"); return date.format(b.toFormatter())',
      '2024 031',
    ],
    [
      'the names of quarters and zones from their tables',
      'const f = DateTimeFormatter.ofPattern("QQQQ z", "de"); return [f.format(date.atStartOfDay(ZoneId.of("Europe/Paris"))), ZoneId.from(f.parse("1. Quartal KST"))]',
      '1. Quartal MEZ,Asia/Seoul',
    ],
    [
      'a localized template',
      'return ["yQQQ", "Hmz"].map((t) => date.atStartOfDay(ZoneId.of("Europe/Paris")).format(DateTimeFormatter.ofLocalizedPattern(t).withLocale("de")))',
      'Q1 2024,00:00 MEZ',
    ],
    [
      'a pattern that is built',
      'return date.format(DateTimeFormatter.ofPattern(name.slice(3, 4).repeat(4), "de"))',
      '2024',
    ],
  ])('%s', async (_, body, expected) => {
    expect((await check('esbuild', withHead(body), expected)).code).not.toMatch(UNUSED);
  });
});

describe('all is kept, and the report names the line, with', () => {
  test.each([
    ['a call by a name from outside', 'return date[name]()', '2024'],
    ['such a call by way of a variable', 'const method = date[name] ?? null; return method.call(date)', '2024'],
    ['such a call by way of a function', 'const get = (it, key) => it[key]; return get(date, name).call(date)', '2024'],
    ['such a call by destructuring', 'const { [name]: method } = date; return method.bind(date)()', '2024'],
    ['such a method as a callback', 'return [0].map(date[name], date)', '2024'],
    ['Reflect.get', 'return Reflect.get(date, name).apply(date)', '2024'],
    [
      'a list of methods',
      'return Object.getOwnPropertyNames(LocalDate.prototype).includes("len" + name.slice(9) + "gthOfYear")',
      'true',
    ],
    ['code made at run time', 'return new Function("it", `return it.${name}()`)(date)', '2024'],
    ["a period's chronology", 'return Period.ZERO.getChronology().getId()', 'ISO'],
    [
      'a temporal of its own',
      'return Month.from({ isSupported: (field) => field === ChronoField.values()[23], getLong: () => 3 })',
      'MARCH',
    ],
  ])('%s', async (_, body, expected) => {
    const { code, notes } = await check('esbuild', withHead(body), expected);
    expect(code).toMatch(UNUSED);
    expect(notes).toContainEqual({
      file: expect.stringMatching(/main\.js$/),
      line: 6,
      message: expect.stringContaining('nothing is dropped'),
    });
  });
});

test('TypeScript and JSX are read, and types count for nothing', async () => {
  const files = {
    'main.js': `import { View } from './view.tsx'; globalThis.run = () => View({});`,
    'view.tsx': `import { LocalDate } from '@t/local';
      interface Props { date?: LocalDate; withDayOfYear?(): typeof LocalDate }
      enum Size { A, B }
      const h = (tag: string, props: object, ...children: unknown[]) => children;
      export const View = ({ date = LocalDate.EPOCH as LocalDate }: Props) => <b>{date!.getDayOfWeek()}{Size[Size.B]}</b>;`,
  };
  const { code, notes } = await check('esbuild', files, 'THURSDAY,B', {}, { jsxFactory: 'h' });
  expect([notes, UNUSED.test(code)]).toEqual([[], false]);
});

test('what another plug-in loads or injects counts', async () => {
  const astro = {
    name: 'astro',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.astro$/ }, () => ({ contents: 'export default (it) => it.getDayOfYear()' })),
  };
  const files = {
    'main.js': `${MAKE} import page from './page.astro'; globalThis.run = () => [page(date), Year.of(4).isLeap()];`,
    'page.astro': '',
    'globals.js': `export { Year } from '@t/local';`,
  };
  expect(
    (await check('esbuild', files, '31,true', {}, { plugins: [astro], inject: ['./globals.js'] })).code,
  ).not.toMatch(UNUSED);
});

test("none of the libraries' own code calls a member by a name that the plug-in cannot see", async () => {
  const entries = 'core local offset offset/interop format format/all-locales format/fns/layout extra joda'.split(' ');
  const main = entries.map((entry, i) => `import * as t${i} from '@t/${entry}'; globalThis.t${i} = t${i};`).join('');
  const { notes } = await build('esbuild', project({ 'main.js': main }), { keep: [/./] });
  const inLibraries = notes.filter(({ file }) => !file.endsWith('main.js')).map(({ message }) => message);
  expect(inLibraries.filter((message) => !message.includes('finds a constant by its name'))).toEqual([]);
  expect(inLibraries).not.toEqual([]);
});

test('nor does the code of the calendars', async () => {
  const main = `import * as all from '@t/chrono'; globalThis.all = all;`;
  const { notes } = await build('esbuild', project({ 'main.js': main }), { keep: [/./] });
  expect(notes.filter(({ file }) => !file.endsWith('main.js'))).toEqual([]);
});

describe('for values that leave the bundle', () => {
  const files = {
    'main.js': `${MAKE} import { show } from 'table'; globalThis.run = (name) => show(date, name);`,
    'page.html': '<b x-text="due.getYear()"></b>',
    ...dependency('table', 'export const show = (it) => it.getYear();'),
  };

  test.each([
    { keep: ['getYear'] },
    { keep: ['LocalDate.getYear'] },
    { keep: [/^get/g] },
    { include: ['table'] },
    { include: ['node_modules/table'] },
    { include: ['*.html'] },
  ])('%o keeps a method', async (options) => {
    expect((await check('esbuild', files, '2024', options)).code).not.toMatch(UNUSED);
  });

  test('a method that was dropped throws, and toLocaleString does not fall back on the text', async () => {
    const changed = { ...files, ...dependency('table', 'export const show = (it) => it.toLocaleString();') };
    await check('esbuild', changed, dropped('toLocaleString'));
  });

  test('what other code calls by convention stays', async () => {
    const show =
      'export const show = (it) => [it.equals(it), it.hashCode(), it.toJSON(), it[Symbol.for("nodejs.util.inspect.custom")]()];';
    await check('esbuild', { ...files, ...dependency('table', show) }, 'true,4145247,2024-01-31,LocalDate 2024-01-31');
  });

  test('an external package that uses the libraries keeps all', async () => {
    const changed = {
      ...files,
      ...dependency('table', 'export const show = (it) => it.getYear();', { dependencies: { '@t/local': '*' } }),
    };
    await check('esbuild', changed, '2024', {}, { external: ['table'] });
  });

  test('trust overrules a computed call', async () => {
    const main = `${MAKE} const call = (it, key) => it[key](); globalThis.run = (name) => call({ [name]: () => date }, name);`;
    expect((await check('esbuild', { 'main.js': main }, '2024-01-31', { trust: ['main.js'] })).code).not.toMatch(
      UNUSED,
    );
  });
});

describe('under the js-joda alias, members are dropped, and the result stands, with', () => {
  test.each([
    [
      'a static of its own',
      'return [j.LocalTime.of(7), j.MonthDay.ofNumberNumber(2, 3), j.Instant.MAX.epochSecond()]',
      '07:00,--02-03,31494816403199',
    ],
    ["its static on the library's class", 'return LocalTime.of(7)', '07:00'],
    [
      'a method of its own',
      'return [date.get(j.ChronoField.EPOCH_DAY), date.until1(date.atStartOfDay(null))]',
      '19753,P0D',
    ],
    [
      'its zones',
      'return [date.atStartOfDay(j.ZoneId.of("EST")).plusHours(1), j.ZonedDateTime.parse("2020-01-01T00:00-10:00[HST]")]',
      '2024-01-31T01:00-05:00[EST],2020-01-01T00:00-10:00[HST]',
    ],
    [
      'its loose numbers',
      'return [j.LocalTime.NOON.withHour("7").plusMinutes(1.5), j.Instant.ofEpochMilli(0.5), date.plus({ months: 1 })]',
      '07:01,1970-01-01T00:00:00.000500Z,2024-02-29',
    ],
    [
      'a list of its constants',
      'return [Object.values(j.ChronoUnit).at(-1), Object.values(LocalTime).at(-1)]',
      'Forever,86400000000000',
    ],
    [
      'a constant read from a position',
      'return j.ZoneId.from(j.DateTimeFormatter.ISO_DATE_TIME.parse("> 2020-01-01T00:00Z[UTC] <", new j.ParsePosition(2)))',
      'UTC',
    ],
    [
      'an override',
      'j.ZoneId.systemDefault = () => j.ZoneOffset.ofHours(3); return j.OffsetTime.now().offset()',
      '+03:00',
    ],
    [
      'its protocols',
      'return [date, j.ChronoUnit.DAYS].map((it) => [it instanceof j.Temporal, it instanceof j.TemporalUnit])',
      'true,false,false,true',
    ],
    ['its formatter', 'return date.format(j.DateTimeFormatter.ISO_ORDINAL_DATE)', '2024-31'],
  ])('%s', async (_, body, expected) => {
    const files = { 'main.js': `import * as j from '@t/joda';\n${withHead(body)['main.js']}` };
    expect((await check('esbuild', files, expected)).code).not.toMatch(UNUSED);
  });
});
