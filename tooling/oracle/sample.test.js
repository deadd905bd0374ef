import { expect, test } from 'vitest';
import './calendars.js';
import { replay } from './replay.js';
import { calendarSample, sample } from './sample.js';

test('classes and functions agree with the recorded JDK', () => {
  const { tally, failures } = replay(sample);
  expect(failures).toEqual([]);
  expect(Object.keys(tally)).toHaveLength(8);
});

test('the other calendars agree with the recorded JDK', () => {
  const { tally, failures } = replay(calendarSample);
  expect(failures).toEqual([]);
  expect(Object.keys(tally)).toEqual(expect.arrayContaining(['calendars, far', 'formatter with calendars, ordinary']));
});

test('the replay notices a wrong answer', () => {
  const call = sample.find(({ type, method, out }) => type === 'LocalDate' && method === 'plusDays' && out);
  expect(replay([{ ...call, out: ['LocalDate', '1234-05-06'] }]).failures).toHaveLength(2);
});
