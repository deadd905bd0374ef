// Gives a local date-time the offset or region that its text names.
import { checkOffset, KEY } from '@t/core/internal';
import type { LocalDateTime } from '@t/local';
import { OffsetDateTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { likelySubtags } from '../../names/subtags.js';
import { offsetsAt, type ZoneTime } from '../../names/zone-times.js';
import { refuse } from '../refusal.js';
import type { ZoneName } from './zone-names.js';
import type { ZoneText } from './zone-text.js';

/** The locales that a text may be from. They are asked for only where an abbreviation has several meanings. */
export type Homes = () => readonly string[];

/** The regions, and the languages, in which an abbreviation of several zones means this one. */
const HOMES: Partial<Record<string, string>> = {
  'America/Halifax': 'CA PR',
  'America/Havana': 'CU',
  'America/Manaus': 'BR',
  'America/St_Johns': 'CA',
  'Asia/Kolkata': 'IN bn',
  'Asia/Dhaka': 'BD',
  'Asia/Dubai': 'ar AE',
  'Asia/Jerusalem': 'IL',
  'Asia/Karachi': 'PK',
  'Asia/Kathmandu': 'NP',
  'Asia/Kuching': 'MY',
  'Asia/Manila': 'PH',
  'Asia/Riyadh': 'ar SA',
  'Asia/Shanghai': 'zh CN HK',
  'Asia/Singapore': 'SG',
  'Asia/Yerevan': 'AM',
  'Europe/Dublin': 'IE',
  'Europe/London': 'GB',
};
/** RFC 2822 defines the abbreviations of these zones, so away from another home they mean these. */
const RFC_2822_ZONES = ['America/New_York', 'America/Chicago', 'America/Denver', 'America/Los_Angeles'];
/** Other meanings of an abbreviation, in hours from UTC, which only an offset beside it can choose. */
const RARER_HOURS: Partial<Record<string, number[]>> = {
  ACT: [9.5],
  ADT: [4],
  BST: [11],
  ECT: [-4, 1],
  EST: [10],
};
/** Java has these as IDs of other zones, so alone they are refused. */
const JAVA_IDS = ['ACT', 'ECT'];

function isAtHome({ zone }: ZoneTime, tag: string): boolean {
  const { language, region = '' } = likelySubtags(tag);
  return !!HOMES[zone]?.split(' ').some((home) => home === language || home === region);
}

/** Leaves the meanings that the text's language, or else RFC 2822, chooses. */
function likelyMeanings({ text, meanings }: ZoneName, homes: Homes): readonly ZoneTime[] {
  if (meanings.length === 1 && !JAVA_IDS.includes(text)) return meanings;
  const tags = homes();
  const atHome = meanings.filter((time) => tags.some((tag) => isAtHome(time, tag)));
  const standard = meanings.filter(({ zone }) => RFC_2822_ZONES.includes(zone));
  return [atHome, standard].find(({ length }) => length) ?? (JAVA_IDS.includes(text) ? [] : meanings);
}

const validOffsets = (zone: ZoneId, dateTime: LocalDateTime): number[] =>
  zone
    .getRules()
    .getValidOffsets(dateTime)
    .map((offset) => offset.getTotalSeconds());

const hasHad = ({ text, meanings }: ZoneName, offset: number): boolean =>
  meanings.some(({ offsets }) => offsets.includes(offset)) || !!RARER_HOURS[text]?.includes(offset / 3600);

function theOnly(offsets: readonly number[], zone: string): number {
  if (offsets.length > 1) refuse('ambiguous-zone', `happens twice in ${zone}: write the offset`);
  return offsets[0] ?? refuse('invalid-date', `is a time that ${zone} skips`);
}

/** A name is taken at its word, so `EST` is five hours behind UTC in July too. */
function offsetOf(name: ZoneName, dateTime: LocalDateTime, homes: Homes): number {
  if (name.isGeneric) {
    const offset = theOnly(validOffsets(ZoneId.of(name.meanings[0].zone), dateTime), name.text);
    return hasHad(name, offset) ? offset : refuse('conflict', `is from a time without ${name.text}`);
  }
  const offsets = likelyMeanings(name, homes).map((time) => theOnly(offsetsAt(time, dateTime.toPlain()), name.text));
  if (new Set(offsets).size !== 1)
    refuse(
      'ambiguous-zone',
      `has ${name.text}, which names several zones: write an offset or a zone ID, or set locales`,
    );
  return offsets[0];
}

function regionOf(id: string): ZoneId {
  try {
    return ZoneId.of(id);
  } catch {
    return refuse('unknown-name', `names the unknown zone ${id}`);
  }
}

export function place(
  dateTime: LocalDateTime,
  { offset: written, region, names }: ZoneText,
  homes: Homes,
): LocalDateTime | OffsetDateTime | ZonedDateTime {
  const offset = written ?? (names[0] && offsetOf(names[0], dateTime, homes));
  for (const name of names)
    if (!hasHad(name, offset)) refuse('conflict', `has an offset that is not that of ${name.text}`);
  if (region === undefined)
    return offset === undefined
      ? dateTime
      : new OffsetDateTime(KEY, dateTime._date, dateTime._time, checkOffset(offset));

  const zone = regionOf(region);
  // Beside a region, `Z` gives only the instant, as in RFC 9557.
  if (names.at(-1)?.text === 'Z') return ZonedDateTime.ofInstant(dateTime, ZoneOffset.UTC, zone);
  const valid = validOffsets(zone, dateTime);
  if (offset !== undefined && !valid.includes(offset))
    refuse('conflict', `has an offset that ${zone} does not have at that time`);
  return ZonedDateTime.ofStrict(dateTime, ZoneOffset.ofTotalSeconds(offset ?? theOnly(valid, region)), zone);
}

/** A zone that has been placed once, as its offset alone if every date would give it that one. */
export function settled(zone: ZoneText, homes: Homes): ZoneText {
  const [name] = zone.names;
  const times = name && !name.isGeneric && !zone.region ? likelyMeanings(name, homes) : [];
  const isFixed = times.length > 0 && times.every(({ changes }) => !changes.length);
  return isFixed ? { offset: zone.offset ?? times[0].offsets[0], names: [] } : zone;
}
