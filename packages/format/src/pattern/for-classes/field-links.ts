// Links the public fields to the engine's rules.
import { ChronoField, IsoFields, JulianFields, type Long, type TemporalField } from '@t/core';
import * as core from '@t/core/internal';
import { checkField, DerivedField, KEY, typeNameOf, Value } from '@t/core/internal';
import { DayOfWeek } from '@t/local';
import { linked, RULE_OF_FIELD } from '../../base/linked-fields.js';
import type { WeekFieldKind } from '../../base/week-field-rules.js';
import { WeekFields } from '../../week-fields.js';
import type { Rule } from '../element.js';
import { modifiedJulianDay, resolvingDays } from '../julian-rules.js';
import { FieldValues, fieldValuesOf } from '../resolve/field-values.js';

/** The rule of a user's own field, which is read through the public protocol. */
export interface UserRule extends Rule {
  readonly field?: TemporalField;
}

function builtInFields(): ChronoField[] {
  return [
    ...ChronoField.values(),
    IsoFields.DAY_OF_QUARTER,
    IsoFields.QUARTER_OF_YEAR,
    IsoFields.WEEK_OF_WEEK_BASED_YEAR,
    IsoFields.WEEK_BASED_YEAR,
    ...Object.values(JulianFields),
  ];
}

/** A field of another copy of the packages becomes this copy's. */
// @t:foreign
function ruleOfOtherCopy(field: TemporalField): Rule | undefined {
  const { weeks, kind } = field as { weeks?: WeekFields; kind?: WeekFieldKind };
  if (weeks) return ruleOf(WeekFields.of(DayOfWeek.of(weeks.firstDay), weeks.minimalDays)._field(kind!));
  const own = builtInFields().find((candidate) => candidate.equals(field));
  return own && ruleOf(own);
}

const OTHER_DAY_COUNTS = ['JulianDay', 'RataDie'];

/** Their labels tell the Julian fields apart, so that parsing ships none of them. */
function ruleOfCore(rule: Rule): Rule {
  if (rule.label === modifiedJulianDay.label) return modifiedJulianDay;
  return OTHER_DAY_COUNTS.includes(rule.label) ? resolvingDays(rule as core.FieldRule) : rule;
}

function userRule(field: TemporalField): UserRule {
  const { bounds } = field.range();
  return { ...core.offsetSecondsRule, label: `${field}`, min: bounds[0], max: bounds[3], field };
}

/** The fields that this package makes are linked as they are made, so one with a week's `kind` or a resolver is another copy's. */
function kindOf(field: TemporalField): 'user' | 'core' | 'other copy' {
  if (!['ChronoField', 'DerivedField'].includes(typeNameOf(field)!)) return 'user';
  const { kind, _rule } = field as { kind?: WeekFieldKind; _rule?: Rule };
  return !kind && !_rule!.resolve && Object.prototype.isPrototypeOf.call(Value.prototype, field)
    ? 'core'
    : 'other copy';
}

function findRule(field: TemporalField): Rule {
  const kind = kindOf(field);
  if (kind === 'core') return ruleOfCore((field as ChronoField)._rule);
  return (kind === 'other copy' && ruleOfOtherCopy(field)) || userRule(field);
}

export function ruleOf(field: TemporalField): Rule {
  let rule = RULE_OF_FIELD.get(field);
  if (!rule) RULE_OF_FIELD.set(field, (rule = findRule(checkField(field))));
  return rule;
}

function weekFieldOf(rule: Rule): TemporalField | undefined {
  const kinds = ['dayOfWeek', 'weekOfMonth', 'weekOfYear', 'weekOfWeekBasedYear', 'weekBasedYear'] as const;
  const definitions = DayOfWeek.values().flatMap((day) =>
    [1, 2, 3, 4, 5, 6, 7].map((days) => WeekFields.of(day, days)),
  );
  return definitions
    .flatMap((weeks) => kinds.map((kind) => weeks._field(kind)))
    .find((field) => ruleOf(field) === rule);
}

const fields = new WeakMap<Rule, TemporalField>();

export function fieldOf(rule: UserRule): TemporalField {
  if (!fields.has(rule))
    fields.set(
      rule,
      rule.field ??
        builtInFields().find((field) => ruleOf(field) === rule) ??
        weekFieldOf(rule) ??
        linked(new DerivedField(KEY, 0, rule, ChronoField.EPOCH_DAY.units), rule),
    );
  return fields.get(rule)!;
}

/** A `Map` with Java's spellings too, which the fields of js-joda's plug-ins use. */
class FieldMap extends Map<TemporalField, number> {
  containsKey(field: TemporalField): boolean {
    return this.has(field);
  }

  put(field: TemporalField, value: number): this {
    return this.set(field, value);
  }

  remove(field: TemporalField): number | undefined {
    const value = this.get(field);
    this.delete(field);
    return value;
  }
}

export function fieldValues(values: FieldValues): Map<TemporalField, number> {
  return new FieldMap(values.entries().map(([rule, value]) => [fieldOf(rule), value as number]));
}

export function ruleValues(values: Map<TemporalField, Long>): FieldValues {
  return fieldValuesOf([...values].map(([field, value]) => [ruleOf(field), core.narrow(core.checkLong(value))]));
}
