// Ordinary code that looks like a way to any member or any letter, and the neighbouring code that is one.
import { afterAll, describe, expect, test } from 'vitest';
import { removeProjects } from './bundlers.js';
import { check, dependency, MAKE, UNUSED } from './checking.js';

afterAll(removeProjects);

const HEAD = `${MAKE} import { DateTimeFormatter, DateTimeFormatterBuilder } from '@t/format';`;

/** `run` is given 'getYear' as `name`. The other module is imported as `other`. */
const program = (body, other = '') => ({
  'main.js': `${HEAD} import * as other from './other.js'; import { Base, keep } from 'kit';
    globalThis.run = async (name) => { ${body} };`,
  'other.js': `import { DateTimeFormatter } from '@t/format'; ${other}`,
  ...dependency('kit', 'export class Base {} export const keep = (value) => value;'),
});

describe('members are dropped, without a warning, with', () => {
  test.each([
    [
      'a computed read beside hasOwnProperty',
      'const has = Object.prototype.hasOwnProperty; return [keep(other.cell(keep({ getYear: 1 }), name)), has.call(date, name)]',
      'export const cell = (row, key) => row[key];',
      '1,false',
    ],
    [
      'a computed read beside apply',
      'return other.call(other.cell, keep({}), [keep({ getYear: date }), name])',
      'export const cell = (row, key) => row[key]; export function call(fn, ctx, a) { return fn.apply(ctx, a); }',
      '2024-01-31',
    ],
    [
      'a computed read in a function that a wrapper calls',
      'return other.once((row) => row[name])(keep({ getYear: date }))',
      'export const once = (fn) => function (...a) { const ctx = this; return fn.apply(ctx, a); };',
      '2024-01-31',
    ],
    [
      'a computed read beside a method that is bound to its object',
      'const api = keep({ load: () => date }); return [api.load.bind(api)(), keep({})[name]]',
      '',
      '2024-01-31,',
    ],
    [
      'a computed read that is passed with its row',
      'const row = keep({ getYear: date }); return keep({ render: (cell) => cell }).render(row[name], row)',
      '',
      '2024-01-31',
    ],
    [
      'a getLong that is no temporal',
      'class Bytes { getLong(at) { return at; } } return [new Bytes().getLong(8), date]',
      '',
      '8,2024-01-31',
    ],
    [
      'a getLong in a subclass, beside an isSupported of another class',
      'class Rows extends Base { getLong() { return 8; } } class Feature { static isSupported() { return true; } } return [new Rows().getLong(), Feature.isSupported(), date]',
      '',
      '8,true,2024-01-31',
    ],
    [
      'a computed call on a response from a function of its own',
      'return [await (await other.get("data:,4"))[keep("text")](), date]',
      'export async function get(url) { const response = await fetch(url); return response; }',
      '4,2024-01-31',
    ],
    [
      'a computed call on a response',
      'const response = await fetch("data:,4"); return [await response[keep("text")](), date]',
      '',
      '4,2024-01-31',
    ],
    [
      'a computed call on the response that then() is given',
      'return [await fetch("data:,4").then((response) => response[keep("json")]()), date]',
      '',
      '4,2024-01-31',
    ],
    [
      'a computed call on an object of a class of its own',
      'return [new other.Api()[name](), new other.Api().ask(name), date]',
      'import { Base } from "kit"; export class Api extends Base { getYear() { return 1; } ask(key) { return this[key](); } }',
      '1,1,2024-01-31',
    ],
    [
      'a computed call on what a function of its own makes',
      'return [other.make()[name](), other.store.actions[name](), date]',
      'export function make() { return { getYear: () => 1 }; } export const store = { actions: { getYear: () => 2 } };',
      '1,2,2024-01-31',
    ],
    [
      'a computed call on a list that is a parameter',
      'return other.step([() => date], name.length - 7)',
      'export const step = (steps, index) => steps[index]();',
      '2024-01-31',
    ],
    [
      'a name from a constant object',
      'return date[other.METHODS[name]](1)',
      'export const METHODS = { getYear: "plusYears", getDay: "plusDays" };',
      '2025-01-31',
    ],
  ])('%s', async (_, body, other, expected) => {
    const { code, warnings } = await check('esbuild', program(body, other), expected);
    expect([warnings, UNUSED.test(code)]).toEqual([[], false]);
  });

  test('an import that is only a type', async () => {
    const files = {
      'main.js': `${MAKE} import { show } from './show.ts'; globalThis.run = () => show(date);`,
      'show.ts': `import { ZoneId } from '@t/offset'; export const show = (it: object, zone?: ZoneId) => it;`,
    };
    const { code, warnings } = await check('esbuild', files, '2024-01-31');
    expect([warnings, UNUSED.test(code)]).toEqual([[], false]);
  });
});

