// Finds a pattern for a column. Whatever is tried, it is taken only once a formatter has read every text by it.
import { checkString, DateTimeException, dateTimeFormat, IllegalArgumentException, quote } from '@t/core/internal';
import { DateTimeFormatter } from '../../date-time-formatter.js';
import { readValue } from '../calls.js';
import { checkTexts, infer } from '../columns/infer.js';
import type { ReadOptions, Settings, SettingsFor } from '../options.js';
import { read } from '../read-text.js';
import { Refusal } from '../refusal.js';
import type { Reading, Value } from '../result.js';
import { EVERY_LANGUAGE, inBoth, namesIn } from '../words/vocabulary.js';
import { merge } from './merge.js';
import { exactValueOf } from './parsed-value.js';
import { piecesOf, type Piece } from './pieces.js';

/** The arguments for `DateTimeFormatter.ofPattern`. */
export interface InferredPattern {
  readonly pattern: string;
  readonly locale: string;
}

/** Locales that spell some names in another way than their language does. */
const VARIANTS: Partial<Record<string, string>> = {
  ar: 'ar-SY ar-DZ ar-MA',
  de: 'de-AT',
  en: 'en-GB en-CA en-AU',
  es: 'es-MX es-PE',
  fr: 'fr-CA',
  pt: 'pt-PT',
  sr: 'sr-Latn',
  zh: 'zh-TW',
};
/** For the forms of ISO 8601 that are not read by their shape. */
const ISO_PATTERNS = ['uuuu-MM-dd', 'uuuu-MM-ddXXX', 'uuuu-DDD', 'uuuuDDD', '--MM-dd', "YYYY-'W'ww-e", "YYYY'W'wwe"];

/** The reading of one text for all that differ from it only in their digits. */
type Samples = readonly [text: string, reading: Reading][];

/** The samples' pieces with the names of one locale. */
interface Draft {
  readonly locale: string;
  readonly forms: readonly (readonly Piece[])[];
  /** How many letters it takes for no name. */
  readonly unknown: number;
}

/** What a formatter reads. To it a zone's name is a region, and to the reader, whose value this is, an offset. */
function readAs(value: Value, text: string, formatter: DateTimeFormatter): Value | undefined {
  try {
    const parsed = formatter.parse(text, exactValueOf);
    return parsed._typeName === 'ZonedDateTime' && value._typeName === 'OffsetDateTime'
      ? parsed.toOffsetDateTime()
      : parsed;
  } catch (error) {
    if (error instanceof DateTimeException) return undefined;
    throw error;
  }
}

function samplesOf(texts: Iterable<string>, settings: Settings): Samples {
  const samples = new Map<string, [string, Reading]>();
  for (const text of texts) {
    const outline = text.replace(/\d/g, '0');
    if (!samples.get(outline)?.[1].plan) samples.set(outline, [text, read(text, settings) as Reading]);
  }
  return [...samples.values()];
}

function localesFor(samples: Samples, { languages }: Settings): string[] {
  const shared = samples.reduce(
    (mask, [, reading]) => inBoth(mask, reading.languages ?? EVERY_LANGUAGE),
    EVERY_LANGUAGE,
  );
  const named = shared < 0n ? [] : namesIn(languages.vocabulary(), shared);
  const likely = [...languages.tags, ...(named.includes('en') ? ['en'] : []), ...named, 'en'];
  const all = likely.flatMap((tag) => [tag, ...(VARIANTS[tag]?.split(' ') ?? [])]);
  return dateTimeFormat().supportedLocalesOf(all, { localeMatcher: 'lookup' });
}

function draftOf(samples: Samples, locale: string): Draft {
  const forms = samples.map(([text, reading]) => {
    const fits = (pattern: string): boolean =>
      reading.value.equals(readAs(reading.value, text, DateTimeFormatter.ofPattern(pattern, locale)));
    return piecesOf(text, reading, locale) ?? [{ text, choices: ISO_PATTERNS.filter(fits), isLiteral: true }];
  });
  const words = forms.flat().filter(({ isLiteral }) => isLiteral);
  return {
    locale,
    forms,
    unknown:
      words
        .map(({ text }) => text)
        .join('')
        .match(/\p{L}/gu)?.length ?? 0,
  };
}

function hintFor(text: string, value: Value, pattern: string): string {
  if (/(^|[^u])uu(?!u)/.test(pattern) && 'getYear' in value && value.getYear() < 2000)
    return '; a pattern has two-digit years from 2000, as baseYear 2000 does';
  return /'\p{L}{3}/u.test(pattern) && /\p{L}/u.test(text)
    ? "; a pattern has names only in Intl's spelling and letter case"
    : '';
}

/** The pattern, or the error that says why the draft gives none. */
function finish({ locale, forms }: Draft, samples: Samples, values: ReadonlyMap<string, Value>): string | Error {
  const hasPattern = ([{ choices }]: readonly Piece[]): boolean => choices.length > 0;
  const [[first]] = samples;
  if (!forms.some(hasPattern))
    return new Refusal('unrecognized', 'is in a form that no pattern reads').toException(first);
  const pattern = forms.every(hasPattern) ? merge(forms) : undefined;
  if (pattern === undefined) {
    const unlike = forms.findIndex((form) => hasPattern(form) !== hasPattern(forms[0]));
    const [other] = samples.at(unlike > 0 ? unlike : forms.findIndex((form) => merge([forms[0], form]) === undefined))!;
    return new Refusal('conflict', `and ${quote(other)} have no pattern in common`).toException(first);
  }
  const formatter = DateTimeFormatter.ofPattern(pattern, locale);
  const isRight = ([text, value]: [string, Value]): boolean => value.equals(readAs(value, text, formatter));
  const rows = [...values];
  const wrong = rows.find((row) => !isRight(row));
  if (!wrong) return pattern;
  const [text, value] = wrong;
  const right = rows.find(isRight);
  const which = `the pattern ${quote(pattern)}${right ? `, which reads ${quote(right[0])},` : ''}`;
  const result = readAs(value, text, formatter);
  const reason = `is ${value}, but ${which} ${result ? `gives ${result}` : 'does not give that'}${hintFor(text, value, pattern)}`;
  return new Refusal('conflict', reason).toException(text);
}

export function patternOf(
  texts: Iterable<string>,
  options: ReadOptions | undefined,
  settingsFor: SettingsFor,
): InferredPattern {
  const filled = [...checkTexts(texts)].filter((text) => checkString(text).trim());
  const settings = settingsFor({ ...options, ...infer(filled, options, settingsFor) });
  if (!filled.length) throw new IllegalArgumentException('A pattern needs at least one text that is not blank');
  const values = new Map(filled.map((text) => [text, readValue(text, settings)]));
  const samples = samplesOf(values.keys(), settings);

  const drafts: Draft[] = [];
  for (const locale of localesFor(samples, settings))
    if (drafts.at(-1)?.unknown !== 0) drafts.push(draftOf(samples, locale));
  let failure: Error | undefined;
  for (const draft of drafts.sort((a, b) => a.unknown - b.unknown)) {
    const result = finish(draft, samples, values);
    if (typeof result === 'string') return { pattern: result, locale: draft.locale };
    failure ??= result;
  }
  throw failure;
}
