// Compares the names of zones with the JDK's. It uses no Node.js API, so that other engines can run it.
import { classes, pattern } from './library.js';

const { DateTimeFormatter, ZonedDateTime } = classes;

/**
 * The names that several zones share, with the one that is meant here. JDK 17 takes a rarer zone, or one that never has the name.
 * @type {Record<string, string>}
 */
const READ_OTHERWISE = {
  ACST: 'Australia/Adelaide',
  BST: 'Europe/London',
  BT: 'Europe/London',
  CLT: 'America/Santiago',
  'Chile Time': 'America/Santiago',
  GST: 'Asia/Dubai',
  GT: 'Asia/Dubai',
  HADT: 'America/Adak',
  HAST: 'America/Adak',
  IDT: 'Asia/Jerusalem',
  IST: 'Asia/Kolkata',
  IT: 'Asia/Kolkata',
  MT: 'America/Denver',
};

/** Releases of CLDR, or its locales, give these to different zones, and the host's meaning wins. */
const MOVED_BY_CLDR = /^(Samoa (Standard )?Time|Hawaii-Aleutian Time|HAT)$/;

/**
 * @template T
 * @param {() => T} call
 * @returns {T | string}
 */
function attempt(call) {
  try {
    return call();
  } catch (error) {
    return error.message;
  }
}

/**
 * Where the JDK reads a name as a zone with another offset than the one that it printed, either offset will do.
 * @param {import('@t/offset').ZonedDateTime | string} read
 * @param {string} name
 * @param {string} printed
 * @param {string} byJdk
 */
function misreading(read, name, printed, byJdk) {
  if (typeof read === 'string') return read;
  if (name in READ_OTHERWISE) return `${read.getZone()}` === READ_OTHERWISE[name] ? undefined : `${read}`;
  if (MOVED_BY_CLDR.test(name)) return /Pago_Pago|Apia|Honolulu|Adak|St_Johns/.test(`${read}`) ? undefined : `${read}`;
  // An engine's tz data may be older than the JDK's.
  if ([printed, byJdk].some((text) => text.endsWith(`[${read.getZone()}]`))) return undefined;
  const offsets = [printed, byJdk].map((text) => /T12:00([^[]+)/.exec(text)?.[1]);
  return offsets.includes(`${read.getOffset()}`) ? undefined : `${read}`;
}

/**
 * Parses each `[run, value, text, reading]` in every way. Returns the distinct failures.
 * @param {string[][]} cases
 */
export function checkReading(cases, locale = 'en-US') {
  const formats = Object.fromEntries(
    ['z', 'zzzz', 'v', 'vvvv'].map((run) => {
      const letters = `yyyy-MM-dd HH:mm ${run}`;
      return [
        run,
        { formatter: DateTimeFormatter.ofPattern(letters, locale), compiled: pattern.compile(letters, locale) },
      ];
    }),
  );
  const failures = cases.flatMap(([run, printed, text, byJdk]) => {
    const { formatter, compiled } = formats[run];
    const name = text.slice('yyyy-MM-dd HH:mm '.length);
    const byClass = attempt(() => ZonedDateTime.parse(text, formatter));
    const byFunction = attempt(() => ZonedDateTime.fromPlain(pattern.parseZonedDateTime(compiled, text)));
    const wrong = `${byClass}` === `${byFunction}` ? misreading(byClass, name, printed, byJdk) : `${byFunction}`;
    return wrong ? `${run} '${name}' of ${printed}: JDK ${byJdk}, got ${wrong}` : [];
  });
  return [...new Set(failures)];
}

/**
 * The zones whose `z`, with abbreviations, is not the JDK's: `[zone, the JDK's, ours]`.
 * @param {string[][]} cases
 */
export function otherAbbreviations(cases) {
  const formatter = DateTimeFormatter.ofPattern('z', 'en-US').withZoneAbbreviations();
  const rows = cases.flatMap(([run, printed, text]) => {
    const value = run === 'z' && ZonedDateTime.parse(printed);
    const [theirs, ours] = [text.split(' ')[2], value && formatter.format(value)];
    return value && theirs !== ours ? `${value.getZone()}\t${theirs}\t${ours}` : [];
  });
  return [...new Set(rows)].map((row) => row.split('\t'));
}
