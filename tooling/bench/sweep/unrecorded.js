// Calls that js-joda shares with the classes and that the oracle's sample does not record. `$Type` is an ordinary value.
/**
 * @param {string} types
 * @param {string[]} calls
 */
const each = (types, ...calls) => types.split(' ').flatMap((type) => calls.map((call) => call.replaceAll('#', type)));

const CALENDAR_TYPES = 'LocalDate LocalDateTime LocalTime MonthDay Year YearMonth';
const FORMATTED = `${CALENDAR_TYPES} OffsetDateTime OffsetTime ZonedDateTime`;

/** The patterns to print and read each type by: numbers, names, offsets and two-digit years. */
const PATTERNS = {
  LocalDate: ['dd.MM.yyyy', 'M/d/yy', 'EEEE, MMMM d, yyyy', 'yyyyMMdd'],
  LocalDateTime: ['yyyy-MM-dd HH:mm:ss.SSS', 'EEE d MMM yy h:mm a'],
  LocalTime: ['HH:mm', 'hh:mm:ss a'],
  MonthDay: ['d MMMM'],
  Year: ['uuuu'],
  YearMonth: ['MMM yyyy'],
  OffsetDateTime: ["yyyy-MM-dd'T'HH:mm:ssXXX", 'dd/MMM/yyyy:HH:mm:ss Z'],
  OffsetTime: ['HH:mm xx'],
  ZonedDateTime: ['uuuu-MM-dd HH:mm[:ss] VV'],
};

const ISO_CONSTANTS = {
  LocalDate: 'ISO_LOCAL_DATE',
  LocalDateTime: 'ISO_LOCAL_DATE_TIME',
  OffsetDateTime: 'ISO_OFFSET_DATE_TIME',
  Instant: 'ISO_INSTANT',
};

/**
 * What is in braces is worked out before the clock starts.
 * @param {string} type
 * @param {string} formatter
 */
const formatCalls = (type, formatter) => [
  type === 'Instant' ? `{${formatter}}.format($Instant)` : `$${type}.format({${formatter}})`,
  `${type}.parse({${formatter}.format($${type})}, {${formatter}})`,
];

const BUILDER_STEPS = [
  'parseCaseSensitive()',
  'parseCaseInsensitive()',
  'parseStrict()',
  'parseLenient()',
  'parseDefaulting(ChronoField.ERA, 1)',
  'appendValue(ChronoField.YEAR, 4)',
  'appendValueReduced(ChronoField.YEAR, 2, 2, 1950)',
  'appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)',
  'appendText(ChronoField.MONTH_OF_YEAR, TextStyle.SHORT)',
  'appendInstant()',
  'appendOffsetId()',
  "appendOffset('+HHMM', 'Z')",
  'appendZoneId()',
  "appendLiteral('T')",
  'append(DateTimeFormatter.ISO_LOCAL_DATE)',
  "appendPattern('d.M.uuuu')",
  "padNext(2).appendLiteral('T')",
  "optionalStart().appendLiteral('T').optionalEnd()",
];

const TRANSITION =
  '{ZoneOffsetTransition.of($LocalDateTime.withNano(0), ZoneOffset.ofHours(1), ZoneOffset.ofHours(2))}';

