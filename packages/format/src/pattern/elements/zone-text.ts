// Finds the names of zones that Intl has. `zone-names/` tells which zone a name means.
import { gregorianFormat, intlPart, partOf, wordsOf } from '@t/core/internal';
import { isRegionId, type ZoneNameStyle } from '@t/offset/internal';
import { perLocale } from '../../names/field-names.js';
import { MAX_ID_LENGTH } from '../../names/zone-ids.js';
import { lacks, matchText, write, type Element, type Parsing } from '../element.js';
import { NO_ZONE, parseId } from './zone-id.js';

/** A zone to ask for its names: at one moment, or else in the January and the July of some years. */
export interface Bearer {
  readonly zone: string;
  readonly moments?: readonly number[];
  names?: Iterable<string>;
}

const NAME_YEARS = [2025, 2010, 1995, 1980];

function namesBorne({ zone, moments }: Bearer, style: ZoneNameStyle, locale: string): Iterable<string> {
  if (!isRegionId(zone)) return [];
  const format = gregorianFormat(wordsOf(locale), { timeZone: zone, timeZoneName: style });
  moments ??= NAME_YEARS.flatMap((year) => [Date.UTC(year, 0), Date.UTC(year, 6)]);
  return new Set(moments.map((millis) => partOf(format, millis, 'timeZoneName')));
}

/** Whether no longer name can start with the one that ends here, as `hora del Pacífico (México)` does. */
export const isWhole = (text: string, end: number): boolean => end > 0 && !/[\p{L}\p{M}]/u.test(text.substr(end, 3));

/** Asks Intl about one zone after another until a name fits, and keeps only the names. */
export function searchNames(
  context: Parsing,
  text: string,
  position: number,
  style: ZoneNameStyle,
  bearers: readonly Bearer[],
): [end: number, name?: string, zone?: string] {
  let longest: ReturnType<typeof searchNames> = [~position];
  for (const bearer of bearers) {
    for (const name of (bearer.names ??= namesBorne(bearer, style, context.locale))) {
      const end = matchText(context, text, position, name, true);
      if (end > Math.max(longest[0], position)) longest = [end, name, bearer.zone];
    }
    if (isWhole(text, longest[0])) break;
  }
  return longest;
}

/** An offset after a word such as GMT, or what has the form of an abbreviation that the JDK prints. */
const SHORT_FORM = /^([\p{L}\u200e]+[+−-]\d+([:.]\d\d)*\u200e*|WIB|WITA|MS[KD]|[A-Z]h?[A-Z]{0,3}T)/u;

/** Ships no table, so it only finds where a name ends. That serves the types that have no zone. */
export function hostZoneText(style: ZoneNameStyle): Element {
  const bearers = perLocale(`Host ${style}`, () =>
    ['Etc/UTC', ...intlPart('supportedValuesOf')('timeZone')].map((zone) => ({ zone })),
  );
  return {
    format: (context) => (context.nameZone ? write(context, context.nameZone(style)) : lacks(context, NO_ZONE, 'zone')),
    parse(context, text, position) {
      const [short] = SHORT_FORM.exec(text.substr(position, MAX_ID_LENGTH)) ?? [];
      const end = Math.max(parseId(context, text, position), short ? position + short.length : ~position);
      if (isWhole(text, end)) return end;
      return Math.max(end, searchNames(context, text, position, style, bearers(context.locale))[0]);
    },
  };
}
