// How a locale counts weeks. Not from Intl, as only some engines tell the first day and newer ones no longer tell the
// minimal days. The callers bring CLDR's lists of regions.
const DAY_KEYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const FRIDAY = 5;

/** A locale without a region counts as its likeliest one. */
export const regionOf = (tag: string): string =>
  /-rg-(\w\w)/.exec(tag)?.[1].toUpperCase() ?? new Intl.Locale(tag).maximize().region ?? '001';

/** `fromFriday` lists the regions whose weeks start on Friday, Saturday and Sunday. A tag's `fw` key overrides them. */
export function firstDayIn(tag: string, fromFriday: readonly string[]): number {
  const asked = DAY_KEYS.findIndex((day) => tag.includes(`-fw-${day}`));
  if (asked >= 0) return asked + 1;
  const region = regionOf(tag);
  const usual = fromFriday.findIndex((regions) => regions.includes(region));
  return usual < 0 ? 1 : FRIDAY + usual;
}
