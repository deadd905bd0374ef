// How a locale counts weeks. Not from Intl, as only some engines tell the first day and newer ones no longer tell the
// minimal days. The callers bring CLDR's lists of regions.
import { intlCache } from './implementation.js';
import { MAX_TAGS } from './locale.js';
import { intlPart } from './optional-parts.js';

const DAY_KEYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const FRIDAY = 5;

const regions = /* @__PURE__ */ intlCache<string>(MAX_TAGS);

/** The value of one of a tag's Unicode keys. What follows `-x-` is private. */
export const keyIn = (tag: string, key: string): string | undefined =>
  tag.split('-x-')[0].split(`-${key}-`)[1]?.split('-')[0];

/** The region of a tag's `rg` key, or else of the tag itself. */
const writtenRegion = (tag: string): string | undefined =>
  (keyIn(tag, 'rg')?.slice(0, 2) ?? /^\w+(?:-\w{4})?-(\w\w\d?)\b/.exec(tag)?.[1])?.toUpperCase();

/** A locale without a region counts as its likeliest one. */
export const regionOf = (tag: string): string =>
  regions(tag, () => writtenRegion(tag) ?? new (intlPart('Locale'))(tag).maximize().region ?? '001');

/** `fromFriday` lists the regions whose weeks start on Friday, Saturday and Sunday. A tag's `fw` key overrides them. */
export const firstDayIn = (tag: string, fromFriday: readonly string[]): number => {
  const asked = DAY_KEYS.indexOf(keyIn(tag, 'fw') ?? '');
  if (asked >= 0) return asked + 1;
  const region = regionOf(tag);
  const usual = fromFriday.findIndex((regions) => regions.includes(region));
  return usual < 0 ? 1 : FRIDAY + usual;
};
