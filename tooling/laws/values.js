// Seeded values of every type, near and far.
import fc from 'fast-check';
import { classes } from '../oracle/library.js';

const {
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  OffsetDate,
  OffsetDateTime,
  OffsetTime,
  Period,
  Year,
  YearMonth,
  ZoneId,
  ZoneOffset,
} = classes;
/**
 * @param {number} min
 * @param {number} max
 */
const between = (min, max) => fc.bigInt({ min: BigInt(min), max: BigInt(max) }).map(Number);
const date = fc
  .oneof(
    between(-40_000, 40_000),
    between(-800_000, 3_000_000),
    between(LocalDate.MIN.toEpochDay() + 2, LocalDate.MAX.toEpochDay() - 2),
  )
  .map(LocalDate.ofEpochDay);
const time = fc
  .tuple(between(0, 86_399_999_999_999), fc.constantFrom(1, 1e3, 1e6, 1e9, 6e10))
  .map(([nanos, unit]) => LocalTime.ofNanoOfDay(nanos - (nanos % unit)));
const offset = fc
  .oneof(
    between(-64_800, 64_800),
    between(-72, 72).map((quarters) => quarters * 900),
  )
  .map(ZoneOffset.ofTotalSeconds);
/**
 * @param {(...values: any[]) => any} make
 * @param {fc.Arbitrary<unknown>[]} parts
 */
const join = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));
const dateTime = join(LocalDateTime.of, date, time);

export const SEEDED = { seed: 310, numRuns: 400 };

/** @type {Record<string, fc.Arbitrary<any>>} */
export const VALUES = {
  Duration: join(
    Duration.ofSeconds,
    fc.oneof(between(-1e6, 1e6), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    between(0, 999_999_999),
  ),
  Period: join(Period.of, fc.integer(), fc.integer(), fc.integer()),
  Instant: join((value) => value.toInstant(ZoneOffset.UTC), dateTime).map(Instant.from),
  Year: date.map(Year.from),
  YearMonth: date.map(YearMonth.from),
  MonthDay: date.map(MonthDay.from),
  LocalDate: date,
  LocalTime: time,
  LocalDateTime: dateTime,
  OffsetTime: join(OffsetTime.of, time, offset),
  OffsetDate: join(OffsetDate.of, date, offset),
  OffsetDateTime: join(OffsetDateTime.of, dateTime, offset),
  ZonedDateTime: join(
    (value, id) => value.atZone(ZoneId.of(id)),
    dateTime,
    fc.constantFrom('Europe/Paris', 'Australia/Lord_Howe', 'UTC+01:00', '-03:30'),
  ),
};

/**
 * The result, or the name of the error.
 * @param {() => unknown} work
 */
export function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error.name;
  }
}
