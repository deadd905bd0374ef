// Gives the search its starting points from the application, and notes each place that makes it keep more.
import type { Span } from 'oxc-parser';
import type { Part } from './library/parts.js';
import { Reach, type Observer, type Site } from './library/reach.js';
import type { Note } from './options.js';
import type { Build, Module } from './program/module.js';
import { noteAt } from './program/notes.js';
import type { Program } from './program/read.js';
import type { Hazards } from './syntax/hazards.js';
import type { Source } from './syntax/source.js';
import { ANY_CALL, PROBE, VALUE, type Usage } from './syntax/usage.js';
import { type Key } from './syntax/uses.js';
import { ANY_TEXT, matcherOf } from './syntax/values.js';

/** What JavaScript, test runners and collections call on any value. Members with a symbol for a name always stay. */
const CONVENTIONS = ['toString', 'toJSON', 'valueOf', 'equals', 'hashCode'];
/** Were this dropped, `Object.prototype`'s would answer in silence, so what is not kept throws. */
const TO_LOCALE_STRING = 'toLocaleString';

const ALL_STAYS = ', so nothing is dropped';

/** A pattern that the program gives as a literal. */
export interface PatternUse {
  readonly text: string;
  readonly taker: Part;
  note(message: string): Note;
}

const fitsEveryName = (form: string): boolean => !form.replaceAll(ANY_TEXT, '');

export class Search implements Observer {
  readonly reach: Reach;
  readonly patterns: PatternUse[] = [];

  /** Finding a line takes a while, so a note is made only when it is asked for. */
  private readonly keepingMore = new Map<string, () => Note>();
  private readonly keepingAll = new Map<string, () => Note>();
  /** Computed reads that go out of sight, and calls that could give such a method its object. */
  private readonly looseReads: [Key, Site][] = [];
  private readonly looseCalls: [Module, Span][] = [];

  constructor(
    private readonly program: Program,
    private readonly trusted: ReadonlySet<string>,
  ) {
    this.reach = new Reach(program.linker, program.libraries, this);
  }

  /** Whether nothing may be dropped. */
  get keepsAll(): boolean {
    return this.keepingAll.size > 0;
  }

  /** Where all is kept, the lesser causes do not matter yet. */
  notes(): Note[] {
    return [...(this.keepsAll ? this.keepingAll : this.keepingMore).values()].map((make) => make());
  }

  /** `kept` are names that count besides the application's. */
  run(kept: Iterable<string>, { modules, injected = [] }: Build): void {
    const { reach, program } = this;
    for (const name of CONVENTIONS) reach.useMembers([name], { kind: 'call', argumentCount: 0 });
    reach.useMembers([TO_LOCALE_STRING], PROBE);
    for (const name of kept) {
      reach.useMembers([name], VALUE);
      reach.useStatics([name], VALUE);
    }
    for (const [module, source] of program.application) this.readModule(module, source);
    for (const module of modules) this.readEdges(module);
    for (const module of injected) reach.useExports(module);
    if (this.looseCalls.length) this.callLooseReads();
    reach.settle();
  }

  private readModule(module: Module, { uses, names, temporals, openEnded, looseCalls }: Source & Hazards): void {
    for (const use of uses) {
      this.reach.follow({ module, use });
      // An array passes this call on to its elements.
      if (use.path.at(-1)?.includes(TO_LOCALE_STRING)) this.reach.useMembers([TO_LOCALE_STRING], VALUE);
    }
    for (const name of names) this.reach.useMembers([name], VALUE);
    for (const place of temporals)
      this.keepAll(module, place, "A temporal of the program's own may be asked for any field");
    if (this.trusted.has(module.path)) return;
    for (const place of openEnded) this.keepAll(module, place, place.reason);
    for (const place of looseCalls) this.looseCalls.push([module, place]);
  }

  /** Any of the loose calls may be given what any of the loose reads has found. */
  private callLooseReads(): void {
    for (const [key, site] of this.looseReads) this.reach.useMembers(key, this.computed(key, ANY_CALL, site));
    const notes = this.looseReads.some(([key]) => key.some(fitsEveryName)) ? this.keepingAll : this.keepingMore;
    for (const [module, place] of this.looseReads.length ? this.looseCalls : [])
      this.note(module, place, 'This may call a method that was read by a computed name', notes);
  }

  /** Exports that code takes by means that are not followed: a dependency's import, or a bundler's glob. */
  private readEdges(module: Module): void {
    const { linker, libraries } = this.program;
    const followed = new Set(linker.modules.get(module)?.resolved.values());
    for (const target of module.targets) if (!followed.has(target)) this.reach.useExports(target);
    if (module.isEntry && linker.allExports(module).some((target) => libraries.has(target.module)))
      this.keepAll(module, undefined, 'The entry point exports from the libraries');
  }

  computed(key: Key, usage: Usage, site: Site): Usage {
    const { module, use } = site;
    if (this.trusted.has(module.path)) return { kind: 'write' };
    const isOpen = key.some(fitsEveryName);
    // The libraries read by a name that is not in sight only where it stands in one of their strings.
    if (this.program.libraries.has(module) && usage.kind !== 'call') return isOpen ? { kind: 'write' } : usage;
    if (usage.kind !== 'call') {
      if (usage.kind === 'value') this.looseReads.push([key, site]);
      this.note(module, use, "This may test for a method by a computed name, so the methods' names stay");
      return PROBE;
    }
    if (isOpen) this.keepAll(module, use, 'This may call any method');
    else if (this.program.application.has(module))
      this.note(module, use, `This may call any method that matches ${key.map(matcherOf).join(' or ')}`);
    return usage;
  }

  escaped(name: string, { module, use }: Site): void {
    if (this.program.application.has(module))
      this.note(module, use, `${name} is used as a value or by a computed name, so more of its members stay`);
  }

  tookPattern(taker: Part, usage: Usage, site?: Site): void {
    const literal = usage.kind === 'call' ? usage.literal : undefined;
    if (!literal) {
      if (site) this.note(site.module, site.use, 'The pattern is not a literal, so every letter stays');
      return this.reach.useLetters(undefined);
    }
    for (const text of literal.texts) {
      this.reach.useLetters(text.replace(/'[^']*'/g, ' '));
      this.patterns.push({ text, taker, note: (message) => this.noteFor(site!.module, literal, message) });
    }
  }

  reached(part: Part, site?: Site): void {
    if (part.tags.includes('whole'))
      this.keepAll(site?.module ?? this.reach.moduleOf(part), site?.use, `${part.name} finds a constant by its name`);
  }

  private keepAll(module: Module, place: Span | undefined, reason: string): void {
    this.note(module, place, reason + ALL_STAYS, this.keepingAll);
  }

  private note(module: Module, place: Span | undefined, message: string, notes = this.keepingMore): void {
    notes.set(`${module.path} ${place?.start} ${place?.end}`, () => this.noteFor(module, place, message));
  }

  private noteFor(module: Module, place: Span | undefined, message: string): Note {
    const code = this.program.linker.modules.get(module)?.source.code;
    return place && code ? noteAt(module.path, code, place, message) : { file: module.path, message };
  }
}
