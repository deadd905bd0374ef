// The sequences of the ISO constants, and the element for instants.
import * as core from '@t/core/internal';
import { isOffsetId } from '@t/offset/internal';
import { lacks, store, write, type Element, type Rule } from '../element.js';
import { choices, entriesOf, named } from '../elements/text.js';
import { EXCEEDS_PAD, FIXED_IN_RUN, fraction, NOT_NEGATIVE, NumberElement } from '../elements/number.js';
import { offset } from '../elements/offset.js';
import { Literal, parseApart, sectionOf } from '../elements/structure.js';
import { OFFSET_ID, zoneId } from '../elements/zone-id.js';
import { SMART, STRICT } from '../resolve/state.js';
import { caseSensitive, strict } from './leniency.js';
import { resolveAll } from './resolve-all.js';
import { settingsOf, type Settings } from './settings.js';
import { ZONE_RESOLVER } from './zoned-parsed.js';

export const regionId = (): Element => zoneId((zone) => (zone && isOffsetId(zone) ? undefined : zone));

const all = (...parts: (Element | string)[]): Element =>
  sectionOf(parts.map((part) => (typeof part === 'string' ? new Literal(part) : part)));
const optional = (...parts: (Element | string)[]): Element => sectionOf([all(...parts)], true);
const digits = (rule: Rule, min: number, max = min, reserved?: number): Element =>
  new NumberElement(rule, min, max, NOT_NEGATIVE, undefined, reserved);
const year = (rule: Rule): Element => new NumberElement(rule, 4, 10, EXCEEDS_PAD);
const localDate = (): Element =>
  all(year(core.yearRule), '-', digits(core.monthOfYearRule, 2), '-', digits(core.dayOfMonthRule, 2));
const hourMinute = (): Element => all(digits(core.hourOfDayRule, 2), ':', digits(core.minuteOfHourRule, 2));
const second = (): Element => all(':', digits(core.secondOfMinuteRule, 2));

const AS_MANY_AS_NEEDED = -1;

function fitFraction(time: string, digits: number): string {
  const [whole, grouped = ''] = time.split('.');
  const shown =
    digits === AS_MANY_AS_NEEDED ? grouped.replace(/0+$/, '') : grouped.padEnd(digits, '0').slice(0, digits);
  return shown ? `${whole}.${shown}` : whole;
}

/** Without `fractionDigits`, the fraction has groups of three. */
export function instant(fractionDigits?: number): Element {
  const fixed = fractionDigits === AS_MANY_AS_NEEDED ? undefined : fractionDigits;
  let fields: Element | undefined;
  return {
    format(context) {
      const seconds = context.read(core.instantSecondsRule);
      if (seconds === undefined) return lacks(context, core.instantSecondsRule.label);
      const { epochDay, nanoOfDay } = core.addUnits(
        core.makeInstant,
        0,
        Number(context.read(core.nanoOfSecondRule) ?? 0),
        seconds,
        core.NANOS_PER_SECOND,
      );
      const time = core.printTimeWithSeconds(nanoOfDay);
      const shown = fractionDigits === undefined ? time : fitFraction(time, fractionDigits);
      return write(context, `${core.printDate(epochDay)}T${shown}Z`);
    },
    parse(context, text, position) {
      fields ??= all(
        localDate(),
        'T',
        hourMinute(),
        second(),
        fraction(core.nanoOfSecondRule, fixed ?? 0, fixed ?? 9, true),
        OFFSET_ID,
      );
      const [end, values] = parseApart(fields, context, text, position);
      if (end < 0) return end;
      const value = (rule: Rule): number => Number(values.get(rule) ?? 0);
      const [hour, minute, seconds, nano] = [
        core.hourOfDayRule,
        core.minuteOfHourRule,
        core.secondOfMinuteRule,
        core.nanoOfSecondRule,
      ].map(value);
      let epochSecond;
      try {
        const date = core.dateIn(value(core.yearRule), value(core.monthOfYearRule), value(core.dayOfMonthRule));
        const time = core.instantTimeOf(hour, minute, seconds, nano);
        epochSecond = core.epochSecondOf(
          core.checkInstant(core.instantAt({ date, time }, core.checkOffset(value(core.offsetSecondsRule)))),
        );
      } catch {
        return ~position;
      }
      if (seconds === 60) context.found.isLeapSecond = true;
      return store(
        context,
        core.nanoOfSecondRule,
        nano,
        position,
        store(context, core.instantSecondsRule, epochSecond, position, end),
      );
    },
  };
}

