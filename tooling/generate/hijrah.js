// The lengths of Umm al-Qura's months, from the host's Intl. The oracle compares each with the JDK's.
import { moduleOf } from './packing.js';

const FIRST_DAY = Date.UTC(1882, 10, 12);
const YEARS = 301;
const MILLIS_PER_DAY = 86_400_000;

export function hijrahTable() {
  const format = new Intl.DateTimeFormat('en', { calendar: 'islamic-umalqura', day: 'numeric', timeZone: 'UTC' });
  let start = FIRST_DAY;
  let bits = '';
  while (bits.length < YEARS * 12) {
    const isLong = format.format(start + 29 * MILLIS_PER_DAY) === '30';
    bits += Number(isLong);
    start += (isLong ? 30 : 29) * MILLIS_PER_DAY;
  }
  return moduleOf([
    [
      'Three hexadecimal digits for each year from 1300. From the highest bit down, a month with a 1 has 30 days and not 29.',
      'LONG_MONTHS',
      bits.replace(/.{4}/g, (four) => parseInt(four, 2).toString(16)),
    ],
  ]);
}
