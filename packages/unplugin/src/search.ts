// Gives the search its starting points from the application, and notes each place that makes it keep more.
import type { Span } from 'oxc-parser';
import { Doubts, type Place } from './flow/doubts.js';
import type { Part } from './library/parts.js';
import { Reach, type Observer, type Site } from './library/reach.js';
import type { Notes, Spot } from './notes.js';
import type { Module } from './program/module.js';
import type { Program } from './program/read.js';
import type { Hazards } from './syntax/hazards.js';
import type { Source } from './syntax/source.js';
import { ANY_CALL, PROBE, VALUE, type Usage } from './syntax/usage.js';
import type { Key } from './syntax/uses.js';
import { ANY_TEXT, isExact, matcherOf } from './syntax/values.js';
import type { Word } from './syntax/words.js';

/** What JavaScript, test runners and collections call on any value. Members with a symbol for a name always stay. */
const CONVENTIONS = ['toString', 'toJSON', 'valueOf', 'equals', 'hashCode'];

/** A table of letters may have an entry for a run such as `MMM`. */
const LONGEST_RUN = 5;

// The ways out that the warnings offer.
const BY_TRUST = 'If no date can get there, list the file in the trust option';
const BY_NAMES =
  'Choose among names that are written out, or if no date can get there, list the file in the trust option';
const BY_FORMAT = 'Import it from @t/format, or list the letters of all your patterns in the letters option';
const BY_LITERALS = 'Pass literals or constants, or list the letters of such patterns in the letters option';

/** A pattern that the program gives as a literal. */
export interface PatternUse {
  readonly text: string;
  readonly taker: Part;
  readonly spot: Spot;
}

/** What the options and the files that are no code add to the program. */
export interface Given {
  /** Stands for the options, in a note. */
  readonly project: Module;
  readonly kept: readonly string[];
  /** The files of which `include` has every word count. */
  readonly included: ReadonlySet<string>;
  readonly texts: ReadonlyMap<Module, readonly Word[]>;
  readonly trusted: ReadonlySet<string>;
  readonly letters?: string;
}

const fitsEveryName = (form: string): boolean => !form.replaceAll(ANY_TEXT, '');

const isPlainWord = (name: string): boolean => /^[a-z]+$/.test(name);

/** An index is none. */
const couldBeName = (form: string): boolean => !matcherOf(form).test('0');

const siteOfName = (module: Module, name: string, { start, end }: Span): Site => ({
  module,
  use: { origin: { kind: 'unknown' }, path: [[name]], usage: VALUE, start, end },
});

export class Search implements Observer {
  readonly reach: Reach;
  readonly patterns: PatternUse[] = [];

  private readonly doubts: Doubts;
  /** Computed reads that go out of sight, and calls that could give such a method its object. */
  private readonly looseReads: [Key, Site][] = [];
  private readonly looseCalls: Place[];

  constructor(
    private readonly program: Program,
    private readonly given: Given,
    private readonly notes: Notes,
  ) {
    this.doubts = new Doubts(program);
    this.looseCalls = [...program.application]
      .filter(([{ path }]) => !given.trusted.has(path))
      .flatMap(([module, { looseCalls }]) => looseCalls.map((span): Place => [module, span]));
    this.reach = new Reach(program.linker, program.libraries, this, program.hasCalendars);
  }

  /** The formatters that only print come last, so that whatever they alone reach needs no parser. */
  run(): void {
    const { reach, program, given } = this;
    for (const name of CONVENTIONS) reach.useMembers([name], { kind: 'call', argumentCount: 0 });
    for (const name of given.kept) this.keep(name);
    for (const [module, words] of given.texts) this.readText(module, words);
    const sites = [...program.application].flatMap(([module, { uses }]) => uses.map((use) => ({ module, use })));
    const printing = this.printingSites(sites);
    for (const site of sites) if (!printing.has(site)) this.follow(site);
    for (const [module, source] of program.application) this.readHazards(module, source);
    for (const module of program.exposed) reach.useExports(module);
    this.callLooseReads();
    reach.settle();
    reach.closeParsing();
    for (const site of printing) this.follow(site);
    reach.settle();
  }

  private printingSites(sites: readonly Site[]): Set<Site> {
    if (this.given.kept.some((name) => name.startsWith('parse'))) return new Set();
    const starts = this.doubts.printingStarts();
    return new Set(
      sites.filter(({ module, use }) => use.origin.kind === 'binding' && starts.get(module)?.has(use.start)),
    );
  }

  private follow(site: Site): void {
    this.reach.follow(site);
    // An array passes this call on to its elements.
    if (site.use.path.at(-1)?.includes('toLocaleString')) this.reach.useMembers(['toLocaleString'], VALUE);
  }

  private keep(name: string, site?: Site): void {
    this.reach.useMembers([name], VALUE, site);
    this.reach.useStatics([name], VALUE, site);
  }

