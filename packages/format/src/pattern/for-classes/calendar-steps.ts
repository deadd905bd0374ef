// The builder's steps that name a calendar, or depend on the one in effect.
import type { TemporalField } from '@t/core';
import { checkProtocol, monthOfYearRule, yearRule, type Calendar } from '@t/core/internal';
import { IsoChronology, type LocalDate } from '@t/local';
import { lacks, write, type Element, type Parsing, type Printing } from '../element.js';
import { NOT_NEGATIVE, NumberElement } from '../elements/number.js';
import { choices, choose } from '../elements/text.js';
import { fieldValuesOf } from '../resolve/field-values.js';
import type { Resolution } from '../resolve/state.js';
import { ruleOf } from './field-links.js';
import { calendarOf } from './in-calendar.js';

/** What the ISO calendar and the others have in common. */
type Named = Pick<IsoChronology, 'getId' | 'getDisplayName'>;

interface Found extends Resolution {
  /** The reduced values so far, each with a way to read it again once the text has named its calendar. */
  reduced?: readonly [element: NumberElement, readAgain: () => void][];
}

/** A reduced value whose base is a field of a date, in the calendar in effect. */
export class ReducedByDate extends NumberElement {
  constructor(
    private readonly field: TemporalField,
    min: number,
    max: number,
    private readonly baseDate: LocalDate,
    reserved?: number,
  ) {
    super(ruleOf(field), min, max, NOT_NEGATIVE, baseDate.get(field), reserved);
  }

  private inCalendar(calendar: Calendar): NumberElement {
    const base = calendar.date(this.baseDate).get(this.field);
    return new NumberElement(this.rule, this.min, this.max, this.sign, base, this.reserved);
  }

  override reserving(reserved: number): NumberElement {
    return new ReducedByDate(this.field, this.min, this.max, this.baseDate, reserved);
  }

  override format(context: Printing): boolean {
    return context._calendar ? this.inCalendar(context._calendar).format(context) : super.format(context);
  }

  override parse(context: Parsing, text: string, position: number): number {
    const found: Found = context.found;
    const { isStrict } = context;
    const readIn = (state: Parsing): number =>
      state.found._calendar
        ? this.inCalendar(state.found._calendar).parse(state, text, position)
        : super.parse(state, text, position);
    found.reduced = [...(found.reduced ?? []), [this, () => readIn({ ...context, isStrict })]];
    return readIn(context);
  }
}

function setCalendar(found: Found, calendar: Calendar | undefined): void {
  const { reduced = [] } = found;
  found._calendar = calendar;
  // An optional section shares the entries that came before it, so they are copied and not changed.
  found.values = fieldValuesOf(found.values.entries());
  for (const [{ rule }, readAgain] of reduced) {
    found.values.take(rule);
    readAgain();
  }
}

export function chronologyName(
  nameOf: (chronology: Named, locale: string) => string,
  candidates: Iterable<Named> | undefined,
): Element {
  const listed =
    candidates === undefined ? undefined : [...checkProtocol(candidates, Symbol.iterator, 'a set of Chronology')];
  listed?.forEach(calendarOf);
  const inEffect = (state: Printing | Resolution): Named => (state._calendar ?? IsoChronology.INSTANCE) as Named;
  return {
    format(context) {
      const hasCalendar = context._calendar ?? context.read(yearRule) ?? context.read(monthOfYearRule);
      return hasCalendar === undefined
        ? lacks(context, 'a calendar', 'calendar')
        : write(context, nameOf(inEffect(context), context.locale));
    },
    parse(context, text, position) {
      const chronologies = listed ?? [IsoChronology.INSTANCE, inEffect(context.found)];
      const names = choices(chronologies.map((one) => [nameOf(one, context.locale), one] as const));
      const chosen = choose(context, text, position, names);
      if (chosen) setCalendar(context.found, calendarOf(chosen.value));
      return chosen?.end ?? ~position;
    },
  };
}
