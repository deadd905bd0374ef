// Whether localized formats print what Intl prints, and parse back.
import { Instant } from '@t/core';
import { DateTimeFormatter, FormatStyle } from '@t/format';
import { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import { ZonedDateTime, ZoneId } from '@t/offset';
import { hostLocales, randomMoments, STYLES } from './host.js';

/** @import { TemporalAccessor } from '@t/core' */

const ZONES = ['America/New_York', 'Europe/Paris', 'Asia/Kolkata', 'UTC', 'America/St_Johns', 'Australia/Sydney'];

/**
 * @param {(typeof STYLES)[number]} name
 * @param {ZonedDateTime} value
 * @returns {[Intl.DateTimeFormatOptions, DateTimeFormatter, (parsed: TemporalAccessor) => { equals(other: unknown): boolean }, ZonedDateTime][]}
 */
function casesOf(name, value) {
  const style = FormatStyle.valueOf(name.toUpperCase());
  const shown = name === 'short' ? value.withSecond(0) : value;
  const hasZone = name === 'full' || name === 'long';
  return [
    [{ dateStyle: name }, DateTimeFormatter.ofLocalizedDate(style), LocalDate.from, shown],
    [{ timeStyle: name }, DateTimeFormatter.ofLocalizedTime(style), LocalTime.from, shown],
    [
      { dateStyle: name, timeStyle: name },
      DateTimeFormatter.ofLocalizedDateTime(style),
      hasZone ? (parsed) => ZonedDateTime.from(parsed).toOffsetDateTime() : LocalDateTime.from,
      shown,
    ],
  ];
}

/** @param {{ perStyle: number, every: number }} sample */
export function measureLocalized({ perStyle, every }) {
  const random = randomMoments(5);
  /** @type {{ locales: number, cases: number, differ: string[], notParsedBack: string[] }} */
  const result = { locales: 0, cases: 0, differ: [], notParsedBack: [] };
  for (const [n, locale] of hostLocales.filter((_, i) => i % every === 0).entries()) {
    result.locales++;
    for (let i = 0; i < perStyle * STYLES.length; i++) {
      const timeZone = ZONES[(n + i) % ZONES.length];
      const millis = random();
      const value = Instant.ofEpochMilli(millis).atZone(ZoneId.of(timeZone));
      for (const [options, base, query, shown] of casesOf(STYLES[i % STYLES.length], value)) {
        const formatter = base.withLocale(locale);
        const expected = new Intl.DateTimeFormat(locale, {
          ...options,
          timeZone,
          calendar: 'gregory',
          numberingSystem: 'latn',
        }).format(millis);
        const text = formatter.format(value);
        result.cases++;
        if (text !== expected) result.differ.push(`${locale}: ${text} for ${expected}`);
        try {
          const parsed = formatter.parse(text, query);
          if (!parsed.equals(query(shown)))
            result.notParsedBack.push(`${locale}: ${text} read as ${parsed}, not ${shown}`);
        } catch (error) {
          result.notParsedBack.push(`${locale}: ${error.message}`);
        }
      }
    }
  }
  return result;
}
