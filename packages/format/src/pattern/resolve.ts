// Turns parsed fields into a date, a time and an instant, in the JDK's order, and cross-checks what is left.
import {
  addDays,
  addUnits,
  checkOffset,
  dateTimeAt,
  epochSecondOf,
  instantAt,
  instantSecondsRule,
  makeInstant,
  nanoOfSecondRule,
  NANOS_PER_SECOND,
  offsetSecondsRule,
  secondOfMinuteRule,
  type PlainZoneOffset,
} from '@t/core/internal';
import { instantOf, offsetAtInstant, resolveLocal, validOffsets, zoneOf } from '@t/offset/internal';
import type { Findings, Rule } from './element.js';
import { conflict, derivedValue, put, setDate, type Resolution } from './resolution.js';
import { resolveDate } from './resolve-date.js';
import { resolveTime, resolveTimeFields, splitTime } from './resolve-time.js';

/** More rounds than any honest chain of fields needs. */
const MAX_ROUNDS = 50;

function splitInstant(resolution: Resolution): void {
  const { values, zone } = resolution;
  const seconds = values.get(instantSecondsRule);
  if (seconds === undefined || !(zone || values.has(offsetSecondsRule))) return;
  const instant = addUnits(makeInstant, 0, 0, seconds, NANOS_PER_SECOND);
  const offset = zone ? offsetAtInstant(zoneOf(zone), instant) : checkOffset(values.get(offsetSecondsRule)!);
  const { date, time } = dateTimeAt(instant, offset);
  setDate(resolution, date);
  splitTime(resolution, time / NANOS_PER_SECOND, 1);
  put(resolution, offsetSecondsRule, offset);
}

function crossCheck(resolution: Resolution): void {
  for (const [rule, value] of resolution.values) {
    const derived = derivedValue(resolution, rule);
    if (derived === undefined) continue;
    if (derived !== value) conflict(rule.label, value, derived);
    resolution.values.delete(rule);
  }
}

/** Of the zones that share a name, takes one that bears it at this local time. The name also tells the two passes of an overlap apart. */
function offsetByName(resolution: Resolution): PlainZoneOffset | undefined {
  const { zoneName, date, time } = resolution;
  const dateTime = { date: date!, time: time! };
  for (const zone of zoneName?.zones ?? []) {
    const offset = validOffsets(zoneOf(zone), dateTime).find((valid) =>
      zoneName!.holds(zone, Number(epochSecondOf(instantAt(dateTime, valid))) * 1000),
    );
    if (offset === undefined) continue;
    resolution.zone = zone;
    return offset;
  }
}

/** `resolveMore` handles the fields that no pattern letter gives. */
export function resolve(found: Findings, style: number, resolveMore?: (resolution: Resolution) => void): Resolution {
  const resolution = found as Resolution & { style: number };
  const { values } = found;
  resolution.style = style;
  resolution.excessDays = 0;
  splitInstant(resolution);
  for (let round = 0, before = ''; round < MAX_ROUNDS; round++) {
    resolveDate(resolution);
    if (!values.size && !resolution.dayPeriod && resolution.time === undefined) return resolution;
    resolveTimeFields(resolution);
    for (const rule of [...values.keys()]) if (values.has(rule)) rule.resolve?.(resolution);
    resolveMore?.(resolution);
    const after = `${[...values.keys()].map((rule: Rule) => rule.label)}`;
    if (after === before) break;
    before = after;
  }
  resolveTime(resolution);
  crossCheck(resolution);

  const { date, time } = resolution;
  if (date !== undefined && time !== undefined) {
    const dateTime = { date: (resolution.date = addDays(date, resolution.excessDays)), time };
    resolution.excessDays = 0;
    const offset = values.has(offsetSecondsRule)
      ? checkOffset(values.get(offsetSecondsRule)!)
      : offsetByName(resolution);
    const moment =
      offset === undefined ? resolution.zone && resolveLocal(zoneOf(resolution.zone), dateTime) : { dateTime, offset };
    if (moment && !values.has(instantSecondsRule)) values.set(instantSecondsRule, epochSecondOf(instantOf(moment)));
  } else if (
    time === undefined &&
    (values.has(instantSecondsRule) || values.has(secondOfMinuteRule)) &&
    !values.has(nanoOfSecondRule)
  ) {
    values.set(nanoOfSecondRule, 0);
  }
  return resolution;
}
