// Prints what openHAB's time helpers give. They run inside a JVM, so this stands in for that host and for nothing else.
/** @type {any} */
const Module = require('node:module');
const { mock } = require('node:test');

mock.timers.enable({ apis: ['Date'], now: Date.parse('2024-03-30T11:22:33.444Z') });

class DecimalType {
  /** @param {number} value */
  constructor(value) {
    this.floatValue = () => value;
  }
}

class QuantityType {
  /** @param {number} seconds */
  constructor(seconds) {
    this.toUnit = () => ({ doubleValue: () => seconds });
  }
}

/** @type {Record<string, unknown>} */
const HOST_MODULES = {
  '@runtime': { DecimalType, QuantityType, DateTimeType: class {}, StringType: class {} },
  './log': () => ({ debug() {} }),
  './osgi': { getService: () => ({ getTimeZone: () => ({ getId: () => 'Europe/Berlin' }) }) },
};
const load = Module._load;
Module._load = (/** @type {string} */ name, /** @type {unknown[]} */ ...rest) =>
  HOST_MODULES[name] ?? load(name, ...rest);
Object.assign(globalThis, { Java: { type: () => class {} } });
Object.assign(String.prototype, { contains: String.prototype.includes });

const time = require(require.resolve('openhab/src/time.js'));

const INPUTS = [
  undefined,
  ...['0:30', '08:05', '23:59:07', '4:30 PM', '1:02:03 a.m.', '10:15:30.5', 'PT36H', 'P1D', 'soon'],
  ...['2024-03-31', '2024-03-31T02:30', '2024-10-27 02:30:15', '2024-07-01T12:00+0530', '2024-07-01T12:00:00Z'],
  '2024-07-01T12:00+02:00[Europe/Paris]',
  ...[0, 1500, 1500.6, -0.25, 1_700_000_000_000.5],
  // openHAB ships the zone rules of ten years only.
  new Date(1.72e12),
  ...[1.5, -2.75, 86_400].flatMap((count) => [new DecimalType(count), new QuantityType(count)]),
  time.Duration.ofMinutes(90),
  time.Instant.EPOCH,
];

/** @type {Record<string, (input: unknown) => unknown>} */
const HELPERS = {
  toZDT: time.toZDT,
  toInstant: time.toInstant,
  toToday: (input) => time.toZDT(input).toToday(),
  toOpenHabString: (input) => time.toZDT(input).toOpenHabString(),
  getMillisFromNow: (input) => time.toZDT(input).getMillisFromNow(),
  isClose: (input) => time.toZDT().isClose(time.toZDT(input), time.Duration.ofHours(1)),
  ...Object.fromEntries(
    ['Time', 'Date', 'DateTime'].flatMap((part) => [
      [`isBefore${part}`, (/** @type {unknown} */ input) => time.toZDT()[`isBefore${part}`](input)],
      [`isAfter${part}`, (/** @type {unknown} */ input) => time.toZDT()[`isAfter${part}`](input)],
      [`isBetween${part}s`, (/** @type {unknown} */ input) => time.toZDT()[`isBetween${part}s`]('06:00', input)],
    ]),
  ),
};

/** @type {Record<string, string>} */
const results = {};
for (const [name, helper] of Object.entries(HELPERS)) {
  INPUTS.forEach((input, i) => {
    try {
      results[`${name} ${i} ${input}`] = String(helper(input));
    } catch {
      results[`${name} ${i} ${input}`] = 'throws';
    }
  });
}

const copies = Object.keys(require.cache).filter((path) => /js-joda.core.dist.js-joda/.test(path));
console.log(JSON.stringify({ copiesOfJsJoda: copies.length, results }));
