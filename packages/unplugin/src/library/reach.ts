// Finds the parts of the libraries that a program can reach, to a fixed point.
import type { Linker } from '../program/link.js';
import type { Module } from '../program/module.js';
import { PROBE, READ, VALUE, type Usage } from '../syntax/usage.js';
import type { Key, ThisOrigin, Use } from '../syntax/uses.js';
import { ANY_TEXT, isExact, matcherOf } from '../syntax/values.js';
import { Meeting } from './meeting.js';
import type { Part } from './parts.js';
import type { Liveness } from './rewrite.js';

/** Where a use stands. */
export interface Site {
  readonly module: Module;
  readonly use: Use;
  /** For a use in a library, the application's use that first led there. */
  readonly cause?: Site;
}

/** What the search tells of its way. */
export interface Observer {
  /** A key that is not known in full is used on what may be a value of the libraries. Returns the use to go by. */
  computed(key: Key, usage: Usage, site: Site): [key: Key, usage: Usage];
  /** A member is read by its name and not called. Returns whether a method of that name must work all the same. */
  mayCallLater(key: Key, site: Site): boolean;
  /** A class, an object or a namespace goes out of sight, or is read by a computed key. */
  escaped(name: string, site: Site): void;
  /** A function with the tag `pattern` is used. */
  tookPattern(taker: Part, usage: Usage, site?: Site): void;
  reached(part: Part, site?: Site): void;
}

/** A use of the members that have one of some names. */
interface Demand {
  readonly key: Key;
  readonly usage: Usage;
  readonly site?: Site;
  /** For `this.name`: only this class and its subclasses. */
  readonly within?: Part;
}

/** Tells whether a name is one that the key may have. */
function nameTestOf(key: Key): (name: string) => boolean {
  const matchers = key.filter((form) => !isExact(form)).map(matcherOf);
  return (name) => key.includes(name) || matchers.some((matcher) => matcher.test(name));
}

export class Reach implements Liveness {
  /** Each live part, with the most arguments that it is called with. */
  private readonly live = new Map<Part, number>();
  private readonly causes = new Map<Part, Site | undefined>();
  private isParsingClosed = false;
  private readonly probed = new Set<Part>();
  private readonly modules: ReadonlyMap<string, Module>;
  private readonly superclasses = new Map<Part, Part | undefined>();
  private readonly lines = new Map<Part, Part[]>();
  /** For a class, the subclasses whose members are moved onto it. */
  private readonly patches = new Map<Part, Part[]>();
  /** For a constant that holds such a class once that is done, the subclass. */
  private readonly aliases = new Map<Part, Part>();
  private readonly patchUses = new Set<Use>();
  private readonly pending: Part[] = [];
  private readonly memberNames = new Set<string>(['constructor']);
  private readonly patternNames = new Set<string>();

  private readonly instances = new Meeting<Part, Demand>((holder, demand) => this.meet(holder, demand, false));
  private readonly classes = new Meeting<Part, Demand>((holder, demand) => this.meet(holder, demand, true));
  /** The same without the objects that hold constants, as those are no value's constructor. */
  private readonly constructors = new Meeting<Part, Demand>((holder, demand) => this.meet(holder, demand, true));
  private readonly tables = new Meeting<Part, string | undefined>((table, letters) => {
    for (const entry of table.children) if (letters?.includes(entry.name) ?? true) this.usePart(entry, VALUE);
  });

  constructor(
    private readonly linker: Linker,
    private readonly parts: ReadonlyMap<Module, readonly Part[]>,
    private readonly observer: Observer,
    private readonly hasCalendars: boolean,
  ) {
    this.modules = new Map([...parts.keys()].map((module) => [module.path, module]));
    const collect = ({ name, tags, children }: Part): void => {
      if (tags.includes('pattern')) this.patternNames.add(name);
      for (const child of children) this.memberNames.add(child.name);
      children.forEach(collect);
    };
    for (const part of [...parts.values()].flat()) {
      collect(part);
      if (part.kind === 'statement') this.usePart(part, VALUE);
      this.notePatches(part);
    }
    for (const patch of [...this.patches.values()].flat())
      for (const meeting of [this.classes, this.constructors]) meeting.addHolder(patch);
  }

