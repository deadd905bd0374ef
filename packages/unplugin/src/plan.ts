// Works out, for one build, what becomes of each of the libraries' modules. The search goes by names, so one `parse`
// would keep the parser of every letter. It therefore runs twice: first without the formatters that `flow/` shows to
// be used only for printing, and then with them. What only the second run reaches gets no parser and no resolver.
import type { Part } from './library/parts.js';
import { MAP_COMMENT, rewrite, type Rewritten } from './library/rewrite.js';
import { describe, Notes } from './notes.js';
import type { Note, Options } from './options.js';
import { patternWarnings } from './pattern-warnings.js';
import { countedModules, frameworkModules } from './program/counted.js';
import { outsideModule, type Build, type Module } from './program/module.js';
import { isChangeable, isForImport, Packages } from './program/packages.js';
import { readProgram, type Program } from './program/read.js';
import { select } from './program/selection.js';
import { namesInFiles } from './program/texts.js';
import { Search } from './search.js';

export interface Plan {
  /** By path. A module that is not here stays as it is. */
  readonly changes: ReadonlyMap<string, Rewritten & { readonly original: string }>;
  readonly warnings: readonly string[];
  /** Set where the option `strict` fails the build. */
  readonly failure?: string;
  /** Why more is kept than the program names. */
  notes(): Note[];
}

/** For a build without the libraries. */
export const NO_PLAN: Plan = { changes: new Map(), warnings: [], notes: () => [] };

const NO_LIBRARY = 'Use the plug-in in the application instead';

const namesOf = ({ name, children }: Part): string[] => [name, ...children.flatMap(namesOf)];

function keptNames({ keep = [] }: Options, { libraries }: Program): string[] {
  const known = [...libraries.values()].flat().flatMap(namesOf);
  // A class before the name is allowed, but a value's class is not known where it is used.
  return keep.flatMap((entry) =>
    typeof entry === 'string' ? entry.replace(/.*[.#]/, '') : known.filter((name) => name.search(entry) >= 0),
  );
}

/** Rollup and esbuild have no setting that says so. A framework's entry points have exports too, for its own use. */
function libraryEntries({ application }: Program, packages: Packages): Module[] {
  return [...application]
    .filter(
      ([module, { exports, stars }]) =>
        module.isEntry && exports.size + stars.length > 0 && packages.isUsers(module.path),
    )
    .map(([module]) => module)
    .filter(({ path }) => isForImport(packages.of(path) ?? { folder: '' }));
}

function noteObstacles(notes: Notes, program: Program, build: Build, packages: Packages): void {
  if (build.isLibrary) return notes.keepAll([outsideModule(build.root)], 'This is a library build', NO_LIBRARY);
  if (build.taken)
    notes.keepAll([outsideModule(build.taken)], 'Another plug-in loads this module', 'Have it leave the libraries out');
  for (const { module, specifier, cause, wayOut } of program.obstacles)
    notes.keepAll([module, specifier], cause, wayOut);
  for (const entry of libraryEntries(program, packages))
    notes.keepAll([entry], 'The entry point has exports, and its package is a library', NO_LIBRARY);
}

function changesOf({ libraries, linker }: Program, search: Search, packages: Packages): Plan['changes'] {
  const changeable = [...libraries.keys()].filter(({ path }) => isChangeable(packages.libraryOf(path)!, path));
  const sourceOf = (module: Module) => linker.modules.get(module)!.source;
  // A module of core without imports can be imported from anywhere, and changes no order of loading.
  const [host] = changeable
    .filter((module) => packages.of(module.path)!.name === '@t/core' && !sourceOf(module).specifiers.size)
    .map(({ path }) => path)
    .sort();
  return new Map(
    changeable.map((module) => {
      const source = sourceOf(module);
      const change = rewrite(module.path, source, libraries.get(module)!, search.reach, host);
      return [module.path, { ...change, original: source.code }];
    }),
  );
}

export async function planFor(build: Build, options: Options): Promise<Plan> {
  const packages = new Packages();
  const hasLibrary = build.modules.some((module) =>
    [module, ...module.targets].some(({ path }) => packages.libraryOf(path)),
  );
  if (!hasLibrary) return NO_PLAN;

  const included = select('include', options.include, build, packages);
  const trusted = select('trust', options.trust, build, packages);
  const related = countedModules(build.modules, packages);
  const counted = new Set([...related, ...build.modules.filter(({ path }) => included.files.has(path))]);
  const program = await readProgram([...counted], build, packages);
  const notes = new Notes(program, build, packages);
  noteObstacles(notes, program, build, packages);

  const given = {
    project: outsideModule(build.root),
    kept: keptNames(options, program),
    included: included.files,
    texts: namesInFiles(build, counted, included.files, program),
    trusted: new Set([...trusted.files, ...frameworkModules(related, packages).map(({ path }) => path)]),
    letters: options.letters,
  };
  const search = new Search(program, given, notes);
  search.run();

  const losses = [...notes.gravest(), ...included.warnings, ...trusted.warnings].map(describe);
  const slips = patternWarnings(search.patterns, notes, packages).map(describe);
  return {
    changes: notes.keepsAll ? new Map() : changesOf(program, search, packages),
    warnings: options.strict ? slips : [...losses, ...slips],
    failure: options.strict && losses.length ? losses.join('\n') : undefined,
    notes: () => notes.every(),
  };
}

const withoutMapComment = (code: string): string => code.replace(MAP_COMMENT, '').trimEnd();

/** What becomes of a module, whose code the bundler has as `code`. */
export function changeOf({ changes }: Plan, path: string, code: string): Rewritten | undefined {
  const change = changes.get(path);
  if (change && withoutMapComment(code) !== withoutMapComment(change.original))
    throw new Error(`Another plug-in has changed ${path}: put @t/unplugin before it`);
  return change;
}

export function report(plan: Plan, { report: output }: Options): void {
  if (!output) return;
  const notes = plan.notes();
  if (output !== true) return output(notes);
  const lines = notes.length ? notes.map(describe) : ['No line makes it keep more than the program names'];
  console.info(lines.map((line) => `@t/unplugin: ${line}`).join('\n'));
}
