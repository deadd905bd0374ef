// Business days and spans agree with models that go one day at a time.
import { Instant } from '@t/core';
import { BusinessDays, DateRange, Interval } from '@t/extra';
import { DayOfWeek, LocalDate } from '@t/local';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

const daysFrom = (start, end) => Array.from({ length: Math.max(end - start, 0) }, (_, i) => start + i);
const day = fc.integer({ min: -30, max: 30 });
const date = LocalDate.ofEpochDay;

test('business days', () => {
  const weekends = fc.subarray(DayOfWeek.values(), { maxLength: 6 });
  fc.assert(
    fc.property(weekends, fc.array(day, { maxLength: 40 }), day, day, (weekend, holidays, start, other) => {
      const calendar = { weekend: new Set(weekend), holidays: holidays.map(date) };
      const works = (n) => !holidays.includes(n) && !weekend.includes(date(n).getDayOfWeek());
      let reached = start;
      for (let left = Math.abs(other); left;) if (works((reached += Math.sign(other)))) left--;

      expect(BusinessDays.isBusinessDay(date(start), calendar)).toBe(works(start));
      expect(date(start).with(BusinessDays.plus(other, calendar))).toEqual(date(reached));
      expect(date(start).with(BusinessDays.minus(-other, calendar))).toEqual(date(reached));
      expect(BusinessDays.between(date(start), date(other), calendar)).toBe(
        daysFrom(start, other).filter(works).length - daysFrom(other, start).filter(works).length,
      );
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

const bounds = fc.tuple(fc.integer({ min: -8, max: 8 }), fc.nat(6)).map(([start, length]) => [start, start + length]);

/** The runs of consecutive numbers. */
const runsOf = (days) =>
  days.filter((n) => !days.includes(n - 1)).map((start) => [start, daysFrom(start, 99).find((n) => !days.includes(n))]);

test.each([
  [DateRange, date],
  [Interval, (n) => Instant.EPOCH.plusNanos(n * 7 * 36e11)],
])('set operations on spans %#', (Type, point) => {
  const spanOf = ([start, end]) => Type.of(point(start), point(end));
  fc.assert(
    fc.property(bounds, bounds, fc.array(bounds, { maxLength: 5 }), (a, b, many) => {
      const [inA, inB] = [daysFrom(...a), daysFrom(...b)];
      const both = inA.filter((n) => inB.includes(n));
      const [x, y] = [spanOf(a), spanOf(b)];
      expect(x.contains(point(b[0]))).toBe(inA.includes(b[0]));
      expect(x.isEmpty()).toBe(!inA.length);
      expect(x.overlaps(y)).toBe(both.length > 0);
      expect(x.intersection(y)).toEqual(runsOf(both).map(spanOf)[0]);
      expect(Type.parse(`${x}`).equals(x)).toBe(true);
      if (inA.length && inB.length) {
        const either = [...new Set([...inA, ...inB])];
        expect(x.encloses(y)).toBe(both.length === inB.length);
        expect(x.abuts(y)).toBe(!both.length && runsOf(either).length === 1);
        expect(x.span(y)).toEqual(spanOf([Math.min(...either), Math.max(...either) + 1]));
      }

      const taken = daysFrom(-9, 20).filter((n) => many.some((span) => daysFrom(...span).includes(n)));
      const isFree = (n) => !taken.includes(n);
      expect(Type.merge(many.map(spanOf))).toEqual(runsOf(taken).map(spanOf));
      expect(Type.gaps(many.map(spanOf))).toEqual(
        runsOf(daysFrom(taken[0] ?? 0, taken.at(-1) ?? 0).filter(isFree)).map(spanOf),
      );
      expect(Type.gaps(many.map(spanOf), x)).toEqual(runsOf(inA.filter(isFree)).map(spanOf));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
