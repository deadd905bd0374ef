// Calls every member of js-joda's typings in both libraries, with the same seeded arguments.
import '@js-joda/timezone';
import * as original from '@js-joda/core';
import * as ours from '@t/joda';
import { PARSABLE, samplesOf } from './samples.js';
import { signatures } from './typings.js';

/** @import { Signature } from './typings.js' */
/** @typedef {Record<string, any>} Library the exports of either */

/** From the narrowest. js-joda's choice between the last two follows from its own arithmetic. */
const ERROR_KINDS = [
  ['DateTimeParseException', 'a parse error'],
  ['UnsupportedTemporalTypeException', 'unsupported'],
  ['NullPointerException', 'a missing argument'],
  ['IllegalArgumentException', 'an illegal argument'],
  ['IllegalStateException', 'an illegal state'],
  ['DateTimeException', 'out of range'],
  ['ArithmeticException', 'out of range'],
];

/** @param {number} seed */
function seeded(seed) {
  let state = seed * 7919;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** @type {Map<Library, any>} */
const MOMENTS = new Map(
  [original, ours].map((j) => [j, j.ZonedDateTime.parse('2020-02-29T13:04:05.060+01:00[Europe/Berlin]')]),
);

/**
 * A text for a value, by what it does where it has no text that the libraries share.
 * @param {Library} j
 * @param {any} value
 * @returns {string}
 */
function describe(j, value) {
  const moment = MOMENTS.get(j);
  if (Array.isArray(value)) return `[${value.map((item) => describe(j, item))}]`;
  if (value instanceof j.DateTimeFormatterBuilder) return describe(j, value.toFormatter());
  if (value instanceof j.DateTimeFormatter) return outcome(j, () => value.format(moment));
  if (value instanceof j.Clock) return `a clock in ${value.zone()}`;
  if (value instanceof j.ZoneRules) return `rules with ${value.offset(moment.toInstant())}`;
  if (value?.toDate) return `${value.toEpochMilli()}`;
  if (value?.queryFrom) return `a query for ${moment.query(value)}`;
  if (value?.adjustInto && !value.getLong && !value.getFrom && !(value instanceof j.ZoneOffset))
    return `${moment.with(value)}`;
  const isParsed = value?.getLong && value.constructor.name.match(/Builder|Parsed/);
  if (isParsed) return `${['localDate', 'localTime', 'zone'].map((name) => value.query(j.TemporalQueries[name]()))}`;
  return `${typeof value} ${value?.use ? 'exports' : value}`;
}

/**
 * @param {Library} j
 * @param {() => unknown} call
 */
function outcome(j, call) {
  try {
    return describe(j, call());
  } catch (error) {
    const kinds = ERROR_KINDS.filter(([name]) => error instanceof j[name]).map(([, kind]) => kind);
    return `throws: ${kinds.join(', throws: ') || 'a crash'}`;
  }
}

/**
 * The self and the arguments of one call. A text to parse is one that such a value, or the formatter, prints.
 * @param {Library} j
 * @param {number} seed
 * @param {Signature} signature
 * @returns {[self: any, args: unknown[]]}
 */
function callOf(j, seed, { owner, name, isStatic, parameters = [] }) {
  const { make, pick } = samplesOf(j, seeded(seed));
  const self = isStatic ? (j[owner] ?? j) : make(owner);
  const required = parameters.filter(({ isOptional }) => !isOptional).length;
  const given = parameters.slice(0, pick([required, parameters.length]));
  const args = given.map(({ type, isOptional }) => {
    // Half the time, a value meets another of its own type.
    const mayBeOwn =
      /^(Temporal|TemporalAccessor|any)$/.test(type) && PARSABLE.includes(owner) && !/Duration|Period/.test(owner);
    const value = make(mayBeOwn ? pick([owner, type]) : type);
    return isOptional ? pick([value, value, value, null]) : value;
  });
  if (name.startsWith('parse') && parameters[0] && PARSABLE.concat('DateTimeFormatter').includes(owner)) {
    const formatter = [self, args[1]].find((value) => value instanceof j.DateTimeFormatter);
    args[0] = formatter ? make('ZonedDateTime').format(formatter) : `${make(owner)}`;
  }
  return [self, args];
}

/**
 * @param {Library} j
 * @param {number} seed
 * @param {Signature} signature
 */
function run(j, seed, signature) {
  const { owner, name, parameters } = signature;
  if (!parameters) return [outcome(j, () => j[owner][name]), ''];
  const [self, args] = callOf(j, seed, signature);
  const shown = `${signature.isStatic ? '' : describe(j, self)} (${args.map((arg) => describe(j, arg)).join(', ')})`;
  const call = () => (/^compareTo/.test(name) ? Math.sign(self[name](...args)) + 0 : self[name](...args));
  return [outcome(j, call), shown];
}

/**
 * Runs at one fixed moment. Gives the count of calls, and `{ member, call, theirs, ours }` for each that differs.
 * @param {number} callsEach
 */
export function compare(callsEach) {
  const differences = [];
  let calls = 0;
  for (const [index, signature] of signatures.entries()) {
    for (let turn = 0; turn < (signature.parameters ? callsEach : 1); turn++, calls++) {
      const seed = index * callsEach + turn + 1;
      const [[theirs, call], [here]] = [original, ours].map((j) => run(j, seed, signature));
      // What catches js-joda's error must catch ours.
      const isCaught = theirs.startsWith('throws') && here.includes(theirs.split(',')[0]);
      if (theirs !== here && !isCaught)
        differences.push({
          member: [signature.owner, signature.name].filter(Boolean).join('.'),
          call,
          theirs,
          ours: here,
        });
    }
  }
  return { calls, differences };
}
