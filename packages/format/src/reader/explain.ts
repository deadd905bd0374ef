// Names the cause when a text's words make no date: another calendar, a relative phrase or an unknown word. It asks Intl,
// and where the engine lacks the part that knows a cause, the text is still refused for its unknown word.
import { intlCache, MILLIS_PER_DAY } from '@t/core/internal';
import { partsOf } from '../names/locales.js';
import { NOT_A_DATE, Refusal } from './refusal.js';
import { isWord, loosened, type Token } from './words/tokens.js';
import { phrasesAt, unionOf, type Languages } from './words/vocabulary.js';
import { wordKey } from './words/kinds.js';
import { isWellKnown } from './time/zone-names.js';

const CALENDARS = { Persian: 'persian', Hijri: 'islamic-civil', Hebrew: 'hebrew' };
/** The languages in which these calendars, and relative phrases, are recognised when no locale is named. */
const CALENDAR_LOCALES = ['en', 'fa', 'ar', 'he'];
const PHRASE_LOCALES = ['en', 'de', 'es', 'fr', 'it', 'ja', 'pt', 'ru', 'zh'];

const cached = /* @__PURE__ */ intlCache<[key: string, cause: string][]>(200);

function calendarWords(locale: string): [string, string][] {
  if (!globalThis.Intl?.DateTimeFormat) return [];
  return Object.entries(CALENDARS).flatMap(([name, calendar]) => {
    const format = new Intl.DateTimeFormat(locale, {
      calendar,
      era: 'short',
      month: 'long',
      day: 'numeric',
      timeZone: 'UTC',
    });
    if (format.resolvedOptions().calendar !== calendar) return [];
    // Steps of 25 days over three years meet every month, a leap month too.
    const parts = Array.from({ length: 44 }, (_, i) => partsOf(format, i * 25 * MILLIS_PER_DAY)).flat();
    const keys = parts.filter(({ type }) => type === 'month' || type === 'era').map(({ value }) => wordKey(value));
    // Hebrew puts ב before a month. AM, the Hebrew era, is far more often the morning.
    return [...new Set(keys)]
      .filter((key) => key !== 'am' && /\D/.test(key))
      .flatMap((key): [string, string][] => [
        [key, name],
        [`ב${key}`, name],
      ]);
  });
}

function phraseWords(locale: string): [string, string][] {
  if (!globalThis.Intl?.RelativeTimeFormat) return [];
  const format = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const phrases = (['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const).flatMap((unit) =>
    [-5, -2, -1, 0, 1, 2, 5].map((count) => format.format(count, unit)),
  );
  return [
    ...phrases,
    ...(locale === 'en' ? ['next', 'last', 'day ago', 'week ago', 'month ago', 'year ago', 'hour ago', 'tonight'] : []),
  ].map((phrase) => [wordKey(phrase).replace(/\d+/g, '0'), '']);
}

function find(
  tokens: readonly Token[],
  kind: string,
  locales: readonly string[],
  wordsOf: (locale: string) => [string, string][],
): string | undefined {
  const text = ` ${tokens.map(({ key, digits }) => (digits ? '0' : key)).join(' ')} `;
  return [...new Set(locales)]
    .flatMap((locale) => cached(kind + locale, () => wordsOf(locale)))
    .find(([key]) => text.includes(` ${key} `))?.[1];
}

export function inOtherCalendar(calendar: string): Refusal {
  return new Refusal('unrecognized', `is a date in the ${calendar} calendar, and only Gregorian dates are read`);
}

export function otherCalendar(tokens: readonly Token[], tags: readonly string[]): Refusal | undefined {
  const calendar = find(tokens, 'calendar', [...tags, ...CALENDAR_LOCALES], calendarWords);
  return calendar ? inOtherCalendar(calendar) : undefined;
}

function relativePhrase(tokens: readonly Token[], tags: readonly string[]): Refusal | undefined {
  return find(tokens, 'phrase', [...tags, ...PHRASE_LOCALES], phraseWords) === undefined
    ? undefined
    : new Refusal('unrecognized', 'is a relative phrase, which names no fixed date');
}

function unknownWord(written: readonly Token[], languages: Languages): Refusal | undefined {
  const tokens = written.map(loosened);
  const index = languages.vocabulary().whole(true);
  const accepted = unionOf(languages.tiers(false));
  let knownUntil = 0;
  const unknown = written.find((token, at) => {
    const known = phrasesAt(tokens, at, index).find(({ meanings }) =>
      meanings.some((each) => each.languages & accepted),
    );
    knownUntil = Math.max(knownUntil, known?.end ?? 0);
    return isWord(token) && at >= knownUntil;
  });
  if (unknown && isWellKnown(unknown.key)) return new Refusal('incomplete', 'has a zone but no time before it');
  const where = languages.tags.length ? `${languages.tags.join(', ')}: add its language to locales` : 'any language';
  return (
    unknown && new Refusal('unknown-name', `has the word '${unknown.key}', which is not part of dates in ${where}`)
  );
}

export function explain(tokens: readonly Token[], languages: Languages): Refusal {
  const { tags } = languages;
  return relativePhrase(tokens, tags) ?? otherCalendar(tokens, tags) ?? unknownWord(tokens, languages) ?? NOT_A_DATE;
}
