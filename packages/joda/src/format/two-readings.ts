// A constant that js-joda prints otherwise than the JDK reads the texts of both, wherever it stands.
import { DateTimeFormatterBuilder, type DateTimeFormatter } from '@t/format';
import type { Reading } from './constants.js';

type Element = DateTimeFormatter['_settings']['element'];

/** The reading that a parse in progress has been told to use, by its context. */
const chosen = new WeakMap<object, Reading>();

/** A format in which each such constant has the one reading. */
export const withReading = (element: Element, reading: Reading): Element => ({
  ...element,
  parse(context, text, position) {
    chosen.set(context, reading);
    return element.parse(context, text, position);
  },
});

/** Prints as js-joda does. Unless it is told which way to read, it takes the one that gets further. */
export function elementOfBoth(formatters: Record<Reading, DateTimeFormatter>): Element {
  // An optional section works on a copy of the fields, so a trial leaves nothing behind.
  const [jdkTrial, jodaTrial] = [formatters.jdk, formatters.joda].map(
    (formatter) => new DateTimeFormatterBuilder().appendOptional(formatter).toFormatter()._settings.element,
  );
  return {
    depth: jdkTrial.depth,
    format: (context) => formatters.joda._settings.element.format(context),
    parse(context, text, position) {
      const endOf = (trial: Element): number => trial.parse({ ...context }, text, position);
      const reading = chosen.get(context) ?? (endOf(jodaTrial) > endOf(jdkTrial) ? 'joda' : 'jdk');
      return formatters[reading]._settings.element.parse(context, text, position);
    },
  };
}
