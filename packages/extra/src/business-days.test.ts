import { BusinessDays } from '@t/extra';
import { DayOfWeek, LocalDate } from '@t/local';
import { expect, test } from 'vitest';

const saturday = LocalDate.of(2024, 3, 2);

test.each([
  ['one day after a Saturday is Monday', () => saturday.with(BusinessDays.plus(1)), '2024-03-04'],
  ['one day before it is Friday', () => saturday.with(BusinessDays.minus(1)), '2024-03-01'],
  ['zero days leave it as it is', () => saturday.with(BusinessDays.plus(0)), '2024-03-02'],
  [
    'the time stays',
    () => saturday.atTime(9, 0).with(BusinessDays.plus(1, { holidays: [saturday.plusDays(2)] })),
    '2024-03-05T09:00',
  ],
  [
    'five days are a week, however many',
    () => BusinessDays.between(saturday, saturday.plusWeeks(4e10)),
    '200000000000',
  ],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  [
    'some day must be left to work',
    () => saturday.with(BusinessDays.plus(1, { weekend: DayOfWeek.values() })),
    'must leave a day',
  ],
  [
    'holidays are an option, and not the calendar itself',
    () => BusinessDays.plus(1, [saturday]),
    'Expected an object of options',
  ],
  ['an iterator would be empty in the next call', () => BusinessDays.plus(1, { holidays: [].values() }), 'only once'],
  ['the range of dates holds', () => LocalDate.MAX.with(BusinessDays.plus(1)), 'EpochDay'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
