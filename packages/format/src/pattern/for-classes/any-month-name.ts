import { monthOfYearRule } from '@t/core/internal';
import { namerOf } from '../../names/field-names.js';
import type { MonthNames } from '../../names/month-names.js';
import { store, type Element } from '../element.js';
import { text } from '../elements/text.js';

/** Longer than any name in CLDR. */
const MAX_NAME_LENGTH = 64;

export function anyMonthName(names: MonthNames, style: number): Element {
  const ofLocale = text(monthOfYearRule, style, namerOf(monthOfYearRule.label, style));
  return {
    format: ofLocale.format,
    parse(context, source, position) {
      // The look-up knows only the Gregorian months.
      if (context.found._tCalendar?._names(monthOfYearRule.label, style, context))
        return ofLocale.parse(context, source, position);
      for (let end = Math.min(source.length, position + MAX_NAME_LENGTH); end > position; end--) {
        const name = source.slice(position, end);
        // A name ends with its word, and the look-up must not be left to trim what the next step wants.
        const splitsWord = /^(\p{Script=Latin}{2}|\d\d)$/u.test(source.substr(end - 1, 2));
        if (splitsWord || name !== name.trim() || !names.candidates(name).length) continue;
        if (name.endsWith('.')) context.afterDot = end;
        return store(context, monthOfYearRule, names.parse(name).getValue(), position, end);
      }
      return ~position;
    },
  };
}
