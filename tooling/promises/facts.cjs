// Prints what a program can see of the installed packages beyond their declarations, as a list of facts.
/** @type {Record<string, any>} */
const joda = require('@t/joda');

/** @type {string[]} */
const facts = [];

/**
 * What throws is no promise.
 * @param {string} question
 * @param {() => unknown} answer
 */
function note(question, answer) {
  try {
    facts.push(`${question}: ${answer()}`);
  } catch {
    return;
  }
}

/**
 * @param {object | null | undefined} object
 * @returns {string[]}
 */
const membersOf = (object) =>
  !object || object === Object.prototype || object === Function.prototype
    ? []
    : [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];

function noteShapes() {
  for (const [name, exported] of Object.entries(joda)) {
    for (const key of Object.keys(exported)) facts.push(`${name} lists ${key}`);
    for (const key of membersOf(exported)) facts.push(`${name} has ${key}`);
    for (const key of membersOf(exported.prototype)) facts.push(`${name}.prototype has ${key}`);
  }
}

const zoned = joda.ZonedDateTime.parse('2021-02-03T04:05:06+01:00[Europe/Paris]');

function noteAddedMethods() {
  const values = {
    zoned,
    date: zoned.toLocalDate(),
    time: zoned.toLocalTime(),
    instant: zoned.toInstant(),
    region: zoned.zone(),
    offset: zoned.offset(),
    "a region's rules": zoned.zone().rules(),
    "an offset's rules": zoned.offset().rules(),
    transition: zoned.zone().rules().nextTransition(zoned.toInstant()),
    month: zoned.month(),
    duration: joda.Duration.ZERO,
    period: joda.Period.ZERO,
    unit: joda.ChronoUnit.DAYS,
    field: joda.ChronoField.YEAR,
    clock: joda.Clock.systemUTC(),
    constant: joda.DateTimeFormatter.ISO_DATE_TIME,
    pattern: joda.DateTimeFormatter.ofPattern('d'),
    built: new joda.DateTimeFormatterBuilder().toFormatter(),
  };
  for (const [name, { prototype }] of Object.entries(joda).filter(([, exported]) => exported.prototype)) {
    prototype.added = true;
    for (const [what, value] of Object.entries(values))
      if (value.added) facts.push(`what ${name} gains reaches ${what}`);
    delete prototype.added;
  }
}

const TEXTS = [
  ...['', 'Z', '+01:00', '+01:00[Europe/Paris]', '+01:00[+01:00]'].map((end) => `2021-02-03T04:05:06${end}`),
  ...['2021-02-03', '2021-034', '2021-34', '2021-W05-3', '04:05'].flatMap((start) => [start, `${start}+01:00`]),
  ...['20210203', '20210203+0100', '20210203Z', '+120210203'],
  ...['GMT', '+0200', '+02', '+02:00', 'Z', 'UTC', 'GMT+02:00', 'Europe/Paris'].flatMap((zone) => [
    `Wed, 03 Feb 2021 04:05:06 ${zone}`,
    `3 Feb 2021 04:05 ${zone}`,
  ]),
];

/** @param {any} parsed */
const contentOf = (parsed) =>
  ['localDate', 'localTime', 'zone'].map((query) => parsed.query(joda.TemporalQueries[query]()));

/**
 * @param {any} formatter
 * @param {string} text
 */
function fromPosition(formatter, text) {
  const position = new joda.ParsePosition(2);
  const parsed = formatter.parse(`> ${text} <`, position);
  if (position.getIndex() !== text.length + 2) throw new Error('Only a part was read');
  return contentOf(parsed);
}

function noteReadings() {
  const builder = () => new joda.DateTimeFormatterBuilder();
  for (const [name, constant] of Object.entries(joda.DateTimeFormatter).filter(([, value]) => value.parse)) {
    const followed = (/** @type {string} */ end) => builder().append(constant).appendLiteral(end).toFormatter();
    const optional = builder().appendOptional(constant).toFormatter();
    for (const text of TEXTS) {
      note(`${name} reads ${text}`, () => contentOf(constant.parse(text)));
      note(`${name} reads ${text} from a position`, () => fromPosition(constant, text));
      note(`${name} reads ${text} as an optional part`, () => contentOf(optional.parse(text)));
      // What follows may look like a part that the constant could take.
      for (const end of [' end', '[UTC]', '+01:00', 'Z']) {
        note(`${name} reads ${text} before ${end}`, () => contentOf(followed(end).parse(text + end)));
        note(`${name} reads ${text} before ${end} from a position`, () => fromPosition(followed(end), text + end));
      }
    }
  }
}

noteShapes();
noteAddedMethods();
noteReadings();
console.log(JSON.stringify(facts));
