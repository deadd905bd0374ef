import {
  Period,
  type Long,
  type TemporalAccessor,
  type TemporalField,
  type TemporalUnit,
  type ValueRange,
} from '@t/core';
import * as core from '@t/core/internal';
import { checkField, checkProtocol, KEY, typeNameOf, unsupported } from '@t/core/internal';
import { IsoChronology, LocalDate, LocalTime } from '@t/local';
import type { ZoneId, ZoneOffset } from '@t/offset';
import { ParsedFields } from '../../base/parsed-fields.js';
import type { Rule } from '../element.js';
import { valueOf, type Resolution } from '../resolve/state.js';
import { ruleOf } from './field-links.js';

/** The fields that a type's `from` asks for. */
const ASKED_BY_TYPES: Rule[] = [
  core.epochDayRule,
  core.yearRule,
  core.monthOfYearRule,
  core.dayOfMonthRule,
  core.dayOfWeekRule,
  core.nanoOfDayRule,
  core.nanoOfSecondRule,
  core.offsetSecondsRule,
  core.instantSecondsRule,
];

/** Where a bundle lacks the field itself, a type asks with a stand-in that has only its name. */
function ruleOfStandIn(field: unknown): Rule | undefined {
  const isStandIn = typeof field === 'object' && field && !('isSupportedBy' in field);
  return isStandIn ? ASKED_BY_TYPES.find(({ label }) => label === `${field}`) : undefined;
}

/** What a formatter read: the date and time that resolved, and the fields that are left. */
export class Parsed extends ParsedFields {
  declare readonly found: Resolution;

  constructor(found: Resolution) {
    super();
    this.found = found;
  }

  /** Whether a field is one that works itself out from others, and so may be asked. */
  private isDerived(field: TemporalField): boolean {
    return typeNameOf(field) !== 'ChronoField';
  }

  override isSupported(asked: TemporalField | TemporalUnit | null): boolean {
    if (asked === null) return false;
    const rule = ruleOfStandIn(asked);
    if (rule) return valueOf(this.found, rule) !== undefined;
    const field = checkProtocol(asked as TemporalField, 'isSupportedBy', 'TemporalField');
    const isUnit = !('getFrom' in field);
    if (isUnit) return false;
    return valueOf(this.found, ruleOf(field)) !== undefined || (this.isDerived(field) && field.isSupportedBy(this));
  }

  _valueOf(rule: Rule): Long | undefined {
    return valueOf(this.found, rule);
  }

  _long(field: TemporalField): Long {
    const rule = ruleOfStandIn(field);
    const value = valueOf(this.found, rule ?? ruleOf(field));
    return value ?? (!rule && this.isDerived(field) ? field.getFrom(this) : unsupported('field', field));
  }

  override range(field: TemporalField): ValueRange {
    if (!this.isSupported(checkField(field))) unsupported('field', field);
    return this.isDerived(field) && !this.found.values.has(ruleOf(field)) ? field.rangeRefinedBy(this) : field.range();
  }

  toLocalDate(): LocalDate | null {
    return this.found.date === undefined ? null : new LocalDate(KEY, this.found.date);
  }

  toLocalTime(): LocalTime | null {
    return this.found.time === undefined ? null : new LocalTime(KEY, this.found.time);
  }

  getZone(): ZoneId | null {
    return null;
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getOffset(): ZoneOffset | null {
    return null;
  }

  _text(): string {
    const fields = this.found.values
      .entries()
      .map(([rule, value]) => `${rule.label}=${value}`)
      .join(', ');
    const { date, time } = this.found;
    const parts = [date !== undefined && core.printDate(date), time !== undefined && core.printTime(time)];
    const resolved = parts.filter(Boolean).join('T');
    return `{${fields}},ISO${this.found.zone ? `,${this.found.zone}` : ''}${resolved && ` resolved to ${resolved}`}`;
  }
}

export const excessDays = {
  queryFrom: (temporal: TemporalAccessor): Period => Period.ofDays((temporal as Parsed).found?.excessDays ?? 0),
};
export const leapSecond = {
  queryFrom: (temporal: TemporalAccessor): boolean => (temporal as Parsed).found?.isLeapSecond ?? false,
};
