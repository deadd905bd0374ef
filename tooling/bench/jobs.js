import { bestOfRounds, figure, geometricMean, printTable } from './harness.js';

const CONTENDERS = ['functions', 'classes', 'date-fns', 'luxon'];

export function reportJobs() {
  const reports = bestOfRounds('jobs-worker.js', CONTENDERS);
  const [functions, , dateFns] = reports;
  /** @param {string} job */
  const ratioOf = (job) => dateFns[job] / functions[job];
  const jobs = Object.keys(functions);
  printTable(
    ['ns per job', ...CONTENDERS, 'functions against date-fns'],
    jobs.map((job) => [job, ...reports.map((report) => figure(report[job])), `${figure(ratioOf(job))}×`]),
  );
  const everyday = jobs.filter((job) => !job.startsWith('toLocaleString'));
  console.log(`Geometric mean ${figure(geometricMean(everyday.map(ratioOf)))}× over the ${everyday.length} jobs.\n`);
}
