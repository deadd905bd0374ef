// The classes that the libraries throw. `cross-copy-exceptions.ts` publishes the same classes with a cross-copy `instanceof`.

/** A date or time is invalid or out of range. */
export class DateTimeException extends Error {
  override name = 'DateTimeException';
}

/** Why the date reader refused a text. */
export type ParseErrorCode =
  | 'ambiguous-month'
  | 'ambiguous-order'
  | 'ambiguous-number'
  | 'ambiguous-zone'
  | 'unknown-name'
  | 'invalid-date'
  | 'conflict'
  | 'incomplete'
  | 'too-long'
  | 'unrecognized';

/** A text could not be parsed. */
export class DateTimeParseException extends DateTimeException {
  override name = 'DateTimeParseException';
  /** Set by the date reader and the month-name look-up. */
  declare code?: ParseErrorCode;
  declare readonly text: string;
  declare readonly index: number;

  constructor(message: string, text: string, index: number) {
    super(message);
    this.text = text;
    this.index = index;
  }

  /** The whole text that was refused. The message quotes at most 64 characters of it. */
  getParsedString(): string {
    return this.text;
  }

  /** js-joda's spelling of {@link getParsedString}. */
  parsedString(): string {
    return this.text;
  }

  /** Where in the text the error was found, from 0. */
  getErrorIndex(): number {
    return this.index;
  }

  /** js-joda's spelling of {@link getErrorIndex}. */
  errorIndex(): number {
    return this.index;
  }
}

/** A value has no such field or unit. */
export class UnsupportedTemporalTypeException extends DateTimeException {
  override name = 'UnsupportedTemporalTypeException';
}

/** A time zone is unknown. */
export class ZoneRulesException extends DateTimeException {
  override name = 'ZoneRulesException';
}

/** A result does not fit its type, or a divisor is zero. */
export class ArithmeticException extends Error {
  override name = 'ArithmeticException';
}

/** An argument has the right type but makes no sense. */
export class IllegalArgumentException extends Error {
  override name = 'IllegalArgumentException';
}

/** A call came at the wrong time, such as `optionalEnd` before `optionalStart`. */
export class IllegalStateException extends Error {
  override name = 'IllegalStateException';
}
