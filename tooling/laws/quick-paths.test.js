// The classes read common texts by code of their own, which must never differ from the general code.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classes, functions } from '../oracle/library.js';
import { SEEDED, VALUES } from './values.js';

/** The characters of ISO text, their neighbours in ASCII, and digits whose low bits are those of ASCII ones. */
const CHARACTERS = [...'0123456789+-:.,/; TtZz', '\u0130', '\u0660', '\uff10'];

/** A text with each character dropped, doubled or changed, and cut at each place. */
function* mistypings(text) {
  for (let at = 0; at <= text.length; at++) {
    yield text.slice(0, at);
    yield text.slice(at);
    yield text.slice(0, at) + text.slice(at + 1);
    for (const typed of CHARACTERS) for (const cut of [0, 1]) yield text.slice(0, at) + typed + text.slice(at + cut);
  }
}

function outcome(run) {
  try {
    return run();
  } catch (error) {
    // Only the classes add what reads a text of another type.
    return `${error.name}: ${error.message.replace(/; the text has .*/, '')}`;
  }
}

test.each([
  ['LocalDate', '2024-02-29'],
  ['LocalDate', '0000-10-31'],
  ['OffsetDateTime', '1900-02-28T23:59+01:00'],
  ['OffsetDateTime', '9999-12-30T20:00:59.5Z'],
  ['OffsetDateTime', '2007-12-03T10:15Z'],
  ['OffsetDateTime', '2007-12-03T10:15-00:00'],
  ['OffsetDateTime', '2007-12-03T10:15:30.123456789+18:00'],
])('%s reads every mistyping of %s as its function does', (name, sample) => {
  const texts = [...mistypings(sample)];
  expect(texts.map((text) => [text, outcome(() => classes[name].parse(text).toPlain())])).toEqual(
    texts.map((text) => [text, outcome(() => functions[name].parse(text))]),
  );
});

test('date-times of the same length of text leave nothing to one another', () => {
  const times = ['00:00', '10:15:01', '10:15:00.100', '10:15:00.000200', '23:59:59.000000003'];
  const offsets = ['', 'Z', '-00:01', '+18:00', '+01:00:01'];
  const texts = ['0000-01-01', '9999-12-31', '-0001-12-31', '+10000-01-01'].flatMap((date) =>
    times.flatMap((time) =>
      offsets.map((offset) => [offset ? 'OffsetDateTime' : 'LocalDateTime', `${date}T${time}${offset}`]),
    ),
  );
  for (const [name, text] of [...texts, ...texts.toReversed()]) expect(classes[name].parse(text).toString()).toBe(text);
});

test("a LocalDate's year, month and day are always those of its epoch day", () => {
  const { LocalDate } = classes;
  const plain = functions.LocalDate;
  fc.assert(
    fc.property(VALUES.LocalDate, fc.oneof(fc.integer({ min: -50, max: 50 }), fc.integer()), (date, months) => {
      const expected = outcome(() => LocalDate.fromPlain(plain.plusMonths(date.toPlain(), months)));
      expect(outcome(() => date.plusMonths(months))).toStrictEqual(expected);
      for (const getter of ['getYear', 'getMonthValue', 'getDayOfMonth'])
        expect(date[getter]()).toBe(plain[getter](date.toPlain()));
    }),
    SEEDED,
  );
});
