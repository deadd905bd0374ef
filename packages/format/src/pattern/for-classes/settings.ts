import type { TemporalAccessor } from '@t/core';
import type { ZoneId } from '@t/offset';
import { STANDARD_SYMBOLS } from '../element.js';
import { SMART, type Resolution } from '../resolve/state.js';
import type { Program } from '../run.js';
import type { KeptFields } from './kept-fields.js';
import type { ZoneResolver } from './zoned-parsed.js';

export interface Settings extends Omit<Program, 'locale'> {
  readonly description: string;
  /** The host's unless set. It is asked for only when needed, so that making a formatter costs no Intl call. */
  locale?: string;
  readonly zone?: ZoneId;
  /** Whether a calendar is set. It is ISO unless there is a `_tCalendar`. */
  readonly hasChronology?: boolean;
  readonly keptFields?: KeptFields;
  /** Each kind of format brings the steps that its fields need, and `withZone` the one that it needs. */
  resolve(found: Resolution): void;
  /** A pattern's is looked up with the first text that has a zone or an offset. */
  zones?: ZoneResolver;
  inZone?(program: Program, temporal: TemporalAccessor): TemporalAccessor;
}

export type Format = Pick<
  Settings,
  'element' | 'description' | 'letters' | 'times' | 'dates' | 'resolve' | 'zones' | 'hasChronology'
>;

/** Every formatter's settings have one shape, which is faster to read and to copy. */
export const settingsOf = (format: Format, locale?: string, style: number = SMART): Settings => ({
  element: format.element,
  description: format.description,
  letters: format.letters,
  times: format.times,
  dates: format.dates,
  resolve: format.resolve,
  zones: format.zones,
  hasChronology: format.hasChronology,
  locale,
  style,
  symbols: STANDARD_SYMBOLS,
  zone: undefined,
  inZone: undefined,
  keptFields: undefined,
  abbreviate: undefined,
});
