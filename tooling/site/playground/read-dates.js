import { Instant } from '@t/core';
import { readTemporal } from '@t/format/all-locales';
import { LocalDate, LocalDateTime, LocalTime, MonthDay, Year, YearMonth } from '@t/local';
import { OffsetDateTime, ZonedDateTime } from '@t/offset';
import { h, ref } from 'vue';
import { field, localesIn, outcome, table } from './parts.js';

/** @import { ReadOptions } from '@t/format' */

const SAMPLES = [
  '1 декабря 2023 г.',
  '2025年11月6日',
  'März 2010',
  'Tue, 01 Nov 2016 13:23:12 GMT',
  '03/04/2020',
  '11 listopada 2018',
  '30 February 2021',
];
const ORDERS = { '': 'as the text or locale says', DMY: 'day first', MDY: 'month first', YMD: 'year first' };
/** More rows would make typing slow. */
const MOST_LINES = 500;

/** A minifier renames classes, so their names are taken from here. */
const TYPES = {
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  OffsetDateTime,
  Year,
  YearMonth,
  ZonedDateTime,
};

/**
 * @param {string} line
 * @param {ReadOptions} options
 */
function reading(line, options) {
  const value = readTemporal(line, options);
  const [type] = Object.entries(TYPES).find(([, kind]) => value instanceof kind) ?? [];
  return h('div', [value.toString(), h('small', type)]);
}

export default {
  setup() {
    const [text, locales] = [ref(SAMPLES.join('\n')), ref('')];
    /** @type {import('vue').Ref<keyof typeof ORDERS>} */
    const order = ref('');
    return () => {
      const lines = text.value.split('\n').filter((line) => line.trim());
      const named = localesIn(locales.value);
      const options = { locales: named.length ? named : undefined, order: order.value || undefined };
      const choices = Object.entries(ORDERS).map(([value, label]) => h('option', { value }, label));
      return h('div', { class: 'playground', id: 'dates' }, [
        field('Dates', 'textarea', text, { rows: SAMPLES.length }),
        field('Locales of the dates', 'input', locales, { placeholder: 'any, or such as: en-GB, pl' }),
        field('Order of numbers', 'select', order, {}, choices),
        table(
          ['Text', 'Value'],
          lines.slice(0, MOST_LINES).map((line) => [line, outcome(() => reading(line, options))]),
        ),
        lines.length > MOST_LINES && h('p', `Only the first ${MOST_LINES} of the ${lines.length} dates are shown.`),
      ]);
    };
  },
};
