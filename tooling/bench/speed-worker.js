// Times one contender. Prints each workload's time and its results in a common form.
import { timeCalls } from './harness.js';
import { MORE_WORKLOADS, SORT_DATES, WORKLOADS } from './inputs.js';

const { default: contender } = await import(`./contenders/${process.argv[2]}.js`);
/** @type {Record<string, { nanos: number, results: unknown[] }>} */
const report = {};
for (const [name, [, inputs]] of Object.entries({ ...WORKLOADS, ...MORE_WORKLOADS })) {
  if (!contender[name]) continue;
  const [prepare, run, common] = contender[name];
  // Reading a character makes a joined string pay for being flattened.
  const finish = /^(print|format)/.test(name)
    ? (/** @type {unknown} */ value) => {
        const text = run(value);
        return text.charCodeAt(1) ? text : '';
      }
    : run;
  const [nanos, results] = await timeCalls(
    finish,
    inputs.map((args) => prepare(...args)),
  );
  report[name] = { nanos, results: results.map((result) => common(result)) };
}
if (contender.sort) {
  const [prepare, compare, common] = contender.sort;
  const [nanos, [sorted]] = await timeCalls(
    (values) => values.toSorted(compare),
    [[SORT_DATES.map((text) => prepare(text))]],
  );
  report.sort = { nanos, results: sorted.map((/** @type {unknown} */ value) => common(value)) };
}
console.log(JSON.stringify(report));
