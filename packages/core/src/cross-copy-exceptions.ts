import * as errors from './checks/exception-classes.js';

/** Makes `instanceof` accept another copy's errors. It stands apart so that only code that catches them pays for it. */
function acrossCopies<C extends new (...args: never[]) => Error>(type: C, ...names: string[]): C {
  return Object.defineProperty(type, Symbol.hasInstance, {
    value(this: C, error: unknown): boolean {
      const isOwn = Object.prototype.isPrototypeOf.call(this.prototype, error as object);
      return isOwn || (this === type && error instanceof Error && names.includes(error.name));
    },
  });
}

export type DateTimeException = errors.DateTimeException;
/** A date or time is invalid or out of range. */
export const DateTimeException: typeof errors.DateTimeException = /* @__PURE__ */ acrossCopies(
  errors.DateTimeException,
  'DateTimeException',
  'DateTimeParseException',
  'UnsupportedTemporalTypeException',
  'ZoneRulesException',
);

export type DateTimeParseException = errors.DateTimeParseException;
/**
 * A text could not be parsed. It is a `DateTimeException` that also has `getParsedString()`, `getErrorIndex()` and, from
 * the date reader or a month look-up, a `ParseErrorCode` as its `code`.
 */
export const DateTimeParseException: typeof errors.DateTimeParseException = /* @__PURE__ */ acrossCopies(
  errors.DateTimeParseException,
  'DateTimeParseException',
);
export type UnsupportedTemporalTypeException = errors.UnsupportedTemporalTypeException;
/** A value has no such field or unit. It is a `DateTimeException`. */
export const UnsupportedTemporalTypeException: typeof errors.UnsupportedTemporalTypeException =
  /* @__PURE__ */ acrossCopies(errors.UnsupportedTemporalTypeException, 'UnsupportedTemporalTypeException');
export type ZoneRulesException = errors.ZoneRulesException;
/** A time zone is unknown. It is a `DateTimeException`. */
export const ZoneRulesException: typeof errors.ZoneRulesException = /* @__PURE__ */ acrossCopies(
  errors.ZoneRulesException,
  'ZoneRulesException',
);
export type ArithmeticException = errors.ArithmeticException;
/** A result does not fit its type, or a divisor is zero. */
export const ArithmeticException: typeof errors.ArithmeticException = /* @__PURE__ */ acrossCopies(
  errors.ArithmeticException,
  'ArithmeticException',
);
export type IllegalArgumentException = errors.IllegalArgumentException;
/** An argument has the right type but makes no sense. */
export const IllegalArgumentException: typeof errors.IllegalArgumentException = /* @__PURE__ */ acrossCopies(
  errors.IllegalArgumentException,
  'IllegalArgumentException',
);
export type IllegalStateException = errors.IllegalStateException;
/** A call came at the wrong time, such as `optionalEnd` before `optionalStart`. */
export const IllegalStateException: typeof errors.IllegalStateException = /* @__PURE__ */ acrossCopies(
  errors.IllegalStateException,
  'IllegalStateException',
);

/** @hidden A user's declaration files need a name for each class, and the names above are constants and aliases. */
export type {
  ArithmeticException as _ArithmeticException,
  DateTimeException as _DateTimeException,
  DateTimeParseException as _DateTimeParseException,
  IllegalArgumentException as _IllegalArgumentException,
  IllegalStateException as _IllegalStateException,
  UnsupportedTemporalTypeException as _UnsupportedTemporalTypeException,
  ZoneRulesException as _ZoneRulesException,
} from './checks/exception-classes.js';
