import {
  dateTimeFormat,
  epochDayRule,
  instantSecondsRule,
  MAX_DATE_MILLIS,
  offsetSecondsRule,
  printOffset,
  SECONDS_PER_DAY,
} from '@t/core/internal';
import { isFixedId } from '@t/offset/internal';
import { perLocale } from '../../names/field-names.js';
import { gregorianFormat, partOf } from '../../names/locales.js';
import { knownZoneId, MAX_ID_LENGTH } from '../../names/zone-ids.js';
import { lacks, matchText, write, type Element, type Parsing } from '../element.js';
import { startResolution, STRICT } from '../resolve/state.js';
import { offset, secondsOf } from './offset.js';
import { choices, choose } from './text.js';

const OFFSET = /* @__PURE__ */ offset('+HH:MM:ss', 'Z');
const NO_ZONE = 'a zone: use a ZonedDateTime, or withZone';

/** Reads the longest zone ID at a position. */
function parseId(context: Parsing, text: string, position: number): number {
  const ahead = text.substr(position, MAX_ID_LENGTH);
  const prefix = /^(UTC?|GMT(?!0)|(?=[+-]))/.exec(context.anyCase ? ahead.toUpperCase() : ahead)?.[0];
  if (prefix !== undefined) {
    const found = startResolution(STRICT);
    const start = position + prefix.length;
    const end = /[+-]/.test(text[start]) ? OFFSET.parse({ ...context, found }, text, start) : -1;
    context.found.zone = knownZoneId(
      end < 0 ? prefix : prefix + printOffset(found.values.get(offsetSecondsRule) as number).replace('Z', '+00'),
    );
    return context.found.zone ? Math.max(start, end) : ~position;
  }

  for (let id = /^[A-Za-z][\w/+-]*|/.exec(ahead)![0]; id; id = id.slice(0, -1)) {
    const zone = (context.anyCase?.spellZoneId(id) ?? [id]).find(knownZoneId);
    if (zone) {
      context.found.zone = zone;
      return position + id.length;
    }
  }
  return ~position;
}

/** `pick` gives the ID to print from the value's zone and offset. Any ID is read. */
export function zoneId(pick: (zone: string | undefined, offset: number | undefined) => string | undefined): Element {
  return {
    format(context) {
      const id = pick(context.zone, context.read(offsetSecondsRule) as number | undefined);
      return id ? write(context, id) : lacks(context, NO_ZONE, 'zone');
    },
    parse: parseId,
  };
}

export type ZoneNameStyle = 'long' | 'short' | 'longGeneric' | 'shortGeneric';

/** Names a zone at a moment, in one locale and style. */
export function zoneNamer(style: ZoneNameStyle): (locale: string) => (zone: string, millis: number) => string {
  return perLocale(`Zone ${style}`, (locale) => {
    const formats = new Map<string, Intl.DateTimeFormat>();
    return (zone, millis) => {
      if (isFixedId(zone) && zone !== 'UTC') return zone;
      if (!formats.has(zone)) formats.set(zone, gregorianFormat(locale, { timeZone: zone, timeZoneName: style }));
      return partOf(formats.get(zone)!, Math.max(-MAX_DATE_MILLIS, Math.min(millis, MAX_DATE_MILLIS)), 'timeZoneName');
    };
  });
}

/** Many zones share a name. These are tried first; the others follow in the host's order. */
const MAIN_ZONES =
  'UTC America/New_York America/Chicago America/Denver America/Los_Angeles America/Halifax Europe/London Europe/Paris Europe/Bucharest Australia/Sydney Asia/Shanghai';
/** A locale abbreviates only the zones near it. These have CEST, AEST, IST and JST, which the JDK reads in any locale. */
const ABBREVIATING_LOCALES = ['en-GB', 'en-AU', 'en-IN', 'ja'];
/** Names are gathered in January and July of these years. */
const NAME_YEARS = [2025, 2010, 1995, 1980];

export function zoneText(style: ZoneNameStyle, preferred: readonly string[] = []): Element {
  const namer = zoneNamer(style);
  const names = perLocale(`Zones ${style} ${preferred}`, (locale) => {
    const zones = new Map<string, Set<string>>();
    for (const year of NAME_YEARS) {
      for (const zone of [
        ...preferred,
        ...MAIN_ZONES.split(' '),
        ...Intl.supportedValuesOf('timeZone').filter(knownZoneId),
      ]) {
        for (const month of [0, 6]) {
          const name = namer(locale)(zone, Date.UTC(year, month));
          if (!/\d/.test(name)) zones.set(name, (zones.get(name) ?? new Set<string>()).add(zone));
        }
      }
    }
    return choices(zones);
  });
  // A zone without a name shows as its offset, such as `UTC−3:30`, in the form that the locale gives these two.
  const offsetForms = perLocale(`Offsets ${style}`, (locale) =>
    ['Etc/GMT-1', 'Etc/GMT+1'].map((zone) =>
      RegExp(
        `^${namer(locale)(zone, 0)
          .replace(/[+.()[\]]/g, '\\$&')
          .replace(/\d.*\d|\d/, '(\\d\\d?)(?:[:.]?(\\d\\d)(?:[:.]?(\\d\\d))?)?')}\u200e*`,
      ),
    ),
  );

  return {
    format(context) {
      const { zone, locale } = context;
      const seconds = context.read(instantSecondsRule) ?? Number(context.read(epochDayRule) ?? 0) * SECONDS_PER_DAY;
      return zone ? write(context, namer(locale)(zone, Number(seconds) * 1000)) : lacks(context, NO_ZONE, 'zone');
    },

    parse(context, text, position) {
      const { locale, found } = context;
      const idEnd = parseId(context, text, position);
      const [east, west] = offsetForms(locale).map((form) => form.exec(text.substr(position, MAX_ID_LENGTH)));
      const match = east ?? west;
      if (match && position + match[0].length > idEnd) {
        found.zone = printOffset(secondsOf(['', east ? '+' : '-', ...match.slice(1)]));
        return position + match[0].length;
      }
      let source = locale;
      let choice = choose(context, text, position, names(locale), true);
      const isAbbreviation = style === 'short' && idEnd < 0 && /^[A-Z]{3}/.test(text.substr(position, 3));
      for (const other of isAbbreviation ? dateTimeFormat().supportedLocalesOf(ABBREVIATING_LOCALES) : []) {
        choice ??= choose(context, text, position, names((source = other)), true);
      }
      const { value: zones, end = -1 } = choice ?? {};
      if (!zones || end < idEnd || (end === idEnd && isFixedId(found.zone!))) return idEnd;
      const written = text.slice(position, end);
      [found.zone] = zones;
      found.zoneName = {
        zones: [...zones],
        holds: (zone, millis) => matchText(context, written, 0, namer(source)(zone, millis), true) === written.length,
      };
      return end;
    },
  };
}
