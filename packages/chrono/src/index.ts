import type { ChronoLocalDateTime } from './chrono-local-date-time.js';
import type { ChronoLocalDate } from './chrono-local-date.js';
import type { ChronoZonedDateTime } from './chrono-zoned-date-time.js';
import type { Chronology } from './chronology.js';

export type { AbstractChronology } from './base/abstract-chronology.js';
export { ChronoLocalDateTime } from './chrono-local-date-time.js';
export { ChronoLocalDate } from './chrono-local-date.js';
export { ChronoPeriod } from './chrono-period.js';
export { ChronoZonedDateTime } from './chrono-zoned-date-time.js';
export { Chronology, type ResolverStyleLike } from './chronology.js';
export { HijrahChronology } from './hijrah-chronology.js';
export { HijrahDate } from './hijrah-date.js';
export { HijrahEra } from './hijrah-era.js';
export { JapaneseChronology } from './japanese-chronology.js';
export { JapaneseDate } from './japanese-date.js';
export { JapaneseEra } from './japanese-era.js';
export { MinguoChronology } from './minguo-chronology.js';
export { MinguoDate } from './minguo-date.js';
export { MinguoEra } from './minguo-era.js';
export type { ChronoTemporal, Era } from './protocols.js';
export { ThaiBuddhistChronology } from './thai-buddhist-chronology.js';
export { ThaiBuddhistDate } from './thai-buddhist-date.js';
export { ThaiBuddhistEra } from './thai-buddhist-era.js';

declare module '@t/core' {
  interface KnownTypes {
    Chronology: Chronology;
    ChronoLocalDate: ChronoLocalDate;
    ChronoLocalDateTime: ChronoLocalDateTime;
    ChronoZonedDateTime: ChronoZonedDateTime;
  }
}