  /** A class that is given to a function with the tag `patches` stays in sight. The call always runs. */
  private notePatches(part: Part): void {
    const module = this.moduleOf(part);
    for (const use of part.uses) {
      if (!use.passedTo || !this.boundPart(module, use.passedTo)?.tags.includes('patches')) continue;
      const patch = this.classAt(module, use);
      const target = patch && this.superclassOf(patch);
      if (!target) continue;
      this.patches.set(target, [...(this.patches.get(target) ?? []), patch]);
      this.aliases.set(part, patch);
      this.patchUses.add(use);
      for (const needed of [part, patch]) this.usePart(needed, PROBE);
    }
  }

  isLive(part: Part): boolean {
    return this.live.has(part);
  }

  isProbed(part: Part): boolean {
    return this.probed.has(part);
  }

  /** Works through all that the uses so far lead to. */
  settle(): void {
    for (let part; (part = this.pending.pop());) {
      for (const use of part.uses) this.follow({ module: this.moduleOf(part), use, cause: this.causes.get(part) });
      // The libraries may test for a member by a name in a string, or read a getter by it.
      for (const text of part.texts) this.useMembers([text], PROBE);
      for (const child of part.children) if (child.kind === 'loose method') this.instances.addHolder(child);
    }
  }

  /** What is reached from now on only serves to print, so it gets no parser and no resolver. */
  closeParsing(): void {
    this.isParsingClosed = true;
  }

  /** Uses the members with these names on every value. */
  useMembers(key: Key, usage: Usage, site?: Site, within?: Part): void {
    if (usage.kind === 'write' || key.every((form) => isExact(form) && !this.memberNames.has(form))) return;
    this.ask(this.instances, { key, usage, site, within });
  }

  /** Uses the static members with these names on every class. */
  useStatics(key: Key, usage: Usage, site?: Site, within?: Part): void {
    this.ask(this.classes, { key, usage, site, within });
  }

  useLetters(letters: string | undefined): void {
    this.tables.addDemand(letters ?? ANY_TEXT, letters);
  }

  /** Hands all of a module's exports to code that is not followed. */
  useExports(module: Module, site?: Site): void {
    const reached = this.linker.allExports(module).flatMap(({ module, name }) => this.declaration(module, name!) ?? []);
    if (reached.length && site) this.observer.escaped('A namespace', site);
    for (const part of reached) this.useDeclaration(part, [], VALUE);
  }

  follow(site: Site): void {
    const { origin, path } = site.use;
    if (this.patchUses.has(site.use)) return;
    switch (origin.kind) {
      case 'binding':
        return this.followTarget(this.linker.binding(site.module, origin.name), path, site);
      case 'module':
        return this.followTarget(this.linker.imported(site.module, origin), path, site);
      case 'unrelated':
        return this.followMembers(path.slice(1), site);
      case 'this':
      case 'super':
        return this.followThis(origin, site);
      case 'unknown':
        return this.followMembers(path, site);
    }
  }

  private followThis({ kind, ownerStart, ownerKind, isStatic }: ThisOrigin, site: Site): void {
    const { path, usage } = site.use;
    const [key, ...rest] = path;
    if (!key) return;
    const owner = this.parts.get(site.module)?.find(({ holder }) => holder?.start === ownerStart);
    // An object literal's methods may be copied to a prototype, so its `this` may be anything.
    if (!owner) return this.followMembers(ownerKind === 'class' ? rest : path, site);
    if (kind === 'this' && !isStatic) return this.followMembers(path, site, owner);
    const first = rest.length ? PROBE : usage;
    const superclass = kind === 'super' ? this.superclassOf(owner) : undefined;
    if (superclass) this.meet(superclass, { key, usage: first, site }, isStatic);
    else this.useStatics(key, first, site);
    this.followMembers(rest, site);
  }

  private followTarget(target: ReturnType<Linker['binding']>, path: readonly Key[], site: Site): void {
    if (!target) return this.followMembers(path, site);
    const { module, name } = target;
    if (name === undefined) return this.followNamespace(module, path, site);
    const part = this.declaration(module, name);
    if (part) return this.useDeclaration(part, path, site.use.usage, site);
    this.followMembers(this.linker.isUnrelated(module, name) ? path.slice(1) : path, site);
  }

