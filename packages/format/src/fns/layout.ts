/**
 * Formats made of imported parts, so that a program ships only the parts that it names. A layout's type says which parts
 * it has. Parsing is strict, but names match in any case and with or without a trailing dot. The locale is the host's
 * unless given.
 *
 * @example
 * const short = layout`${day} ${shortMonth} ${year}`;
 * formatLocalDate(short, parseLocalDate(short, '3 DEZ 2007', 'de'), 'en'); // '3 Dec 2007'
 * @module
 */
export type { DateSlot, Layout, Slot, TimeSlot } from '../layout/layout.js';
export type { Needs, NeedsDate, NeedsMoment, NeedsTime } from '../layout/needs.js';
export * from '../layout/parse.js';
export * from '../layout/parts.js';
export * from '../layout/print.js';
export { toFormatter } from '../layout/to-formatter.js';
