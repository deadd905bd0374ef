// How the other packages meet the calendars of `@t/chrono`, which they never import. Only that package gives anything
// a `_tCalendar` or an `_tIso`, so the plug-in drops the code that tests for those from a program without it.
// The `t` keeps them apart from the private members of a user's own temporal.
import type { PlainLocalDate } from './arithmetic/plain-values.js';
import type { Long } from './checks/arguments.js';
import type { Known, Temporal, TemporalAccessor, TemporalField } from './protocols.js';

type Step = (date: PlainLocalDate) => number;

/** The steps of the standard adjusters that lead to the start or the end of a month or a year. */
export type EdgeSteps = Record<
  `${'first' | 'last'}DayOf${'Month' | 'Year'}` | `firstDayOfNext${'Month' | 'Year'}`,
  Step
>;

/** A calendar other than ISO. A label is a field's `toString`, and a text style is the ordinal of a `TextStyle`. */
export interface Calendar {
  getId(): string;
  date(temporal: TemporalAccessor): TemporalAccessor;
  /** Throws for a value of this calendar that has met a value which only ISO has, such as a `Period`. */
  _refuse(isoTypeName: string): never;
  /** Moves a value of this calendar by an adjuster's step, or by the calendar's own if that is one of `isoEdges`. */
  _takeStep<T extends Temporal>(temporal: T, step: Step, isoEdges: EdgeSteps): T;
  /** The year on 2000-01-01, from which a pattern's two digits count. It is the era's if the label is `YearOfEra`. */
  _yearAtBase(label: string): number;
  /** What is printed for a value: its fields in this calendar, or in ISO if that is the formatter's `chronology`. */
  _show(temporal: TemporalAccessor, chronology: object | null): TemporalAccessor;
  /** The names of a field by value. Undefined where they are ISO's. */
  _names(label: string, textStyle: number, call: { locale: string }): Partial<Record<number, string>> | undefined;
  /** The names that may be read, longest first. Undefined where they are ISO's. */
  _choices(
    label: string,
    textStyle: number,
    call: { locale: string; isStrict: boolean },
  ): readonly (readonly [name: string, value: number])[] | undefined;
  /** Intl's format in this calendar, in UTC and with ASCII digits. */
  _format(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat;
  /** The run of pattern letters for a name that such a format prints. Undefined where the name is ISO's. */
  _piece(partType: string, format: Intl.DateTimeFormat, locale: string): [letters: string] | undefined;
  /**
   * What a formatter has read. `dateFields` are in this calendar, and are resolved if there is a style. `others` gives
   * the other fields, joined with the epoch day if one was found.
   */
  _parsed(
    dateFields: Map<TemporalField, Long>,
    style: { name(): string } | undefined,
    others: (date: number | undefined) => TemporalAccessor,
  ): TemporalAccessor;
}

/** Anything that may be of `@t/chrono`. It then has both members, and `_tIso` is the same value in the ISO calendar. */
export interface MaybeInCalendar<Iso = TemporalAccessor> {
  readonly _tCalendar?: Calendar;
  readonly _tIso?: Iso;
}

/**
 * In a program with `@t/chrono`, a type's like in any calendar: `ChronoLocalDate` for `LocalDate`. A base class has no
 * name, and takes whatever its subclasses do.
 */
export type InAnyCalendar<Name extends string> = string extends Name ? unknown : Known<`Chrono${Name}`, never>;