  private followNamespace(module: Module, [key, ...rest]: readonly Key[], site: Site): void {
    if (!key) return site.use.usage.kind === 'probe' ? undefined : this.useExports(module, site);
    const names = key.every(isExact) ? key : this.linker.exportNames(module).filter(nameTestOf(key));
    for (const name of names) this.followTarget(this.linker.exported(module, name), rest, site);
    if (!names.length) this.followMembers(rest, site);
  }

  /** Follows a chain on what may be any value. */
  private followMembers(path: readonly Key[], site: Site, within?: Part): void {
    for (const [place, key] of path.entries()) {
      const stated = place === path.length - 1 ? site.use.usage : PROBE;
      const [names, usage] = this.judge(key, stated, site);
      if (path[place - 1]?.includes('constructor'))
        this.useStatics(key, stated, site, place === 1 ? within : undefined);
      else this.useMembers(names, usage, site, place ? undefined : within);
      if (key.includes('constructor') && (stated.kind === 'value' || stated.kind === 'list')) {
        this.observer.escaped("A value's constructor", site);
        this.constructors.addDemand(ANY_TEXT, { key: [ANY_TEXT], usage: VALUE, site });
      }
    }
  }

  private judge(key: Key, usage: Usage, site: Site): [Key, Usage] {
    if (usage.kind === 'write') return [key, usage];
    if (!key.every(isExact)) return this.observer.computed(key, usage, site);
    return [key, usage.kind === 'value' && !this.observer.mayCallLater(key, site) ? READ : usage];
  }

  private useDeclaration(declared: Part, path: readonly Key[], usage: Usage, site?: Site): void {
    const part = this.aliases.get(declared) ?? declared;
    this.usePart(part, path.length ? PROBE : usage, site);
    if (!part.holder) this.useValue(part, path, site);
    else if (part.holder.isClass) this.useClass(declared, part, path, usage, site);
    else this.useObject(part, path, usage, site);
  }

  /** A function, or a constant whose members are not in sight. */
  private useValue(part: Part, path: readonly Key[], site?: Site): void {
    if (site) this.followMembers(this.linker.isUnrelated(this.moduleOf(part), part.name) ? path.slice(1) : path, site);
  }

  /** An object literal, or a class as the holder of its statics. */
  private useObject(part: Part, [key, ...rest]: readonly Key[], usage: Usage, site?: Site): void {
    this.classes.addHolder(part);
    if (key) {
      const isOpen = !key.every(isExact);
      if (isOpen && part.tags.includes('byLetter')) this.tables.addHolder(part);
      else this.meet(part, { key, usage: rest.length ? PROBE : usage, site }, true);
      if (isOpen && site) this.observer.escaped(part.name, site);
      if (site) this.followMembers(rest, site);
    } else if (usage.kind === 'value' || usage.kind === 'list') {
      if (site) this.observer.escaped(part.name, site);
      this.meet(part, { key: [ANY_TEXT], usage: VALUE, site }, true);
    }
  }

  /** `declared` differs from `part` where it is a constant that holds a patched class. */
  private useClass(declared: Part, part: Part, path: readonly Key[], usage: Usage, site?: Site): void {
    for (const meeting of [this.classes, this.constructors]) meeting.addHolder(part);
    // A class that is only extended has no values of its own.
    if (site && this.isExtendedAt(site)) return this.useObject(part, path, path.length ? usage : PROBE, site);
    // A library names a prototype only to test for it.
    if (!(site && this.parts.has(site.module) && path[0]?.includes('prototype'))) this.instances.addHolder(part);
    if (path.length || usage.kind !== 'list') this.useObject(part, path, usage, site);
    else this.useConstants(declared === part ? part : this.superclassOf(part)!);
  }

  /** A class that has been patched lists the constants of both. */
  private useConstants(owner: Part): void {
    for (const { children } of [...(this.patches.get(owner) ?? []), owner])
      for (const child of children) if (child.kind === 'field') this.usePart(child, VALUE);
  }

  private isExtendedAt({ module, use }: Site): boolean {
    return !!this.parts.get(module)?.some(({ holder }) => holder?.superclassStart === use.start);
  }

  moduleOf({ path }: Part): Module {
    return this.modules.get(path)!;
  }

  private declaration(module: Module, name: string): Part | undefined {
    return this.parts.get(module)?.find((part) => part.name === name);
  }

