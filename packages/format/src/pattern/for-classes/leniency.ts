// The steps that switch on lenient and case-insensitive parsing. They bring what that needs, as no pattern letter can ask for it.
import { wordsOf } from '@t/core/internal';
import { hostMonthNames } from '../../names/host-months.js';
import { foldName } from '../../names/key.js';
import { spellZoneId } from '../../names/zone-spelling.js';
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
      ? hostMonthNames(wordsOf(locale)).map(([name, month]) => [name.replace(/\.$/, ''), month] as const)
      : [];
  return choices([...months.map(([name, month]) => [`${name}.`, month] as const), ...months, ...all]);
}

const lenientNames = (label: string, locale: string): Choice[] =>
  perLocale(label, () => allNames(label, locale))(locale);

const ANY_CASE: AnyCase = {
  // Decomposed, since a text is folded a character at a time.
  fold: (text) => foldName(text).normalize('NFD'),
  spellZoneId: (id) => [spellZoneId(id)],
};

export const caseSensitive = (isOn: boolean): Element =>
  effect((context) => (context.anyCase = isOn ? undefined : ANY_CASE));

export const strict = (isOn: boolean): Element =>
  effect((context) => {
    context.isStrict = isOn;
    context.lenientNames = isOn ? undefined : lenientNames;
  });
