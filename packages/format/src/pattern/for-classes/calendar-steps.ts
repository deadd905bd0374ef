// The builder's steps that name a calendar, or depend on the one in effect.
import type { TemporalField } from '@t/core';
import { checkProtocol, monthOfYearRule, yearRule, type Calendar } from '@t/core/internal';
import { IsoChronology, type LocalDate } from '@t/local';
import { lacks, write, type Element, type Parsing, type Printing } from '../element.js';
import { expanded, type Base } from '../elements/number.js';
import { choices, choose } from '../elements/text.js';
import { fieldValuesOf } from '../resolve/field-values.js';
import type { Resolution } from '../resolve/state.js';
import { calendarOf } from './in-calendar.js';

/** What the ISO calendar and the others have in common. */
type Named = Pick<IsoChronology, 'getId' | 'getDisplayName'>;

/** A field of a date, in the calendar in effect. */
export function baseAt(date: LocalDate, field: TemporalField): Base {
  const inIso = date.get(field);
  return (state) => state._tCalendar?.date(date).get(field) ?? inIso;
}

function setCalendar({ found, locale }: Parsing, calendar: Calendar | undefined): void {
  found._tCalendar = calendar;
  // An optional section shares the entries that came before it, so they are copied and not changed.
  found.values = fieldValuesOf(found.values.entries());
  for (let reduced = found.reduced; reduced; reduced = reduced[2]) {
    const [{ rule, base, min }, digits] = reduced;
    found.values.set(rule.forLocale?.(locale) ?? rule, expanded(digits, base!(found), min));
  }
}

export function chronologyName(
  nameOf: (chronology: Named, locale: string) => string,
  candidates: Iterable<Named> | undefined,
): Element {
  const listed =
    candidates === undefined ? undefined : [...checkProtocol(candidates, Symbol.iterator, 'a set of Chronology')];
  listed?.forEach(calendarOf);
  const inEffect = (state: Printing | Resolution): Named => (state._tCalendar ?? IsoChronology.INSTANCE) as Named;
  return {
    format(context) {
      const hasCalendar = context._tCalendar ?? context.read(yearRule) ?? context.read(monthOfYearRule);
      return hasCalendar === undefined
        ? lacks(context, 'a calendar', 'calendar')
        : write(context, nameOf(inEffect(context), context.locale));
    },
    parse(context, text, position) {
      const chronologies = listed ?? [IsoChronology.INSTANCE, inEffect(context.found)];
      const names = choices(chronologies.map((one) => [nameOf(one, context.locale), one] as const));
      const chosen = choose(context, text, position, names);
      if (chosen) setCalendar(context, calendarOf(chosen.value));
      return chosen?.end ?? ~position;
    },
  };
}
