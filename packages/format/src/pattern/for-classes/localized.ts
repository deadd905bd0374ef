// A locale's own formats, by style.
import * as core from '@t/core/internal';
import { ROOT, type Calendar } from '@t/core/internal';
import { perLocale } from '../../names/field-names.js';
import type { Element, Printing } from '../element.js';
import { keyOfRun, LETTERS, type Letter } from '../letters.js';
import type { Resolution } from '../resolve/state.js';
import { append, finish, newSequence } from '../sequence.js';
import { ZONE_LETTERS } from '../table-letters.js';
import { piecesIn, piecesOf, type Piece } from './localized-pieces.js';

export type Letters = Record<string, Letter>;

/** A format that depends on the locale. `key` tells it from all others. */
export interface Localized {
  readonly key: string;
  piecesIn(locale: string, calendar?: Calendar): Piece[];
}

// For the pieces that bring no element. The letters are named here, so that the bundler plug-in keeps them.
export function dateLetters(): Letters {
  const { G, y, M, MMM, d, E } = LETTERS;
  return { G, y, M, MMM, d, E };
}

export function dateTimeLetters(): Letters {
  const { a, H, k, K, h, m, s } = LETTERS;
  const { v, z } = ZONE_LETTERS;
  return { ...dateLetters(), a, H, k, K, h, m, s, v, z };
}

export function localizedElement(format: Localized, letters: Letters): Element {
  const inCalendar = (calendar?: Calendar): ((locale: string) => Element) =>
    perLocale(`Localized ${format.key} ${calendar}`, (locale) => {
      const sequence = newSequence();
      for (const [pattern, element] of format.piecesIn(locale, calendar)) {
        if (element) append(sequence, element);
        else letters[keyOfRun(pattern[0], pattern.length)][1](sequence, pattern.length);
      }
      return finish(sequence);
    });
  const inIso = inCalendar();
  const elementFor = (locale: string, { _tCalendar }: Printing | Resolution): Element =>
    (_tCalendar ? inCalendar(_tCalendar) : inIso)(locale);
  return {
    format: (context) => elementFor(context.locale, context).format(context),
    parse: (context, text, position) => elementFor(context.locale, context.found).parse(context, text, position),
  };
}

export const localizedPattern = (format: Localized, locale: string, calendar?: Calendar): string =>
  format
    .piecesIn(locale, calendar)
    .map(([pattern]) => pattern)
    .join('');

const ROOT_DATES = { full: 'y MMMM d, EEEE', long: 'y MMMM d', medium: 'y MMM d', short: 'y-MM-dd' };
const ROOT_TIMES = { full: 'HH:mm:ss zzzz', long: 'HH:mm:ss z', medium: 'HH:mm:ss', short: 'HH:mm' };

export function byStyles(...styles: (core.Enum | null | undefined)[]): Localized {
  const [dateStyle, timeStyle] = styles.map((style) =>
    style == null
      ? undefined
      : (core.checkType<core.Enum>(style, 'FormatStyle').name().toLowerCase() as keyof typeof ROOT_DATES),
  );
  if (!dateStyle && !timeStyle)
    throw new core.IllegalArgumentException('A localized format needs a date style or a time style');
  const rootPattern = [dateStyle && ROOT_DATES[dateStyle], timeStyle && ROOT_TIMES[timeStyle]].join(' ').trim();
  return {
    key: `${dateStyle} ${timeStyle}`,
    piecesIn: (locale, calendar) =>
      locale === ROOT
        ? piecesIn(calendar && dateStyle ? `G ${rootPattern}` : rootPattern)
        : piecesOf({ dateStyle, timeStyle }, locale, calendar),
  };
}
