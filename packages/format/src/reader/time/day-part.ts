// The hour of the day that a clock's hour and a word such as `PM` or `evening` make together.
import { refuse } from '../refusal.js';
import { Kind } from '../words/kinds.js';

export interface DayPart {
  readonly kind: Kind;
  readonly value: number;
}

export const isDayPart = ({ kind }: DayPart): boolean =>
  kind === Kind.HalfDay || kind === Kind.Period || kind === Kind.Moment;

/** People stretch CLDR's periods by some hours: its Spanish morning starts at six, and `1 de la mañana` is common. */
const PERIOD_REACH = 5;
const MOMENT_REACH = 2;

const has = (hours: number, hour: number): boolean => !!(hours & (1 << hour));

/** How far an hour is from the nearest of some hours. The night joins one day to the next, but noon divides. */
function distance(hour: number, hours: number): number {
  const sinceNoon = (hour: number): number => (hour + 12) % 24;
  let least = Infinity;
  for (let other = 0; other < 24; other++)
    if (has(hours, other)) least = Math.min(least, Math.abs(sinceNoon(hour) - sinceNoon(other)));
  return least;
}

function hourInPeriod(hour: number, hours: number, reach: number, hasDate: boolean): number {
  // A word for the time round noon takes in the hour before it.
  if (hour === 11 && has(hours, 12) && !has(hours, 16)) return hour;
  const [early, late] = hour > 12 ? [hour, hour] : [hour % 12, (hour % 12) + 12];
  const nearest = distance(early, hours) < distance(late, hours) ? early : late;
  if (hour > 23 || distance(nearest, hours) > reach)
    refuse('invalid-date', 'has an hour that does not go with its part of the day');
  if (hour === 12 && nearest === 0 && hasDate && !has(hours, 0))
    refuse('ambiguous-number', "is at the day's start or at its end: write 00:00 or 24:00");
  return nearest;
}

export function hourOfDay(hour: number, { kind, value }: DayPart, hasDate: boolean): number {
  if (kind === Kind.Period) return hourInPeriod(hour, value, PERIOD_REACH, hasDate);
  if (kind === Kind.Moment) return hourInPeriod(hour, 1 << value, MOMENT_REACH, hasDate);
  if (hour > 12 && (!value || hour > 23)) refuse('invalid-date', 'has an hour that does not go with its AM or PM');
  return (hour % 12) + value * 12;
}
