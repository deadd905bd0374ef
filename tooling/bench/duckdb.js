// t-dates, told nothing, beside DuckDB, told the format: each reads a file and writes it with ISO dates.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'date-fns';
import { root } from '../workspace/commands.js';
import { figure, printTable, ROUNDS } from './harness.js';

const COMMAND = join(root, 'packages/cli/dist/esm/main.js');
const PREFIX = join(root, '.cache/duckdb');
const DUCKDB = join(PREFIX, 'bin/duckdb');
/** Where this is set, Node.js reads the certificates before it runs any program. */
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: '' };
const ROWS = 1e6;
/** With this step from 1998 on, the rows are all different, and in no order. */
const [FIRST_MILLIS, STEP_MILLIS, SPAN_MILLIS] = [9e11, 556_230_589_871, 9e11 + 1];

/** A pattern of date-fns, and DuckDB's format for it. */
const FORMS = {
  'MM/dd/yyyy HH:mm:ss': '%m/%d/%Y %H:%M:%S',
  'd MMM yyyy HH:mm': '%d %b %Y %H:%M',
  'dd.MM.yyyy': '%d.%m.%Y',
  'M/d/yy h:mm a': '%m/%d/%y %I:%M %p',
  "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'": '%Y-%m-%dT%H:%M:%S.%gZ',
  yyyy年M月d日: '%Y年%m月%d日',
};

/**
 * The seconds that a program takes, with its standard output going to a file.
 * @param {string[]} command
 * @param {string} file
 */
function time([program, ...args], file) {
  const output = openSync(file, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', output, 'pipe'], env: ENV });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${stderr}`.slice(0, 500));
  return seconds;
}

/**
 * The best times of both, which take turns and must write the same.
 * @param {string} folder
 * @param {string[]} rows
 * @param {string} duckFormat
 * @param {boolean} isTable
 */
function compare(folder, rows, duckFormat, isTable) {
  const [input, ours, theirs, log] = ['input', 'ours', 'theirs', 'log'].map((name) => join(folder, name));
  writeFileSync(input, `${isTable ? 'id,name,d,amount\n' : ''}${rows.join('\n')}\n`);
  const source = isTable ? 'all_varchar = true' : 'header = false, columns = {d: varchar}';
  const query = `select * replace (strptime(d, '${duckFormat}')::date as d) from read_csv('${input}', ${source})`;
  const rounds = Array.from({ length: ROUNDS }, () => [
    time([process.execPath, COMMAND, ...(isTable ? ['--column', 'd'] : []), input], ours),
    time([DUCKDB, '-c', `copy (${query}) to '${theirs}' (format csv, header ${isTable})`], log),
  ]);
  if (!readFileSync(ours).equals(readFileSync(theirs))) throw new Error(`The results for ${duckFormat} differ`);
  return [0, 1].map((i) => Math.min(...rounds.map((round) => round[i])));
}

export function reportDuckDb() {
  const install = ['create', '--quiet', '--yes', '--prefix', PREFIX, '--override-channels', '--channel', 'conda-forge'];
  if (!existsSync(DUCKDB)) execFileSync('micromamba', [...install, 'duckdb-cli=1.5']);
  console.log(`DuckDB ${execFileSync(DUCKDB, ['--version'])}`);
  const folder = mkdtempSync(join(tmpdir(), 't-'));
  try {
    const results = Object.entries(FORMS).map(([pattern, duckFormat]) => {
      let since = 0;
      const texts = Array.from({ length: ROWS }, () =>
        format(FIRST_MILLIS + (since = (since + STEP_MILLIS) % SPAN_MILLIS), pattern),
      );
      const table = texts.map((text, i) => `${i},name ${i},${text},${i % 1000}.50`);
      const cells = [table, texts, table.slice(0, ROWS / 10)].map((rows) => {
        const [ours, theirs] = compare(folder, rows, duckFormat, rows !== texts);
        return `${ours.toFixed(2)} / ${theirs.toFixed(2)} = ${figure(ours / theirs)}`;
      });
      return [`\`${texts[0]}\``, ...cells];
    });
    printTable(["our seconds / DuckDB's", 'a million rows of four cells', 'a million lines', '100,000 rows'], results);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
