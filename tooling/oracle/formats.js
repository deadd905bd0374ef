// Replays the JDK's formatter calls.
import { classes, pattern } from './library.js';
import { decode } from './values.js';

const { ChronoField, DateTimeFormatter, DateTimeFormatterBuilder, ResolverStyle, TemporalQueries } = classes;

function formatterOf(call) {
  if (call.constant) return DateTimeFormatter[call.constant].withLocale('en-US');
  if (!call.steps) return DateTimeFormatter.ofPattern(call.pattern, 'en-US');
  return call.steps
    .map((step) => step.map(decode))
    .reduce((builder, [method, ...args]) => builder[method](...args), new DateTimeFormatterBuilder())
    .toFormatter('en-US');
}

function callClass(call) {
  const formatter = formatterOf(call).withResolverStyle(ResolverStyle[call.style]);
  const result = formatter[call.method](decode(call.args[0]));
  if (call.method === 'format') return result;
  const field = (name) => (result.isSupported(ChronoField[name]) ? result.getLongBigInt(ChronoField[name]) : null);
  const query = (name) => result.query(TemporalQueries[name]());
  return [
    query('localDate'),
    query('localTime'),
    field('OFFSET_SECONDS'),
    query('zoneId'),
    field('INSTANT_SECONDS'),
    result.query(DateTimeFormatter.parsedExcessDays()),
  ]
    .map(String)
    .join(' ');
}

/** The functions give one type at a time, so the date and the time that the JDK found are each checked, and the rest is passed through. */
function callFunction(call) {
  const compiled = pattern.compile(call.pattern, 'en-US', call.style);
  const [[type], argument] = [call.args[0], decode(call.args[0])];
  if (call.method === 'format') return pattern[`format${type}`](compiled, argument.toPlain());
  if (call.error) return pattern.parseLocalDate(compiled, argument);
  const part = (name) => {
    try {
      return classes[name].fromPlain(pattern[`parse${name}`](compiled, argument));
    } catch (error) {
      if (error.message.includes('gives no complete')) return 'null';
      throw error;
    }
  };
  return [part('LocalDate'), part('LocalTime'), ...call.out[1].split(' ').slice(2)].join(' ');
}

export function formatterRoutes(call) {
  return { 'formatter classes': callClass, ...(call.pattern !== undefined && { 'formatter functions': callFunction }) };
}
