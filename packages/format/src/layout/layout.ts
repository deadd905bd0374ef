// What a layout is, and how it prints. A part is data for the reader, so a program that never parses ships no parser.
import type { Locale } from '@t/core';
import {
  civilOf,
  dayOfWeekOf,
  epochDayOf,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  unsupported,
  wrongType,
} from '@t/core/internal';

export type DateSlot = 'year' | 'month' | 'day' | 'weekday';
export type TimeSlot = 'hour' | 'hour12' | 'amPm' | 'minute' | 'second' | 'nano';
/** What a part of a layout shows. */
export type Slot = DateSlot | TimeSlot | 'offset' | 'zone';

/** A format made of parts. `S` says what they show, and its contents are not for use. */
export interface Layout<S extends Slot = Slot> {
  readonly __slots: readonly S[];
}

/** The order of a value's fields. A list is much faster to look into than an object is by a varying name. */
export const SLOTS: readonly Slot[] = [
  'year',
  'month',
  'day',
  'weekday',
  'hour',
  'hour12',
  'amPm',
  'minute',
  'second',
  'nano',
  'offset',
  'zone',
];

export type Fields = (number | string | undefined)[];

export interface Part {
  readonly slot: Slot;
  /** The slot's place in `SLOTS`. */
  readonly at: number;
  print(value: number | string, locale: Locale | undefined, fields: Fields): string;
  /** For a number, the digits that it has at least. */
  readonly width?: number;
  /** Whether a number always has just that many. */
  readonly isFixed?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** For an offset or a zone, the form of its text. */
  readonly shape?: RegExp;
  /** For a number that shows only some digits of its value. */
  expand?(shown: number): number;
  /** For a name, the list of them by value. A reader asks before it starts, so a part that only prints throws here. */
  names?(locale?: Locale): readonly string[];
}

/** What a layout is at run time: literal texts and parts. */
export type Pieces = readonly (string | Part)[];

export const asLayout = <S extends Slot>(pieces: Pieces): Layout<S> => pieces as unknown as Layout<S>;

export const piecesOf = (layout: Layout): Pieces =>
  Array.isArray(layout) ? layout : wrongType('a layout or a part of one', layout);

/** Adds fields by name. */
export const withFields = (fields: Fields, named: { [S in Slot]?: number | string }): Fields =>
  SLOTS.map((slot, at) => named[slot] ?? fields[at]);

export const dateFields = (date: number): Fields => {
  const { year, month, day } = civilOf(date);
  return [year, month, day, dayOfWeekOf(date)];
};

export const timeFields = (time: number, date: Fields = []): Fields => {
  const seconds = (time / NANOS_PER_SECOND) | 0;
  const hour = (seconds / 3600) | 0;
  const amPm = hour < 12 ? 0 : 1;
  const minute = ((seconds / 60) | 0) % 60;
  const nano = (time - seconds * NANOS_PER_SECOND) | 0;
  return [date[0], date[1], date[2], date[3], hour, hour % 12 || 12, amPm, minute, seconds % 60, nano];
};

/** The moment, to the second, of a value that has a zone. */
export const epochMilliIn = (fields: Fields): number => {
  const [year, month, day, hour, minute, second, offset] = (
    ['year', 'month', 'day', 'hour', 'minute', 'second', 'offset'] as const
  ).map((slot) => (fields[SLOTS.indexOf(slot)] as number | undefined) ?? unsupported('field', slot));
  return (epochDayOf(year, month, day) * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second - offset) * 1000;
};

export const printFields = (layout: Layout, fields: Fields, locale?: Locale): string => {
  let text = '';
  for (const piece of piecesOf(layout))
    text +=
      typeof piece === 'string'
        ? piece
        : piece.print(fields[piece.at] ?? unsupported('field', piece.slot), locale, fields);
  return text;
};
