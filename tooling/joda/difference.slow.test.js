import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { root } from '../workspace/commands.js';
import { compare } from './difference.js';

const page = readFileSync(join(root, 'docs/migration.md'), 'utf8');
const CALLS_EACH = 60;

const member = (pattern) => (difference) => pattern.test(difference.member);
const throws = (outcome) => outcome.startsWith('throws');

/** Each row of the page's table of differences that a seeded call shows, by the start of its first cell. */
const ROWS = {
  Ranges: ({ member, call, theirs, ours }) =>
    (/appendFraction/.test(member) && /EpochDay|Year|Proleptic|InstantSeconds/.test(call)) ||
    /999999|365961662|1000000-|9007199254740991|PT8765820000H/.test(theirs) ||
    (/Millennia|Centuries/.test(call) && !throws(ours) && throws(theirs)),
  'Summer time after 2499': ({ theirs, ours }) =>
    [theirs, ours].every((text) => /(2[5-9]|[3-9]\d|\d{3})\d\d-.*\[\w+\//.test(text)),
  '256 or more': ({ call }) => /\d{3}.*(QuarterYears|HalfDays)|(QuarterYears|HalfDays).*, number \d{3}/.test(call),
  '`hashCode`': member(/hashCode$/),
  '`name()`': member(/Field\.(name|displayName)$/),
  'The text of `IsoChronology`': ({ theirs, ours }) => theirs.replace('IsoChronology', 'ISO') === ours,
  '`chronology()`': member(/^DateTimeFormatter\.chronology$/),
  '`toString` and `toJSON`': member(/^(DateTimeFormatter|ZoneRules)\.to(String|JSON)$/),
  '`ZoneId.SYSTEM`': member(/SYSTEM$/),
  '`getAvailableZoneIds`': member(/getAvailableZoneIds$/),
  '`Duration.toMillis`': (difference) =>
    member(/^Duration\.toMillis$/)(difference) ||
    (/^Instant\.until|between$/.test(difference.member) && /Z .*Millis|Millis .*Z,/.test(difference.call)),
  'Queries on parsed fields': (difference) =>
    member(/parseUnresolved$/)(difference) ||
    (member(/^DateTimeFormatter\.parse$/)(difference) && /(null|undefined)$/.test(difference.theirs)),
  '`OffsetDateTime.isSupported': ({ member, call, theirs }) =>
    /isSupported|queryFrom/.test(member) && /T[\d:.]+(Z|[+-][\d:]+)[ )]/.test(call) && /false|null/.test(theirs),
  '`valueOf`': member(/valueOf$/),
  'Arguments that make no sense': (difference) =>
    member(/^ValueRange\.of$|^DecimalStyle\.with|padNext$|appendLiteral$|^ChronoUnit\.compareTo$/)(difference) ||
    (/range/i.test(difference.member) && /QuarterOfYear/.test(difference.call)),
  'Calls that js-joda refuses': ({ theirs, ours }) => throws(theirs) && !throws(ours),
  'Which exception': (difference) =>
    throws(difference.theirs) &&
    throws(difference.ours) &&
    (/a crash/.test(difference.theirs) ||
      member(/\.(with|adjustInto|between|until|appendValueReduced|of|atTime|ofSecondOfDay)$|^nativeJs$/)(difference)),
};

test("every member of js-joda's typings gives its results, but for the rows of the page", () => {
  vi.useFakeTimers({ now: Date.UTC(2023, 10, 14), toFake: ['Date'] });
  const { calls, differences } = compare(CALLS_EACH);
  vi.useRealTimers();
  expect(calls).toBeGreaterThan(50_000);
  expect(
    differences.filter((difference) => !Object.values(ROWS).some((holds) => holds(difference))).slice(0, 20),
  ).toEqual([]);
  expect(Object.keys(ROWS).filter((row) => !differences.some(ROWS[row]))).toEqual([]);
  expect(Object.keys(ROWS).filter((row) => !page.includes(`\n| ${row}`))).toEqual([]);
});
