import type { ParseErrorCode } from '@t/core';
import { DateTimeParseException, quote } from '@t/core/internal';

/** Why a text, or one way to read it, fails. It is no `Error`, because most are dropped and a stack trace is slow. */
export class Refusal {
  /** For a contested name: each rival reading's languages. */
  rivals?: bigint[];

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

export const NOT_A_DATE: Refusal = /* @__PURE__ */ new Refusal(
  'unrecognized',
  'is not in a form of date or time that can be read',
);
