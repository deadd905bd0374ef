import { locales } from '../generate/sources.js';

/** @typedef {{ right: number, refused: string[], wrong: string[] }} Tally */

/** Every locale of CLDR that the host has data for. */
export const hostLocales = Intl.DateTimeFormat.supportedLocalesOf(locales);
export const STYLES = /** @type {const} */ (['full', 'long', 'medium', 'short']);

/**
 * A seeded source of moments from 2000 to 2067, the years on which every two-digit form agrees.
 * @param {number} seed
 */
export function randomMoments(seed) {
  let state = seed;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () => Date.UTC(2000, 0, 2) + Math.floor(next() * 67 * 365) * 86_400_000 + Math.floor(next() * 86_400) * 1000;
}
