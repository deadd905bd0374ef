// Replays the JDK's formatter calls.
import { classByName, pattern } from './library.js';
import { decode } from './values.js';

/** @import { Call } from './sample.js' */

const { ChronoField, DateTimeFormatter, DateTimeFormatterBuilder, ResolverStyle, TemporalQueries } = classByName;
/** @type {Record<string, any>} */
const functionByName = pattern;

/** @param {Call} call */
function formatterOf(call) {
  if (call.constant) return DateTimeFormatter[call.constant].withLocale('en-US');
  if (!call.steps) return DateTimeFormatter.ofPattern(call.pattern, 'en-US');
  return call.steps
    .map((step) => step.map(decode))
    .reduce((builder, [method, ...args]) => {
      // The JDK reads the ID of any calendar, which here takes a list of them.
      if (call.calendar && method === 'appendChronologyId')
        args.push(classByName.Chronology.getAvailableChronologies());
      return builder[method](...args);
    }, new DateTimeFormatterBuilder())
    .toFormatter('en-US');
}

/** @param {Call} call */
function callClass(call) {
  let formatter = formatterOf(call).withResolverStyle(ResolverStyle[call.style]);
  if (call.override) formatter = formatter.withChronology(decode(call.override));
  if (call.zone) formatter = formatter.withZone(decode(call.zone));
  const result = formatter[call.method](decode(call.args[0]));
  if (call.method === 'format') return result;
  /** @param {string} name */
  const field = (name) => (result.isSupported(ChronoField[name]) ? result.getLongBigInt(ChronoField[name]) : null);
  /** @param {string} name */
  const query = (name) => result.query(TemporalQueries[name]());
  return [
    query('localDate'),
    query('localTime'),
    field('OFFSET_SECONDS'),
    query('zoneId'),
    field('INSTANT_SECONDS'),
    result.query(DateTimeFormatter.parsedExcessDays()),
    ...(call.calendar && `${query('chronology')}` !== 'ISO' ? [query('chronology')] : []),
  ]
    .map(String)
    .join(' ');
}

/**
 * The functions give one type at a time, so the date and the time that the JDK found are each checked, and the rest is passed through.
 * @param {Call} call
 */
function callFunction(call) {
  const compiled = functionByName.compile(call.pattern, 'en-US', call.style);
  const [[type], argument] = [call.args[0], decode(call.args[0])];
  if (call.method === 'format') return functionByName[`format${type}`](compiled, argument.toPlain());
  if (!call.out) return pattern.parseLocalDate(compiled, argument);
  /** @param {string} name */
  const part = (name) => {
    try {
      return classByName[name].fromPlain(functionByName[`parse${name}`](compiled, argument));
    } catch (error) {
      if (error.message.includes('gives no complete')) return 'null';
      throw error;
    }
  };
  return [part('LocalDate'), part('LocalTime'), ...call.out[1].split(' ').slice(2)].join(' ');
}

/**
 * @param {Call} call
 * @returns {Record<string, (call: Call) => unknown>}
 */
export function formatterRoutes(call) {
  if (call.calendar) return { 'formatter with calendars': callClass };
  return { 'formatter classes': callClass, ...(call.pattern !== undefined && { 'formatter functions': callFunction }) };
}
