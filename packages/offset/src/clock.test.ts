import { Duration, IllegalArgumentException, Instant } from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, MonthDay, Year, YearMonth } from '@t/local';
import { Clock, OffsetDate, OffsetDateTime, OffsetTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import * as Zoned from '@t/offset/fns/zoned-date-time';
import { afterEach, expect, test, vi } from 'vitest';

const TOKYO = ZoneId.of('Asia/Tokyo');
const fixed = Clock.fixed(Instant.parse('2023-12-31T23:59:58.765Z'), TOKYO);
afterEach(() => vi.useRealTimers());

test.each([
  [Year, '2024'],
  [YearMonth, '2024-01'],
  [MonthDay, '--01-01'],
  [LocalDate, '2024-01-01'],
  [LocalTime, '08:59:58.765'],
  [LocalDateTime, '2024-01-01T08:59:58.765'],
  [OffsetDate, '2024-01-01+09:00'],
  [OffsetTime, '08:59:58.765+09:00'],
  [OffsetDateTime, '2024-01-01T08:59:58.765+09:00'],
  [ZonedDateTime, '2024-01-01T08:59:58.765+09:00[Asia/Tokyo]'],
])('now takes a clock or a zone: %#', (type, expected) => {
  vi.useFakeTimers({ now: fixed.millis() });
  expect([type.now(fixed), type.now(TOKYO), type.now(Clock.system(TOKYO))].map(String)).toEqual([
    expected,
    expected,
    expected,
  ]);
  expect(() => type.now('Asia/Tokyo')).toThrow('Expected ZoneId or Clock');
});

test("without either, every type uses the host's zone", () => {
  vi.useFakeTimers({ now: new Date(2024, 6, 1, 12, 30) });
  const now = OffsetDateTime.now();
  expect([`${now.toLocalDateTime()}`, now.toInstant().toEpochMilli()]).toEqual(['2024-07-01T12:30', Date.now()]);
  expect([ZonedDateTime.now().toOffsetDateTime(), OffsetDateTime.now(Clock.systemDefaultZone())]).toEqual([now, now]);
  expect(Zoned.now()).toEqual(ZonedDateTime.now().toPlain());
});

test('offset and tick clocks follow their base', () => {
  expect(
    [
      Clock.offset(fixed, Duration.ofSeconds(2)),
      Clock.tick(fixed, Duration.ofMinutes(15)),
      Clock.tick(Clock.fixed(Instant.ofEpochMilli(-1), TOKYO), Duration.ofSeconds(1)),
    ]
      .map((clock) => Instant.now(clock))
      .join(),
  ).toBe('2024-01-01T00:00:00.765Z,2023-12-31T23:45:00Z,1969-12-31T23:59:59Z');
  expect(Clock.offset(fixed, Duration.ZERO)).toBe(fixed);
  expect(() => Clock.tick(fixed, Duration.ofNanos(7))).toThrow(IllegalArgumentException);
});

test('clocks are equal by their settings, and print as in the JDK', () => {
  expect([
    Clock.tickSeconds(TOKYO).withZone(ZoneOffset.UTC).equals(Clock.tickSeconds(ZoneOffset.UTC)),
    Clock.systemUTC().equals(Clock.system(TOKYO)),
  ]).toEqual([true, false]);
  expect([fixed, Clock.tickSeconds(TOKYO)].join()).toBe(
    'FixedClock[2023-12-31T23:59:58.765Z,Asia/Tokyo],TickClock[SystemClock[Asia/Tokyo],PT1S]',
  );
});

test("a user's own clock works everywhere", () => {
  class Stopped extends Clock {
    getZone = () => TOKYO;
    withZone = () => this;
    instant = () => Instant.EPOCH;
  }
  expect(`${ZonedDateTime.now(Clock.offset(new Stopped(), Duration.ofHours(1)))}`).toBe(
    '1970-01-01T10:00+09:00[Asia/Tokyo]',
  );
  expect([new Stopped() instanceof Clock, fixed instanceof Stopped]).toEqual([true, false]);
});
