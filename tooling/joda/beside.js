// Prints the libraries' own outcome for each call of the JDK's sample, after importing @t/joda if given --joda.
import * as library from '../oracle/library.js';
import { sample } from '../oracle/sample.js';
import { decode } from '../oracle/values.js';

if (process.argv.includes('--joda')) await import('@t/joda');

/** @type {Record<string, any>} */
const classes = library.classes;

/** @param {() => unknown} call */
function outcome(call) {
  try {
    return `${call()}`;
  } catch (error) {
    return `throws ${/** @type {Error} */ (error).name}`;
  }
}

/** @type {[member: string, call: string, outcome: string][]} */
const outcomes = [];

for (const { type, method, parameters, self, args } of sample) {
  if (parameters === undefined) continue;
  const shown = JSON.stringify([self, args]);
  // js-joda's spelling of a getter is the libraries' too.
  const short = method.replace(/^get(.)/, (_, initial) => initial.toLowerCase());
  for (const name of new Set([method, args.length ? method : short])) {
    const call = () => (self ? decode(self) : classes[type])[name](...args.map(decode));
    outcomes.push([`${type}.${name}`, shown, outcome(call)]);
  }
  if (!self && args.length === 1) {
    const mapped = () => [args[0], args[0]].map(decode).map(classes[type][method]);
    outcomes.push([`map(${type}.${method})`, shown, outcome(mapped)]);
  }
}
console.log(JSON.stringify(outcomes));
