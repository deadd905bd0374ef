// Works out, for one build, what becomes of each of the libraries' modules.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Part } from './library/parts.js';
import { rewrite, type Rewritten } from './library/rewrite.js';
import type { Note, Options } from './options.js';
import { patternWarnings } from './pattern-warnings.js';
import { countedModules } from './program/counted.js';
import type { Build } from './program/module.js';
import { isChangeable, isForImport, Packages } from './program/packages.js';
import { readProgram, type Program } from './program/read.js';
import { select } from './program/selection.js';
import { Search } from './search.js';

export interface Plan {
  /** By path. A module that is not here stays as it is. */
  readonly changes: ReadonlyMap<string, Rewritten & { readonly original: string }>;
  readonly warnings: readonly Note[];
  /** Why more is kept than the program names. */
  notes(): Note[];
}

export const leaveAlone = (file: string, reason: string): Plan => ({
  changes: new Map(),
  warnings: [],
  notes: () => [{ file, message: `${reason}, so nothing is dropped` }],
});

const namesOf = ({ name, children }: Part): string[] => [name, ...children.flatMap(namesOf)];

function keptNames({ keep = [] }: Options, files: string[], { libraries }: Program): Set<string> {
  const known = [...libraries.values()].flat().flatMap(namesOf);
  return new Set([
    // A class before the name is allowed, but a value's class is not known where it is used.
    ...keep.flatMap((entry) =>
      typeof entry === 'string' ? entry.replace(/.*[.#]/, '') : known.filter((name) => name.search(entry) >= 0),
    ),
    ...files.flatMap((file) => readFileSync(file, 'utf8').match(/\w+/g) ?? []),
  ]);
}

/** Rollup and esbuild have no setting that says so. */
function libraryEntry({ application }: Program, packages: Packages): Note[] {
  return [...application]
    .filter(([{ isEntry }, { exports, stars }]) => isEntry && exports.size + stars.length > 0)
    .filter(([{ path }]) => isForImport(packages.of(path) ?? { folder: '' }))
    .map(([{ path }]) => ({ file: path, message: 'The entry point has exports, and its package is a library' }));
}

export async function planFor(build: Build, options: Options): Promise<Plan> {
  const packages = new Packages();
  const included = select('include', options.include, build, packages);
  const counted = new Set(countedModules(build.modules, packages));
  for (const module of build.modules) if (included.has(module.path)) counted.add(module);
  const program = await readProgram([...counted], build.modules, packages);

  // A file that is not in the bundle may be in any language, so each of its words counts.
  for (const { path } of program.application.keys()) included.delete(path);
  const search = new Search(program, select('trust', options.trust, build, packages));
  search.run(keptNames(options, [...included], program), build);

  const obstacles = [...program.obstacles, ...libraryEntry(program, packages)];
  const changes = new Map();
  for (const [module, parts] of search.keepsAll || obstacles.length ? [] : program.libraries) {
    const { path } = module;
    const { source } = program.linker.modules.get(module)!;
    if (isChangeable(packages.libraryOf(path)!, path))
      changes.set(path, { ...rewrite(path, source, parts, search.reach), original: source.code });
  }
  return {
    changes,
    warnings: await patternWarnings(search.patterns, packages),
    notes: () => [...obstacles.flatMap(({ file, message }) => leaveAlone(file, message).notes()), ...search.notes()],
  };
}

export const describe = ({ file, line, message }: Note): string =>
  `${relative('', file)}${line ? `:${line}` : ''}: ${message}`;

export function report(plan: Plan, { report: output }: Options): void {
  if (!output) return;
  const notes = plan.notes();
  if (output !== true) return output(notes);
  const lines = notes.length ? notes.map(describe) : ['No line makes it keep more than the program names'];
  console.info(lines.map((line) => `@t/unplugin: ${line}`).join('\n'));
}