function english(rule: Rule, list: string): Element {
  const names = ['', ...list.split(' ')];
  const options = choices(entriesOf(names));
  return named(
    rule,
    (value) => names[value as number],
    () => options,
  );
}

// As in the JDK, a constant with a date has the ISO chronology.
const HAS_DATE = true;
const NO_DATE = false;

function constant(description: string, hasChronology: boolean, parts: (Element | string)[], style = STRICT): Settings {
  const format = {
    element: all(...parts),
    description,
    letters: '',
    hasChronology,
    resolve: resolveAll,
    zones: ZONE_RESOLVER,
  };
  return settingsOf(format, undefined, style);
}

const anyCase = caseSensitive(false);
const date = localDate();
const time = all(hourMinute(), optional(second(), optional(fraction(core.nanoOfSecondRule, 0, 9, true))));
const dateTime = all(anyCase, date, 'T', time);
const offsetDateTime = all(dateTime, strict(false), OFFSET_ID, strict(true));
const region = optional('[', caseSensitive(true), regionId(), ']');

export const ISO_LOCAL_DATE: Settings = constant('ISO_LOCAL_DATE', HAS_DATE, [date]);
export const ISO_OFFSET_DATE: Settings = constant('ISO_OFFSET_DATE', HAS_DATE, [anyCase, date, OFFSET_ID]);
export const ISO_DATE: Settings = constant('ISO_DATE', HAS_DATE, [anyCase, date, optional(OFFSET_ID)]);
export const ISO_LOCAL_TIME: Settings = constant('ISO_LOCAL_TIME', NO_DATE, [time]);
export const ISO_OFFSET_TIME: Settings = constant('ISO_OFFSET_TIME', NO_DATE, [anyCase, time, OFFSET_ID]);
export const ISO_TIME: Settings = constant('ISO_TIME', NO_DATE, [anyCase, time, optional(OFFSET_ID)]);
export const ISO_LOCAL_DATE_TIME: Settings = constant('ISO_LOCAL_DATE_TIME', HAS_DATE, [dateTime]);
export const ISO_OFFSET_DATE_TIME: Settings = constant('ISO_OFFSET_DATE_TIME', HAS_DATE, [offsetDateTime]);
export const ISO_ZONED_DATE_TIME: Settings = constant('ISO_ZONED_DATE_TIME', HAS_DATE, [offsetDateTime, region]);
export const ISO_DATE_TIME: Settings = constant('ISO_DATE_TIME', HAS_DATE, [dateTime, optional(OFFSET_ID, region)]);
export const ISO_ORDINAL_DATE: Settings = constant('ISO_ORDINAL_DATE', HAS_DATE, [
  anyCase,
  year(core.yearRule),
  '-',
  digits(core.dayOfYearRule, 3),
  optional(OFFSET_ID),
]);
export const ISO_WEEK_DATE: Settings = constant('ISO_WEEK_DATE', HAS_DATE, [
  anyCase,
  year(core.isoWeekYearRule),
  '-W',
  digits(core.isoWeekRule, 2),
  '-',
  digits(core.dayOfWeekRule, 1),
  optional(OFFSET_ID),
]);
export const ISO_INSTANT: Settings = constant('ISO_INSTANT', NO_DATE, [anyCase, instant()]);
export const BASIC_ISO_DATE: Settings = constant('BASIC_ISO_DATE', HAS_DATE, [
  anyCase,
  digits(core.yearRule, 4, 4, 4),
  digits(core.monthOfYearRule, 2, 2, FIXED_IN_RUN),
  digits(core.dayOfMonthRule, 2, 2, FIXED_IN_RUN),
  optional(strict(false), offset('+HHMMss', 'Z'), strict(true)),
]);
export const RFC_1123_DATE_TIME: Settings = constant(
  'RFC_1123_DATE_TIME',
  HAS_DATE,
  [
    anyCase,
    strict(false),
    optional(english(core.dayOfWeekRule, 'Mon Tue Wed Thu Fri Sat Sun'), ', '),
    digits(core.dayOfMonthRule, 1, 2),
    ' ',
    english(core.monthOfYearRule, 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'),
    ' ',
    digits(core.yearRule, 4),
    ' ',
    hourMinute(),
    optional(second()),
    ' ',
    offset('+HHMM', 'GMT'),
  ],
  SMART,
);
