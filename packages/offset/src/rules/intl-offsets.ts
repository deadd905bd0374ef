// A region's offsets, from Intl, behind a bounded cache.
import {
  asOffset,
  DateTimeException,
  dateTimeFormat,
  floorMod,
  intlCache,
  quote,
  SECONDS_PER_DAY,
  ZoneRulesException,
} from '@t/core/internal';
import type { Zone } from './any-zone.js';
import { intlZoneId } from './host-zone-id.js';
import { dayWithSameRules, findChange, SAMPLE_SECONDS } from './transitions.js';

/** The time between two samples: its one offset, or the second of its change with the offsets before and after. */
type Span = number | { change: number; before: number; after: number };

/** Enough for 45 years of 23 zones. */
const MAX_SPANS = 131_072;
/** More than the spans from 1800 to 1970, so that no index is negative. */
const SPANS_BEFORE_EPOCH = 21_000;
/** Intl takes any letter case, and abbreviations that mislead: its BST is Bangladesh. Three capitals are an ID only where the JDK has them. */
const REGION_ID = /^(?![a-z]|.*\/[a-z]|(?![CEMW]ET|UCT|PRC|ROK)\w{3}$)/;

/** The known spans of each region. A sparse array is faster than a `Map` here. */
let spans: Span[][] = [];
let spanCount = 0;
let regions = 0;

const ID_FORM = /^[A-Za-z][\w~/.+-]+$/;

/** More than the tz data has names. */
export const MAX_ZONES = 1000;

/** By the ID in capitals, so that the spellings of one ID share a format. */
const formats = /* @__PURE__ */ intlCache<Intl.DateTimeFormat>(MAX_ZONES);

const formatFor = (timeZone: string): Intl.DateTimeFormat =>
  new (dateTimeFormat())('en-US', {
    timeZone,
    calendar: 'gregory',
    hourCycle: 'h23',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  });

/** Some hosts list `EST`, or give it as their zone. */
const isHostsOwn = (id: string): boolean => id === intlZoneId() || Intl.supportedValuesOf?.('timeZone').includes(id);

/** Undefined for an ID that is no region. */
export const findFormat = (id: string): Intl.DateTimeFormat | undefined => {
  if (!ID_FORM.test(id)) return undefined;
  try {
    const format = formats(id.toUpperCase(), formatFor);
    const known = format.resolvedOptions().timeZone;
    const isWellSpelt = REGION_ID.test(id) && (known === id || known.toUpperCase() !== id.toUpperCase());
    if (isWellSpelt || isHostsOwn(id)) return format;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
};

export function refuseId(id: string): never {
  throw ID_FORM.test(id)
    ? new ZoneRulesException(`Unknown time zone ID: ${quote(id)}`)
    : new DateTimeException(`Expected a zone ID such as Europe/Paris, got ${quote(id)}`);
}

export const regionZone = (id: string): Zone => {
  const format = findFormat(id) ?? refuseId(id);
  const region = regions++;

  // An offset is less than a day, so the day of the month and the time tell it, whatever the year or era.
  function ask(epochSecond: number): number {
    const [day, hour, minute, second] = format
      .format(epochSecond * 1000)
      .match(/\d+/g)!
      .map(Number);
    const ahead = (hour % 24) * 3600 + minute * 60 + second - floorMod(epochSecond, SECONDS_PER_DAY);
    const isSameDay = day === new Date(epochSecond * 1000).getUTCDate();
    // `| 0` has the engine store a small integer, not a float.
    return (isSameDay ? ahead : ahead - Math.sign(ahead) * SECONDS_PER_DAY) | 0;
  }

  return {
    id,
    offsetAt(epochDay, second) {
      const epochSecond = dayWithSameRules(epochDay) * SECONDS_PER_DAY + second;
      const index = Math.floor(epochSecond / SAMPLE_SECONDS);
      let span = spans[region]?.[SPANS_BEFORE_EPOCH + index];
      if (span === undefined) {
        const start = index * SAMPLE_SECONDS;
        const before = ask(start);
        const after = ask(start + SAMPLE_SECONDS);
        if (++spanCount % MAX_SPANS === 0) spans = [];
        span = before === after ? before : { change: findChange(ask, start), before, after };
        (spans[region] ??= [])[SPANS_BEFORE_EPOCH + index] = span;
      }
      if (typeof span === 'number') return asOffset(span);
      return asOffset(epochSecond < span.change ? span.before : span.after);
    },
  };
};
