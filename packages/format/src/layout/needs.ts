// Which parts a layout needs to give a value, for the compiler and again at run time.
import { IllegalArgumentException } from '@t/core/internal';
import { piecesOf, type Layout, type Part, type Slot } from './layout.js';

/** Nothing more if `S` has all of `Wanted`. Otherwise a property that no layout has, whose type names what lacks. */
export type Needs<S extends Slot, Wanted extends Slot> = [Wanted] extends [S]
  ? unknown
  : { needsAPartFor: Exclude<Wanted, S> };

export type NeedsDate<S extends Slot> = Needs<S, 'year' | 'month' | 'day'>;

/** An hour, and every unit down to the smallest one given. */
export type NeedsTime<S extends Slot> = ('hour' extends S ? unknown : Needs<S, 'hour12' extends S ? 'amPm' : 'hour'>) &
  ('second' extends S ? Needs<S, 'minute'> : unknown) &
  ('nano' extends S ? Needs<S, 'second'> : unknown);

export type NeedsMoment<S extends Slot> = NeedsDate<S> &
  NeedsTime<S> &
  ('zone' extends S ? unknown : Needs<S, 'offset'>);

export const has = (layout: Layout, slot: Slot): boolean =>
  piecesOf(layout).some((piece) => (piece as Part).slot === slot);

export const withParts = (layout: Layout, ...slots: Slot[]): Layout => {
  for (const slot of slots)
    if (!has(layout, slot)) throw new IllegalArgumentException(`The layout needs a part for the ${slot}`);
  return layout;
};

export const withDate = (layout: Layout): Layout => withParts(layout, 'year', 'month', 'day');

export const withTime = (layout: Layout): Layout => {
  if (!has(layout, 'hour')) withParts(layout, has(layout, 'hour12') ? 'amPm' : 'hour');
  if (has(layout, 'nano')) withParts(layout, 'second');
  return has(layout, 'second') ? withParts(layout, 'minute') : layout;
};

export const withMoment = (layout: Layout): Layout =>
  withTime(withDate(has(layout, 'zone') ? layout : withParts(layout, 'offset')));
