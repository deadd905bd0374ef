import { figure, geometricMean, inProcess, printTable, ROUNDS } from './harness.js';
import { MORE_WORKLOADS, WORKLOADS } from './inputs.js';

const PEERS = [
  'js-joda',
  'temporal-polyfill',
  'luxon',
  'date-fns',
  'internationalized-date',
  ...('Temporal' in globalThis ? ['native-temporal'] : []),
];

const CONTENDERS = ['classes', 'functions', ...PEERS, 'date'];

export function reportSpeed() {
  /** @type {Record<string, Record<string, { nanos: number, results: unknown[] }>>} */
  const reports = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of CONTENDERS) {
      const report = inProcess('speed-worker.js', name);
      reports[name] ??= report;
      for (const [workload, best] of Object.entries(reports[name]))
        best.nanos = Math.min(best.nanos, report[workload].nanos);
    }
  }
  const notes = [];
  for (const [name, report] of Object.entries(reports)) {
    for (const [workload, { results }] of Object.entries(report)) {
      const expected = reports['js-joda'][workload].results;
      const wrong = results.filter((result, i) => result !== expected[i]).length;
      if (wrong && !PEERS.includes(name))
        throw new Error(`${name} disagrees with js-joda on ${wrong} results of ${workload}`);
      if (wrong) notes.push(`${name} differs from the others on ${wrong} of ${results.length} results of ${workload}.`);
    }
  }

  /** @param {string} workload */
  const ratioOf = (workload) =>
    Math.min(...PEERS.map((peer) => reports[peer][workload]?.nanos ?? Infinity)) / reports.classes[workload].nanos;
  /**
   * @param {string} workload
   * @param {string} title
   * @param {number} scale
   */
  const row = (workload, title, scale) => [
    title,
    ...CONTENDERS.map((name) => figure(reports[name][workload] && reports[name][workload].nanos / scale)),
    `${figure(ratioOf(workload))}×`,
  ];
  printTable(
    ['ns per call', ...CONTENDERS, 'classes against the fastest peer'],
    [
      ...Object.entries({ ...WORKLOADS, ...MORE_WORKLOADS }).map(([workload, [title]]) => row(workload, title, 1)),
      row('sort', 'sort 100,000 dates (ms)', 1e6),
    ],
  );
  const ratios = Object.keys(WORKLOADS).map(ratioOf);
  console.log(
    `Least ratio ${figure(Math.min(...ratios))}×, geometric mean ${figure(geometricMean(ratios))}×, over the first ${ratios.length} workloads.`,
    ...notes,
    '\n',
  );
}
