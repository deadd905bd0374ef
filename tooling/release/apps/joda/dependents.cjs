// Prints what some dependents of js-joda give, so that a run under the alias can be compared with one without.
const joda = require('@js-joda/core');
require('@js-joda/timezone');
const { Locale, WeekFields } = require('@js-joda/locale_en-us');
const extra = require('@js-joda/extra');
const DateIo = require('@date-io/js-joda');
const { expression: kotlin } = require('@dhis2/expression-parser').org.hisp.dhis.lib;
/** @type {Record<string, any>} The encoders are not part of its public types. */
const TYPES = { ...require('tedious').TYPES };

const { ChronoField, ChronoUnit, DateTimeFormatter, DayOfWeek, Duration, Instant, IsoFields, LocalDate } = joda;
const { LocalTime, Month, Period, TemporalQueries, YearMonth, ZoneId, ZoneOffset } = joda;
const dates = Array.from({ length: 12 }, (_, i) => LocalDate.of(2019, 12, 29).plusDays(i * 61));
/** @type {Record<string, string>} */
const results = {};

/**
 * @param {string} name
 * @param {() => unknown} call
 */
function record(name, call) {
  try {
    results[name] = String(call());
  } catch {
    results[name] = 'throws';
  }
}

/** @param {object} value */
const methodsOf = (value) =>
  Object.getOwnPropertyNames(Object.getPrototypeOf(value)).filter((name) => !/^_|^constructor$|hashCode/.test(name));

/** @param {joda.LocalDate} date */
function extraValues(date) {
  const instant = date.atStartOfDay(ZoneId.of('America/New_York')).toInstant();
  return [
    ...['DayOfMonth', 'DayOfYear', 'Quarter', 'YearQuarter', 'YearWeek'].map((type) => extra[type].from(date)),
    extra.OffsetDate.of(date, ZoneOffset.ofHours(2)),
    extra.Interval.of(instant, Duration.ofHours(900)),
    extra.LocalDateRange.of(date, Period.ofDays(70)),
  ];
}

/**
 * Calls each method of each of its classes with arguments that its name suggests.
 * @param {joda.LocalDate} date
 * @param {joda.LocalDate} later
 */
function recordExtra(date, later) {
  const fields = [
    ChronoField.YEAR,
    ChronoField.DAY_OF_MONTH,
    ChronoField.EPOCH_DAY,
    IsoFields.QUARTER_OF_YEAR,
    IsoFields.WEEK_BASED_YEAR,
  ];
  extraValues(date).forEach((value, i) => {
    const other = extraValues(later)[i];
    const byName = {
      'get|getLong|isSupported': fields.map((field) => [field]),
      'plus|minus': [[Period.ofYears(1)], [2, ChronoUnit.WEEKS], [3, IsoFields.QUARTER_YEARS]],
      with: [[other], [ChronoField.YEAR, 2001]],
      until: [
        [other, ChronoUnit.YEARS],
        [other, ChronoUnit.WEEKS],
      ],
      query: [[TemporalQueries.localDate()], [TemporalQueries.offset()], [TemporalQueries.precision()]],
      'adjustInto|contains|withStart': [[later], [later.atStartOfDay(ZoneOffset.UTC).toInstant()]],
      format: [[DateTimeFormatter.ofPattern('uuuu')], [DateTimeFormatter.ISO_OFFSET_DATE]],
      atDay: [[DayOfWeek.FRIDAY], [3]],
      atMonth: [[Month.MAY]],
      atTime: [[LocalTime.NOON]],
      'atYearMonth|isValidYearMonth': [[YearMonth.of(2021, 2)]],
      '(plus|minus|with)[A-Z].*|atYear|isValid(Day|Year)': [[2]],
      'is(Before|After|Equal|Connected)|compareTo|equals|encloses|abuts|overlaps|intersection|union|span': [[other]],
    };
    for (const name of new Set([...methodsOf(value), 'plus', 'minus', 'with'].filter((method) => value[method]))) {
      const [, lists = [[]]] = Object.entries(byName).find(([names]) => RegExp(`^(${names})$`).test(name)) ?? [];
      /** @param {unknown[]} args */
      const call = (args) => (name === 'compareTo' ? Math.sign(value[name](...args)) : value[name](...args));
      if (lists[0].length || !value[name].length)
        lists.forEach((args, list) => record(`${value}.${name} ${list}`, () => call(args)));
    }
    if (value.constructor.parse) record(`parse ${value}`, () => value.constructor.parse(`${value}`).equals(value));
  });
  for (const value of extraValues(date).slice(0, -2))
    for (const name of /** @type {const} */ (['precision', 'chronology']))
      record(`${name} of ${value}`, () =>
        `${TemporalQueries[name]().queryFrom(value)}`.replace('IsoChronology', 'ISO'),
      );
  record(`working day after ${date}`, () => date.with(extra.Temporals.nextWorkingDay()));
}

