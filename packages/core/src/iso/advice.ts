// For the classes alone, since the bundles of the functions have no room for these words.
import { DateTimeParseException } from '../checks/exception-classes.js';

/** What `toISOString`, a database or an input writes, with its time and its offset. */
const STAMP = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[+-][\d:]+)?)?$/;

/** Parses, and for a date or a timestamp of another type, adds to the error what reads it. */
export function parseOrAdvise<T>(text: string, parse: (text: string) => T): T {
  try {
    return parse(text);
  } catch (error) {
    // The index is 0 for a value out of range.
    const { message, index } = error as DateTimeParseException;
    const [isStamp, time, offset] = (index && STAMP.exec(text)) || [];
    if (!isStamp) throw error;
    const advice = offset
      ? 'a time and an offset: use Timestamp.parseInstant'
      : time
        ? 'a time and no offset: use Timestamp.parseLocalDateTime'
        : 'no time: use LocalDate.parse';
    throw new DateTimeParseException(`${message}; the text has ${advice}`, text, index);
  }
}
