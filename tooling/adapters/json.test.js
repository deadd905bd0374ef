import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reducersOf, registerWithSuperjson, reviversOf, transport, transportOf } from '@t/adapters/json';
import { Instant } from '@t/core';
import { DateRange, Interval } from '@t/extra';
import { DayOfWeek, LocalDate, Month } from '@t/local';
import { ZoneId, ZoneOffset } from '@t/offset';
import * as devalue from 'devalue';
import fc from 'fast-check';
import { SuperJSON } from 'superjson';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { SEEDED, VALUES } from '../laws/values.js';
import { bundle } from '../size/bundle.js';
import { root } from '../workspace/commands.js';
import { emptyProject, removeScratchFolders, WITHIN_TOOLING } from '../workspace/project.js';

const spanOf = (Span, ends) => fc.tuple(ends, ends).map((both) => Span.of(...both.sort((a, b) => a.compareTo(b))));
const EVERY_TYPE = {
  ...VALUES,
  Month: fc.constantFrom(...Month.values()),
  DayOfWeek: fc.constantFrom(...DayOfWeek.values()),
  ZoneOffset: VALUES.OffsetTime.map(ZoneOffset.from),
  ZoneId: VALUES.ZonedDateTime.map(ZoneId.from),
  DateRange: spanOf(DateRange, VALUES.LocalDate),
  Interval: spanOf(Interval, VALUES.Instant),
};

function superjsonWith(table) {
  const superjson = new SuperJSON();
  registerWithSuperjson(superjson, table);
  return superjson;
}

const devalueWith = (table) => ({
  stringify: (value) => devalue.stringify(value, reducersOf(table)),
  parse: (text) => devalue.parse(text, reviversOf(table)),
});

test('the transport has every value type', () => {
  expect(Object.keys(transport).sort()).toEqual(Object.keys(EVERY_TYPE).sort());
});

describe.each([
  ['superjson', superjsonWith],
  ['devalue', devalueWith],
])('through %s', (_, wireWith) => {
  const wire = wireWith(transport);

  test.each(Object.entries(EVERY_TYPE))('%s arrives as itself', (_, values) => {
    const sent = fc
      .sample(values, { ...SEEDED, numRuns: 50 })
      .map((value) => ({ value, byValue: new Map([[value, `${value}`]]) }));
    expect(wire.parse(wire.stringify(sent))).toStrictEqual(sent);
  });

  test('other data stays as it is, even with our key', () => {
    const sent = [{ _typeName: 'LocalDate' }, '2024-02-29', 19_782, new Date(0), null];
    expect(wire.parse(wire.stringify(sent))).toStrictEqual(sent);
  });

  test('a changed text is refused', () => {
    const text = wire.stringify({ due: LocalDate.of(2024, 2, 29) });
    expect(() => wire.parse(text.replace('2024', '2023'))).toThrow("Cannot parse '2023-02-29'");
    expect(() => wire.parse(text.replace('"2024-02-29"', '19782'))).toThrow('Expected a string');
  });

  test.each(['Instant', 'constructor', '__proto__', 'toString'])(
    'the name %s reaches nothing outside the table',
    (name) => {
      const some = wireWith(transportOf(LocalDate));
      const text = some.stringify({ due: LocalDate.EPOCH });
      expect(some.parse(text)).toEqual({ due: LocalDate.EPOCH });
      expect(() => some.parse(text.replace('LocalDate', name))).toThrow();
      expect([transport.constructor, transportOf()[name], reviversOf(transportOf())[name]]).toEqual(
        Array(3).fill(undefined),
      );
    },
  );
});

test('a part of the transport has the same names, and takes only classes', () => {
  expect(Object.keys(transportOf(Instant, ZoneId, ZoneOffset, Month))).toEqual([
    'Instant',
    'ZoneId',
    'ZoneOffset',
    'Month',
  ]);
  expect(() => transportOf('LocalDate')).toThrow('Expected a class such as LocalDate');
  expect(() => transportOf(Date)).toThrow('Expected a class such as LocalDate');
});

test('a bundle keeps only the types that it names', async () => {
  const code = await bundle(
    "import { reducersOf, transportOf } from '@t/adapters/json'; import { Month } from '@t/local'; export default reducersOf(transportOf(Month));",
    `${root}/tooling`,
  );
  expect(Object.keys(transport).filter((name) => code.includes(`return"${name}"`))).toEqual(['Month']);
});

test('so does Vite with the whole transport', async () => {
  const input = join(emptyProject(WITHIN_TOOLING), 'main.js');
  writeFileSync(
    input,
    "import { transport } from '@t/adapters/json'; globalThis.transport = { Month: transport.Month };",
  );
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input } },
  });
  removeScratchFolders();
  expect(Object.keys(transport).filter((name) => output[0].code.includes(`return\`${name}\``))).toEqual(['Month']);
});
