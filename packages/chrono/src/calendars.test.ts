import { inspect } from 'node:util';
import {
  ChronoLocalDate,
  ChronoLocalDateTime,
  Chronology,
  ChronoPeriod,
  ChronoZonedDateTime,
  HijrahChronology,
  HijrahDate,
  HijrahEra,
  JapaneseChronology,
  JapaneseDate,
  JapaneseEra,
  MinguoDate,
  MinguoEra,
  ThaiBuddhistDate,
} from '@t/chrono';
import { DAY_OF_YEAR, DAYS, ERAS, HOURS, INSTANT_SECONDS, Period, TemporalQueries, YEAR, YEAR_OF_ERA } from '@t/core';
import { IsoChronology, LocalDate, LocalTime, Month, MonthDay, TemporalAdjusters, Year, YearMonth } from '@t/local';
import { Clock, ZonedDateTime, ZoneId } from '@t/offset';
import { expect, test } from 'vitest';

const iso = LocalDate.of(2024, 3, 1);
const hijrah = HijrahDate.from(iso);
const zoned = JapaneseDate.from(iso).atTime(LocalTime.NOON).atZone(ZoneId.of('Asia/Tokyo'));

test.each([
  [HijrahDate, hijrah, 'HijrahDate', 'Hijrah-umalqura AH 1445-08-20'],
  [JapaneseDate, JapaneseDate.of(JapaneseEra.REIWA, 6, 3, 1), 'JapaneseDate', 'Japanese Reiwa 6-03-01'],
  [MinguoDate, MinguoDate.of(-4, 2, 28), 'MinguoDate', 'Minguo BEFORE_ROC 5-02-28'],
  [ThaiBuddhistDate, ThaiBuddhistDate.from(LocalDate.MAX), 'ThaiBuddhistDate', 'ThaiBuddhist BE 1000000542-12-31'],
  [ChronoLocalDate, hijrah, 'HijrahDate', 'Hijrah-umalqura AH 1445-08-20'],
  [ChronoLocalDate, iso, 'LocalDate', '2024-03-01'],
  [ChronoLocalDateTime, zoned.toLocalDateTime(), 'ChronoLocalDateTime', 'Japanese Reiwa 6-03-01T12:00'],
  [ChronoZonedDateTime, zoned, 'ChronoZonedDateTime', 'Japanese Reiwa 6-03-01T12:00+09:00[Asia/Tokyo]'],
  [ChronoPeriod, HijrahChronology.INSTANCE.period(1, 0, -3), 'ChronoPeriod', 'Hijrah-umalqura P1Y-3D'],
])('%#: a value shows its text, and its JSON is read back', (type, value, name, text) => {
  expect([`${value}`, inspect(value), value instanceof type]).toEqual([text, `${name} ${text}`, true]);
  expect(type.parse(JSON.parse(JSON.stringify(value)))).toStrictEqual(value);
  expect(type.tryParse(`${text}?`)).toBeUndefined();
  expect(() => value < value).toThrow('use isBefore');
});

test('one day in two calendars is the same day, but not equal', () => {
  const dates = [hijrah, iso, JapaneseDate.from(iso), MinguoDate.from(iso), ThaiBuddhistDate.from(iso)];
  for (const [i, a] of dates.entries())
    for (const [k, b] of dates.entries()) {
      expect([a.isEqual(b), a.equals(b), a.compareTo(b)]).toEqual([true, i === k, Math.sign(i - k)]);
      if (i !== k) expect(a).not.toEqual(b);
    }
  expect([iso.plusDays(1), hijrah].sort(ChronoLocalDate.timeLineOrder())[0]).toBe(hijrah);
});

test('the ISO types convert a date of another calendar', () => {
  expect([LocalDate, Month, MonthDay, Year, YearMonth].map((type) => `${type.from(hijrah)}`)).toEqual([
    '2024-03-01',
    'MARCH',
    '--03-01',
    '2024',
    '2024-03',
  ]);
  expect(`${ZonedDateTime.from(zoned)}`).toBe('2024-03-01T12:00+09:00[Asia/Tokyo]');
});

test('the standard queries give ISO values, and the calendar', () => {
  const answers = Object.values(TemporalQueries).map((query) => `${zoned.query(query())}`);
  expect(answers).toEqual(['2024-03-01', '12:00', '+09:00', 'Asia/Tokyo', 'Asia/Tokyo', 'Japanese', 'Nanos']);
  expect(HijrahEra.AH.query(TemporalQueries.precision())).toBe(ERAS);
});

test('parts count in the calendar of the value', () => {
  expect(`${HijrahDate.of(1445, 9, 30).plus({ months: 1 })}`).toBe('Hijrah-umalqura AH 1445-10-29');
  expect(`${zoned.minus({ years: 5, hours: 13 })}`).toBe('Japanese Heisei 31-02-28T23:00+09:00[Asia/Tokyo]');
  expect(`${HijrahChronology.INSTANCE.period(1, 0, 0).plus({ weeks: 1 })}`).toBe('Hijrah-umalqura P1Y7D');
});