/** @param {joda.LocalDate} date */
function recordDateIo(date) {
  const utils = new DateIo({ locale: Locale.US });
  const value = date.atTime(15, 4, 5);
  for (const key of Object.keys(utils.formats)) record(`date-io ${key} ${date}`, () => utils.format(value, key));
  for (const name of [
    'startOfMonth',
    'endOfMonth',
    'startOfWeek',
    'endOfDay',
    'getWeekArray',
    'getMonthArray',
    'toISO',
    'isValid',
  ])
    record(`date-io ${name} ${date}`, () => utils[name](value));
  record(`date-io parse ${date}`, () =>
    utils.parse(utils.formatByString(value, 'MM/dd/yyyy hh:mm a'), 'MM/dd/yyyy hh:mm a'),
  );
  record(`date-io diff ${date}`, () => utils.getDiff(value, dates[0].atStartOfDay(), 'days'));
}

/** @param {joda.LocalDate} date */
function recordKotlin(date) {
  for (const name of ['daysBetween', 'weeksBetween', 'monthsBetween', 'yearsBetween', 'addDays']) {
    const expression = `d2:${name}('${date}', ${name === 'addDays' ? 45 : "'2024-02-29'"})`;
    record(expression, () =>
      new kotlin.js.ExpressionJs(expression, kotlin.ExpressionMode.RULE_ENGINE_ACTION).evaluate(
        () => null,
        new kotlin.js.ExpressionDataJs(),
      ),
    );
  }
}

/** @param {joda.LocalDate} date */
function recordPlugIns(date) {
  const zoned = date.atTime(1, 30).atZone(ZoneId.of('Europe/Berlin'));
  record(`locale ${date}`, () =>
    // @ts-expect-error Programs give a locale here as in Java, and js-joda ignores it. The alias must take it too.
    zoned.format(DateTimeFormatter.ofPattern('EEEE d MMMM yyyy h a', Locale.US).withLocale(Locale.US)),
  );
  record(`RFC 1123 ${date}`, () => zoned.format(DateTimeFormatter.RFC_1123_DATE_TIME));
  for (const zone of ['GMT', 'Z', '+02:00', 'Europe/Paris']) {
    const { RFC_1123_DATE_TIME: rfc } = DateTimeFormatter;
    const text = zoned.format(rfc).replace('Europe/Berlin', zone);
    record(`RFC 1123 again ${text}`, () => joda.ZonedDateTime.parse(text, rfc).format(rfc));
  }
  for (const weeks of [WeekFields.SUNDAY_START, WeekFields.ISO]) {
    const formats = [
      [weeks.weekBasedYear(), weeks.weekOfWeekBasedYear(), weeks.dayOfWeek()],
      [ChronoField.YEAR, weeks.weekOfYear(), ChronoField.DAY_OF_WEEK],
      [ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, weeks.weekOfMonth(), weeks.dayOfWeek()],
    ];
    for (const fields of formats) {
      const builder = new joda.DateTimeFormatterBuilder();
      for (const field of fields) builder.appendValue(field).appendLiteral(' ');
      const formatter = builder.toFormatter(joda.ResolverStyle.STRICT);
      record(`${weeks} reads ${date.format(formatter)}`, () => LocalDate.parse(date.format(formatter), formatter));
    }
  }
  record(`week ${date}`, () => date.get(WeekFields.SUNDAY_START.weekOfYear()));
  const value = new Date(zoned.toInstant().toEpochMilli());
  record(`tedious ${date}`, () =>
    Buffer.concat([...TYPES.DateTime2.generateParameterData({ value, scale: 7 }, { useUTC: true })]).toString('hex'),
  );
}

dates.forEach((date, i) => {
  recordExtra(date, dates[(i + 1) % dates.length]);
  for (const recordSome of [recordDateIo, recordKotlin, recordPlugIns]) recordSome(date);
});
record('all time', () => extra.Interval.ALL.contains(Instant.MAX));

const copies = Object.keys(require.cache).filter((path) => /js-joda.core.dist.js-joda/.test(path));
console.log(JSON.stringify({ copiesOfJsJoda: copies.length, results }));