describe('all is kept with', () => {
  test.each([
    [
      'a method that is read in one module and applied in another',
      'return other.call(other.cell(keep(date), name), keep(date))',
      'export const cell = (row, key) => row[key]; export const call = (fn, ctx) => fn.apply(ctx);',
    ],
    [
      'a method that waits in a map',
      'const found = new Map(); found.set(1, keep(date)[name]); return found.get(1).call(keep(date))',
      '',
    ],
    [
      'a method that waits in an object',
      'const job = keep({}); job.run = keep(date)[name]; return job.run.call(keep(date))',
      '',
    ],
    [
      'a method that a callback gets',
      'return other.withMethod(date, name, (method) => method.call(date))',
      'export const withMethod = (it, key, use) => use(it[key]);',
    ],
    ['a date that a promise gives', 'return (await new Promise((give) => give(date)))[name]()', ''],
    [
      'a date that an async function gives',
      'return (await other.later(date))[name]()',
      'export const later = async (it) => it;',
    ],
    [
      'a date in a constant object',
      'const box = { it: {} }; other.fill(box, date); return box.it[name]()',
      'export const fill = (box, it) => { box.it = it; };',
    ],
    ['a date behind a proxy', 'return new Proxy(date, {})[name]()', ''],
    [
      'a parameter of a function that goes out of sight',
      'other.ask({ getYear() {} }, name); return keep(other.ask)(date, name)',
      'export const ask = (it, key) => it[key]();',
    ],
    [
      'a temporal whose other methods are inherited',
      'class Mine extends other.Supported { getLong() { return 19753; } } return LocalDate.from(new Mine()).getYear()',
      'export class Supported { isSupported() { return true; } }',
    ],
  ])('%s', async (_, body, other) => {
    const { code, warnings } = await check('esbuild', program(body, other), '2024');
    expect(code).toMatch(UNUSED);
    expect(warnings).toContainEqual(expect.stringContaining('nothing is dropped'));
  });
});

/** Only the letter `W` has it. */
const OTHER_LETTER = 'WeekOfMonth';
const printing = (pattern) => `return date.format(DateTimeFormatter.ofPattern(${pattern}))`;

describe('a pattern is a literal', () => {
  test.each([
    ['in an imported constant', printing('other.DAY'), 'export const DAY = "dd.MM";'],
    ['in a default export', printing('other.default'), 'export default "dd.MM";'],
    ['in a constant object', printing('other.P.day'), 'export const P = { day: "dd.MM", week: "W" };'],
    [
      'in a frozen and nested one',
      printing('other.P.short.day'),
      'export const P = Object.freeze({ short: { day: "dd.MM" } });',
    ],
    ['under any key of one', printing('other.P[name]'), 'export const P = { getYear: "dd.MM", getDay: "dd" };'],
    [
      'taken from one by destructuring',
      `const { day } = other.P; ${printing('day')}`,
      'export const P = { day: "dd.MM" };',
    ],
    ['chosen by ?:', printing('name ? other.DAY : "uuuu"'), 'export const DAY = "dd.MM";'],
    ['joined from constants', printing('`${other.DAY}.MM`'), 'export const DAY = "dd";'],
    [
      'given to a function of its own',
      'return other.show(date, "dd.MM")',
      'export const show = (it, pattern = "uuuu") => it.format(DateTimeFormatter.ofPattern(pattern));',
    ],
  ])('%s', async (_, body, other) => {
    const { code, warnings } = await check('esbuild', program(body, other), '31.01');
    expect([warnings, code.includes(OTHER_LETTER)]).toEqual([[], false]);
  });
});

describe('a pattern is no literal', () => {
  test.each([
    [
      'in an object that is changed',
      `other.P.day = keep("DDD"); ${printing('other.P.day')}`,
      'export const P = { day: "dd" };',
    ],
    [
      'in an object that goes out of sight',
      `Object.assign(other.P, { day: "DDD" }); ${printing('other.P.day')}`,
      'export const P = { day: "dd" };',
    ],
    [
      'in an object that a method changes',
      `other.P.set("DDD"); ${printing('other.P.day')}`,
      'export const P = { day: "dd", set(it) { this.day = it; } };',
    ],
    [
      'in a list that grows',
      `other.P.push("DDD"); ${printing('other.P[name.length - 6]')}`,
      'export const P = ["dd"];',
    ],
    [
      'in a variable that is set',
      `other.set(keep("DDD")); ${printing('other.day')}`,
      'export let day = "dd"; export const set = (it) => { day = it; };',
    ],
    [
      'given to a callback',
      'other.show(date, "dd"); return ["DDD"].map((it) => keep(other.show)(date, it))',
      'export const show = (it, pattern) => it.format(DateTimeFormatter.ofPattern(pattern));',
    ],
  ])('%s', async (_, body, other) => {
    const { warnings } = await check('esbuild', program(body, other), '031');
    expect(warnings).toEqual([expect.stringContaining('every pattern letter stays')]);
  });

  test('and the letters option names what it may have', async () => {
    const { code, warnings } = await check('esbuild', program(printing('keep("dd MMM"), "en"')), '31 Jan', {
      letters: 'dM',
    });
    expect([warnings, code.includes(OTHER_LETTER)]).toEqual([[], false]);
  });
});

