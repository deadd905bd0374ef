// Takes one good call of every signature in the JDK's sample, and spoils each argument in turn.
import dayjs from 'dayjs';
import { DateTime, IANAZone, Interval } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { classes, functions } from '../oracle/library.js';
import { hasFunction, plainArguments } from '../oracle/replay.js';
import { sample } from '../oracle/sample.js';
import { decode } from '../oracle/values.js';

const calls = [
  ...new Map(
    sample
      .filter((call) => call.out && call.parameters !== undefined)
      .map((call) => [`${call.type}.${call.method}(${call.parameters})`, call]),
  ),
];
const BAD_NUMBERS = [1.5, NaN, Infinity, 2 ** 53, -(2 ** 53), 2n ** 63n, '1', null, true, {}, [1]];
/** These share names such as `year`, `offset`, `until` and `start` with our records and protocols. */
const FOREIGN = [
  Temporal.PlainDateTime.from('2024-03-01T10:00'),
  Temporal.ZonedDateTime.from('2024-03-01T10:00[UTC]'),
  Temporal.Instant.fromEpochMilliseconds(0),
  DateTime.utc(2024),
  Interval.fromISO('2024-01-01/P1D'),
  IANAZone.create('UTC'),
  dayjs(0),
];
const BAD_OBJECTS = [null, {}, 'text', true, new Date(0), classes.ValueRange.of(0, 1), ...FOREIGN];
const BAD_TEXTS = [null, 20240101, {}, ['2024']];
/** The JDK answers these for null. */
const TAKES_NULL = /isSupported|ofLocal|isValidMonthDay/;

function badValues(good) {
  return typeof good === 'string'
    ? BAD_TEXTS
    : typeof good === 'number' || typeof good === 'bigint'
      ? BAD_NUMBERS
      : typeof good === 'boolean'
        ? [0, 'true', null]
        : BAD_OBJECTS;
}

function unclear(signature, call, args) {
  return args.flatMap((good, i) =>
    badValues(good)
      .filter((bad) => bad !== null || !TAKES_NULL.test(signature))
      .flatMap((bad) => {
        try {
          return [`${signature} took ${String(bad)} as argument ${i} and gave ${call(args.with(i, bad))}`];
        } catch (error) {
          const isClear =
            error instanceof TypeError ? error.message.startsWith('Expected ') : error.name.endsWith('Exception');
          return isClear ? [] : [`${signature} with ${String(bad)} as argument ${i}: ${error}`];
        }
      }),
  );
}

test('every method refuses fractions, unsafe integers, null and wrong types with a clear error', () => {
  const methods = calls.filter(([, { method }]) => method !== 'equals');
  expect(methods.length).toBeGreaterThan(600);
  expect(
    methods.flatMap(([signature, call]) =>
      unclear(
        signature,
        (args) => (call.self ? decode(call.self) : classes[call.type])[call.method](...args),
        call.args.map(decode),
      ),
    ),
  ).toEqual([]);
});

test('every function does the same, for its value too', () => {
  const twins = calls.filter(([, call]) => hasFunction(call));
  expect(twins.length).toBeGreaterThan(450);
  expect(
    twins.flatMap(([signature, call]) =>
      unclear(signature, (args) => functions[call.type][call.method](...args), plainArguments(call)),
    ),
  ).toEqual([]);
});

test('a call without its arguments is a TypeError', () => {
  const optional = /until\(|atStartOfDay\(Z|equals/;
  for (const [signature, call] of calls.filter(([name, { args }]) => args.length && !optional.test(name))) {
    expect(() => (call.self ? decode(call.self) : classes[call.type])[call.method](), signature).toThrow(TypeError);
  }
});

test('a plain record of one type is not taken for another', () => {
  const records = {
    Duration: 'PT1S',
    Period: 'P1D',
    Instant: '2024-01-01T00:00:00Z',
    LocalDateTime: '2024-01-01T00:00',
    OffsetTime: '10:00Z',
    OffsetDate: '2024-01-01Z',
    OffsetDateTime: '2024-01-01T00:00Z',
    ZonedDateTime: '2024-01-01T00:00Z[UTC]',
  };
  for (const [type, text] of Object.entries(records)) {
    for (const other of Object.keys(records).filter((name) => name !== type)) {
      expect(() => functions[other].toString(functions[type].parse(text)), `${type} as ${other}`).toThrow(TypeError);
      expect(() => classes[other].fromPlain(functions[type].parse(text)), `${type} as ${other}`).toThrow(TypeError);
    }
  }
});

test.each([
  ['OffsetTime', '10:00Z'],
  ['OffsetDate', '2024-01-01Z'],
])('the offset of a plain %s must be a number', (type, text) => {
  for (const offset of [0n, '0', null, undefined]) {
    const plain = { ...functions[type].parse(text), offset };
    expect(() => functions[type].toString(plain)).toThrow(`Expected a plain ${type}`);
    expect(() => classes[type].fromPlain(plain)).toThrow(`Expected a plain ${type}`);
  }
});

test('a zone must be able to give an offset', () => {
  expect(() => classes.LocalTime.ofInstant(classes.Instant.EPOCH, { _offsetAt: 1 })).toThrow('Expected ZoneId');
});

test("Temporal's clock is none of ours", () => {
  expect(() => classes.Instant.now(Temporal.Now)).toThrow('Expected Instant');
});
