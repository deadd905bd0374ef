import * as core from '@t/core';

export class DateTimeParseException extends core.DateTimeParseException {
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === DateTimeParseException
      ? error instanceof core.DateTimeParseException
      : super[Symbol.hasInstance](error);
  }

  constructor(message = '', text = '', index = 0, cause?: Error) {
    super(message, text, index);
    if (cause) this.cause = cause;
  }
}

/** Where js-joda throws this, these packages throw a `TypeError` that names the missing argument. `instanceof` accepts those. */
export class NullPointerException extends TypeError {
  override name = 'NullPointerException';

  static override [Symbol.hasInstance](error: unknown): boolean {
    return (
      error instanceof TypeError &&
      (error.name === 'NullPointerException' || /, got \w+ '(null|undefined)'$/.test(error.message))
    );
  }
}

/** @throws always, as plug-ins patch js-joda's internals. */
export function use(plugin: { name: string }): never {
  throw new Error(
    `@t/joda takes no plug-ins, got ${plugin?.name || 'one'}. Zones and locales are built in: remove the imports of @js-joda/timezone and @js-joda/locale`,
  );
}
