import { expect, test } from 'vitest';
import { typeErrors } from './compile.js';

const SET_UP = `
import * as L from '@t/format/fns/layout';
import { schemaOf, type Schema } from '@t/extra';
import { LocalDate, type PlainLocalDate, type PlainLocalDateTime } from '@t/local';
import * as Dates from '@t/local/fns/local-date';
declare const date: PlainLocalDate, dateTime: PlainLocalDateTime;
const short = L.layout\`\${L.day} \${L.shortMonth} \${L.year}\`;
const clock = L.layout\`\${L.hour12}:\${L.minute} \${L.amPm}\`;
`;
const SOUND = [
  'L.formatLocalDate(short, date);',
  'L.formatLocalDate(L.longMonth, date);',
  'L.formatLocalDate(L.layout`today`, date);',
  'L.formatLocalDateTime(L.layout`${short}, ${clock}`, dateTime);',
  "L.parseLocalDateTime(L.layout`${short}, ${clock}`, '');",
  "L.tryParseDayOfWeek(short, '');",
  "L.parseInstant(L.layout`${short} ${L.hour} ${L.zoneId}`, '');",
  "LocalDate.parse('', L.toFormatter(short)).format(L.toFormatter(short, 'de'));",
  'export const ofClass: Schema<LocalDate> = schemaOf(LocalDate, L.toFormatter(short));',
  'export const ofModule: Schema<PlainLocalDate> = schemaOf(Dates);',
  "export const ofLayout: Schema<PlainLocalDate> = schemaOf(L.parseLocalDate, short, 'de');",
];
const WRONG = [
  'L.formatLocalDate(L.layout`${short} ${L.hour}`, date);',
  'L.formatLocalDateTime(L.layout`${short} ${L.offset}`, dateTime);',
  "L.parseLocalDate(L.layout`${L.month} ${L.year}`, '');",
  "L.tryParseLocalTime(L.layout`${L.hour12}:${L.minute}`, '');",
  "L.parseLocalTime(L.layout`${L.hour}:${L.second}`, '');",
  "L.parseInstant(L.layout`${short} ${clock}`, '');",
  'L.layout`${L.fraction}`;',
];

test("a layout's type says what it can print and parse", () => {
  const errors = typeErrors(SET_UP + [...SOUND, ...WRONG].join('\n'));
  expect(errors.map(({ line }) => line)).toEqual(WRONG);
});