  private readText(module: Module, words: readonly Word[]): void {
    for (const { name, index } of words) {
      const site = siteOfName(module, name, { start: index, end: index + name.length });
      if (this.given.included.has(module.path)) this.keep(name, site);
      else this.reach.useMembers([name], VALUE, site);
    }
  }

  private readHazards(module: Module, { names, getLongs, openEnded }: Source & Hazards): void {
    const { linker, libraries } = this.program;
    for (const [name, span] of names) this.reach.useMembers([name], VALUE, siteOfName(module, name, span));
    for (const span of getLongs.filter((one) => this.doubts.isTemporalAt([module, one])))
      this.notes.keepAll(
        [module, span],
        "A temporal of the program's own may be asked for any field",
        "Use the libraries' types in its place",
      );
    if (module.isEntry && linker.allExports(module).some((target) => libraries.has(target.module)))
      this.notes.keepAll(
        [module],
        'The entry point exports from the libraries',
        'Export them from a module that is no entry point',
      );
    if (this.given.trusted.has(module.path)) return;
    for (const hazard of openEnded) this.notes.keepAll([module, hazard], hazard.reason, BY_TRUST);
  }

  private callLooseReads(): void {
    const { looseReads, looseCalls, notes } = this;
    if (!looseReads.length || !looseCalls.length) return;
    const calls = this.doubts.callsOfMethods(
      looseReads.map(([, site]) => site),
      looseCalls,
    );
    const cause = 'This may call a method that was read by a computed name';
    const isOpen = looseReads.some(([key]) => key.some(fitsEveryName));
    for (const call of calls) {
      if (isOpen) notes.keepAll(call, cause, BY_NAMES);
      else notes.keepMore(call, cause);
    }
    if (calls.length && !isOpen) for (const [key, site] of looseReads) this.reach.useMembers(key, ANY_CALL, site);
  }

  computed(written: Key, usage: Usage, site: Site): [Key, Usage] {
    const { module, use } = site;
    if (this.given.trusted.has(module.path)) return [[], usage];
    // The libraries read by a name that is not in sight only where it stands in one of their strings.
    if (this.program.libraries.has(module) && usage.kind !== 'call')
      return [written.some(fitsEveryName) ? [] : written, usage];
    if (usage.kind === 'value') this.looseReads.push([written, site]);
    if (usage.kind !== 'call') return [written, PROBE];
    const key = this.doubts.keyAt(site) ?? written;
    if (key.some(fitsEveryName)) {
      this.notes.keepAll([module, use], 'A call by a computed name may reach any method', BY_NAMES);
      return [[], usage];
    }
    if (!key.every(isExact) && key.some(couldBeName) && this.program.application.has(module))
      this.notes.keepMore([module, use], `This may call any method that matches ${key.map(matcherOf).join(' or ')}`);
    return [key, usage];
  }

  /** `row.year` and `list.length` are data, unless the application has a way to give a function its object. */
  mayCallLater(key: Key, { module, use }: Site): boolean {
    if (!key.every(isPlainWord) || use.path.flat().includes('prototype')) return true;
    return this.looseCalls.length > 0 && !this.program.libraries.has(module);
  }

  escaped(name: string, { module, use }: Site): void {
    if (this.program.application.has(module))
      this.notes.keepMore(
        [module, use],
        `${name} is used as a value or by a computed name, so more of its members stay`,
      );
  }

  tookPattern(taker: Part, usage: Usage, site?: Site): void {
    const isCalled = usage.kind === 'call';
    const literal = isCalled ? (usage.literal ?? (site && this.doubts.patternAt(site))) : undefined;
    if (!literal) {
      if (this.given.letters === undefined) this.noteOpenPattern(taker, isCalled, site);
      return this.reach.useLetters(this.given.letters?.replace(/./g, (letter) => letter.repeat(LONGEST_RUN)));
    }
    for (const text of literal.texts) {
      this.reach.useLetters(text.replace(/'[^']*'/g, ' '));
      this.patterns.push({ text, taker, spot: [site!.module, literal] });
    }
  }

  private noteOpenPattern({ name }: Part, isCalled: boolean, site?: Site): void {
    const spot = this.spotOf(site);
    if (site && this.program.libraries.has(site.module))
      this.notes.keepLetters(spot, `This class hides the calls of ${name}`, BY_FORMAT);
    else
      this.notes.keepLetters(
        spot,
        isCalled ? 'The pattern is not a literal' : `${name} goes out of sight`,
        BY_LITERALS,
      );
  }

  reached(part: Part, site?: Site): void {
    // With `@t/chrono`, `LocalDate` has the same method, which keeps the constant.
    if (part.tags.includes('whole') && !this.program.hasCalendars)
      this.notes.keepAll(
        this.spotOf(site),
        `${part.name} finds a constant by its name`,
        'Use IsoChronology.INSTANCE, or another name for what is no calendar',
      );
  }

  /** Where the application is, when it leads to a site. */
  private spotOf(site: Site | undefined): Spot {
    const own = site && this.program.libraries.has(site.module) ? site.cause : site;
    return own ? [own.module, own.use] : [this.given.project];
  }
}
