// A region's offsets, from Intl, behind a bounded cache.
import {
  asOffset,
  DateTimeException,
  dateTimeFormat,
  floorMod,
  quote,
  SECONDS_PER_DAY,
  ZoneRulesException,
} from '@t/core/internal';
import type { Zone } from './any-zone.js';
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

/** Throws for an ID that is no region. */
export function formatFor(id: string): Intl.DateTimeFormat {
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id))
    throw new DateTimeException(`Expected a zone ID such as Europe/Paris, got ${quote(id)}`);
  try {
    const format = new (dateTimeFormat())('en-US', {
      timeZone: id,
      calendar: 'gregory',
      hourCycle: 'h23',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
    });
    const known = format.resolvedOptions().timeZone;
    if (REGION_ID.test(id) && (known === id || known.toUpperCase() !== id.toUpperCase())) return format;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new ZoneRulesException(`Unknown time zone ID: ${quote(id)}`);
}

export function regionZone(id: string): Zone {
  const format = formatFor(id);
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
}
