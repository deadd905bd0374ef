// Follows imports and re-exports to the declaration that they stand for.
import type { Imported, Source } from '../syntax/source.js';
import type { Module } from './module.js';

/** A module that has been read, with the module behind each of its specifiers. */
export interface Linked {
  readonly source: Source;
  readonly resolved: ReadonlyMap<string, Module>;
}

/** A declaration of a module, or with no name its namespace. */
export interface Target {
  readonly module: Module;
  readonly name?: string;
}

export class Linker {
  constructor(readonly modules: ReadonlyMap<Module, Linked>) {}

  /** What a name at the top of a module stands for. An import from outside the bundle has no target. */
  binding(module: Module, name: string): Target | undefined {
    const imported = this.modules.get(module)!.source.imports.get(name);
    return imported ? this.imported(module, imported) : { module, name };
  }

  imported(from: Module, { specifier, name }: Imported, seen?: Set<string>): Target | undefined {
    const module = this.modules.get(from)!.resolved.get(specifier);
    return module && (name === undefined ? { module } : this.exported(module, name, seen));
  }

  /** A module that has not been read is taken to declare whatever is asked of it. */
  exported(module: Module, name: string, seen: Set<string> = new Set()): Target | undefined {
    const source = this.modules.get(module)?.source;
    if (!source) return { module, name };
    const step = `${name} ${module.path}`;
    if (seen.has(step)) return undefined;
    seen.add(step);
    const entry = source.exports.get(name);
    if (entry !== undefined)
      return typeof entry === 'string' ? { module, name: entry } : this.imported(module, entry, seen);
    const found = source.stars.flatMap((specifier) => this.imported(module, { specifier, name }, seen) ?? []);
    return found.find((target) => this.modules.has(target.module)) ?? found[0];
  }

  /** Whether a declaration is sure to be no value of the libraries. A module whose names do not count declares none. */
  isUnrelated(module: Module, name: string): boolean {
    return this.modules.get(module)?.source.unrelated.has(name) ?? true;
  }

  exportNames(module: Module, seen: Set<Module> = new Set()): string[] {
    const linked = this.modules.get(module);
    if (!linked || seen.has(module)) return [];
    seen.add(module);
    const starred = linked.source.stars.flatMap((specifier) => linked.resolved.get(specifier) ?? []);
    return [...linked.source.exports.keys(), ...starred.flatMap((other) => this.exportNames(other, seen))];
  }

  /** The declarations that a module exports, with those of the namespaces that it exports. */
  allExports(module: Module, seen: Set<Module> = new Set()): Target[] {
    if (seen.has(module)) return [];
    seen.add(module);
    return this.exportNames(module)
      .flatMap((name) => this.exported(module, name) ?? [])
      .flatMap((target) => (target.name === undefined ? this.allExports(target.module, seen) : target));
  }
}
