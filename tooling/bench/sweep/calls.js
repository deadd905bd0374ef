// The calls of the sweep, in js-joda's spelling, which both libraries take. Each is an expression in `a`, its arguments.
import { groupBy, sample } from '../../oracle/sample.js';
import { UNRECORDED } from './unrecorded.js';

/** @import { Call, Recorded } from '../../oracle/sample.js' */

const MAX_INPUTS = 64;

const ordinary = sample.filter((call) => !call.far && call.out && call.type !== 'DateTimeFormatter');

/**
 * An expression for a value of the sample.
 * @param {Recorded} value
 */
function sourceOf([type, text]) {
  if (type === 'Integer' || type === 'Boolean') return text;
  if (type === 'String') return `flat(${JSON.stringify(text)})`;
  if (type.startsWith('Zone') && type !== 'ZonedDateTime') return `${type}.of('${text}')`;
  if (type === 'TemporalAdjusters') {
    const [name, day, ordinal] = text.split(' ');
    return `${type}.${name}(${[ordinal, day && `DayOfWeek.${day}`].filter(Boolean)})`;
  }
  return /^(Month|DayOfWeek|Chrono|Iso)(?!Day)/.test(type) ? `${type}.${text}` : `${type}.parse('${text}')`;
}

/**
 * Each recorded receiver of a method with each of its recorded lists of arguments.
 * @param {[name: string, calls: Call[]]} entry
 */
function recordedCall([name, calls]) {
  const [{ type, method, self, args }] = calls;
  const spelt = /^get(?!Long$|From$)[A-Z]/.test(method) ? method[3].toLowerCase() + method.slice(4) : method;
  const holes = args.map((_, i) => `a[${self ? i + 1 : i}]`);
  const inputs = self
    ? calls.flatMap((one) => calls.map((other) => [one.self ?? self, ...other.args]))
    : calls.map((call) => call.args);
  return { name, code: `${self ? 'a[0]' : type}.${spelt}(${holes})`, inputs: inputs.map((list) => list.map(sourceOf)) };
}

const VALUES = groupBy(
  ordinary.flatMap(({ self, args }) => (self ? [self, ...args] : args)),
  ([type]) => type,
);

/** @param {string} name */
function unrecordedCall(name) {
  /** @type {string[]} */
  const holes = [];
  const code = name.replace(/\{([^}]*)\}|\$\w+/g, (all, inBraces) => `a[${holes.push(inBraces ?? all) - 1}]`);
  let drawn = 0;
  /** @type {(match: string, type: string) => string} */
  const draw = (_, type) => {
    const values = VALUES.get(type) ?? [];
    return sourceOf(values[(drawn++ * 37) % values.length]);
  };
  const inputs = Array.from({ length: MAX_INPUTS }, () => holes.map((hole) => hole.replace(/\$(\w+)/g, draw)));
  return { name, code, inputs };
}

export const CALLS = [
  ...Array.from(
    groupBy(ordinary, (call) => `${call.type}.${call.method}(${call.parameters})`),
    recordedCall,
  ),
  ...UNRECORDED.map(unrecordedCall),
];
