import { expect, test } from 'vitest';
import { initialOf } from '../../../dist/esm/reader/words/kinds.js';
import { tableLanguages } from '../../../dist/esm/reader/words/table-languages.js';

test('the words of each first letter are those that the whole index has for it', () => {
  const { whole, startingWith } = tableLanguages().vocabulary();
  const entries = [...whole(false)];
  // The letters of Chinese are many, so every tenth stands for them.
  const initials = [...new Set(entries.map(([key]) => initialOf(key)))].filter(
    (initial, i) => initial < '\u4e00' || initial > '\u9fff' || i % 10 === 0,
  );
  for (const initial of initials)
    expect([...startingWith(initial)]).toEqual(entries.filter(([key]) => initialOf(key) === initial));
});

test('a number starts a phrase only with a word after it', () => {
  const entries = [...tableLanguages().vocabulary().whole(false)];
  const phrases = entries.filter(([key, meanings]) => /^\d/.test(key) && meanings.length).map(([key]) => key);
  expect(phrases).toContain('3 月');
  expect(phrases.filter((key) => !/^\d+ \D/.test(key))).toEqual([]);
});