  private boundPart(module: Module, name: string): Part | undefined {
    const target = this.linker.binding(module, name);
    return target?.name === undefined ? undefined : this.declaration(target.module, target.name);
  }

  /** The class that a use names, such as `core.Instant`. */
  private classAt(module: Module, use: Use | undefined): Part | undefined {
    let target = use?.origin.kind === 'binding' ? this.linker.binding(module, use.origin.name) : undefined;
    for (const [name] of use?.path ?? []) target &&= this.linker.exported(target.module, name);
    return target && this.declaration(target.module, target.name!);
  }

  private superclassOf(subclass: Part): Part | undefined {
    if (!this.superclasses.has(subclass)) {
      const use = subclass.uses.find(({ start }) => start === subclass.holder?.superclassStart);
      this.superclasses.set(subclass, this.classAt(this.moduleOf(subclass), use));
    }
    return this.superclasses.get(subclass);
  }

  /** A class and its superclasses, each after its patches. */
  private lineOf(holder: Part | undefined): Part[] {
    if (!holder) return [];
    if (!this.lines.has(holder))
      this.lines.set(holder, [...(this.patches.get(holder) ?? []), holder, ...this.lineOf(this.superclassOf(holder))]);
    return this.lines.get(holder)!;
  }

  private ask(meeting: Meeting<Part, Demand>, demand: Demand): void {
    const { key, usage, within, site } = demand;
    // Each place that gives a pattern is looked at. Other calls differ only in the count of their arguments.
    const mayTakePattern = [...this.patternNames].some(nameTestOf(key));
    // The calls of a chain start at one place.
    const place = mayTakePattern ? [site?.module.path, site?.use.start, site?.use.end] : [];
    const count = usage.kind === 'call' ? usage.argumentCount : usage.kind;
    meeting.addDemand([key, count, within?.name, within?.path, place].join('\n'), demand);
  }

  private meet(holder: Part, { key, usage, site, within }: Demand, wantsStatic: boolean): void {
    const fits = nameTestOf(key);
    if (holder.kind === 'loose method') return fits(holder.name) ? this.useMember(holder, usage, site) : undefined;
    const line = this.lineOf(holder);
    if (within && !line.includes(within)) return;
    const overridden = new Set<string>();
    for (const one of line) {
      const isPatch = this.patches.get(this.superclassOf(one)!)?.includes(one);
      for (const member of one.children) {
        const isWanted =
          member.kind === 'loose method'
            ? key.includes(member.name)
            : member.isStatic === wantsStatic && fits(member.name);
        if (!isWanted || overridden.has(member.name)) continue;
        // A moved member is the one that runs, and it may call the one that it replaced.
        if (!isPatch) overridden.add(member.name);
        this.useMember(member, usage, site);
      }
    }
  }

  private useMember(member: Part, usage: Usage, site?: Site): void {
    const { kind, name, isStatic } = member;
    const isMethod = !isStatic && (kind === 'method' || kind === 'loose method');
    const isOnlySeen = usage.kind === 'probe' || (usage.kind === 'read' && kind === 'method');
    const isIdleParser = this.isParsingClosed && (kind === 'loose method' || name === 'parse');
    if (isMethod && (isOnlySeen || isIdleParser)) this.probed.add(member);
    else this.usePart(member, usage, site);
  }

  private usePart(part: Part, usage: Usage, site?: Site): void {
    // Such a part is for temporals of the user's and for other copies of the libraries. With either, nothing is dropped.
    // The values of `@t/chrono` take the same way.
    if (part.tags.includes('foreign') && !this.hasCalendars) return void this.probed.add(part);
    if (part.tags.includes('pattern') && usage.kind !== 'probe') this.observer.tookPattern(part, usage, site);
    const count = usage.kind === 'call' ? usage.argumentCount : Infinity;
    if (!this.live.has(part)) {
      this.pending.push(part);
      this.causes.set(part, site && this.parts.has(site.module) ? site.cause : site);
      this.observer.reached(part, site);
    } else if (this.live.get(part)! >= count) return;
    this.live.set(part, count);
    for (const child of part.children) {
      const mayRun = child.branch ? child.branch.index < count : child.kind === 'calendar code' && this.hasCalendars;
      if (mayRun) this.usePart(child, { kind: 'call', argumentCount: count }, site);
    }
  }
}
