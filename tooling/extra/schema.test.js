// tRPC takes any Standard Schema as a procedure's input.
import { schemaOf, Timestamp } from '@t/extra';
import * as L from '@t/format/fns/layout';
import { LocalDate, Month } from '@t/local';
import * as Dates from '@t/local/fns/local-date';
import { ZoneId, ZoneOffset } from '@t/offset';
import { initTRPC } from '@trpc/server';
import { expect, test } from 'vitest';

const short = L.layout`${L.day} ${L.shortMonth} ${L.year}`;
const trpc = initTRPC.create();
const callerOf = (schema) =>
  trpc.router({ echo: trpc.procedure.input(schema).query(({ input }) => input) }).createCaller({});

test.each([
  ['a class', schemaOf(LocalDate), '1970-01-02', LocalDate.ofEpochDay(1)],
  ['a module', schemaOf(Dates), '1970-01-01', 0],
  ['a function', schemaOf(Timestamp.parseLocalDate), '1970-01-02', LocalDate.ofEpochDay(1)],
  ['a layout', schemaOf(L.parseLocalDate, short, 'de'), '2 JAN 1970', 1],
  ['a class with a layout', schemaOf(LocalDate, L.toFormatter(short, 'fr')), '2 janv 1970', LocalDate.ofEpochDay(1)],
])('a schema of %s gives the value, or a bad request with the reason', async (_, schema, text, value) => {
  const caller = callerOf(schema);
  expect(await caller.echo(text)).toEqual(value);
  await expect(caller.echo('soon')).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    message: expect.stringContaining("Cannot parse 'soon'"),
  });
  await expect(caller.echo(null)).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    message: 'Expected a string, got null',
  });
});

test.each([
  ['a tryParse of the functions', Dates.tryParse, '1970-01-01', 0],
  ['a tryParse of a class', LocalDate.tryParse, '1970-01-01', LocalDate.EPOCH],
  ['a region', ZoneId.of, 'Asia/Tokyo', ZoneId.of('Asia/Tokyo')],
  ['an offset', ZoneOffset.of, 'Z', ZoneOffset.UTC],
  ['a constant', Month.valueOf, 'MAY', Month.MAY],
  ['a parser that gives NaN', Date.parse, '1970-01-01', 0],
])('%s gives an issue for what it does not read', (_, parse, text, value) => {
  const { validate } = schemaOf(parse)['~standard'];
  expect(validate(text)).toEqual({ value });
  for (const garbage of ['garbage', 'no zone?'])
    expect(validate(garbage)).toEqual({ issues: [{ message: expect.stringContaining(garbage) }] });
});

test.each([
  ['a class', [LocalDate], '1970-01-02'],
  ['a module', [Dates], '1970-01-02'],
  ['a tryParse', [LocalDate.tryParse], '1970-01-02'],
  ['a class with a formatter', [LocalDate, L.toFormatter(short, 'en')], '2 Jan 1970'],
  ['a layout', [L.parseLocalDate, L.layout`${L.day}.${L.month}.${L.year}`], '2.1.1970'],
  ['a layout with a locale', [L.parseLocalDate, short, 'fr'], '2 janv. 1970'],
])('a schema of %s takes the message for end users', async (_, source, text) => {
  const caller = callerOf(schemaOf(...source, { message: 'Enter a date' }));
  expect(await caller.echo(text)).toEqual(await callerOf(schemaOf(...source)).echo(text));
  for (const input of ['soon', null])
    await expect(caller.echo(input)).rejects.toMatchObject({ message: 'Enter a date' });
  const { validate } = schemaOf(...source, { message: (input) => `${input}?` })['~standard'];
  expect(validate('soon')).toEqual({ issues: [{ message: 'soon?' }] });
});

test("the program's own mistake is no issue of the input", () => {
  expect(() => schemaOf(L.parseLocalDate, L.year)['~standard'].validate('2024')).toThrow('needs a part');
  expect(() => schemaOf(LocalDate, 'Enter a date')).toThrow('a formatter or { message }');
  expect(() => schemaOf(Dates, L.toFormatter(short))).toThrow(TypeError);
  expect(() => schemaOf(short)).toThrow('Expected a type with parse, or a function');
});
