import { expect, test } from 'vitest';
import { replay } from './replay.js';
import { sample } from './sample.js';

test('classes and functions agree with the recorded JDK', () => {
  const { tally, failures } = replay(sample);
  expect(failures).toEqual([]);
  expect(Object.keys(tally)).toHaveLength(8);
});

test('the replay notices a wrong answer', () => {
  const call = sample.find(({ type, method, out }) => type === 'LocalDate' && method === 'plusDays' && out);
  expect(replay([{ ...call, out: ['LocalDate', '1234-05-06'] }]).failures).toHaveLength(2);
});
