// For the classes alone, since the bundles of the functions have no room for these words.
import { DateTimeParseException } from '../checks/exception-classes.js';

/** What `toISOString`, a database, an input or Temporal writes, with its time, its offset and its zone. */
const STAMP = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]{0,13}((?:Z|[+-][\d:]{2,8})(\[[A-Z].*])?)?)?$/;

const adviceFor = ([, time, offset, zone]: RegExpExecArray): string => {
  if (!time) return 'a date and no time: use LocalDate';
  const [rest, type, lenient = type] = zone
    ? ['a zone', 'ZonedDateTime']
    : offset
      ? ['an offset', 'OffsetDateTime', 'Instant']
      : ['no offset', 'LocalDateTime'];
  return `a time and ${rest}: use ${type} for ISO text, or Timestamp.parse${lenient}`;
};

/** Parses, and for a date or a timestamp of another type, adds to the error what reads it. */
export const parseOrAdvise = <T>(text: string, parse: (text: string) => T): T => {
  try {
    return parse(text);
  } catch (error) {
    // The index is 0 for a value out of range.
    const { message, index } = error as DateTimeParseException;
    const stamp = index && STAMP.exec(text);
    throw stamp ? new DateTimeParseException(`${message}; the text has ${adviceFor(stamp)}`, text, index) : error;
  }
};
