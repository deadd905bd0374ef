// Random values of each type in js-joda's typings. Each is made by `j`, so the same draws give the same value in either library.

const FIELDS = `NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY SECOND_OF_MINUTE
SECOND_OF_DAY MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM HOUR_OF_DAY CLOCK_HOUR_OF_DAY AMPM_OF_DAY DAY_OF_WEEK
ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR EPOCH_DAY ALIGNED_WEEK_OF_MONTH
ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA INSTANT_SECONDS OFFSET_SECONDS`;
const UNITS =
  'NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS';
const ISO_FIELDS = 'DAY_OF_QUARTER QUARTER_OF_YEAR WEEK_OF_WEEK_BASED_YEAR WEEK_BASED_YEAR';
const CONSTANTS = `ISO_LOCAL_DATE ISO_LOCAL_TIME ISO_LOCAL_DATE_TIME ISO_INSTANT ISO_OFFSET_DATE_TIME ISO_ZONED_DATE_TIME
BASIC_ISO_DATE ISO_OFFSET_DATE ISO_OFFSET_TIME ISO_ORDINAL_DATE ISO_WEEK_DATE ISO_DATE ISO_TIME ISO_DATE_TIME`;
const PATTERNS = ['yyyy-MM-dd', 'd.M.uu', 'HH:mm:ss.SSS', "uuuu-MM-dd'T'HH:mmXXX", 'uuuu-DDD', 'uuuuMMdd[ HH]', 'VV'];
const REGIONS = ['Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe', 'UTC', 'GMT+02:00', 'EST'];

const TEMPORALS = 'Instant LocalDate LocalTime LocalDateTime Year YearMonth OffsetTime OffsetDateTime ZonedDateTime';
export const PARSABLE = `${TEMPORALS} MonthDay Duration Period`.split(' ');

/**
 * `next` gives a number from 0 up to 1.
 * @param {Record<string, any>} j
 * @param {() => number} next
 */
