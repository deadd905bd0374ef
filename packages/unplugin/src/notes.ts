// Collects why the plug-in keeps more, and puts each reason at a line that the user wrote.
import { relative } from 'node:path';
import type { Span } from 'oxc-parser';
import type { Note } from './options.js';
import { lineOf } from './program/lines.js';
import type { Build, Module } from './program/module.js';
import type { Packages } from './program/packages.js';
import type { Program } from './program/read.js';
import { textIn } from './program/texts.js';

/** A module, with a span of its code or the specifier of one of its imports. */
export type Spot = readonly [module: Module, within?: Span | string];

const placeOf = ({ file, line }: Omit<Note, 'message'>): string =>
  `${relative('', file) || '.'}${line ? `:${line}` : ''}`;

export const describe = (note: Note): string => `${placeOf(note)}: ${note.message}`;

export class Notes {
  /** Finding a line takes a while, so a note is made only when it is asked for. */
  private readonly reasons = {
    more: new Map<string, () => Note>(),
    letters: new Map<string, () => Note>(),
    all: new Map<string, () => Note>(),
  };
  private importers?: Map<Module, Spot[]>;

  constructor(
    private readonly program: Program,
    private readonly build: Build,
    private readonly packages: Packages,
  ) {}

  get keepsAll(): boolean {
    return this.reasons.all.size > 0;
  }

  keepMore(spot: Spot, message: string): void {
    this.add(this.reasons.more, spot, message);
  }

  keepLetters(spot: Spot, cause: string, wayOut: string): void {
    this.add(this.reasons.letters, spot, `${cause}, so every pattern letter stays. ${wayOut}`);
  }

  keepAll(spot: Spot, cause: string, wayOut: string): void {
    this.add(this.reasons.all, spot, `${cause}, so nothing is dropped. ${wayOut}`);
  }

  /** Why everything or every letter stays. Where everything does, the lesser causes do not matter yet. */
  gravest(): Note[] {
    return made(this.keepsAll ? this.reasons.all : this.reasons.letters);
  }

  every(): Note[] {
    return [...this.gravest(), ...(this.keepsAll ? [] : made(this.reasons.more))];
  }

  /** A spot's first reason is the true one, and any other follows from it. */
  private add(reasons: Map<string, () => Note>, spot: Spot, message: string): void {
    const [{ path }, within] = spot;
    const key = typeof within === 'object' ? `${path} ${within.start} ${within.end}` : `${path} ${message}`;
    if (!reasons.has(key)) reasons.set(key, () => this.inOwnFile(spot, message));
  }

  at([module, within]: Spot, message: string): Note {
    const written = textIn(module.path);
    const code = this.program.linker.modules.get(module)?.source.code ?? written;
    const span = typeof within === 'string' ? spanOfImport(code, within) : within;
    const line = span && lineOf(written || code, code, span);
    return { file: module.path, ...(line && { line }), message };
  }

  /** A cause in a dependency is told at the user's import that brings it in. */
  private inOwnFile(spot: Spot, message: string): Note {
    const note = this.at(spot, message);
    const importer = this.ownImporterOf(spot[0]);
    return importer ? this.at(importer, `${message} (the cause is in ${placeOf(note)})`) : note;
  }

  private ownImporterOf(culprit: Module): Spot | undefined {
    const isUsers = (module: Module): boolean =>
      this.program.application.has(module) && this.packages.isUsers(module.path);
    const reached = new Set(isUsers(culprit) ? [] : [culprit]);
    for (const imported of reached) {
      for (const importer of (this.importers ??= importersIn(this.program, this.build)).get(imported) ?? []) {
        if (isUsers(importer[0])) return importer;
        reached.add(importer[0]);
      }
    }
  }
}

/** Each module's importers, those first whose specifier is known. */
function importersIn({ linker }: Program, { modules }: Build): Map<Module, Spot[]> {
  const importers = new Map<Module, Spot[]>();
  const add = (target: Module, importer: Spot): unknown =>
    importers.get(target)?.push(importer) ?? importers.set(target, [importer]);
  for (const [module, { resolved }] of linker.modules)
    for (const [specifier, target] of resolved) add(target, [module, specifier]);
  for (const module of modules) for (const target of module.targets) add(target, [module]);
  return importers;
}

function spanOfImport(code: string, specifier: string): Span | undefined {
  const start = Math.max(code.indexOf(`'${specifier}'`), code.indexOf(`"${specifier}"`));
  return start < 0 ? undefined : { start, end: start + specifier.length + 2 };
}

const made = (reasons: Map<string, () => Note>): Note[] => [...reasons.values()].map((make) => make());
