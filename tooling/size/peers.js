// The peers' code for each job of budgets.json. Each is bundled and run as ours is. `output` is what it gives where that differs.
/**
 * @param {string} names
 * @param {string} body
 */
const joda = (names, body, zones = '') =>
  `import { ${names} } from '@js-joda/core'; ${zones} export default (s) => ${body};`;
/** @param {string} body */
const temporal = (body) =>
  `import { Temporal } from 'temporal-polyfill'; export default (s) => Temporal.${body}.toString();`;
/**
 * @param {string} type
 * @param {string} body
 */
const fns = (type, body) => `import * as T from 'temporal-polyfill/fns/${type}'; export default (s) => ${body};`;
/**
 * @param {string} module
 * @param {string} names
 * @param {string} body
 */
const from = (module, names, body) => `import { ${names} } from '${module}'; export default (s) => ${body};`;
/** @param {string} module */
const whole = (module) => `export * from '${module}'; export default (s) => s;`;
const ZONES = "import '@js-joda/timezone';";

/** @type {Record<string, Record<string, string | { code: string, output: unknown }>>} */
export const PEERS = {
  'time, functions': {
    '@internationalized/date': from(
      '@internationalized/date',
      'parseTime',
      'parseTime(s).add({ minutes: 90 }).toString()',
    ),
    'date-fns': from(
      'date-fns',
      'addMinutes, formatISO, parseISO',
      "formatISO(addMinutes(parseISO('2000-01-01T' + s), 90)).slice(11, 19)",
    ),
    'temporal-polyfill/fns': fns('PlainTime', 'T.toString(T.addMinutes(T.fromString(s), 90))'),
  },
  'date, functions': {
    'date-fns': from(
      'date-fns',
      'addMonths, formatISO, parseISO',
      "formatISO(addMonths(parseISO(s), 1), { representation: 'date' })",
    ),
    dayjs: "import dayjs from 'dayjs'; export default (s) => dayjs(s).add(1, 'month').format('YYYY-MM-DD');",
    'temporal-polyfill/fns': `import { getISO } from 'temporal-polyfill/fns/Calendar'; ${fns('PlainDate', 'T.toString(T.addMonths(T.fromString(s, getISO), 1))')}`,
  },
  'duration, functions': {
    dayjs:
      "import dayjs from 'dayjs'; import duration from 'dayjs/plugin/duration.js'; dayjs.extend(duration); export default (s) => dayjs.duration(s).add(90, 'minutes').toISOString();",
    'temporal-polyfill/fns': fns('Duration', 'T.toString(T.add(T.fromString(s), T.fromFields({ minutes: 90 })))'),
  },
  'offset, functions': {
    'date-fns (milliseconds only, offset lost)': from(
      'date-fns',
      'addHours, parseISO',
      "addHours(parseISO(s), 36).toISOString().replace('.000', '')",
    ),
    '@internationalized/date': from(
      '@internationalized/date',
      'parseAbsolute',
      "parseAbsolute(s, 'UTC').add({ hours: 36 }).toAbsoluteString().replace('.000', '')",
    ),
    'temporal-polyfill/fns': fns('Instant', 'T.toString(T.addHours(T.fromString(s), 36))'),
  },
  'zoned, functions': {
    'date-fns with @date-fns/tz (no ISO parser of its own)': {
      code: `import { TZDate } from '@date-fns/tz'; ${from('date-fns', 'addDays', "addDays(new TZDate(s, 'Europe/Paris'), 1).toISOString()")}`,
      output: '2024-03-31T12:00:00.000+02:00',
    },
    '@internationalized/date': {
      code: from(
        '@internationalized/date',
        'parseAbsolute',
        "parseAbsolute(s, 'Europe/Paris').add({ days: 1 }).toString()",
      ),
      output: '2024-03-31T12:00:00+02:00[Europe/Paris]',
    },
    'js-joda with its zones': joda(
      'Instant, ZoneId',
      "Instant.parse(s).atZone(ZoneId.of('Europe/Paris')).plusDays(1).toString()",
      ZONES,
    ),
  },
  'days between, functions': {
    'date-fns': from(
      'date-fns',
      'differenceInCalendarDays, parseISO',
      "`${differenceInCalendarDays(parseISO(s), parseISO('2024-01-01'))}`",
    ),
  },
  'layout, numbers': {
    'date-fns lightFormat': from('date-fns', 'lightFormat', "lightFormat(new Date(1970, 0, 1 + +s), 'dd.MM.yyyy')"),
    'date-fns format': from('date-fns', 'format', "format(new Date(1970, 0, 1 + +s), 'dd.MM.yyyy')"),
  },
  'layout, names': {
    'date-fns': from('date-fns', 'format, parse', "format(parse(s, 'd MMM yyyy', 0), 'd MMM yyyy')"),
  },
  'pattern, functions': {
    'date-fns': from('date-fns', 'format, parse', "format(parse(s, 'd MMM uuuu', new Date(0)), 'd MMM uuuu')"),
    luxon: from(
      'luxon',
      'DateTime',
      "DateTime.fromFormat(s, 'd MMM yyyy', { locale: 'en-US' }).toFormat('d MMM yyyy')",
    ),
  },
  Month: { 'js-joda': joda('Month', 'Month.valueOf(s).plus(5).toString()') },
  Duration: {
    'js-joda': joda('Duration', 'Duration.parse(s).plusMinutes(90).toString()'),
    'temporal-polyfill': temporal('Duration.from(s).add({ minutes: 90 })'),
  },
  LocalTime: {
    'js-joda': joda('LocalTime', 'LocalTime.parse(s).plusMinutes(90).toString()'),
    'temporal-polyfill': temporal('PlainTime.from(s).add({ minutes: 90 })'),
  },
  LocalDate: {
    'js-joda': joda('LocalDate', 'LocalDate.parse(s).plusMonths(1).toString()'),
    'temporal-polyfill': temporal('PlainDate.from(s).add({ months: 1 })'),
  },
  OffsetDateTime: {
    'js-joda': joda(
      'OffsetDateTime, ZoneOffset',
      'OffsetDateTime.parse(s).plusHours(36).withOffsetSameInstant(ZoneOffset.UTC).toString()',
    ),
    'temporal-polyfill': temporal('Instant.from(s).add({ hours: 36 })'),
  },
  'core, local and offset, whole': {
    'temporal-polyfill': whole('temporal-polyfill'),
    luxon: whole('luxon'),
    'js-joda with its zones': ZONES + whole('@js-joda/core'),
  },
  'readDate, all locales': {
    'chrono-node (told the language)': {
      code: from('chrono-node', 'ru', 'ru.parseDate(s).toDateString()'),
      output: 'Fri Dec 01 2023',
    },
    'any-date-parser (told the language)': {
      code: "import parser from 'any-date-parser'; export default (s) => parser.attempt(s, 'ru').month;",
      output: 12,
    },
  },
  DateTimeFormatter: {
    'date-fns': from('date-fns', 'format, parseISO', "format(parseISO(s), 'd MMM uuuu')"),
    luxon: from('luxon', 'DateTime', "DateTime.fromISO(s, { locale: 'en-US' }).toFormat('d MMM yyyy')"),
    'js-joda (numbers only)': {
      code: joda('DateTimeFormatter, LocalDate', "LocalDate.parse(s).format(DateTimeFormatter.ofPattern('d MM uuuu'))"),
      output: '3 12 2007',
    },
  },
};
PEERS.Duration.dayjs = PEERS['duration, functions'].dayjs;
