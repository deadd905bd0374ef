// Replays the JDK's calls against the classes and the functions.
import { formatterRoutes } from './formats.js';
import { classByName, classes, functions } from './library.js';
import { decode, isSafe, matches } from './values.js';

/** @import { Call } from './sample.js' */
/** @typedef {(call: Call, method: string) => any} Route a way to make a call */

/** The generic protocols, and the calls that return a type of a higher package. Only the classes have them. */
const CLASS_ONLY =
  /^(get|getLong|with|range|isSupported|adjustInto|from|addTo|subtractFrom|atOffset|atZone|normalized)$/;
/** Which of these an overflow raises depends on the order of the JDK's intermediate steps. */
const OUT_OF_RANGE = ['ArithmeticException', 'DateTimeException'];

/** @type {Route} */
function callClass(call, method) {
  return (call.self ? decode(call.self) : classByName[call.type])[method](...call.args.map(decode));
}

/** @param {Call} call */
export function hasFunction({ type, method, parameters, args }) {
  const types = args.map(([name]) => name);
  if (!functions[type] || (CLASS_ONLY.test(method) && type + method !== 'Periodnormalized')) return false;
  // The functions take their own type only, and convert nothing.
  if (method === 'until' || method === 'equals') return types[0] === type;
  if (method === 'between') return type === 'Period' || types.every((name) => name === 'Instant');
  if (type === 'Period' && parameters === 'TemporalAmount') return types[0] === 'Period';
  return !(type === 'LocalDate' && /OffsetTime|ZoneId/.test(parameters) && method !== 'ofInstant');
}

/**
 * The value and the arguments, as the function takes them.
 * @param {Call} call
 */
export function plainArguments(call) {
  const parameters = call.parameters.split(',');
  const args = call.args.map(decode).map((value, i, all) => {
    if (parameters[i] !== 'ZoneId') return value.toPlain?.() ?? value;
    const takesOffset = call.method === 'ofInstant' && call.type !== 'ZonedDateTime';
    return takesOffset ? functions.ZoneId.getOffset(value.getId(), all[0].toPlain()) : value.getId();
  });
  return call.self ? [decode(call.self).toPlain(), ...args] : args;
}

/** @type {Route} */
function callFunction(call, method) {
  const result = functions[call.type][method](...plainArguments(call));
  const type = call.out && classByName[call.out[0]];
  return type ? (call.method === 'getZone' ? classes.ZoneId : type).fromPlain(result) : result;
}

/**
 * Returns what the library did instead, or undefined where it agrees with the JDK.
 * @param {Call} call
 * @param {Route} run
 */
function disagreement(call, run) {
  const unsafe = call.out?.[0] === 'Integer' && !isSafe(call.out[1]) && BigInt(call.out[1]);
  try {
    const actual = run(call, call.method);
    return call.out && matches(call.out, call.method === 'compareTo' ? Math.sign(actual) : actual)
      ? undefined
      : Object.is(actual, -0)
        ? '-0'
        : String(actual);
  } catch (error) {
    // A long that a number cannot hold must be refused, naming a twin that gives it exactly.
    const twin = `${call.method}BigInt`;
    if (unsafe && error.name === 'ArithmeticException' && error.message.includes(twin))
      return run(call, twin) === unsafe ? undefined : `a wrong ${twin}`;
    const sameIndex = call.errorIndex === undefined || call.errorIndex === error.index;
    const agrees =
      (error.name === call.error && sameIndex) ||
      (OUT_OF_RANGE.includes(error.name) && OUT_OF_RANGE.includes(call.error ?? ''));
    return agrees ? undefined : `${error.name}: ${error.message}`.slice(0, 200);
  }
}

/**
 * @param {Call} call
 * @returns {Record<string, Route>}
 */
function routesOf(call) {
  if (call.type === 'DateTimeFormatter') return formatterRoutes(call);
  if (call.calendar) return { calendars: callClass };
  return { classes: callClass, ...(hasFunction(call) && { functions: callFunction }) };
}

/**
 * Counts agreements as `[agreed, total]` by route, and describes the first disagreement of each signature.
 * @param {Call[]} calls
 */
export function replay(calls) {
  /** @type {Record<string, [agreed: number, total: number]>} */
  const tally = {};
  const failures = new Map();
  for (const call of calls) {
    for (const [route, run] of Object.entries(routesOf(call))) {
      const actual = disagreement(call, run);
      const counts = (tally[`${route}, ${call.far ? 'far' : 'ordinary'}`] ??= [0, 0]);
      counts[1]++;
      if (actual === undefined) {
        counts[0]++;
        continue;
      }
      const signature = `${route}: ${call.type}.${call.method}(${call.parameters ?? ''})`;
      const input = [
        call.pattern ?? call.constant ?? call.steps?.join(' '),
        call.style,
        call.override?.[1],
        call.self?.[1],
        ...call.args.map((arg) => arg[1]),
      ].filter((part) => part !== undefined);
      const expected = call.error ? `${call.error} ${call.errorIndex ?? ''}` : call.out?.[1];
      const seen = failures.get(signature) ?? { count: 0, examples: [] };
      if (seen.count++ < 3) seen.examples.push(`${JSON.stringify(input)}: JDK ${expected}, got ${actual}`);
      failures.set(signature, seen);
    }
  }
  return {
    tally,
    failures: [...failures].map(
      ([signature, { count, examples }]) => `${count}x ${signature}\n  ${examples.join('\n  ')}`,
    ),
  };
}
