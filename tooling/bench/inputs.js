// The same seeded inputs for every contender. They are whole milliseconds, since some peers hold nothing finer.
const COUNT = 4096;

let state = 7;
/** @param {number} limit */
const below = (limit) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
/**
 * @template T
 * @param {() => T} make
 */
const many = (make) => Array.from({ length: COUNT }, make);
/**
 * A copy that is not a slice of a longer string, as text from a file or a socket is not.
 * @param {string} text
 */
const flat = (text) => Buffer.from(text).toString();
/** @param {number} value */
const pair = (value) => String(value).padStart(2, '0');

const millis = () =>
  Date.UTC(1980, 0, 1) + below(45 * 365) * 86_400_000 + below(86_400) * 1000 + (below(2) ? below(1000) : 0);
const iso = () => new Date(millis()).toISOString().replace('.000', '');
const date = () => flat(iso().slice(0, 10));
const offsetDateTime = () =>
  flat(`${iso().slice(0, -1)}${below(2) ? '+' : '-'}${pair(1 + below(11))}:${below(4) ? '00' : '30'}`);
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/**
 * The workloads that have a target: each one's title, and the arguments of each call.
 * @type {Record<string, [title: string, inputs: (string | number)[][]]>}
 */
export const WORKLOADS = {
  parseDate: ['parse a date', many(() => [date()])],
  parseTime: ['parse a time', many(() => [flat(iso().slice(11, -1))])],
  parseOffset: ['parse an offset date-time', many(() => [offsetDateTime()])],
  parseDuration: [
    'parse a duration',
    many(() => [flat(`PT${1 + below(99)}H${below(60)}M${below(60)}${below(2) ? `.${100 + below(900)}` : ''}S`)]),
  ],
  printOffset: ['print an offset date-time', many(() => [offsetDateTime()])],
  addMonths: ['add months to a date', many(() => [date(), below(49) - 24])],
  daysBetween: ['days between two dates', many(() => [date(), date()])],
  addHours: ['add hours to an offset date-time', many(() => [offsetDateTime(), below(201) - 100])],
  toParis: ['instant to Europe/Paris, 45 years, warm', many(() => [millis()])],
  formatPattern: ['format `d MMM uuuu`', many(() => [date()])],
  parsePattern: ['parse `d MMM uuuu`', many(() => [flat(`${1 + below(28)} ${MONTHS[below(12)]} ${1980 + below(45)}`)])],
};

export const SORT_DATES = Array.from({ length: 100_000 }, date);

/**
 * Neighbours of those workloads, which show whether their speed is general.
 * @type {Record<string, [title: string, inputs: (string | number)[][]]>}
 */
export const MORE_WORKLOADS = {
  addDays: ['add days to a date', many(() => [date(), below(801) - 400])],
  parseInstant: ['parse an instant', many(() => [flat(iso())])],
  formatDateTime: ['format `yyyy-MM-dd HH:mm:ss`', many(() => [iso().slice(0, 19)])],
  parseDateTime: ['parse `yyyy-MM-dd HH:mm:ss`', many(() => [flat(iso().slice(0, 19).replace('T', ' '))])],
};