export const UNRECORDED = [
  ...each(`${FORMATTED} Instant`, '#.now()', '#.now({Clock.fixed($Instant, $ZoneId)})'),
  ...each(`${FORMATTED} Instant ZoneOffset Month DayOfWeek`, '$#.query(TemporalQueries.precision())'),
  ...each(`${FORMATTED} Instant Duration Period ZoneId ZoneOffset Month DayOfWeek`, '$#.toJSON()'),
  ...each('localDate localTime offset zoneId zone chronology', '$ZonedDateTime.query(TemporalQueries.#())'),
  ...each('Month DayOfWeek', '#.values()', '#.valueOf({$#.name()})'),
  ...each('Month DayOfWeek', '$#.ordinal()', '$#.name()', '$#.toString()'),
  ...each('Month DayOfWeek ChronoUnit', '$#.compareTo($#)'),
  ...each('Month DayOfWeek ChronoField', '$#.equals($#)'),
  '$ChronoField.name()',
  ...each('Duration Period', '$#.units()'),
  ...each('plusDuration minusDuration', '$Duration.#($Duration)'),
  '$Duration.plusSecondsNanos(90, 500)',
  ...each('plusMicros minusMicros', '$Instant.#(1500)'),
  ...each('LocalDate LocalDateTime Period', '$#.chronology()'),
  ...each('isoWeekOfWeekyear isoWeekyear', '$LocalDate.#()'),
  'IsoChronology.INSTANCE.date($LocalDateTime)',
  ...each(
    'firstDayOfMonth lastDayOfMonth firstDayOfYear lastDayOfYear firstDayOfNextMonth firstDayOfNextYear',
    '$LocalDate.with(TemporalAdjusters.#())',
  ),
  ...each(
    'firstInMonth lastInMonth next nextOrSame previous previousOrSame',
    '$LocalDate.with(TemporalAdjusters.#($DayOfWeek))',
  ),
  '$LocalDate.with(TemporalAdjusters.dayOfWeekInMonth(2, $DayOfWeek))',
  'ValueRange.of(1, 28, 31)',
  ...each(
    'minimum largestMinimum smallestMaximum maximum isFixed isIntValue hashCode toString',
    '{$ChronoField.range()}.#()',
  ),
  ...each('isValidValue isValidIntValue checkValidValue checkValidIntValue', '{$ChronoField.range()}.#(1)'),
  '{$ChronoField.range()}.equals({$ChronoField.range()})',
  ...each('systemUTC systemDefaultZone', 'Clock.#().millis()'),
  'Clock.system($ZoneId).zone()',
  'Clock.fixed($Instant, $ZoneId).instant()',
  'Clock.offset({Clock.fixed($Instant, $ZoneId)}, $Duration).instant()',
  'ZoneId.of({$ZoneId.id()})',
  "ZoneId.ofOffset('UTC', $ZoneOffset)",
  'ZoneId.systemDefault()',
  'ZoneId.getAvailableZoneIds()',
  'ZoneId.from($ZonedDateTime)',
  ...each('ZoneId ZoneOffset', '$#.rules().isFixedOffset()'),
  'ZoneRules.of($ZoneOffset).offset($Instant)',
  ...each('offset offsetOfInstant', '{$ZoneId.rules()}.#($Instant)'),
  ...each('offset offsetOfLocalDateTime validOffsets transition', '{$ZoneId.rules()}.#($LocalDateTime)'),
  '{$ZoneId.rules()}.offsetOfEpochMilli({$Instant.toEpochMilli()})',
  '{$ZoneId.rules()}.isValidOffset($LocalDateTime, $ZoneOffset)',
  ...each('standardOffset daylightSavings isDaylightSavings nextTransition', '{$ZoneOffset.rules()}.#($Instant)'),
  'ZoneOffsetTransition.of({$LocalDateTime.withNano(0)}, ZoneOffset.UTC, ZoneOffset.MAX)',
  ...each(
    'instant toEpochSecond dateTimeBefore dateTimeAfter offsetBefore offsetAfter duration durationSeconds validOffsets isGap isOverlap hashCode toString',
    `${TRANSITION}.#()`,
  ),
  ...each('compareTo equals', `${TRANSITION}.#(${TRANSITION})`),
  `${TRANSITION}.isValidOffset($ZoneOffset)`,
  ...Object.entries(PATTERNS).flatMap(([type, patterns]) =>
    patterns.flatMap((pattern) => formatCalls(type, `english("${pattern}")`)),
  ),
  ...Object.entries(ISO_CONSTANTS).flatMap(([type, name]) => formatCalls(type, `DateTimeFormatter.${name}`)),
  "$LocalDate.format(DateTimeFormatter.ofPattern('dd.MM.yyyy'))",
  "$LocalDateTime.format(DateTimeFormatter.ofPattern('yyyy-MM-dd HH:mm'))",
  `$LocalDate.format(english('d MMM yyyy'))`,
  "LocalDate.parse({$LocalDate.toString()}, DateTimeFormatter.ofPattern('yyyy-MM-dd'))",
  '$LocalDate.format(DateTimeFormatter.ISO_LOCAL_DATE.withResolverStyle(ResolverStyle.LENIENT))',
  'DateTimeFormatter.ISO_LOCAL_DATE.parseUnresolved({$LocalDate.toString()}, new ParsePosition(0)).get(ChronoField.YEAR)',
  ...BUILDER_STEPS.map((step) => `new DateTimeFormatterBuilder().${step}.toFormatter()`),
];
