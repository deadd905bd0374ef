import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classes, functions } from '../oracle/library.js';
import { outcome, SEEDED, VALUES } from './values.js';

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'millis'];
const types = Object.keys(VALUES).filter((type) => functions[type]);

test.each(types.filter((type) => functions[type].until))(
  '%s counts just the units that it supports, as until does',
  (type) => {
    const fns = functions[type];
    fc.assert(
      fc.property(VALUES[type], VALUES[type], (start, end) => {
        for (const name of UNITS) {
          const unit = classes.ChronoUnit[name.toUpperCase()];
          expect(`${name}Until` in fns).toBe(start.isSupported(unit));
          if (start.isSupported(unit))
            expect(outcome(() => fns[`${name}Until`](start.toPlain(), end.toPlain()))).toBe(
              outcome(() => start.until(end, unit)),
            );
        }
      }),
      SEEDED,
    );
  },
);

test.each(types.filter((type) => functions[type].parse))(
  'tryParse of %s is undefined just where parse refuses the text',
  (type) => {
    fc.assert(
      fc.property(VALUES[type], fc.nat(30), fc.constantFrom('', '0', '9', '-', 'T', ' '), (value, at, added) => {
        const text = `${value}`.slice(0, at) + added + `${value}`.slice(at + 1);
        for (const { parse, tryParse } of [classes[type], functions[type]]) {
          const expected = outcome(() => parse(text));
          expect(tryParse(text)).toEqual(expected === 'DateTimeParseException' ? undefined : expected);
          expect([tryParse(null), tryParse(undefined)]).toEqual([undefined, undefined]);
          expect(() => tryParse(0)).toThrow(TypeError);
          expect([`${value}`, `${value}`].map(parse)).toEqual([parse(`${value}`), parse(`${value}`)]);
          expect([null, `${value}`].map(tryParse)).toEqual([undefined, parse(`${value}`)]);
        }
      }),
      SEEDED,
    );
  },
);

test.each(types.filter((type) => functions[type].tryParse))(
  'errors keep their wording after tryParse of %s has refused a text or an argument',
  (type) => {
    const { parse, tryParse } = functions[type];
    for (const refuse of [() => tryParse('?'), () => outcome(() => tryParse(0))]) {
      refuse();
      expect(() => parse('?')).toThrow("Cannot parse '?' at index 0");
      expect(() => functions.LocalDate.of(2024, 2, 30)).toThrow('Invalid value for DayOfMonth');
    }
  },
);
