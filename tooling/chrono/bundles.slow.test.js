// What the calendars cost, and that the plug-in leaves them working.
import { join } from 'node:path';
import plugIn from '@t/unplugin/esbuild';
import { afterAll, expect, test } from 'vitest';
import { bundle } from '../size/bundle.js';
import { removeProjects } from '../unplugin/bundlers.js';
import { check, UNUSED } from '../unplugin/checking.js';
import { root } from '../workspace/commands.js';

afterAll(removeProjects);

const TYPES = {
  HijrahDate: 'islamic-umalqura',
  JapaneseDate: 'japanese',
  MinguoDate: 'roc',
  ThaiBuddhistDate: 'buddhist',
};

test.each(Object.entries(TYPES))('%s brings no other calendar', async (type, calendar) => {
  const code = await bundle(`export { ${type} } from '@t/chrono';`, join(root, 'tooling'));
  expect(Object.values(TYPES).filter((one) => code.includes(`"${one}"`))).toEqual([calendar]);
});

test('without the package, the plug-in leaves no test for a calendar', async () => {
  const code = await bundle(
    `import { DateTimeFormatter as F, FormatStyle } from '@t/format'; import { LocalDate, Month, TemporalAdjusters } from '@t/local';
    const formatter = F.ofPattern('d MMM yy G');
    export default (s) => [LocalDate.parse(s, formatter).with(TemporalAdjusters.lastDayOfMonth()).format(formatter), Month.from(s), s.isBefore(s)];`,
    join(root, 'tooling'),
    [plugIn()],
  );
  expect(code).toContain('lenientNames');
  expect(code).not.toMatch(/_tCalendar|_tIso/);
});

const HEAD = `import * as C from '@t/chrono';
import { DAYS, Duration, Instant, IsoFields, MONTHS, Period, TemporalQueries, YEAR } from '@t/core';
import { DateTimeFormatter as F, DateTimeFormatterBuilder, FormatStyle, TextStyle, WeekFields } from '@t/format';
import { DayOfWeek, LocalDate, LocalDateTime, LocalTime, Month, TemporalAdjusters, YearMonth } from '@t/local';
import { ZonedDateTime, ZoneId } from '@t/offset';
const iso = LocalDate.parse('2024-03-01'), date = C.HijrahDate.from(iso);
const failure = (call) => { try { call(); } catch (error) { return error.name; } };`;

test.each([
  ['JSON.stringify([date, date.getEra()])', '["Hijrah-umalqura AH 1445-08-20","AH"]'],
  ['[date.get(YEAR), date.with(YEAR, 1446), date.range(YEAR)]', '1445,Hijrah-umalqura AH 1446-08-20,1300 - 1600'],
  ['[date.plus({ months: 1 }), date.minus(1, MONTHS)]', 'Hijrah-umalqura AH 1445-09-20,Hijrah-umalqura AH 1445-07-20'],
  ['date.with(TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY))', 'Hijrah-umalqura AH 1445-08-27'],
  ['[iso.isEqual(date), iso.compareTo(date), iso.until(date), DAYS.between(date, iso)]', 'true,1,P0D,0'],
  ['[Month.from(date), YearMonth.from(date), LocalDate.from(date)]', 'MARCH,2024-03,2024-03-01'],
  ['[date.getChronology(), Period.ZERO.getChronology().dateEpochDay(0)]', 'Hijrah-umalqura,1970-01-01'],
  ['[date.query(TemporalQueries.chronology()), date.query(TemporalQueries.localDate())]', 'Hijrah-umalqura,2024-03-01'],
  ['[date.get(WeekFields.ISO.weekOfMonth()), IsoFields.QUARTER_OF_YEAR.isSupportedBy(date)]', '3,false'],
  [
    '[failure(() => date.plus(Period.ofDays(1))), failure(() => date.with(Month.MAY))]',
    'DateTimeException,DateTimeException',
  ],
  [
    'ZonedDateTime.from(date.atTime(LocalTime.NOON).atZone(ZoneId.of("Asia/Riyadh")).plus(Duration.ofHours(1)))',
    '2024-03-01T13:00+03:00[Asia/Riyadh]',
  ],
  ['C.Chronology.of("roc").zonedDateTime(Instant.EPOCH, ZoneId.of("Z")).toLocalDate()', 'Minguo ROC 59-01-01'],
  ['C.ChronoZonedDateTime.parse("Japanese Reiwa 6-03-01T12:00Z").toInstant()', '2024-03-01T12:00:00Z'],
  ['date.toLocaleString("en")', '8/20/1445 AH'],
  ['C.JapaneseEra.REIWA.getDisplayName(TextStyle.FULL, "ja")', '令和'],
  ['date.format(F.ofPattern("EEE d MMMM y G, w", "en"))', 'Fri 20 Shaʻban 1445 AH, 33'],
  ['date.format(F.ISO_DATE)', '2024-03-01'],
  [
    'iso.format(F.ofLocalizedDate(FormatStyle.LONG).withLocale("ja").withChronology(C.JapaneseChronology.INSTANCE))',
    '令和6年3月1日',
  ],
  ['C.JapaneseDate.parse("R6.3.1 Fri", F.ofPattern("GGGGGy.M.d E", "en"))', 'Japanese Reiwa 6-03-01'],
  [
    'LocalDateTime.parse("1/3/67 24", F.ofPattern("d/M/yy H").withChronology(C.ThaiBuddhistChronology.INSTANCE))',
    '2024-03-02T00:00',
  ],
  [
    'LocalDate.parse("13-3-1Minguo", new DateTimeFormatterBuilder().appendPattern("yy-M-d").appendChronologyId([C.MinguoChronology.INSTANCE]).toFormatter())',
    '2024-03-01',
  ],
])('with the plug-in, %s works', async (expression, expected) => {
  const files = { 'main.js': `${HEAD} globalThis.run = () => ${expression};` };
  const { code, warnings } = await check('esbuild', files, expected);
  expect(warnings).toEqual([]);
  expect(code).not.toMatch(UNUSED);
});
