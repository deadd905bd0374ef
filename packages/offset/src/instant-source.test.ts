import { Duration, Instant } from '@t/core';
import { LocalDate } from '@t/local';
import { Clock, InstantSource, ZoneId } from '@t/offset';
import { expect, test } from 'vitest';

const TOKYO = ZoneId.of('Asia/Tokyo');

class Counter extends InstantSource {
  hours = 0;

  instant() {
    return Instant.EPOCH.plus(Duration.ofHours((this.hours += 10)));
  }
}

test('the standard sources are those of the clocks', () => {
  const fixed = InstantSource.fixed(Instant.ofEpochMilli(1999));
  expect(InstantSource.tick(fixed, Duration.ofSeconds(1)).millis()).toBe(1000);
  expect(InstantSource.offset(fixed, Duration.ofMillis(1)).millis()).toBe(2000);
  expect(fixed.withZone(TOKYO).equals(Clock.fixed(fixed.instant(), TOKYO))).toBe(true);
  expect(InstantSource.system().withZone(TOKYO).equals(Clock.system(TOKYO))).toBe(true);
});

test("a source of one's own is asked each time, also through a clock", () => {
  const counter = new Counter();
  const clock = counter.withZone(TOKYO);
  expect([LocalDate.now(clock), LocalDate.now(clock)].join()).toBe('1970-01-01,1970-01-02');
  expect(`${Instant.now(counter)}`).toBe('1970-01-02T06:00:00Z');
  expect(InstantSource.offset(counter, Duration.ofHours(-40)).millis()).toBe(0);
  expect([counter, new Counter()].map((source) => clock.equals(source.withZone(TOKYO)))).toEqual([true, false]);
});

test('a clock is a source, and nothing else is', () => {
  expect([Clock.systemUTC(), new Counter(), Instant.EPOCH].map((it) => it instanceof InstantSource)).toEqual([
    true,
    true,
    false,
  ]);
  expect(Clock.systemUTC()).not.toBeInstanceOf(Counter);
  expect(() => InstantSource.offset(Instant.EPOCH, Duration.ZERO)).toThrow('Expected InstantSource');
});
