import { quarterOfYearRule } from '@t/core/internal';
import { perLocale } from '../../names/field-names.js';
import { quarterNames } from '../../names/quarter-names.js';
import type { Element } from '../element.js';
import { choices, entriesOf, named } from './text.js';

const anyStyle = /* @__PURE__ */ perLocale('Quarters', (locale) =>
  choices([0, 1, 2, 3, 4].flatMap((style) => entriesOf(quarterNames(style, locale)))),
);

export function quarterText(style: number): Element {
  const names = perLocale(`Quarters ${style}`, (locale) => quarterNames(style, locale));
  const strict = perLocale(`Quarter choices ${style}`, (locale) => choices(entriesOf(names(locale))));
  return named(
    quarterOfYearRule,
    (quarter, { locale }) => names(locale)[quarter as number],
    ({ isStrict, locale }) => (isStrict ? strict(locale) : anyStyle(locale)),
  );
}
