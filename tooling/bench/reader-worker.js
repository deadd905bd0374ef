// Times one reader on the inputs that both it and a peer read right.
import { readDate } from '@t/format/all-locales';
import anyDateParser from 'any-date-parser';
import * as chrono from 'chrono-node';
import { format } from 'date-fns';
import { timeCalls } from './harness.js';
import { WORKLOADS } from './inputs.js';

/** @param {unknown} date */
const dayOf = (date) => (date instanceof Date && !Number.isNaN(+date) ? date.toISOString().slice(0, 10) : undefined);
/** @type {Record<string, [read: (text: string) => unknown, show: (result: unknown) => string | undefined]>} */
const READERS = {
  ours: [(text) => readDate(text), String],
  'chrono-node': [(text) => chrono.parseDate(text), dayOf],
  'any-date-parser': [(text) => anyDateParser.fromString(text, 'en-US'), dayOf],
};
/**
 * @param {string} locale
 * @param {Intl.DateTimeFormatOptions['dateStyle']} dateStyle
 */
const styled = (locale, dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle }).format;
/** @type {((date: Date) => string | undefined)[]} */
const COMMON = [
  (date) => date.toISOString(),
  dayOf,
  (date) => date.toUTCString(),
  (date) => date.toISOString().slice(0, 19).replace('T', ' '),
  styled('en-US', 'full'),
  styled('en-US', 'long'),
  styled('en-US', 'medium'),
  styled('en-GB', 'long'),
  new Intl.DateTimeFormat('en-US').format,
];

/** @type {(pattern: string) => (date: Date) => string} */
const by = (pattern) => (date) => format(date, pattern);
const OTHER = [
  'dd.MM.yyyy',
  'yyyy/MM/dd',
  'MMM d yyyy',
  'd-MMM-yyyy',
  'MMMM do, yyyy',
  'EEE MMM dd yyyy',
  "EEEE, d MMMM yyyy 'at' HH:mm",
  'MMM d, yyyy h:mm a',
  'yyyy/MM/dd HH:mm:ss',
].map(by);

const [, , name, peer, kind] = process.argv;
const FORMS = kind === 'common forms' ? COMMON : OTHER;
const cases = WORKLOADS.toParis[1].map(([millis], i) => [
  FORMS[i % FORMS.length](new Date(millis)),
  dayOf(new Date(millis)),
]);
/**
 * @param {string} reader
 * @param {(string | undefined)[]} item
 */
const readsRight = (reader, [text = '', day]) => {
  try {
    return READERS[reader][1](READERS[reader][0](text)) === day;
  } catch {
    return false;
  }
};
const inputs = cases.filter((item) => readsRight('ours', item) && readsRight(peer, item));
const [nanos] = await timeCalls(READERS[name][0], inputs);
console.log(JSON.stringify({ nanos, count: inputs.length, of: cases.length }));
