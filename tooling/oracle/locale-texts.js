// Compares the text of other locales with the JDK's.
import { classByName, classes } from './library.js';

const { ChronoField, DateTimeFormatter, FormatStyle, Instant, TemporalQueries, ZonedDateTime } = classes;

/**
 * @param {string} format
 * @param {string} locale
 */
function formatterOf(format, locale) {
  const [, kind, style] = /^(date|time) (\w+)$/.exec(format) ?? [];
  if (!kind) return DateTimeFormatter.ofPattern(format, locale);
  return DateTimeFormatter[kind === 'date' ? 'ofLocalizedDate' : 'ofLocalizedTime'](
    FormatStyle.valueOf(style),
  ).withLocale(locale);
}

/**
 * @param {import('@t/format').DateTimeFormatter} formatter
 * @param {string} text
 */
function read(formatter, text) {
  try {
    const parsed = formatter.parse(text);
    const instant = parsed.isSupported(ChronoField.INSTANT_SECONDS) ? Instant.from(parsed) : null;
    return `${parsed.query(TemporalQueries.localDate())} ${parsed.query(TemporalQueries.localTime())} ${instant}`;
  } catch (error) {
    return error.message;
  }
}

/**
 * Takes `[locale, format, value, text, reading]`, and for another calendar its ID. A wording is the first text of a letter, of weeks or of a localized format that is not
 * the JDK's, and it accounts for the patterns with that letter. Whatever the wording, a text must be read as the JDK reads its own.
 * @param {string[][]} cases
 */
export function checkTexts(cases) {
  const wordings = new Map();
  const differing = new Set();
  const failures = [];
  const misread = [];
  for (const [tag, format, value, theirs, reading, calendar] of cases) {
    const locale = calendar ? `${tag} ${calendar}` : tag;
    const inIso = formatterOf(format, tag);
    const formatter = calendar ? inIso.withChronology(classByName.Chronology.of(calendar)) : inIso;
    const ours = formatter.format(ZonedDateTime.parse(value));
    const found = read(formatter, ours);
    if (found !== reading) misread.push([`${locale} ${format}`, `'${ours}': JDK ${reading}, got ${found}`]);
    if (ours === theirs) continue;
    differing.add(`${locale} ${format}`);
    const isWording = /^((\w)\2*|(date|time) \w+|YYYY-ww-e)$/.test(format);
    const letters = isWording ? [format] : (format.match(/(\w)\1*/g) ?? []).map((run) => (run === 'EEE' ? 'E' : run));
    if (letters.some((run) => wordings.has(`${locale} ${run}`))) continue;
    if (isWording) wordings.set(`${locale} ${format}`, [locale, format, theirs, ours]);
    else failures.push(`${locale} ${format}: JDK '${theirs}', got '${ours}'`);
  }
  // A period of the day is read as its middle, which moves where CLDR has moved its ends.
  /** @param {string} key */
  const hasMoved = (key) => key.endsWith(' B') && wordings.has(key);
  failures.push(...misread.filter(([key]) => !hasMoved(key)).map((parts) => parts.join(' ')));
  const pairs = new Set(cases.map(([locale, format, , , , calendar]) => `${locale} ${calendar} ${format}`)).size;
  return { pairs, agreed: pairs - differing.size, wordings: [...wordings.values()], failures };
}
