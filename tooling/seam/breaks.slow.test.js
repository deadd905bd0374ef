// The seam's snapshot notices each kind of break, and lets the harmless changes pass.
import { describe, expect, test } from 'vitest';
import { releases } from '../promises/releases.js';
import { describeSeam, unmet } from '../seam/describe.js';
import { root } from '../workspace/commands.js';

const released = releases().flatMap(({ seam }) => seam ?? []);

/** The released lines that are lost once each `[_, file, text, replacement]` has been made in today's source. */
function lostAfter(changes) {
  const editOf = (file) => (source) =>
    changes
      .filter((change) => change[1] === file)
      .reduce((edited, [, , text, replacement]) => {
        if (!edited.includes(text)) throw new Error(`${file} no longer has '${text}'`);
        return edited.replaceAll(text, replacement);
      }, source);
  const edits = Object.fromEntries(changes.map(([, file]) => [file, editOf(file)]));
  return unmet(released, describeSeam(root, edits).offered);
}

describe('the snapshot notices', () => {
  const BREAKS = [
    ['an internal name that is gone', 'core/src/internal.ts', '  floorMod,\n', '', '@t/core/internal floorMod('],
    [
      'parameters that changed places',
      'core/src/retired.ts',
      'date: number, time: number',
      'time: number, date: number',
      '@t/core/internal printQuickly(',
    ],
    [
      'a new parameter that is not optional',
      'core/src/arithmetic/long.ts',
      'toBigInt = (value: Long',
      'toBigInt = (value: Long, name: string',
      '@t/core/internal toBigInt(',
    ],
    [
      'a change to a type that a signature only names',
      'core/src/arithmetic/calendar.ts',
      '(year: number, month: number, day: number) => T',
      '(day: number, month: number, year: number) => T',
      '@t/core DateMaker =',
    ],
    ['a renamed `_` member', 'core/src/base/accessor.ts', '_same', '_checked', '@t/core Accessor#_same'],
    [
      'a `_` member of another type',
      'local/src/local-time.ts',
      '_time: PlainLocalTime',
      '_time: bigint',
      '@t/local LocalTime#_time',
    ],
    [
      'a renamed `_` member that no type declares',
      'core/src/base/field-access.ts',
      '_offsetTo',
      '_withOffset',
      '@t/core knows _offsetTo',
    ],
    [
      'a new member that subclasses must have',
      'core/src/base/temporal-value.ts',
      'abstract get _parts(): number;',
      'abstract get _parts(): number; abstract _more(): void;',
      '@t/core OrderedValue requires',
    ],
    [
      'a method that left a base class',
      'local/src/base/time-based.ts',
      'plusHours(',
      'addHours(',
      '@t/local TimeBased#plusHours',
    ],
    [
      'a constructor with other arguments',
      'local/src/local-date-time.ts',
      'readonly _date: PlainLocalDate,\n    readonly _time: PlainLocalTime,',
      'readonly _time: PlainLocalTime,\n    readonly _date: PlainLocalDate,',
      '@t/local LocalDateTime new',
    ],
    [
      'a number that was written in place',
      'core/src/base/constructor-key.ts',
      '0.31',
      '0.32',
      '@t/core/internal KEY =',
    ],
    [
      'a number that is worked out from a changed one',
      'core/src/rules/parts.ts',
      'WEEKDAY = 64',
      'WEEKDAY = 512',
      '@t/core/internal DATE =',
    ],
  ];
  const lost = lostAfter(BREAKS);

  test.each(BREAKS)('%s', (...row) => {
    expect(lost).toContainEqual(expect.stringContaining(row.at(-1)));
  });
});

test('the snapshot lets the seam grow, and lets go what no dependant takes', () => {
  const HARMLESS = [
    ['a new name', 'core/src/internal.ts', '  floorMod,\n', '  floorMod,\n  floorMod as modulo,\n'],
    [
      'an optional parameter',
      'core/src/arithmetic/long.ts',
      'toBigInt = (value: Long',
      "toBigInt = (value: Long, name = ''",
    ],
    ["a cache's size", 'core/src/intl/implementation.ts', 'MAX_FORMATS = 100', 'MAX_FORMATS = 50'],
    ['a `_` member of its own', 'offset/src/base/zoned-value.ts', '_atOverlap', '_inOverlap'],
  ];
  expect(lostAfter(HARMLESS)).toEqual([]);
});
