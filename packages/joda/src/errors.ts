// The libraries throw a `TypeError` for any bad argument, where js-joda has three exceptions. `instanceof` tells which it would be.
import * as core from '@t/core';
import { isInstance } from './patching.js';

const isBadArgument = (error: unknown, message: RegExp): boolean =>
  error instanceof TypeError && message.test(error.message);

export class DateTimeParseException extends core.DateTimeParseException {
  static override [Symbol.hasInstance](error: unknown): boolean {
    return isInstance(this, DateTimeParseException.prototype, error, error instanceof core.DateTimeParseException);
  }

  constructor(message = '', text = '', index = 0, cause?: Error) {
    super(message, text, index);
    if (cause) this.cause = cause;
  }
}

/** `instanceof` also accepts the `TypeError` for a missing argument. */
export class NullPointerException extends TypeError {
  override name = 'NullPointerException';

  static override [Symbol.hasInstance](error: unknown): boolean {
    const isOwn = error instanceof TypeError && error.name === 'NullPointerException';
    const passes = isOwn || isBadArgument(error, /, got \w+ '(null|undefined)'/);
    return isInstance(this, NullPointerException.prototype, error, passes);
  }
}

/** `instanceof` also accepts the `TypeError` for an argument of the wrong type. */
export class IllegalArgumentException extends core.IllegalArgumentException {
  static override [Symbol.hasInstance](error: unknown): boolean {
    const isWrongType =
      isBadArgument(error, /^Expected (?!a safe integer)/) && !(error instanceof NullPointerException);
    const passes = isWrongType || error instanceof core.IllegalArgumentException;
    return isInstance(this, IllegalArgumentException.prototype, error, passes);
  }
}

/** `instanceof` also accepts the `TypeError` for a number that is no safe integer. */
export class ArithmeticException extends core.ArithmeticException {
  static override [Symbol.hasInstance](error: unknown): boolean {
    const passes = isBadArgument(error, /^Expected a safe integer/) || error instanceof core.ArithmeticException;
    return isInstance(this, ArithmeticException.prototype, error, passes);
  }
}

export function abstractMethodFail(name: string): never {
  throw new TypeError(`The subclass must define ${name}()`);
}
