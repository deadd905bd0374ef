import type { Locale } from '@t/core';
import * as format from '@t/format';

export class DateTimeFormatterBuilder extends format.DateTimeFormatterBuilder {
  override appendLiteral(literal: string | number): this {
    return super.appendLiteral(typeof literal === 'number' ? `${literal}` : literal);
  }

  /** js-joda takes the resolver style here, and the JDK the locale. */
  override toFormatter(setting?: format.ResolverStyle | Locale): format.DateTimeFormatter {
    return setting instanceof format.ResolverStyle
      ? super.toFormatter().withResolverStyle(setting)
      : super.toFormatter(setting);
  }
}
