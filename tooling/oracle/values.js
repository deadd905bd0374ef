// The JSON form of the JDK's values: a type's name and its text.
import { classByName, classes } from './library.js';

/** @import { Recorded } from './sample.js' */

/** @param {string} digits */
export const isSafe = (digits) => Number.isSafeInteger(Number(digits));

/** @param {Recorded} value */
export function decode([type, text]) {
  if (type.endsWith('Era')) return classByName[type].valueOf(text);
  if (type.endsWith('Chronology')) return classByName[type].INSTANCE;
  switch (type) {
    case 'Integer':
      return isSafe(text) ? Number(text) : BigInt(text);
    case 'Boolean':
      return text === 'true';
    case 'String':
      return text;
    case 'Month':
    case 'DayOfWeek':
    case 'ChronoField':
    case 'ChronoUnit':
    case 'IsoFields':
    case 'SignStyle':
    case 'TextStyle':
      return classByName[type][text];
    case 'ZoneId':
    case 'ZoneOffset':
      return classByName[type].of(text);
    case 'YearMonth':
      return classes.YearMonth.of(Number(text.slice(0, -3)), Number(text.slice(-2)));
    case 'WeekFields': {
      const [day, minimalDays, field] = text.split(' ');
      return classByName.WeekFields.of(classByName.DayOfWeek[day], Number(minimalDays))[field]();
    }
    case 'TemporalAdjusters': {
      const [name, day, ordinal] = text.split(' ');
      return classByName.TemporalAdjusters[name](...(ordinal ? [Number(ordinal)] : []), classByName.DayOfWeek[day]);
    }
    default:
      return classByName[type].parse(text);
  }
}

/**
 * @param {Recorded} expected
 * @param {any} actual
 */
export function matches([type, text], actual) {
  if (type === 'Integer') return isSafe(text) && Object.is(actual, Number(text));
  if (type === 'Boolean' || type === 'String') return actual === decode([type, text]);
  if (type === 'ValueRange')
    return (
      ['Minimum', 'LargestMinimum', 'SmallestMaximum', 'Maximum']
        .map((bound) => actual[`get${bound}BigInt`]())
        .join(' ') === text
    );
  // JDK 17 prints a five-digit YearMonth without the plus sign that its own parser demands.
  const printed = type === 'YearMonth' ? String(actual).replace(/^\+/, '') : (actual.name?.() ?? String(actual));
  return actual instanceof classByName[type] && printed === text;
}
