import type { Long } from '@t/core';
import { DateTimeException, offsetSecondsRule, pad } from '@t/core/internal';
import { perLocale } from '../../names/field-names.js';
import { gregorianFormat, partOf } from '../../names/locales.js';
import { matchText, printField, store, type Element, type Parsing } from '../element.js';

/** Upper-case parts are always there, lower-case ones only when they or later ones are not zero. */
export const OFFSET_PATTERN = /^\+(HH?)(?:(:?)(?:(MM|mm)(?:\2(ss))?|(MM)\2(SS)))?$/;

function partsOf(offset: Long): [sign: string, hours: number, minutes: number, seconds: number] {
  const size = Math.abs(Number(offset));
  return [offset < 0 ? '-' : '+', Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
}

/** The seconds of a match whose groups are a sign, hours, minutes and seconds. */
export function secondsOf([, sign, hours = '', minutes = '', seconds = '']: string[]): number {
  return (sign === '+' ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds) || 0;
}

export function offset(pattern: string, zeroText: string): Element {
  const hasColon = pattern.includes(':');
  const isPadded = pattern.includes('HH');
  // How many of hours, minutes and seconds must be there, and how many may be.
  const least = pattern.match(/H+|MM|SS/g)!.length;
  const most = pattern.match(/H+|MM|SS/gi)!.length;

  function scan(context: Parsing, text: string): string[] | null {
    const { isStrict } = context;
    const colonFollowsHours = text[3] === ':' || (!isPadded && text[2] === ':');
    const separator = hasColon || (!isStrict && most === 1 && colonFollowsHours) ? ':' : '';
    const [min, max] = isStrict ? [least, most] : [1, 3];
    if (isPadded || separator) {
      const part = (n: number): string =>
        n > max ? '' : `(?:${separator}([0-5]\\d)${part(n + 1)})${n > min ? '?' : ''}`;
      return RegExp(`^([+-])(${isPadded ? '[0-5]\\d' : '\\d\\d?'})${part(2)}`).exec(text);
    }
    const [all, sign, digits] = RegExp(`^([+-])(\\d{${min * 2 - 1},${max * 2}})`).exec(text) ?? [];
    return all ? [all, sign, ...digits.split(/(?=(?:\d\d)+$)/)] : null;
  }

  return {
    format: printField(offsetSecondsRule, (value) => {
      const [sign, ...parts] = partsOf(value);
      const shown = parts.slice(0, most);
      while (shown.length > least && !shown.at(-1)) shown.pop();
      return shown.some(Boolean)
        ? sign + shown.map((part, i) => (i || isPadded ? pad(part) : part)).join(hasColon ? ':' : '')
        : zeroText;
    }),

    parse(context, text, position) {
      const zeroEnd = matchText(context, text, position, zeroText);
      const match = zeroText && zeroEnd >= 0 ? null : scan(context, text.substr(position, 9));
      if (!match) return zeroEnd < 0 ? ~position : store(context, offsetSecondsRule, 0, position, zeroEnd);
      const [, , hours, minutes = 0, seconds = 0] = match;
      if (+hours > 23 || +minutes > 59 || +seconds > 59)
        throw new DateTimeException(`The offset ${match[0]} is out of range`);
      return store(context, offsetSecondsRule, secondsOf(match), position, position + match[0].length);
    },
  };
}

/** `GMT+8`, or in the full style `GMT+08:00`, with the locale's word for GMT. */
export function localizedOffset(isFull: boolean): Element {
  const prefix = perLocale(
    'GMT',
    (locale) =>
      /\p{L}+/u.exec(
        partOf(gregorianFormat(locale, { timeZone: 'Etc/GMT-1', timeZoneName: 'short' }), 0, 'timeZoneName'),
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
        : store(context, offsetSecondsRule, secondsOf(match), position, start + match[0].length);
    },
  };
}
