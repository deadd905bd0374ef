import {
  Period,
  type Long,
  type TemporalAccessor,
  type TemporalField,
  type TemporalUnit,
  type ValueRange,
} from '@t/core';
import { checkField, checkProtocol, included, KEY, offsetSecondsRule, typeNameOf, unsupported } from '@t/core/internal';
import { IsoChronology, LocalDate, LocalDateTime, LocalTime } from '@t/local';
import { ZoneId, ZoneOffset } from '@t/offset';
import { ParsedFields } from '../../base/parsed-fields.js';
import type { Rule } from '../element.js';
import { conflict, setDate, setTime, valueOf, type Resolution } from '../resolve/state.js';
import { fieldValues, ruleOf, ruleValues, type UserRule } from './field-links.js';

/** A bundled type of another copy may ask with a stand-in that has only the field's name. */
const fullField = (field: TemporalField): TemporalField =>
  typeof field === 'object' && field && !('isSupportedBy' in field) ? included(`${field}`) : field;

/** What a formatter read: the date and time that resolved, and the fields that are left. */
export class Parsed extends ParsedFields {
  constructor(readonly found: Resolution) {
    super();
  }

  /** Whether a field is one that works itself out from others, and so may be asked. */
  private isDerived(field: TemporalField): boolean {
    return typeNameOf(field) !== 'ChronoField';
  }

  override isSupported(asked: TemporalField | TemporalUnit | null): boolean {
    if (asked === null) return false;
    const field = checkProtocol(fullField(asked as TemporalField), 'isSupportedBy', 'TemporalField');
    const isUnit = !('getFrom' in field);
    if (isUnit) return false;
    return valueOf(this.found, ruleOf(field)) !== undefined || (this.isDerived(field) && field.isSupportedBy(this));
  }

  /** Lets a type's `from` read by rule, without finding the field. */
  _valueOf(rule: Rule): Long | undefined {
    return valueOf(this.found, rule);
  }

  _long(asked: TemporalField): Long {
    const field = fullField(asked);
    return (
      valueOf(this.found, ruleOf(field)) ?? (this.isDerived(field) ? field.getFrom(this) : unsupported('field', field))
    );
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
    return this.found.zone ? ZoneId.of(this.found.zone) : null;
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getOffset(): ZoneOffset | null {
    const seconds = this.found.values.get(offsetSecondsRule);
    if (seconds !== undefined) return ZoneOffset.ofTotalSeconds(Number(seconds));
    const zone = this.getZone();
    return zone instanceof ZoneOffset ? zone : null;
  }

  /** @hidden */
  _text(): string {
    const fields = this.found.values
      .entries()
      .map(([rule, value]) => `${rule.label}=${value}`)
      .join(', ');
    const resolved = [this.toLocalDate(), this.toLocalTime()].filter(Boolean).join('T');
    return `{${fields}},ISO${this.found.zone ? `,${this.found.zone}` : ''}${resolved && ` resolved to ${resolved}`}`;
  }
}

/** Lets each of the user's own fields replace itself with simpler ones, or with a date or a time. */
export function resolveUserFields(resolution: Resolution, style: { name(): string }): void {
  for (const [{ field }] of resolution.values.entries() as [UserRule, Long][]) {
    if (!field?.resolve || !resolution.values.has(ruleOf(field))) continue;
    const values = fieldValues(resolution.values);
    const result = field.resolve(values, new Parsed(resolution), style);
    const changed = ruleValues(values);
    for (const [rule] of resolution.values.entries()) resolution.values.take(rule);
    for (const [rule, value] of changed.entries()) resolution.values.set(rule, value);
    const { _date: date, _time: time } = (result ?? {}) as Partial<LocalDateTime>;
    if (date !== undefined) setDate(resolution, date);
    if (time !== undefined) setTime(resolution, time);
  }
}

export function crossCheckUserFields(parsed: Parsed): void {
  const [date, time] = [parsed.toLocalDate(), parsed.toLocalTime()];
  const resolved = date && time ? LocalDateTime.of(date, time) : (date ?? time);
  for (const [rule, value] of parsed.found.values.entries()) {
    const { field } = rule as UserRule;
    if (field && resolved?.isSupported(field) && resolved.getLong(field) !== value)
      conflict(rule.label, value, resolved.getLong(field));
  }
}

export const excessDays = {
  queryFrom: (temporal: TemporalAccessor): Period => Period.ofDays((temporal as Parsed).found?.excessDays ?? 0),
};
export const leapSecond = {
  queryFrom: (temporal: TemporalAccessor): boolean => (temporal as Parsed).found?.isLeapSecond ?? false,
};
