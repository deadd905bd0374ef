// Small programs made of the oracle's recorded calls, written in the many ways that people write a call.
import fc from 'fast-check';
import { classByName } from '../oracle/library.js';
import { groupBy, sample } from '../oracle/sample.js';
import { isSafe } from '../oracle/values.js';

/** @import { Call, Recorded } from '../oracle/sample.js' */
/** @typedef {(object: string, name: string, args: string[]) => string} Way */

const PACKAGES = ['@t/core', '@t/local', '@t/offset', '@t/format'];
const exported = await Promise.all(PACKAGES.map((name) => import(name)));
const quote = JSON.stringify;

/**
 * The source of a recorded value. `$Type` marks an import.
 * @param {Recorded} value
 */
function source([type, text]) {
  if (type === 'Integer') return isSafe(text) ? text : `${text}n`;
  if (type === 'Boolean') return text;
  if (type === 'String') return quote(text);
  if (type === 'ZoneId' || type === 'ZoneOffset') return `$${type}.of(${quote(text)})`;
  if (type === 'YearMonth') return `$YearMonth.of(${Number(text.slice(0, -3))}, ${Number(text.slice(-2))})`;
  const [first, second, third] = text.split(' ');
  if (type === 'WeekFields') return `$WeekFields.of($DayOfWeek.${first}, ${second}).${third}()`;
  if (type === 'TemporalAdjusters')
    return `$TemporalAdjusters.${first}(${[third, second && `$DayOfWeek.${second}`].filter(Boolean)})`;
  return classByName[type].parse ? `$${type}.parse(${quote(text)})` : `$${type}.${text}`;
}

/** @param {Call} call */
function formatterSource({ constant, steps, pattern, style }) {
  /** @param {Recorded[]} parts */
  const step = ([[, method], ...args]) => `.${method}(${args.map(source)})`;
  const made =
    (constant && `$DateTimeFormatter.${constant}.withLocale('en-US')`) ??
    (steps && `new $DateTimeFormatterBuilder()${steps.map(step).join('')}.toFormatter('en-US')`) ??
    `$DateTimeFormatter.ofPattern(${quote(pattern)}, 'en-US')`;
  return style === 'SMART' && !constant ? made : `${made}.withResolverStyle($ResolverStyle.${style})`;
}

/**
 * Each is given the object, the method's name and the arguments. The name is also in `input`, from outside.
 * @type {Way[]}
 */
const WAYS = [
  (object, name, args) => `${object}?.${name}?.(${args})`,
  (object, name, args) => `${object}[${quote(name)}](${args})`,
  (object, name, args) => `${object}[${quote(name.slice(0, 2))} + ${quote(name.slice(2))}](${args})`,
  (object, name, args) => `${object}[\`${name.slice(0, 2)}\${input.${name}_.slice(2)}\`](${args})`,
  (object, name, args) => `${object}[input.${name}_](${args})`,
  (object, name, args) => `${object}.${name}(...[${args}])`,
  (object, name, args) => `((it) => it.${name}(${args}))(${object})`,
  (object, name, args) => `((it) => { const { ${name}: method } = it; return method.call(it, ${args}); })(${object})`,
  (object, name, args) => `((it) => Reflect.apply(Reflect.get(it, input.${name}_), it, [${args}]))(${object})`,
  (object, name, args) => `((it, get) => get(it, input.${name}_).apply(it, [${args}]))(${object}, (o, k) => o[k])`,
  (object, name) => `typeof ${object}[input.${name}_]`,
  (object, name) => `input.${name}_ in ${object}`,
];
/** @type {Way} */
const plainly = (object, name, args) => `${object}.${name}(${args})`;
// Mostly the plain way, as it lets the most be dropped.
const way = fc.oneof(
  { weight: 4, arbitrary: fc.constant(plainly) },
  { weight: 1, arbitrary: fc.constantFrom(...WAYS) },
);

const [formats, others] = [true, false].map((is) => sample.filter(({ type }) => (type === 'DateTimeFormatter') === is));
const bySignature = [...groupBy(others, ({ type, method, parameters }) => `${type} ${method} ${parameters}`).values()];
const byReceiver = groupBy(
  others.filter(({ self }) => self),
  ({ self }) => self?.[0],
);
const TYPES_TO_PARSE = 'LocalDate LocalTime LocalDateTime OffsetDateTime ZonedDateTime Instant YearMonth MonthDay Year';

/** A recorded call, and at times another on its result. */
const valueCall = fc.tuple(fc.constantFrom(...bySignature), fc.nat(), fc.nat(), way, way).map(([calls, i, j, a, b]) => {
  const { self, type, method, args, out } = calls[i % calls.length];
  const first = a(self ? source(self) : `$${type}`, method, args.map(source));
  const followers = byReceiver.get(out?.[0]) ?? [];
  const next = j % 2 ? followers[(j >> 1) % followers.length] : undefined;
  return next ? b(`(${first})`, next.method, next.args.map(source)) : first;
});

const target = fc.constantFrom(...TYPES_TO_PARSE.split(' '), 'Month', 'DayOfWeek', 'ZoneOffset', 'ZoneId', '', '');
const formatCall = fc.tuple(fc.constantFrom(...formats), target, way).map(([call, type, write]) => {
  // A call without arguments records that the format itself is refused.
  if (!call.args.length) return formatterSource(call);
  const made = write(formatterSource(call), call.method, call.args.map(source));
  if (call.method === 'format' || !type) return made;
  return TYPES_TO_PARSE.includes(type) && type !== 'Month'
    ? `$${type}.parse(${source(call.args[0])}, ${formatterSource(call)})`
    : `$${type}.from(${made})`;
});

/** @param {[calls: string[], usesNamespaces: boolean]} choices */
function programOf([calls, usesNamespaces]) {
  /** @param {string} type */
  const packageOf = (type) => exported.findIndex((names) => type in names);
  const body = calls.map((call) => `  attempt(() => ${call}),`).join('\n');
  const types = [...new Set(body.match(/(?<=\$)[A-Z]\w+(?!\w*")/g))].filter((type) => packageOf(type) >= 0);
  const imports = usesNamespaces
    ? PACKAGES.map((name, i) => `import * as t${i} from '${name}';`)
    : types.map((type) => `import { ${type} } from '${PACKAGES[packageOf(type)]}';`);
  /**
   * @param {string} mark
   * @param {string} type
   */
  const written = (mark, type) => (types.includes(type) ? (usesNamespaces ? `t${packageOf(type)}.` : '') + type : mark);
  return `${imports.join('\n')}
function attempt(call) {
  try {
    const value = call();
    return [String(value), typeof value === 'object' && JSON.stringify(value)];
  } catch (error) {
    // The engine's own messages hold minified names.
    return [error.name, /not a function|Cannot read prop|Cannot use 'in'|which is/.test(error.message) || error.message];
  }
}
globalThis.run = (input) => [
${body.replace(/\$(\w+)/g, written)}
];`;
}

const call = fc.oneof({ weight: 3, arbitrary: valueCall }, { weight: 1, arbitrary: formatCall });

/**
 * Few calls let the most be dropped, and many show what one call leaves behind for the next.
 * @param {number} seed
 * @param {number} count
 * @param {[least: number, most: number]} callsEach
 */
export function programs(seed, count, [minLength, maxLength] = [1, 3]) {
  const calls = fc.array(call, { minLength, maxLength });
  return fc.sample(fc.tuple(calls, fc.boolean()).map(programOf), { seed, numRuns: count });
}

/** Gives `plusDays` for `plusDays_`. */
export const input = new Proxy({}, { get: (_, key) => String(key).slice(0, -1) });
