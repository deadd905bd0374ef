import type { PlainLocalDate, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from '@t/core';
import { checkDate, checkDateTime, checkOffset, checkTime, wrongType } from '@t/core/internal';

export interface PlainOffsetTime {
  readonly time: PlainLocalTime;
  readonly offset: PlainZoneOffset;
}

export interface PlainOffsetDate {
  readonly date: PlainLocalDate;
  readonly offset: PlainZoneOffset;
}

/** What offset and zoned date-times have in common. */
export interface Moment {
  readonly dateTime: PlainLocalDateTime;
  readonly offset: PlainZoneOffset;
}

export interface PlainOffsetDateTime extends Moment {
  readonly zone?: never;
}

export interface PlainZonedDateTime extends Moment {
  /** The zone's ID. */
  readonly zone: string;
}

export const checkOffsetTime = (value: PlainOffsetTime): PlainOffsetTime => {
  if (value?.time === undefined || typeof value.offset !== 'number') wrongType('a plain OffsetTime', value);
  return { time: checkTime(value.time), offset: checkOffset(value.offset) };
};

export const checkOffsetDate = (value: PlainOffsetDate): PlainOffsetDate => {
  if (value?.date === undefined || typeof value.offset !== 'number') wrongType('a plain OffsetDate', value);
  return { date: checkDate(value.date), offset: checkOffset(value.offset) };
};

export const checkOffsetDateTime = (value: PlainOffsetDateTime): PlainOffsetDateTime =>
  !value?.dateTime || value.zone
    ? wrongType('a plain OffsetDateTime', value)
    : { dateTime: checkDateTime(value.dateTime), offset: checkOffset(value.offset) };

export const checkZoned = (value: PlainZonedDateTime): PlainZonedDateTime => {
  if (typeof value?.zone !== 'string') wrongType('a plain ZonedDateTime', value);
  return { dateTime: checkDateTime(value.dateTime), offset: checkOffset(value.offset), zone: value.zone };
};
