// A constant that js-joda prints otherwise than the JDK reads the texts of both, wherever it stands.
import { KEY } from '@t/core/internal';
import { DateTimeFormatter, DateTimeFormatterBuilder } from '@t/format';
import type { Reading } from './constants.js';

type Element = DateTimeFormatter['_settings']['element'];

/** The reading that a parse in progress has been told to use, by its context. */
const chosen = new WeakMap<object, Reading>();

/** A copy in which each such constant has the one reading. */
export function withReading(formatter: DateTimeFormatter, reading: Reading): DateTimeFormatter {
  const settings = formatter._settings;
  const parse: Element['parse'] = (context, text, position) => {
    chosen.set(context, reading);
    return settings.element.parse(context, text, position);
  };
  return new DateTimeFormatter(KEY, { ...settings, element: { ...settings.element, parse } });
}

/** Prints as js-joda does. Unless it is told which way to read, it takes the one that gets further. */
export function readingBoth(formatters: Record<Reading, DateTimeFormatter>): DateTimeFormatter {
  // An optional section works on a copy of the fields, so a trial leaves nothing behind.
  const [jdkTrial, jodaTrial] = [formatters.jdk, formatters.joda].map(
    (formatter) => new DateTimeFormatterBuilder().appendOptional(formatter).toFormatter()._settings.element,
  );
  const element: Element = {
    depth: jdkTrial.depth,
    format: (context) => formatters.joda._settings.element.format(context),
    parse(context, text, position) {
      const endOf = (trial: Element): number => trial.parse({ ...context }, text, position);
      const reading = chosen.get(context) ?? (endOf(jodaTrial) > endOf(jdkTrial) ? 'joda' : 'jdk');
      return formatters[reading]._settings.element.parse(context, text, position);
    },
  };
  return formatters.jdk._changed({ element });
}
