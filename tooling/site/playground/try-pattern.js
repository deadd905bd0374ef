import { DateTimeFormatter } from '@t/format';
import { ZonedDateTime } from '@t/offset';
import { h, ref } from 'vue';
// The bundler plug-in takes its warnings from the same module, which has no entry point.
import { findSlips } from '../../../packages/format/dist/esm/pattern/slips.js';
import { field, localesIn, outcome, table } from './parts.js';

/** The year of this day's week is the next one, so that `YYYY` shows what it does. */
const SAMPLE = '2024-12-30T15:07:09+01:00[Europe/Paris]';

/**
 * @param {string} pattern
 * @param {string} text
 * @param {string[]} locales
 */
function results(pattern, text, locales) {
  const slips = findSlips(pattern).map((slip) => h('li', slip));
  const moment = ZonedDateTime.parse(text.trim());
  /** @param {string} locale */
  const print = (locale) => moment.format(DateTimeFormatter.ofPattern(pattern, locale));
  return [
    slips.length > 0 && h('ul', { class: 'slips', role: 'status' }, slips),
    table(
      ['Locale', 'Text'],
      locales.map((locale) => [locale, outcome(() => print(locale))]),
    ),
  ];
}

export default {
  setup() {
    const [pattern, moment, locales] = [ref('EEEE d MMMM yyyy, HH:mm'), ref(SAMPLE), ref('en-US, de, fr, ru, ja, ar')];
    return () =>
      h('div', { class: 'playground', id: 'pattern' }, [
        field('Pattern', 'input', pattern),
        field('Date and time', 'input', moment),
        field('Locales to print in', 'input', locales),
        outcome(() => results(pattern.value, moment.value, localesIn(locales.value))),
      ]);
  },
};