export function samplesOf(j, next) {
  /** @param {number} limit */
  const below = (limit) => Math.floor(next() * limit);
  /** @type {(list: string | unknown[]) => any} */
  const pick = (list) => (typeof list === 'string' ? pick(list.split(/\s/)) : list[below(list.length)]);
  /** @param {string | string[]} types */
  const oneOf = (types) => () => make(pick(types));
  const isoField = () => j.IsoFields[pick(ISO_FIELDS)];

  /** @type {Record<string, () => unknown>} */
  const makers = {
    number: () => pick([below(12) + 1, below(12) + 1, below(60), -below(40), 1990 + below(40), below(100_000)]),
    boolean: () => next() < 0.5,
    string: () => pick([...PATTERNS, ...REGIONS, '+01:30', 'MONDAY', 'MARCH', 'GMT', '+HH:MM', '-']),
    any: oneOf([...PARSABLE, 'number', 'ZoneId']),
    Error: () => new Error('cause'),
    Function: () => () => {},
    Date: () => new Date(1e12 + below(1e12)),
    Instant: () => j.Instant.ofEpochSecond(6e8 + below(12e8), pick([0, 5e8, below(1e9)])),
    LocalDate: () => j.LocalDate.ofEpochDay(7000 + below(14_000)),
    LocalTime: () => j.LocalTime.of(below(24), below(60), pick([0, below(60)]), pick([0, 25e7, below(1e9)])),
    LocalDateTime: () => make('LocalDate').atTime(make('LocalTime')),
    Year: () => j.Year.of(1990 + below(40)),
    YearMonth: () => j.YearMonth.from(make('LocalDate')),
    MonthDay: () => j.MonthDay.from(make('LocalDate')),
    Month: () => j.Month.of(below(12) + 1),
    DayOfWeek: () => j.DayOfWeek.of(below(7) + 1),
    ZoneOffset: () => j.ZoneOffset.ofTotalSeconds(pick([0, 3600, -18_000, 19_800, 1800 * (below(48) - 24)])),
    ZoneRegion: () => j.ZoneId.of(pick(REGIONS)),
    ZoneId: oneOf('ZoneOffset ZoneRegion ZoneRegion'),
    OffsetTime: () => j.OffsetTime.of(make('LocalTime'), make('ZoneOffset')),
    OffsetDateTime: () => j.OffsetDateTime.of(make('LocalDateTime'), make('ZoneOffset')),
    ZonedDateTime: () => make('Instant').atZone(make('ZoneId')),
    Duration: () => j.Duration.ofSeconds(below(400_000) - 200_000, pick([0, below(1e9)])),
    Period: () => j.Period.of(below(7) - 3, below(30) - 15, below(80) - 40),
    Clock: () => j.Clock.fixed(make('Instant'), make('ZoneId')),
    ZoneRules: () => make('ZoneId').rules(),
    ZoneOffsetTransition: () =>
      j.ZoneOffsetTransition.of(
        make('LocalDate').atTime(2, 0),
        j.ZoneOffset.ofHours(1),
        j.ZoneOffset.ofHours(pick([0, 2])),
      ),
    ChronoField: () => j.ChronoField[pick(FIELDS)],
    ChronoUnit: () => j.ChronoUnit[pick(UNITS)],
    TemporalField: () => (below(8) ? make('ChronoField') : isoField()),
    TemporalUnit: () => (below(8) ? make('ChronoUnit') : j.IsoFields[pick('WEEK_BASED_YEARS QUARTER_YEARS')]),
    TemporalAmount: oneOf('Duration Period'),
    Temporal: oneOf(TEMPORALS),
    TemporalAccessor: oneOf(`${TEMPORALS} MonthDay Month DayOfWeek`),
    TemporalAdjuster: () =>
      below(3)
        ? make(pick('LocalDate LocalTime Year YearMonth MonthDay Month DayOfWeek Instant'))
        : j.TemporalAdjusters[pick('lastDayOfMonth firstDayOfNextYear next lastInMonth')](make('DayOfWeek')),
    TemporalQuery: () => j.TemporalQueries[pick('localDate localTime offset zone zoneId precision chronology')](),
    ValueRange: () => j.ValueRange.of(1, 28 + below(3), 31),
    ResolverStyle: () => j.ResolverStyle[pick('STRICT SMART LENIENT')],
    SignStyle: () => j.SignStyle[pick('NORMAL ALWAYS NEVER NOT_NEGATIVE EXCEEDS_PAD')],
    TextStyle: () => j.TextStyle[pick('FULL SHORT NARROW FULL_STANDALONE')],
    DecimalStyle: () => j.DecimalStyle.STANDARD,
    IsoChronology: () => j.IsoChronology.INSTANCE,
    ParsePosition: () => new j.ParsePosition(0),
    DateTimeFormatter: () =>
      below(2) ? j.DateTimeFormatter[pick(CONSTANTS)] : j.DateTimeFormatter.ofPattern(pick(PATTERNS)),
    DateTimeFormatterBuilder: () => new j.DateTimeFormatterBuilder().appendPattern(pick(['', 'uuuu ', '[HH '])),
    DateTimeParseException: () => new j.DateTimeParseException('message', 'text', 2),
    T: oneOf(TEMPORALS),
    R: oneOf(TEMPORALS),
    String: oneOf('string'),
    Chronology: oneOf('IsoChronology'),
    ChronoLocalDate: oneOf('LocalDate'),
    ChronoLocalDateTime: oneOf('LocalDateTime'),
    ChronoZonedDateTime: oneOf('ZonedDateTime'),
    null: () => null,
  };

  /**
   * Takes a type as the typings write it.
   * @param {string} type
   * @returns {any}
   */
  function make(type) {
    const name = pick(
      type
        .split('|')
        .map((part) => part.trim().replace(/<.*/, ''))
        .filter(Boolean),
    );
    if (!makers[name]) throw new Error(`No sample of ${name}`);
    return makers[name]();
  }

  return { make, pick };
}
