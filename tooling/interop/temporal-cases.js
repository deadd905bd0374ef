// Conversions to and from an implementation of Temporal, as cases that any engine can run.
import { Duration, Instant, Period } from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from '@t/local';
import { OffsetDateTime, ZonedDateTime } from '@t/offset';
import { fromTemporal, toTemporal } from '@t/offset/interop';

/** @import { Case } from '../engines/cases.js' */

/**
 * Our type, its text, Temporal's type, and Temporal's text where that differs.
 * @type {[{ parse(text: string): any }, string, string, string?][]}
 */
const COUNTERPARTS = [
  [Instant, '1969-12-31T23:59:59.123456789Z', 'Instant'],
  [Duration, 'PT-36H-0.000000001S', 'Duration', '-PT36H0.000000001S'],
  [Duration, 'PT0S', 'Duration'],
  [Period, 'P1Y2M3D', 'Duration'],
  [LocalDate, '-0044-03-15', 'PlainDate', '-000044-03-15'],
  [LocalTime, '10:15:30.000000001', 'PlainTime'],
  [LocalDateTime, '2007-12-03T10:15:30', 'PlainDateTime'],
  [YearMonth, '2007-12', 'PlainYearMonth'],
  [MonthDay, '--02-29', 'PlainMonthDay', '02-29'],
  [ZonedDateTime, '2024-10-27T02:30:01+01:00[Europe/Paris]', 'ZonedDateTime'],
];

/**
 * Stricter than `equals`: the classes and all the fields must agree, and -0 is not 0.
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
function isSame(a, b) {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || !a || a.constructor !== b?.constructor) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/**
 * Cases for `failuresOf`.
 * @param {any} Temporal
 * @returns {Case[]}
 */
export const temporalCases = (Temporal) => [
  ...COUNTERPARTS.flatMap(
    /** @returns {Case[]} */ ([type, text, counterpart, printed = text]) => {
      const converted = () => toTemporal(type.parse(text), Temporal);
      return [
        [`${text} becomes a Temporal.${counterpart}`, () => converted() instanceof Temporal[counterpart], 'true'],
        [`${text} keeps its value`, converted, printed],
        [`${text} comes back the same`, () => isSame(fromTemporal(converted()), type.parse(text)), 'true'],
      ];
    },
  ),
  ...Object.entries({ EST: '-05:00', MST: '-07:00', HST: '-10:00', ROC: '+08:00' }).map(
    /** @returns {Case} */ ([zone, offset]) => [
      `the zone ${zone} keeps its rules`,
      () =>
        /** @type {ZonedDateTime} */ (fromTemporal(Temporal.ZonedDateTime.from(`2024-01-01T00:00[${zone}]`)))
          .plus({ months: 6 })
          .toOffsetDateTime(),
      `2024-07-01T00:00${offset}`,
    ],
  ),
  [
    'an offset becomes the zone',
    () => toTemporal(OffsetDateTime.parse('2007-12-03T10:15+01:00'), Temporal),
    '2007-12-03T10:15:00+01:00[+01:00]',
  ],
  [
    'another calendar becomes ISO',
    () => fromTemporal(Temporal.PlainDate.from('2024-03-01[u-ca=gregory]')),
    '2024-03-01',
  ],
  ["a date beyond Temporal's range is refused", () => toTemporal(LocalDate.MAX, Temporal), /^DateTimeException/],
  ['a period of mixed signs is refused', () => toTemporal(Period.of(1, -1, 0), Temporal), /^DateTimeException/],
  [
    'a duration of months and hours is refused',
    () => fromTemporal(Temporal.Duration.from('P1MT1H')),
    /part Period and part Duration/,
  ],
  ['a Date is refused', () => fromTemporal(new Date()), /^TypeError/],
];
