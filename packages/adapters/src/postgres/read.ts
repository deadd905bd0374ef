// Values from the text that PostgreSQL writes.
import { DateTimeException, quote } from '@t/core/internal';
import { DateRange, Interval, Timestamp } from '@t/extra';
import { SQL_TYPES, type SqlName } from './sql-types.js';

/** An end is quoted if it has a space. */
const HALF_OPEN_RANGE = /^\["?([^",]+)"?,"?([^",]+)"?\)$/;

function readRange<T, R>(
  text: string,
  readEnd: (end: string) => T | undefined,
  of: (start: T, end: T) => R,
): R | undefined {
  const [start, end] = HALF_OPEN_RANGE.exec(text)?.slice(1).map(readEnd) ?? [];
  return start && end && of(start, end);
}

function tryRead(name: SqlName, text: string): object | undefined {
  switch (name) {
    case 'date':
      return Timestamp.tryParseLocalDate(text);
    case 'time':
      return Timestamp.tryParseLocalTime(text);
    case 'timetz':
      return Timestamp.tryParseOffsetTime(text);
    case 'timestamp':
      return Timestamp.tryParseLocalDateTime(text);
    case 'timestamptz':
      return Timestamp.tryParseInstant(text);
    case 'interval':
      return Timestamp.tryParseInterval(text);
    case 'daterange':
      return readRange(text, Timestamp.tryParseLocalDate, DateRange.of);
    case 'tstzrange':
      return readRange(text, Timestamp.tryParseInstant, Interval.of);
  }
}

/** Such as `03/01/2024`, `01.03.2024` or `Fri Mar 01 2024`. */
const OTHER_DATE_STYLE = /^(\["?)?(\d\d[-/.]|[A-Z][a-z]{2} )/;

export function cannotRead(name: SqlName, text: string, typeName: string): never {
  const fix = OTHER_DATE_STYLE.test(text) ? 'set DateStyle to ISO, or select' : 'select';
  throw new DateTimeException(`The ${name} ${quote(text)} is no ${typeName}: ${fix} it as column::text`);
}

/** `infinity`, the time `24:00:00`, and a range that is empty, open or includes its end have no value. */
export const read = (name: SqlName, text: string): object =>
  tryRead(name, text) ?? cannotRead(name, text, SQL_TYPES[name].holds[0]);