const PARSER = 'does not fit the format';
const SCHEMA = 'keep({ parse: (it) => it }).parse(name);';
const DAY = 'export const DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu");';

describe("another object's parse keeps no parser for a formatter", () => {
  test.each([
    ['in a constant', 'return date.format(other.DAY)', DAY],
    ['that is changed', 'return other.DAY.withLocale("de").format(date)', DAY],
    [
      'in a constant object',
      'return date.format(other.F[name])',
      'export const F = { getYear: DateTimeFormatter.ofPattern("dd.MM.uuuu") };',
    ],
    [
      'that is passed on',
      'return other.show(date, other.DAY)',
      `${DAY} export const show = (it, by) => it.format(by);`,
    ],
    [
      'from a cache',
      'return date.format(other.of("de"))',
      `const made = new Map();
      export function of(tag) { if (!made.has(tag)) made.set(tag, DateTimeFormatter.ofPattern("dd.MM.uuuu", tag)); return made.get(tag); }`,
    ],
    [
      'from a builder',
      'return date.format(new DateTimeFormatterBuilder().appendPattern("dd.MM.uuuu").toFormatter())',
      '',
    ],
    ["beside a class's parse as a callback", 'return keep(LocalDate.parse)("2024-01-31").format(other.DAY)', DAY],
  ])('%s', async (_, body, other) => {
    expect((await check('esbuild', program(SCHEMA + body, other), '31.01.2024')).code).not.toContain(PARSER);
  });
});

describe('the parser stays for a formatter', () => {
  const READ = '.parse("31.01.2024", LocalDate.from)';
  test.each([
    ['that parses', `return other.DAY${READ}`, DAY],
    ['that is changed and parses', `return other.DAY.withLocale("de")${READ}`, DAY],
    ["that a class's parse is given", 'return LocalDate.parse("31.01.2024", other.DAY)', DAY],
    ['that a dependency gives back', `return keep(other.DAY)${READ}`, DAY],
    ['in arguments', `function read(it) { return arguments[0]${READ}; } return read(other.DAY)`, DAY],
    ['in a list', `return [other.DAY].map((it) => it${READ})`, DAY],
    ['in a field', `class Box { constructor(it) { this.it = it; } } return new Box(other.DAY).it${READ}`, DAY],
    ['that a function returns', `return other.get()${READ}`, `${DAY} export const get = () => DAY;`],
    ['that a method of its object reads', `return { it: other.DAY, get() { return this.it${READ}; } }.get()`, DAY],
    ['that a format of its own is given', `return keep({ format: (it) => it${READ} }).format(other.DAY)`, DAY],
    ['that a builder takes in', `return new DateTimeFormatterBuilder().append(other.DAY).toFormatter()${READ}`, DAY],
    ['that is imported lazily', `return (await import("./other.js")).DAY${READ}`, DAY],
    [
      'that is taken apart',
      'const { parse } = other.DAY; return parse.call(other.DAY, "31.01.2024", LocalDate.from)',
      DAY,
    ],
    [
      'with a method that the program has added',
      'DateTimeFormatter.prototype.read = function (text) { return this.parse(text, LocalDate.from); }; return other.DAY.read("31.01.2024")',
      DAY,
    ],
    [
      "under js-joda's names",
      'return other.DAY.parse2("31.01.2024", other.joda.LocalDate.FROM)',
      'import * as joda from "@t/joda"; export { joda }; export const DAY = joda.DateTimeFormatter.ofPattern("dd.MM.uuuu");',
    ],
    [
      'that is given a zone',
      'return DateTimeFormatter.ofPattern("dd.MM.uuuu HH").withZone(other.UTC).parse("31.01.2024 10", other.Instant.from).toString().slice(0, 10)',
      'import { ZoneOffset } from "@t/offset"; export const { UTC } = ZoneOffset; export { Instant } from "@t/core";',
    ],
  ])('%s', (_, body, other) => check('esbuild', program(body, other), '2024-01-31'));
});

test("a pattern that only prints brings nothing to another pattern's parser", async () => {
  const body =
    'return LocalDate.parse("31.01.2024", other.DAY).atStartOfDay(other.ZoneId.of("Europe/Paris")).format(DateTimeFormatter.ofPattern("HH:mm zzzz", "en"))';
  const files = program(body, `${DAY} export { ZoneId } from '@t/offset';`);
  const { code } = await check('esbuild', files, '00:00 Central European Standard Time');
  expect([PARSER, 'America/Halifax', 'days over'].filter((marker) => code.includes(marker))).toEqual([PARSER]);
});

test('a pattern of numbers ships neither names nor zones to parse', async () => {
  const { code } = await check(
    'esbuild',
    program('return LocalDate.parse("31.01.2024", other.DAY)', DAY),
    '2024-01-31',
  );
  expect(['formatToParts', 'Unknown time zone'].filter((marker) => code.includes(marker))).toEqual([]);
});
