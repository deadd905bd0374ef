// The commonest texts made in one call each, twice as fast as joining their parts. Only the classes spend bytes on this.
import { civilOf } from '../arithmetic/calendar.js';
import type { PlainLocalDate, PlainLocalTime } from '../plain.js';
import { printDateTime, printOffset } from './print.js';

const tens = (value: number): number => 48 + ((value / 10) | 0);
const ones = (value: number): number => 48 + (value % 10);
const PLUS = 43;
const DASH = 45;
const DOT = 46;
const COLON = 58;
const T = 84;

/** The same text as `printDateTime`. */
export function printDateTimeQuickly(date: PlainLocalDate, time: PlainLocalTime): string {
  const { year, month, day } = civilOf(date);
  const seconds = (time / 1e9) | 0;
  const second = seconds % 60;
  const nano = (time - seconds * 1e9) | 0;
  const milli = (nano / 1e6) | 0;
  if (year < 0 || year > 9999 || nano !== milli * 1e6) return printDateTime({ date, time });
  const century = (year / 100) | 0;
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  // prettier-ignore
  const text = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), DASH, tens(month), ones(month), DASH, tens(day), ones(day),
    T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second),
  );
  if (!nano) return second ? text : text.slice(0, -3);
  return text + String.fromCharCode(DOT, tens((milli / 10) | 0), tens(milli % 100), ones(milli));
}

/** The same text as `printOffset`. */
export function printOffsetQuickly(offset: number): string {
  if (!offset || offset % 60) return printOffset(offset);
  const hour = (Math.abs(offset) / 3600) | 0;
  const minute = ((Math.abs(offset) / 60) | 0) % 60;
  return String.fromCharCode(offset < 0 ? DASH : PLUS, tens(hour), ones(hour), COLON, tens(minute), ones(minute));
}
