// How well the reader reads the times that Intl prints beside a date, in the languages at CLDR's modern coverage level.
import { DateTimeParseException, Instant } from '@t/core';
import { readTemporal } from '@t/format/all-locales';
import { ZoneId } from '@t/offset';
import { isModern } from '../generate/sources.js';
import { hostLocales, randomMoments } from './host.js';

const ZONES = ['Europe/Berlin', 'America/Los_Angeles', 'Asia/Kathmandu', 'Australia/Sydney', 'Europe/Moscow'];
/** @type {Intl.DateTimeFormatOptions} */
const DATE = { year: 'numeric', month: 'long', day: 'numeric' };

/**
 * Each form's options, and the value that it shows of a moment.
 * @type {Record<string, [Intl.DateTimeFormatOptions, (moment: import('@t/offset').ZonedDateTime) => unknown]>}
 */
const FORMS = {
  'a time': [{ dateStyle: 'long', timeStyle: 'medium' }, (moment) => moment.toLocalDateTime()],
  'a part of the day': [
    { ...DATE, hour: 'numeric', minute: 'numeric', dayPeriod: 'long', hour12: true },
    (moment) => moment.toLocalDateTime().withSecond(0),
  ],
  'a zone in words': [{ dateStyle: 'full', timeStyle: 'full' }, (moment) => moment.toOffsetDateTime()],
};

/**
 * @param {string} text
 * @param {string} locale
 */
function tryRead(text, locale) {
  try {
    return readTemporal(text, { locales: [locale] });
  } catch (error) {
    if (error instanceof DateTimeParseException) return undefined;
    throw error;
  }
}

/** @param {{ perForm: number, every: number }} sample */
export function measureTimes({ perForm, every }) {
  const random = randomMoments(7);
  const languages = hostLocales.filter(isModern).filter((locale, i) => !locale.includes('-') && i % every === 0);
  return Object.fromEntries(
    Object.entries(FORMS).map(([name, [options, shown]]) => {
      /** @type {import('./host.js').Tally} */
      const tally = { right: 0, refused: [], wrong: [] };
      for (const locale of languages) {
        for (let i = 0; i < perForm; i++) {
          const timeZone = ZONES[i % ZONES.length];
          const millis = random();
          const text = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone }).format(millis);
          const value = tryRead(text, locale);
          if (value?.equals(shown(Instant.ofEpochMilli(millis).atZone(ZoneId.of(timeZone))))) tally.right++;
          else tally[value ? 'wrong' : 'refused'].push(`${locale} ${text}${value ? ` read as ${value}` : ''}`);
        }
      }
      return [`locale named, with ${name}`, tally];
    }),
  );
}
