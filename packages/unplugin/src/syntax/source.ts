// A parsed module: its tree, and what it imports and exports.
import { parseSync, type Comment, type ImportName, type ExportImportName } from 'oxc-parser';
import { treeOf, type Tree } from './tree.js';
import { isUnrelated } from './unrelated.js';
import { usesOf, type Use } from './uses.js';

export type Language = 'jsx' | 'ts' | 'tsx';

/** An export of another module, or with no name its namespace. */
export interface Imported {
  readonly specifier: string;
  readonly name?: string;
}

export interface Source {
  readonly code: string;
  readonly language: Language;
  readonly uses: readonly Use[];
  /** By local name. */
  readonly imports: ReadonlyMap<string, Imported>;
  /** By exported name: a local name, or what another module exports. */
  readonly exports: ReadonlyMap<string, string | Imported>;
  /** The specifiers of `export *`. */
  readonly stars: readonly string[];
  readonly specifiers: ReadonlySet<string>;
  /** The declarations that are sure to be no value of the libraries. A default export without a name is `''`. */
  readonly unrelated: ReadonlySet<string>;
}

export interface Parsed {
  readonly source: Source;
  readonly tree: Tree;
  readonly comments: readonly Comment[];
}

function unrelatedIn({ topLevel, program }: Tree): Set<string> {
  const unnamed = program.body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  const names = [...topLevel].filter(([, { writes }]) => isUnrelated(writes[0])).map(([name]) => name);
  return new Set(unnamed && isUnrelated(unnamed) ? [...names, ''] : names);
}

/** Returns undefined if the code is not valid. */
export function parseSource(code: string, lang: Language): Parsed | undefined {
  const parsed = parseSync(`module.${lang}`, code, { lang, sourceType: 'unambiguous', preserveParens: false });
  if (parsed.errors.length) return undefined;
  const tree = treeOf(parsed.program);
  const uses = usesOf(tree);
  const imports = new Map<string, Imported>();
  const exports = new Map<string, string | Imported>();
  const stars = [];
  const nameOf = ({ kind, name }: ImportName | ExportImportName): string | undefined =>
    kind === 'Default' ? 'default' : (name ?? undefined);

  for (const { moduleRequest, entries } of parsed.module.staticImports)
    for (const { localName, importName } of entries.filter(({ isType }) => !isType))
      imports.set(localName.value, { specifier: moduleRequest.value, name: nameOf(importName) });

  for (const entry of parsed.module.staticExports.flatMap(({ entries }) => entries).filter(({ isType }) => !isType)) {
    const specifier = entry.moduleRequest?.value;
    const name = entry.exportName.name ?? 'default';
    if (specifier === undefined) exports.set(name, entry.localName.name ?? '');
    else if (entry.importName.kind === 'AllButDefault') stars.push(specifier);
    else exports.set(name, { specifier, name: nameOf(entry.importName) });
  }

  const specifiers = new Set([
    ...tree.program.body.flatMap((node) => ('source' in node && node.source ? node.source.value : [])),
    ...uses.flatMap(({ origin }) => (origin.kind === 'module' ? origin.specifier : [])),
  ]);
  const source = { code, language: lang, uses, imports, exports, stars, specifiers, unrelated: unrelatedIn(tree) };
  return { source, tree, comments: parsed.comments };
}
