import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classes, functions } from '../oracle/library.js';
import { SEEDED, VALUES } from './values.js';

const { ChronoField, ChronoUnit, DateTimeParseException, Duration, LocalDate } = classes;
const holds = (...parts) => fc.assert(fc.property(...parts), SEEDED);
const edit = fc.tuple(
  fc.nat(40),
  fc.nat(2),
  fc.oneof(
    fc.string({ unit: fc.constantFrom(...'0123456789+-:.,TtZzPDHMSWY[]/ '), maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 2 }),
  ),
);

describe.each(Object.entries(VALUES))('%s', (name, values) => {
  const [type, fns] = [classes[name], functions[name]];

  test('parses what it prints, and the class prints what the function does', () => {
    holds(values, (value) => {
      expect(type.parse(`${value}`)).toStrictEqual(value);
      expect(fns.toString(value.toPlain())).toBe(value.toString());
    });
  });

  test('its plain value survives JSON and structuredClone', () => {
    holds(values, (value) => {
      expect(type.fromPlain(JSON.parse(JSON.stringify(value.toPlain())))).toStrictEqual(value);
      expect(structuredClone(value.toPlain())).toStrictEqual(fns.parse(`${value}`));
    });
  });

  test('deep equality, equals and hashCode agree', () => {
    holds(values, values, (a, b) => {
      expect(JSON.stringify({ ...a }) === JSON.stringify({ ...b })).toBe(a.equals(b));
      expect(type.parse(`${a}`).hashCode()).toBe(a.hashCode());
    });
  });

  test('a mistyped text gives a value that parses back, or a DateTimeParseException', () => {
    fc.assert(
      fc.property(values, fc.array(edit, { maxLength: 3 }), (value, edits) => {
        const text = edits.reduce(
          (result, [at, cut, typed]) => result.slice(0, at) + typed + result.slice(at + cut),
          `${value}`,
        );
        let parsed;
        try {
          parsed = type.parse(text);
        } catch (error) {
          return (
            error instanceof DateTimeParseException &&
            error.getParsedString() === text &&
            error.getErrorIndex() <= text.length
          );
        }
        return type.parse(`${parsed}`).equals(parsed);
      }),
      { ...SEEDED, numRuns: 4000 },
    );
  });

  test('a megabyte of digits is refused with a short message', () => {
    for (const [start, end] of [
      ['', ''],
      ['+', ''],
      ['P', 'D'],
      ['PT', 'S'],
      ['10:15:30.', ''],
      ['2024-01-01T00:00Z[', ']'],
    ]) {
      expect(() => type.parse(`${start}${'1'.repeat(2 ** 20)}${end}`)).toThrow(
        /^Cannot parse '.{64}\.\.\.' at index \d+: .{1,99}$/,
      );
    }
  });

  test('behaves as text in JSON, templates and inspect, and refuses <', () => {
    const [value] = fc.sample(values, { ...SEEDED, numRuns: 1 });
    expect([JSON.stringify(value), `${value}`, '' + value, inspect(value)]).toEqual([
      `"${value.toString()}"`,
      value.toString(),
      value.toString(),
      `${name} ${value.toString()}`,
    ]);
    expect(() => value < value).toThrow(TypeError);
    expect(() => value < value).toThrow('isBefore');
  });
});

test.each(['Instant', 'LocalDate', 'LocalDateTime', 'OffsetDate', 'OffsetDateTime', 'YearMonth', 'Year'])(
  '%s: until and minus undo plus',
  (name) => {
    const exactUnits = name.startsWith('Year') ? ChronoUnit.values().slice(9, 14) : ChronoUnit.values().slice(0, 9);
    holds(
      VALUES[name].filter((value) => !/^[+-]?\d{9}/.test(`${value}`)),
      fc.integer({ min: -1e5, max: 1e5 }),
      fc.constantFrom(...exactUnits),
      (value, amount, unit) => {
        fc.pre(value.isSupported(unit));
        const moved = value.plus(amount, unit);
        expect([value.until(moved, unit), moved.minus(amount, unit)]).toStrictEqual([amount, value]);
        expect(functions[name].plus(value.toPlain(), amount, unit)).toStrictEqual(moved.toPlain());
        expect(functions[name].until(value.toPlain(), moved.toPlain(), unit)).toBe(amount);
      },
    );
  },
);

test('adding the duration between two date-times leads from one to the other', () => {
  holds(VALUES.LocalDateTime, VALUES.LocalDateTime, (a, b) => a.plus(Duration.between(a, b)).equals(b));
});

test('setting a field to its own value changes nothing but the digits below it', () => {
  holds(
    VALUES.OffsetDateTime,
    fc.constantFrom(...ChronoField.values()),
    (value, field) => value.with(field, value.getLongBigInt(field)).getLongBigInt(field) === value.getLongBigInt(field),
  );
});

test("dates agree with Date's calendar", () => {
  holds(fc.integer({ min: -1e8, max: 1e8 }), (epochDay) => {
    const [date, native] = [LocalDate.ofEpochDay(epochDay), new Date(epochDay * 86_400_000)];
    expect([
      date.getYear(),
      date.getMonthValue() - 1,
      date.getDayOfMonth(),
      date.getDayOfWeek().getValue() % 7,
    ]).toEqual([native.getUTCFullYear() + 0, native.getUTCMonth(), native.getUTCDate(), native.getUTCDay()]);
  });
});

test('every getX() without arguments is also x()', () => {
  const missing = Object.entries(classes).flatMap(([name, { prototype }]) => {
    const getters = [];
    for (let level = prototype; level; level = Object.getPrototypeOf(level))
      getters.push(
        ...Object.getOwnPropertyNames(level).filter((method) => /^get[A-Z]/.test(method) && level[method].length === 0),
      );
    return getters
      .filter((getter) => typeof prototype[getter[3].toLowerCase() + getter.slice(4)] !== 'function')
      .map((getter) => `${name}.${getter}`);
  });
  expect(missing).toEqual([]);
});
