// How a formatter gets the fields of what it prints.
import { Instant, type Long, type TemporalAccessor, type TemporalField } from '@t/core';
import {
  checkAccessor,
  DateTimeException,
  instantSecondsRule,
  offsetSecondsRule,
  type Calendar,
  type Holder,
} from '@t/core/internal';
import { ZoneOffset, type ZoneId } from '@t/offset';
import { ParsedFields } from '../../base/parsed-fields.js';
import { HolderPrinting, type Program } from '../run.js';
import { fieldOf, type UserRule } from './field-links.js';

function askFor(
  temporal: TemporalAccessor & Partial<Pick<ParsedFields, '_long'>>,
  field: TemporalField,
): Long | undefined {
  if (temporal.isSupported(field)) return (temporal._long ?? temporal.getLong).call(temporal, field);
  return field.isSupportedBy(temporal) ? field.getFrom(temporal) : undefined;
}

// @t:foreign
function askByRule(temporal: TemporalAccessor, rule: UserRule): Long | undefined {
  return askFor(temporal, fieldOf(rule));
}

/** `instanceof` would accept those of another copy too, whose rules are not ours. */
const isOwnParsed = (temporal: TemporalAccessor): temporal is ParsedFields =>
  Object.prototype.isPrototypeOf.call(ParsedFields.prototype, temporal);

/** The printing of any temporal, and of a user's own fields. */
export class TemporalPrinting extends HolderPrinting {
  declare readonly temporal: TemporalAccessor & Holder;

  get _tCalendar(): Calendar | undefined {
    return this.temporal._tCalendar;
  }

  override read(rule: UserRule): Long | undefined {
    const { temporal } = this;
    if (rule.field) return askFor(temporal, rule.field);
    if (this._parts !== undefined) return super.read(rule);
    return isOwnParsed(temporal) ? temporal._derive(rule) : askByRule(temporal, rule);
  }
}

export const printingOf = (program: Program, temporal: TemporalAccessor, zone?: string): TemporalPrinting =>
  new TemporalPrinting(program, checkAccessor(temporal) as Holder, zone);

/** What a formatter with a zone prints for a value. */
export function shownIn(zone: ZoneId, program: Program, temporal: TemporalAccessor): TemporalAccessor {
  const printing = printingOf(program, temporal);
  if (printing.read(instantSecondsRule) !== undefined) return Instant.from(temporal).atZone(zone);
  const offset = printing.read(offsetSecondsRule);
  const fixed = offset === undefined ? undefined : zone.normalized();
  if (fixed instanceof ZoneOffset && fixed.toPlain() !== offset)
    throw new DateTimeException(`Cannot show ${temporal} in ${zone}: it has another offset and no instant`);
  return temporal;
}
