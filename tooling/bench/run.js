// Usage: npm run bench -- [speed] [sweep] [jobs] [heap] [cold] [reader] [zones] [command] [duckdb] [plug-in]. Prints Markdown tables.
import { cpus } from 'node:os';
import { monthNames } from '@t/format/all-locales';
import { reportCommand } from './command.js';
import { reportDuckDb } from './duckdb.js';
import { figure, inProcess, median, printTable, ROUNDS, timeCalls } from './harness.js';
import { reportJobs } from './jobs.js';
import { reportSpeed } from './speed.js';
import { reportSweep } from './sweep/report.js';

const READER_CASES = ['common forms', 'other forms'].flatMap((kind) =>
  ['chrono-node', 'any-date-parser'].map((peer) => [peer, kind]),
);

/** @type {Record<string, () => unknown>} */
const PARTS = {
  speed: reportSpeed,
  sweep: reportSweep,
  jobs: reportJobs,

  heap() {
    const [ours, joda] = ['ours', 'js-joda'].map((name) => inProcess('heap-worker.js', name));
    printTable(
      ['bytes per value', 'classes', 'js-joda'],
      Object.keys(ours).map((type) => [type, ours[type], joda[type]]),
    );
  },

  cold() {
    /** @type {string[]} */
    const names = inProcess('cold-worker.js');
    // The cases take turns, so that a slow spell of the machine meets them all.
    const rounds = Array.from({ length: 9 }, () => names.map((name) => inProcess('cold-worker.js', name)));
    printTable(
      ['once per process', 'ms'],
      names.map((name, i) => [name, figure(median(rounds.map((round) => round[i])))]),
    );
  },

  async reader() {
    const rows = READER_CASES.map(([peer, kind]) => {
      const rounds = Array.from({ length: ROUNDS }, () =>
        ['ours', peer].map((name) => inProcess('reader-worker.js', name, peer, kind)),
      );
      const [ours, theirs] = [0, 1].map((i) => rounds.map((round) => round[i]).sort((a, b) => a.nanos - b.nanos)[0]);
      return [
        `${peer}, ${kind}`,
        `${ours.count} of ${ours.of}`,
        figure(theirs.nanos),
        figure(ours.nanos),
        `${figure(theirs.nanos / ours.nanos)}×`,
      ];
    });
    printTable(['peer', 'inputs that both read', 'its ns', 'readDate ns', 'ratio'], rows);
    const names = ['en', 'de', 'ru', 'el', 'th', 'ar'].flatMap((locale) =>
      Array.from({ length: 12 }, (_, month) => [new Date(2020, month).toLocaleString(locale, { month: 'long' })]),
    );
    console.log(
      `A warm month look-up in six languages takes ${figure((await timeCalls((name) => monthNames.get(name), names))[0])} ns.\n`,
    );
  },

  zones() {
    const heap = inProcess('zones-worker.js');
    printTable(
      ['instants in random zones and years from 1700 to 2500', 'most heap so far, MB'],
      Object.entries(heap).map(([count, bytes]) => [Number(count).toLocaleString('en'), figure(bytes / 2 ** 20)]),
    );
    /** @type {string[]} */
    const jobs = inProcess('zone-names-worker.js');
    const rows = jobs.map((job) => {
      const rounds = Array.from({ length: ROUNDS }, () => inProcess('zone-names-worker.js', job));
      return [job, ...['ms', 'megabytes'].map((key) => figure(median(rounds.map((round) => round[key]))))];
    });
    printTable(['names of zones', 'ms', 'most resident MB'], rows);
  },

  command: reportCommand,
  duckdb: reportDuckDb,

  'plug-in': async () => (await import('./plug-in.js')).reportPlugIn(),
};

console.log(`Node.js ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
