// How well the reader reads the dates that Intl prints.
import { createDateReader } from '@t/format';
import { tryReadDate } from '@t/format/all-locales';
import { hostLocales, randomMoments, STYLES } from './host.js';

/** @param {{ perStyle: number, hostReaderEvery: number }} sample */
export function measureReader({ perStyle, hostReaderEvery }) {
  const random = randomMoments(6);
  /** @type {Record<string, import('./host.js').Tally>} */
  const tallies = Object.fromEntries(
    ['locale named', 'no locale, full and long', 'createDateReader'].map((name) => [
      name,
      { right: 0, refused: [], wrong: [] },
    ]),
  );
  hostLocales.forEach((locale, n) => {
    const hostReader = n % hostReaderEvery === 0 && createDateReader({ locales: [locale] });
    for (const dateStyle of STYLES) {
      const format = new Intl.DateTimeFormat(locale, { dateStyle, calendar: 'gregory', timeZone: 'UTC' });
      for (let i = 0; i < perStyle; i++) {
        const moment = new Date(random());
        const text = format.format(moment);
        /**
         * @param {string} name
         * @param {object | undefined} date
         */
        const count = (name, date) => {
          if (`${date}` === moment.toISOString().slice(0, 10)) tallies[name].right++;
          else
            tallies[name][date ? 'wrong' : 'refused'].push(
              `${locale} ${dateStyle} ${text}${date ? ` read as ${date}` : ''}`,
            );
        };
        count('locale named', tryReadDate(text, { locales: [locale] }));
        if (dateStyle === 'full' || dateStyle === 'long') count('no locale, full and long', tryReadDate(text));
        if (hostReader) count('createDateReader', hostReader.tryReadDate(text));
      }
    }
  });
  return tallies;
}
