// The steps that switch on lenient and case-insensitive parsing. They bring what that needs, as no pattern letter can ask for it.
import { caseFold } from '../../names/case-fold.js';
import { hostMonthNames } from '../../names/host-months.js';
import type { AnyCase, Element } from '../element.js';
import { namesOf, perLocale } from '../../names/field-names.js';
import { effect } from '../elements/structure.js';
import { choices, entriesOf, type Choice } from '../elements/text.js';

/** Every style's names. A month's short names go with or without a dot. */
function allNames(label: string, locale: string): Choice[] {
  const all = [0, 1, 2, 3, 4, 5].flatMap((style) => entriesOf(namesOf(label, style, locale)));
  // The narrow forms, which Intl does not give.
  if (all[0]?.[0] === 'AM') all.push(['a', 0], ['p', 1]);
  const months =
    label === 'MonthOfYear'
      ? hostMonthNames(locale).map(([name, month]) => [name.replace(/\.$/, ''), month] as const)
      : [];
  return choices([...months.map(([name, month]) => [`${name}.`, month] as const), ...months, ...all]);
}

const lenientNames = (label: string, locale: string): Choice[] =>
  perLocale(label, () => allNames(label, locale))(locale);

let hostZoneIds: Map<string, string> | undefined;

const ANY_CASE: AnyCase = {
  fold: caseFold,
  spellZoneId(id) {
    const lower = id.toLowerCase();
    hostZoneIds ??= new Map(['Z', ...Intl.supportedValuesOf('timeZone')].map((name) => [name.toLowerCase(), name]));
    // The host lists no aliases, so for those the usual capitals must do.
    return [hostZoneIds.get(lower) ?? id, lower.replace(/(^|[/_])\w/g, (first) => first.toUpperCase())];
  },
};

export const caseSensitive = (isOn: boolean): Element =>
  effect((context) => (context.anyCase = isOn ? undefined : ANY_CASE));

export const strict = (isOn: boolean): Element =>
  effect((context) => {
    context.isStrict = isOn;
    context.lenientNames = isOn ? undefined : lenientNames;
  });
