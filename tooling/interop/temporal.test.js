import { DateTimeException, Duration, Instant, Period } from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from '@t/local';
import { OffsetDateTime, ZonedDateTime } from '@t/offset';
import { fromTemporal, toTemporal } from '@t/offset/interop';
import { Temporal as polyfill } from 'temporal-polyfill/implementation';
import { describe, expect, test } from 'vitest';

const implementations = [
  ['temporal-polyfill', polyfill],
  ...(globalThis.Temporal ? [['native Temporal', globalThis.Temporal]] : []),
];

describe.each(implementations)('%s', (_, Temporal) => {
  test.each([
    [Instant, '1969-12-31T23:59:59.123456789Z', 'Instant'],
    [Duration, 'PT-36H-0.000000001S', 'Duration', '-PT36H0.000000001S'],
    [Duration, 'PT0S', 'Duration'],
    [Period, 'P1Y2M3D', 'Duration'],
    [LocalDate, '-0044-03-15', 'PlainDate', '-000044-03-15'],
    [LocalTime, '10:15:30.000000001', 'PlainTime'],
    [LocalDateTime, '2007-12-03T10:15:30', 'PlainDateTime'],
    [YearMonth, '2007-12', 'PlainYearMonth'],
    [MonthDay, '--02-29', 'PlainMonthDay', '02-29'],
    [ZonedDateTime, '2024-10-27T02:30:01+01:00[Europe/Paris]', 'ZonedDateTime'],
  ])('converts %# both ways: %2$s', (type, text, counterpart, printed = text) => {
    const converted = toTemporal(type.parse(text), Temporal);
    expect(converted).toBeInstanceOf(Temporal[counterpart]);
    expect(converted.toString()).toBe(printed);
    expect(fromTemporal(converted)).toStrictEqual(type.parse(text));
  });

  test('an offset becomes the zone, and another calendar becomes ISO', () => {
    expect(toTemporal(OffsetDateTime.parse('2007-12-03T10:15+01:00'), Temporal).toString()).toBe(
      '2007-12-03T10:15:00+01:00[+01:00]',
    );
    expect(`${fromTemporal(Temporal.PlainDate.from('2024-03-01[u-ca=gregory]'))}`).toBe('2024-03-01');
  });

  test('what the other side cannot hold is refused', () => {
    expect(() => toTemporal(LocalDate.MAX, Temporal)).toThrow(DateTimeException);
    expect(() => toTemporal(Period.of(1, -1, 0), Temporal)).toThrow(DateTimeException);
    expect(() => fromTemporal(Temporal.Duration.from('P1MT1H'))).toThrow('part Period and part Duration');
    expect(() => fromTemporal(new Date())).toThrow(TypeError);
  });
});
