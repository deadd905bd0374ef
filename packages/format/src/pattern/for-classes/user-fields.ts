// Resolves the user's own fields, which only a builder can add to a format.
import type { Long } from '@t/core';
import { LocalDateTime } from '@t/local';
import { conflict, setDate, setTime, type Resolution } from '../resolve/state.js';
import { fieldValues, ruleOf, ruleValues, type UserRule } from './field-links.js';
import { Parsed } from './parsed.js';
import { resolveAll } from './resolve-all.js';
import { ZonedParsed } from './zoned-parsed.js';

/** Lets each of the user's own fields replace itself with simpler ones, or with a date or a time. */
function resolveUserFields(resolution: Resolution, style: { name(): string }): void {
  for (const [{ field }] of resolution.values.entries() as [UserRule, Long][]) {
    if (!field?.resolve || !resolution.values.has(ruleOf(field))) continue;
    const values = fieldValues(resolution.values);
    const result = field.resolve(values, new ZonedParsed(resolution), style);
    const changed = ruleValues(values);
    for (const [rule] of resolution.values.entries()) resolution.values.take(rule);
    for (const [rule, value] of changed.entries()) resolution.values.set(rule, value);
    const { _date: date, _time: time } = (result ?? {}) as Partial<LocalDateTime>;
    if (date !== undefined) setDate(resolution, date);
    if (time !== undefined) setTime(resolution, time);
  }
}

function crossCheckUserFields(parsed: Parsed): void {
  const [date, time] = [parsed.toLocalDate(), parsed.toLocalTime()];
  const resolved = date && time ? LocalDateTime.of(date, time) : (date ?? time);
  for (const [rule, value] of parsed.found.values.entries()) {
    const { field } = rule as UserRule;
    if (field && resolved?.isSupported(field) && resolved.getLong(field) !== value)
      conflict(rule.label, value, resolved.getLong(field));
  }
}

export function resolveWithUserFields(found: Resolution, style: { name(): string }): void {
  resolveAll(found, (resolution) => resolveUserFields(resolution, style));
  if (!found.values.isEmpty()) crossCheckUserFields(new Parsed(found));
}
