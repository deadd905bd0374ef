// The ESM and CommonJS builds are two copies of each package, as two versions would be.
import { createRequire } from 'node:module';
import * as chrono from '@t/chrono';
import { expect, test } from 'vitest';
import { classes } from '../oracle/library.js';

const ours = { ...classes, ...chrono };
const theirs = Object.assign(
  {},
  ...['core', 'local', 'offset', 'format', 'chrono'].map((name) => createRequire(import.meta.url)(`@t/${name}`)),
);

test.each([
  ['HijrahDate', 'Hijrah-umalqura AH 1445-08-20'],
  ['JapaneseDate', 'Japanese Reiwa 6-03-01'],
  ['ChronoLocalDateTime', 'Minguo ROC 113-03-01T12:00'],
  ['ChronoZonedDateTime', 'ThaiBuddhist BE 2567-03-01T12:00+07:00[Asia/Bangkok]'],
  ['ChronoPeriod', 'Minguo P1Y'],
])('a %s of one is an instance of the other, and equal', (name, text) => {
  const [value, twin] = [ours[name].parse(text), theirs[name].parse(text)];
  expect(ours[name]).not.toBe(theirs[name]);
  expect([twin instanceof ours[name], value.equals(twin), value.hashCode() - twin.hashCode()]).toEqual([true, true, 0]);
});

test('fields, units, eras, periods, adjusters and formatters cross over', () => {
  const date = ours.HijrahDate.of(1445, 8, 20);
  const { HijrahChronology, TemporalAdjusters, DateTimeFormatter } = theirs;
  expect([
    date.get(theirs.YEAR),
    theirs.WeekFields.ISO.weekOfMonth().getFrom(date),
    `${theirs.Month.from(date)}`,
  ]).toEqual([1445, 3, 'MARCH']);
  const moved = date
    .plus(1, theirs.MONTHS)
    .plus(HijrahChronology.INSTANCE.period(1, 0, 0))
    .with(TemporalAdjusters.lastDayOfMonth());
  expect(`${moved}`).toBe('Hijrah-umalqura AH 1446-09-29');
  expect(`${ours.JapaneseDate.of(theirs.JapaneseEra.REIWA, 6, 3, 1)}`).toBe('Japanese Reiwa 6-03-01');
  const formatter = DateTimeFormatter.ofPattern('EEE d MMMM y G', 'en');
  expect(ours.HijrahDate.parse(date.format(formatter), formatter)).toStrictEqual(date);
});
