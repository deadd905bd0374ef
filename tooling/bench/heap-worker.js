// Prints the bytes of heap that one value of each type holds.
import { createRequire } from 'node:module';
import { collectGarbage } from './collect-garbage.js';

const modules =
  process.argv[2] === 'js-joda' ? ['@js-joda/core', '@js-joda/timezone'] : ['@t/core', '@t/local', '@t/offset'];
const api = Object.assign({}, ...modules.map(createRequire(import.meta.url)));
const {
  Duration,
  Period,
  Instant,
  Year,
  YearMonth,
  MonthDay,
  LocalDate,
  LocalTime,
  LocalDateTime,
  ZoneOffset,
  OffsetTime,
  OffsetDateTime,
  ZonedDateTime,
  ZoneId,
} = api;

const COUNT = 1_000_000;
const paris = ZoneId.of('Europe/Paris');
/** @param {number} i */
const date = (i) => LocalDate.of(1980 + (i % 45), 1 + (i % 12), 1 + (i % 28));
/** @param {number} i */
const time = (i) => LocalTime.of(i % 24, 1 + (i % 59), i % 53, (i % 1000) * 1e6);
/** @param {number} i */
const offset = (i) => ZoneOffset.ofHours((i % 23) - 11);
/** @type {Record<string, (i: number) => unknown>} */
const MAKERS = {
  Duration: (i) => Duration.ofSeconds(i * 7 + 1, i),
  Period: (i) => Period.of(i % 50, i % 12, 1 + (i % 30)),
  Instant: (i) => Instant.ofEpochSecond(1.7e9 + i * 61, i),
  Year: (i) => Year.of(1900 + (i % 200)),
  YearMonth: (i) => YearMonth.of(1900 + (i % 200), 1 + (i % 12)),
  MonthDay: (i) => MonthDay.of(1 + (i % 12), 1 + (i % 28)),
  LocalDate: date,
  LocalTime: time,
  LocalDateTime: (i) => LocalDateTime.of(date(i), time(i)),
  ZoneOffset: offset,
  OffsetTime: (i) => OffsetTime.of(time(i), offset(i)),
  OffsetDateTime: (i) => OffsetDateTime.of(date(i), time(i), offset(i)),
  ZonedDateTime: (i) => ZonedDateTime.of(date(i), time(i), paris),
};

function heapUsed() {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** @type {Record<string, number>} */
const bytes = {};
for (const [type, make] of Object.entries(MAKERS)) {
  // A first round fills the caches, which belong to no one value.
  const values = Array.from({ length: COUNT }, (_, i) => make(i));
  values.fill(null);
  const before = heapUsed();
  for (let i = 0; i < COUNT; i++) values[i] = make(i);
  bytes[type] = Math.round((heapUsed() - before) / values.length) || 0;
}
console.log(JSON.stringify(bytes));
