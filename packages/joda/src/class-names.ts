// A user's declaration files need a name for each class, and the exports are constants and aliases.
export type { Builder as _Builder } from './format/builder.js';
export type { Formatter as _Formatter } from './format/formatter.js';
export type {
  Field as _Field,
  Unit as _Unit,
  Amount as _Amount,
  Adjuster as _Adjuster,
  Query as _Query,
  Accessor as _Accessor,
  Movable as _Movable,
} from './protocols.js';
export type {
  InstantStatics as _InstantStatics,
  DurationStatics as _DurationStatics,
  PeriodStatics as _PeriodStatics,
} from './values/core.js';
export type { FieldStatics as _FieldStatics } from './values/fields.js';
export type {
  LocalDateStatics as _LocalDateStatics,
  LocalTimeStatics as _LocalTimeStatics,
  LocalDateTimeStatics as _LocalDateTimeStatics,
} from './values/local.js';
export type {
  ZoneOffsetStatics as _ZoneOffsetStatics,
  OffsetTimeStatics as _OffsetTimeStatics,
  OffsetDateTimeStatics as _OffsetDateTimeStatics,
  ZonedDateTimeStatics as _ZonedDateTimeStatics,
} from './values/offset.js';
export type { RegionStatics as _RegionStatics } from './values/own-zones.js';
export type {
  DayOfWeekStatics as _DayOfWeekStatics,
  MonthDayStatics as _MonthDayStatics,
  YearStatics as _YearStatics,
  YearMonthStatics as _YearMonthStatics,
  IsoChronologyStatics as _IsoChronologyStatics,
} from './values/parts-of-dates.js';
export type { Statics as _Statics } from './zones/zone-id.js';