test.each([
  ['Hijrah', 'Hijrah-umalqura'],
  ['islamic-umalqura', 'Hijrah-umalqura'],
  ['iso8601', 'ISO'],
  ['roc', 'Minguo'],
  ['ThaiBuddhist', 'ThaiBuddhist'],
])('%s names the calendar %s', (name, id) => {
  expect(Chronology.of(name).getId()).toBe(id);
});

test('a locale names a calendar only by ca', () => {
  const locales = ['th-TH', 'ja-JP-u-nu-jpan-ca-japanese', new Intl.Locale('ar', { calendar: 'islamic-umalqura' })];
  expect(locales.map(Chronology.ofLocale).join()).toBe('ISO,Japanese,Hijrah-umalqura');
  expect([Chronology.from(LocalTime.NOON), Chronology.from(hijrah)]).toEqual([
    IsoChronology.INSTANCE,
    HijrahChronology.INSTANCE,
  ]);
});

test("today follows the clock's zone", () => {
  const clock = Clock.fixed(ZonedDateTime.parse('2019-04-30T15:00Z').toInstant(), ZoneId.of('Asia/Tokyo'));
  expect(`${JapaneseDate.now(clock)}`).toBe('Japanese Reiwa 1-05-01');
});

test('toLocaleString shows the calendar of the value, whatever the locale has', () => {
  expect(ThaiBuddhistDate.from(iso).toLocaleString('en-u-ca-gregory')).toBe('3/1/2567 BE');
  expect(zoned.toLocaleString('ja', { dateStyle: 'long', timeStyle: 'short' })).toBe('令和6年3月1日 12:00');
});

test('where the JDK is at fault, the result follows its documentation', () => {
  const reiwa = JapaneseDate.of(2019, 7, 1);
  const noon = hijrah.atTime(LocalTime.NOON);
  const paris = noon.atZone(ZoneId.of('Europe/Paris'));
  expect(`${reiwa.with(TemporalAdjusters.lastDayOfYear())}`).toBe('Japanese Reiwa 1-12-31');
  expect(reiwa.with(DAY_OF_YEAR, 10).get(DAY_OF_YEAR)).toBe(10);
  expect(JapaneseDate.from(LocalDate.MAX).get(YEAR_OF_ERA)).toBe(999_997_981);
  expect(hijrah.with(HijrahEra.AH)).toEqual(hijrah);
  expect(noon.until(noon.minus(25, HOURS), DAYS)).toBe(-1);
  expect(paris.with(INSTANT_SECONDS, 1_720_000_000).toEpochSecond()).toBe(1_720_000_000);
});

test.each([
  [
    () => HijrahDate.from(LocalDate.of(1882, 11, 11)),
    'outside Hijrah-umalqura, which runs from 1882-11-12 to 2174-11-25',
  ],
  [() => HijrahDate.of(1600, 12, 30).plus(1, DAYS), '2174-11-26 is outside'],
  [() => hijrah.plus(2 ** 32, DAYS), 'is outside'],
  [() => HijrahDate.of(1445, 8, 30), 'DayOfMonth (valid values 1 - 29): 30'],
  [() => JapaneseDate.of(1872, 12, 31), 'Year (valid values 1873'],
  [() => JapaneseDate.of(JapaneseEra.HEISEI, 31, 5, 1), 'That day is Japanese Reiwa 1-05-01, outside the era Heisei'],
  [() => JapaneseChronology.INSTANCE.date(MinguoEra.ROC, 1, 1, 1), 'Expected JapaneseEra, got MinguoEra'],
  [() => hijrah.plus(Period.ofMonths(1)), 'A Period counts in ISO, not in Hijrah-umalqura'],
  [() => hijrah.with(Month.MAY), 'A Month counts in ISO'],
  [() => iso.plus(HijrahChronology.INSTANCE.period(0, 1, 0)), 'counts in its own calendar'],
  [() => hijrah.plus({ hours: 1 }), 'Unsupported unit: Hours'],
  [() => hijrah.with(YEAR, 1.5), 'Expected a safe integer'],
  [() => hijrah.with(() => iso), 'Expected HijrahDate, got LocalDate'],
  [() => hijrah.isBefore(zoned), 'Expected ChronoLocalDate, got ChronoZonedDateTime'],
  [() => new HijrahDate(), 'Cannot construct HijrahDate'],
  [() => ThaiBuddhistDate.parse('2567-03-01'), "expected 'ThaiBuddhist '"],
  [() => MinguoDate.parse('Minguo ROC 0-03-01'), 'expected a year above 0'],
  [() => ChronoZonedDateTime.parse('Japanese Reiwa 6-03-01T12:00x'), 'at index 28: expected an offset'],
  [() => ChronoLocalDate.parse('Coptic AM 1-01-01'), "Unknown calendar 'Coptic'"],
  [() => Chronology.ofLocale('he-u-ca-hebrew'), "Unknown calendar 'hebrew'"],
])('%#: bad input names its cause', (call, message) => {
  expect(call).toThrow(message);
});
