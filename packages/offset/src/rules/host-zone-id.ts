// The name of the host's zone. Intl takes some 30 microseconds to tell it, and it can change while a program runs.

/** Undefined on a host without Intl. */
export const intlZoneId = (): string | undefined => globalThis.Intl?.DateTimeFormat().resolvedOptions().timeZone;

/** How long a name is taken to hold while the host's clocks show no change. */
const TRUSTED_MILLIS = 1000;

let last: { readonly id: string | undefined; readonly signs: readonly unknown[] } | undefined;

/**
 * Cheap signs of the zone. Its local mean time in 1800 tells it from all but those with the same rules, and the second
 * of the clock has even those asked for again soon.
 */
const signsNow = (): unknown[] => [
  new Date(1800, 0).getTime(),
  new Date().getTimezoneOffset(),
  Math.floor(Date.now() / TRUSTED_MILLIS),
  globalThis.Intl?.DateTimeFormat,
];

export const hostZoneId = (): string | undefined => {
  const signs = signsNow();
  if (!last?.signs.every((sign, i) => sign === signs[i])) last = { id: intlZoneId(), signs };
  return last.id;
};
