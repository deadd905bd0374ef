// Prints the time and the most resident memory of one job with the names of zones. Without an argument, it lists the jobs.
import { Instant } from '@t/core';
import { DateTimeFormatter } from '@t/format';
import { ZonedDateTime, ZoneId } from '@t/offset';

const LOCALES =
  `af am ar az be bg bn bs ca cs cy da de el en es et eu fa fi fr ga gl gu he hi hr hu hy id is it ja ka kk km kn
ko lt lv mk ml mn mr ms my nb nl pl pt ro ru sk sl sq sr sv th tr uk`.split(/\s/);
const SUMMER = Instant.parse('2024-07-01T00:00:00Z');

/** @param {string} run */
const formatterOf = (run, locale = 'en-US') => DateTimeFormatter.ofPattern(`yyyy-MM-dd HH:mm ${run}`, locale);
/**
 * @param {string} run
 * @param {string} name
 */
const parseOnce = (run, name) => () => ZonedDateTime.parse(`2024-07-01 12:00 ${name}`, formatterOf(run));

/**
 * @param {string} run
 * @param {string} id
 */
const inEachLocale = (run, id) => () => {
  for (const formatter of LOCALES.map((locale) => formatterOf(run, locale)))
    ZonedDateTime.parse(formatter.format(SUMMER.atZone(ZoneId.of(id))), formatter);
};

function printSpellings() {
  const formatter = formatterOf('z');
  for (let count = 0; count < 50_000; count++) {
    let bit = 0;
    const spelt = 'America/Argentina/Buenos_Aires'.replace(/\B[a-z]/g, (c) =>
      (count >> bit++) & 1 ? c.toUpperCase() : c,
    );
    formatter.format(SUMMER.atZone(ZoneId.of(spelt)));
  }
}

/** @type {Record<string, (() => unknown) | undefined>} */
const JOBS = {
  'first parse of `PST`': parseOnce('z', 'PST'),
  'first parse of `Central European Summer Time`': parseOnce('zzzz', 'Central European Summer Time'),
  '`z` of Paris in 60 locales': inEachLocale('z', 'Europe/Paris'),
  '`zzzz` of Paris in 60 locales': inEachLocale('zzzz', 'Europe/Paris'),
  '`zzzz` of Wallis, the last main zone, in 60 locales': inEachLocale('zzzz', 'Pacific/Wallis'),
  '`v` of Zurich, which is no main zone, in 60 locales': inEachLocale('v', 'Europe/Zurich'),
  'printing `z` for 50,000 spellings of one ID': printSpellings,
};

const job = JOBS[process.argv[2]];
const start = performance.now();
job?.();
const figures = { ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 };
console.log(JSON.stringify(job ? figures : Object.keys(JOBS)));
