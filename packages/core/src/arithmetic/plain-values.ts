// Plain values that core's arithmetic shares with the packages above.
export type Branded<Name extends string> = number & { readonly __plain: Name };

/** Days from 1970-01-01. */
export type PlainLocalDate = Branded<'LocalDate'>;
/** Nanoseconds from midnight. */
export type PlainLocalTime = Branded<'LocalTime'>;
/** Seconds ahead of UTC. */
export type PlainZoneOffset = Branded<'ZoneOffset'>;

export interface PlainLocalDateTime {
  readonly date: PlainLocalDate;
  readonly time: PlainLocalTime;
}

/** Whole days, rounded down, and the nanoseconds left: minus one hour is -1 day and 23 hours. */
export interface PlainDuration {
  readonly days: number;
  readonly nanoOfDay: number;
}

/** A day and a time of day in UTC. */
export interface PlainInstant {
  readonly epochDay: number;
  readonly nanoOfDay: number;
}

export interface PlainPeriod {
  readonly years: number;
  readonly months: number;
  readonly days: number;
}

export type PlainAmount = PlainDuration | PlainPeriod;
