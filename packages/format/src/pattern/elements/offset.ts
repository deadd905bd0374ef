import type { Long } from '@t/core';
import { DateTimeException, gregorianFormat, offsetSecondsRule, pad, partOf, wordsOf } from '@t/core/internal';
import { perLocale } from '../../names/field-names.js';
import { matchText, printField, store, type Element, type Parsing } from '../element.js';

/** Upper-case parts are always there, lower-case ones only when they or later ones are not zero. */
export const OFFSET_PATTERN = /^\+(HH?)(?:(:?)(?:(MM|mm)(?:\2(ss))?|(MM)\2(SS)))?$/;

function partsOf(offset: Long): [sign: string, hours: number, minutes: number, seconds: number] {
  const size = Math.abs(Number(offset));
  return [offset < 0 ? '-' : '+', Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
}

type Count = number | string;

export const secondsOf = (sign: string, hours: Count = 0, minutes: Count = 0, seconds: Count = 0): number =>
  (sign === '+' ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds) || 0;

/** The sign, hours, minutes and seconds of an offset, without colons and with them. */
type Shapes = readonly [plain: RegExp, withColons: RegExp];

const PADDED: Shapes = [/^([+-])([0-5]\d)([0-5]\d)?([0-5]\d)?/, /^([+-])([0-5]\d)(?::([0-5]\d)(?::([0-5]\d))?)?/];
const UNPADDED: Shapes = [/^([+-])(\d\d??)(\d\d)?(\d\d)?(?!\d)/, /^([+-])(\d\d?)(?::([0-5]\d)(?::([0-5]\d))?)?/];

/** How many of hours, minutes and seconds a pattern has in capitals. */
const countParts = (pattern: string): number => 1 + +pattern.includes('M') + +pattern.includes('S');

/** Takes any `OFFSET_PATTERN`, also one whose hours may have one digit, as no pattern letter's do. */
export const anyOffset = (pattern: string, zeroText: string): Element =>
  offset(pattern, zeroText, pattern.includes('HH') ? PADDED : UNPADDED);

export function offset(pattern: string, zeroText: string, shapes: Shapes = PADDED): Element {
  const colon = pattern.includes(':') ? ':' : '';
  const isPadded = shapes === PADDED;
  // How many parts must be there, and how many may be.
  const least = countParts(pattern);
  const most = countParts(pattern.toUpperCase());

  function scan({ isStrict }: Parsing, text: string, position: number): string[] | undefined {
    const colonFollowsHours = text[position + 3] === ':' || (!isPadded && text[position + 2] === ':');
    const hasColon = colon || (!isStrict && most === 1 && colonFollowsHours);
    const max = isStrict ? most : 3;
    const match = shapes[hasColon ? 1 : 0].exec(text.substr(position, hasColon ? max * 3 : max * 2 + 1));
    return match?.[1 + (isStrict ? least : 1)] ? match : undefined;
  }

  return {
    format: printField(offsetSecondsRule, (value) => {
      const [sign, hours, allMinutes, allSeconds] = partsOf(value);
      const minutes = most > 1 ? allMinutes : 0;
      const seconds = most > 2 ? allSeconds : 0;
      if (!(hours || minutes || seconds)) return zeroText;
      let text = sign + (isPadded ? pad(hours) : hours);
      if (least > 1 || minutes || seconds) text += colon + pad(minutes);
      return least > 2 || seconds ? text + colon + pad(seconds) : text;
    }),

    parse(context, text, position) {
      const zeroEnd = matchText(context, text, position, zeroText);
      const match = zeroText && zeroEnd >= 0 ? undefined : scan(context, text, position);
      if (!match) return zeroEnd < 0 ? ~position : store(context, offsetSecondsRule, 0, position, zeroEnd);
      const [all, sign, hours, minutes = 0, seconds = 0] = match;
      if (+hours > 23 || +minutes > 59 || +seconds > 59)
        throw new DateTimeException(`The offset ${all} is out of range`);
      return store(
        context,
        offsetSecondsRule,
        secondsOf(sign, hours, minutes, seconds),
        position,
        position + all.length,
      );
    },
  };
}

/** `GMT+8`, or in the full style `GMT+08:00`, with the locale's word for GMT. */
export function localizedOffset(isFull: boolean): Element {
  const prefix = perLocale(
    'GMT',
    (locale) =>
      /\p{L}+/u.exec(
        partOf(gregorianFormat(wordsOf(locale), { timeZone: 'Etc/GMT-1', timeZoneName: 'short' }), 0, 'timeZoneName'),
      )?.[0] ?? 'GMT',
  );
  return {
    format: printField(offsetSecondsRule, (value, { locale }) => {
      const [sign, hours, minutes, seconds] = partsOf(value);
      if (!value) return prefix(locale);
      let text = prefix(locale) + sign + (isFull ? pad(hours) : hours);
      if (isFull || minutes || seconds) text += `:${pad(minutes)}`;
      return seconds ? `${text}:${pad(seconds)}` : text;
    }),

    parse(context, text, position) {
      const start = matchText(context, text, position, prefix(context.locale));
      const match = (
        isFull ? /^(?:([+-])(\d\d):(\d\d)(?::(\d\d))?|(?![+-]))/ : /^(?:([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?|(?![+-]))/
      ).exec(text.substr(start, 9));
      return start < 0 || !match
        ? ~position
        : store(context, offsetSecondsRule, secondsOf(match[1], ...match.slice(2)), position, start + match[0].length);
    },
  };
}
