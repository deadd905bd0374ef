import type { Long } from '@t/core';
import { gregorianFormat, hourOfDayRule, minuteOfHourRule, partOf, ROOT, wordsOf } from '@t/core/internal';
import { cachedNames, perLocale, WIDTHS, type Namer } from '../../names/field-names.js';
import {
  lacks,
  matchText,
  printField,
  store,
  write,
  type Element,
  type Parsing,
  type Printing,
  type Rule,
} from '../element.js';
import { MAX_WIDTH, NORMAL, NumberElement } from './number.js';

export type Choice<V = Long> = readonly [name: string, value: V];

/** Longest first. Of equal names the last wins, as in the JDK: a narrow `J` reads as July. */
export function choices<V>(entries: Iterable<Choice<V>>): Choice<V>[] {
  return [...new Map(entries)].filter(([name]) => name).sort((a, b) => b[0].length - a[0].length);
}

export function entriesOf(names: readonly string[]): Choice<number>[] {
  return names.flatMap((name, value) => [[name, value] as const]);
}

export function choose<V>(
  context: Parsing,
  text: string,
  position: number,
  list: readonly Choice<V>[],
  anySpace?: true,
): { value: V; end: number } | undefined {
  // Where the first letter must match as it stands, most names can be passed over by it.
  const isExact = !context.anyCase && context.isStrict && !anySpace;
  const first = text.charCodeAt(position);
  for (const choice of list) {
    if (isExact && first !== choice[0].charCodeAt(0)) continue;
    const end = matchText(context, text, position, choice[0], anySpace);
    if (end >= 0) return { value: choice[1], end };
  }
}

/** Lenient parsing takes a number too, and so does a field without names. */
function parseName(
  context: Parsing,
  text: string,
  position: number,
  rule: Rule,
  list: readonly Choice[],
  anySpace?: true,
): number {
  const chosen = choose(context, text, position, list, anySpace);
  if (!chosen)
    return context.isStrict && list.length
      ? ~position
      : new NumberElement(rule, 1, MAX_WIDTH, NORMAL).parse(context, text, position);
  const { value, end } = chosen;
  if (!context.isStrict && text[end - 1] === '.') context.afterDot = end;
  return store(context, rule, value, position, end);
}

/** A field by name. A value without a name prints as a number. */
export function named(
  rule: Rule,
  nameOf: (value: Long, context: Printing) => string | undefined,
  choicesFor: (context: Parsing) => readonly Choice[],
  anySpace?: true,
): Element {
  return {
    format: printField(rule, (value, context) => nameOf(value, context) ?? `${value}`),
    parse(context, text, position) {
      return parseName(context, text, position, rule, choicesFor(context), anySpace);
    },
  };
}

/** A field by its names in the locale and the calendar of each call. */
export function text(rule: Rule, style: number, namer: Namer): Element {
  const { label } = rule;
  const names = cachedNames(label, style, namer);
  let strict: ((locale: string) => Choice[]) | undefined;
  return {
    format: printField(
      rule,
      (value, context) =>
        (context._tCalendar?._names(label, style, context) ?? names(context.locale))[value as number] ?? `${value}`,
    ),
    parse(context, source, position) {
      strict ??= perLocale(`Names ${label} ${style}`, (locale) => choices(entriesOf(names(locale))));
      const list =
        context.found._tCalendar?._choices(label, style, context) ??
        context.lenientNames?.(label, context.locale) ??
        strict(context.locale);
      return parseName(context, source, position, rule, list);
    },
  };
}

const MILLIS_PER_MINUTE = 60_000;

/** A period starts on a whole hour, but noon and midnight last only a minute. So two names for each hour tell them all. */
export function dayPeriodNames(format: Intl.DateTimeFormat): string[] {
  return Array.from({ length: 48 }, (_, slot) =>
    partOf(format, ((slot >> 1) * 60 + (slot & 1)) * MILLIS_PER_MINUTE, 'dayPeriod'),
  );
}

function slotOf(minuteOfDay: number): number {
  return Math.floor(minuteOfDay / 60) * 2 + Math.sign(minuteOfDay % 60);
}

/** `tables` has the names to print first, then any others that lenient parsing takes. */
export function dayPeriod(tables: (locale: string) => string[][], anySpace?: true): Element {
  return {
    format(context) {
      const hour = context.read(hourOfDayRule);
      return hour === undefined
        ? lacks(context, hourOfDayRule.label)
        : write(
            context,
            tables(context.locale)[0][slotOf(Number(hour) * 60 + Number(context.read(minuteOfHourRule) ?? 0))],
          );
    },
    parse(context, text, position) {
      const list = tables(context.locale)
        .slice(0, context.isStrict ? 1 : undefined)
        .flatMap((names) => names.map((name) => [name, (minute: number) => names[slotOf(minute)] === name] as const));
      const chosen = choose(context, text, position, choices(list), anySpace);
      if (chosen) context.found.dayPeriod = chosen.value;
      return chosen?.end ?? ~position;
    },
  };
}

export function dayPeriodText(style: number): Element {
  return dayPeriod(
    perLocale(`DayPeriod${style}`, (locale) =>
      [WIDTHS[style >> 1], ...WIDTHS].map((width) =>
        dayPeriodNames(
          gregorianFormat(wordsOf(locale), {
            hour: 'numeric',
            minute: 'numeric',
            hour12: true,
            dayPeriod: locale === ROOT ? undefined : width,
          }),
        ),
      ),
    ),
  );
}
