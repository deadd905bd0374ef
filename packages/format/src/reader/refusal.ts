import type { ParseErrorCode } from '@t/core';
import { DateTimeException, DateTimeParseException, quote } from '@t/core/internal';
import type { Evidence } from './result.js';

/** Why a text, or one way to read it, fails. It is no `Error`, because most are dropped and a stack trace is slow. */
export class Refusal {
  /** For a contested name: each rival reading's languages. */
  rivals?: bigint[];
  /** For numbers that can be read in several ways. */
  evidence?: Evidence;

  /** `reason` follows the quoted text in the message. */
  constructor(
    readonly code: ParseErrorCode,
    readonly reason: string,
  ) {}

  toException(text: string): DateTimeParseException {
    return Object.assign(new DateTimeParseException(`${quote(text)} ${this.reason}`, text, 0), { code: this.code });
  }
}

export function refuse(code: ParseErrorCode, reason: string): never {
  throw new Refusal(code, reason);
}

/** Returns the refusal that a step throws. A value that does not exist is refused too. */
export function attempt<T, A = undefined>(step: (argument: A) => T, argument?: A): T | Refusal {
  try {
    return step(argument!);
  } catch (error) {
    if (error instanceof Refusal) return error;
    if (error instanceof DateTimeException) return new Refusal('invalid-date', `does not exist: ${error.message}`);
    throw error;
  }
}

export const NOT_A_DATE: Refusal = /* @__PURE__ */ new Refusal(
  'unrecognized',
  'is not in a form of date or time that can be read',
);

export function orThrow<T>(result: T | Refusal, text: string): T {
  if (result instanceof Refusal) throw result.toException(text);
  return result;
}
