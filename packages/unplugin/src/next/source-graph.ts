// A module graph that is read from the files, for a bundler that shows none. A bundler's own graph is better, as it has
// the compiled templates, auto-imports, virtual modules, injected globals and externals that the source does not show.
import { realpathSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { ResolverFactory } from 'oxc-resolver';
import { globSync } from 'tinyglobby';
import { pathOf, type Module } from '../program/module.js';
import { isInNodeModules, usesDatePackage, type Package, type Packages } from '../program/packages.js';
import { textIn } from '../program/texts.js';
import { importsIn, type Imports } from '../syntax/imports.js';
import type { Language } from '../syntax/source.js';

export interface SourceModule extends Module {
  readonly targets: readonly SourceModule[];
  /** Such as `use client`. */
  readonly directive: string | undefined;
  readonly importsLibrary: boolean;
}

function languageOf(path: string): Language | undefined {
  const extension = extname(path).replace(/^\.[cm]?/, '');
  return ({ js: 'jsx', jsx: 'jsx', ts: 'ts', tsx: 'tsx' } as const)[extension];
}

const NO_IMPORTS: Imports = { specifiers: new Map(), globs: [] };

export class SourceGraph {
  private readonly modules = new Map<string, SourceModule>();
  private readonly related = new Map<string, boolean>();

  constructor(
    private readonly resolvers: Record<'import' | 'require', ResolverFactory>,
    private readonly packages: Packages,
    private readonly included: readonly string[],
  ) {}

  moduleAt(file: string): SourceModule {
    const path = realpathSync(file);
    if (!this.modules.has(path)) this.modules.set(path, this.describe(path));
    return this.modules.get(path)!;
  }

  /** Most of an app's dependencies have nothing to do with dates, and reading them would take longer than the build. */
  private isWorthReading(path: string): boolean {
    const owner = isInNodeModules(path) ? this.packages.of(path) : undefined;
    return !this.packages.libraryOf(path) && (!owner || this.included.includes(owner.name!) || this.isRelated(owner));
  }

  private isRelated(owner: Package): boolean {
    const { folder, dependencies, peerDependencies } = owner;
    if (!this.related.has(folder)) {
      // This ends a cycle.
      this.related.set(folder, false);
      const from = join(realpathSync(folder), 'package.json');
      const below = Object.keys({ ...dependencies, ...peerDependencies }).flatMap(
        (name) => this.packages.installed(name, from) ?? [],
      );
      this.related.set(folder, usesDatePackage(owner) || below.some((one) => this.isRelated(one)));
    }
    return this.related.get(folder)!;
  }

  private describe(path: string): SourceModule {
    const language = languageOf(path);
    const code = this.isWorthReading(path) ? textIn(path) : '';
    const { specifiers, globs, directive } = code ? importsIn(code, language) : NO_IMPORTS;
    const resolve = (specifier: string, kind: 'import' | 'require' = 'import'): SourceModule[] => {
      const found = this.resolvers[kind].sync(dirname(path), specifier).path;
      return found ? [this.moduleAt(pathOf(found))] : [];
    };
    const findTargets = (): SourceModule[] => [
      ...[...specifiers].flatMap(([specifier, kind]) => resolve(specifier, kind)),
      ...globSync(globs, { cwd: dirname(path), absolute: true, ignore: '**/node_modules/**' }).map((one) =>
        this.moduleAt(one),
      ),
    ];
    let targets: SourceModule[] | undefined;
    const { packages } = this;
    return {
      path,
      directive,
      isEntry: false,
      externals: [],
      get targets() {
        return (targets ??= findTargets());
      },
      get importsLibrary() {
        return this.targets.some((target) => packages.libraryOf(target.path));
      },
      load: () => language && { code: textIn(path), language },
      resolve: (specifier) =>
        specifiers.has(specifier) || packages.libraryOf(path)
          ? resolve(specifier, specifiers.get(specifier))[0]
          : undefined,
    };
  }
}
