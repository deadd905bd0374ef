// The modules that Next.js sends to the browser, found from the app's source.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { globSync } from 'tinyglobby';
import type { Options } from '../options.js';
import type { Build } from '../program/module.js';
import { Packages } from '../program/packages.js';
import { select } from '../program/selection.js';
import type { Alias, NextConfig } from './config.js';
import { SourceGraph, type SourceModule } from './source-graph.js';

/** What the app's configuration says of where its modules are. */
export interface Layout {
  readonly pageExtensions: string[];
  readonly extensions: string[];
  readonly aliases: Record<string, Alias | undefined>;
  readonly tsconfigs: string[];
}

const ROUTE_FILES =
  'page,layout,template,default,loading,error,global-error,not-found,global-not-found,forbidden,unauthorized';

const forBrowser = (alias: Alias | Record<string, Alias>): Alias | undefined =>
  typeof alias === 'object' && !Array.isArray(alias) ? (alias.browser ?? alias.default) : alias;

export function layoutOf({ pageExtensions, turbopack = {}, typescript = {} }: NextConfig): Layout {
  const aliases = Object.entries(turbopack.resolveAlias ?? {}).map(
    ([name, alias]) => [name, forBrowser(alias)] as const,
  );
  return {
    pageExtensions: pageExtensions ?? ['tsx', 'ts', 'jsx', 'js'],
    extensions: turbopack.resolveExtensions ?? ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.json'],
    aliases: Object.fromEntries(aliases),
    tsconfigs: [typescript.tsconfigPath ?? 'tsconfig.json', 'jsconfig.json'],
  };
}

function resolverFor(
  root: string,
  { extensions, aliases, tsconfigs }: Layout,
  kind: 'import' | 'require',
): ResolverFactory {
  const configFile = tsconfigs.map((name) => resolve(root, name)).find(existsSync);
  const targetsOf = (alias: Alias): (string | null)[] =>
    [alias].flat().map((target) => (target === false ? null : target.replace(/^(?=\.)/, `${root}/`)));
  return new ResolverFactory({
    extensions,
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'] },
    alias: Object.fromEntries(
      Object.entries(aliases).flatMap(([name, alias]) => (alias === undefined ? [] : [[name, targetsOf(alias)]])),
    ),
    tsconfig: configFile ? { configFile } : undefined,
    conditionNames: ['browser', 'module', 'production', kind],
    mainFields: ['browser', 'module', 'main'],
    aliasFields: ['browser'],
  });
}

/** All that some modules import, without going past those that `isBoundary` accepts. */
function reachedFrom(starts: Iterable<SourceModule>, isBoundary: (module: SourceModule) => boolean): SourceModule[] {
  const reached = new Set(starts);
  for (const module of reached) if (!isBoundary(module)) module.targets.forEach((target) => reached.add(target));
  return [...reached];
}

export function clientBuild(projectFolder: string, layout: Layout, { include = [] }: Options): Build {
  const root = realpathSync(projectFolder);
  const packages = new Packages();
  const resolvers = { import: resolverFor(root, layout, 'import'), require: resolverFor(root, layout, 'require') };
  const graph = new SourceGraph(resolvers, packages, include);
  const modulesAt = (...patterns: string[]): SourceModule[] =>
    globSync(patterns, { cwd: root, absolute: true, ignore: '{,src/}pages/api/**' }).map((path) =>
      graph.moduleAt(path),
    );
  const pages = (pattern: string): string[] =>
    layout.pageExtensions.map((extension) => `{,src/}${pattern}.${extension}`);

  const isClient = ({ directive }: SourceModule): boolean => directive === 'use client';
  const isAction = ({ directive }: SourceModule): boolean => directive === 'use server';
  const routes = modulesAt(...pages(`app/**/{${ROUTE_FILES}}`), '{,src/}mdx-components.*');
  const included = select('include', include, { root, modules: [] }, packages).files;
  const starts = [
    ...reachedFrom(routes, isClient).filter(isClient),
    ...modulesAt(...pages('pages/**/*'), '{,src/}instrumentation-client.*'),
    ...[...included].map((path) => graph.moduleAt(path)).filter((module) => module.importsLibrary),
  ];
  return { root, modules: reachedFrom(starts, isAction).filter((module) => !isAction(module)) };
}
