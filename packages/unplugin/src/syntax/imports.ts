// What a module's source asks a bundler for.
import type { Node } from 'oxc-parser';
import { parseSource, type Language } from './source.js';
import type { Tree } from './tree.js';
import { ANY_TEXT, builtInName, formsOf, isExact, isMember, keyName } from './values.js';

export interface Imports {
  readonly specifiers: ReadonlyMap<string, 'import' | 'require'>;
  /** The files that an import with a computed name may load. */
  readonly globs: readonly string[];
  readonly directive?: string;
}

/** The import statements of a file that is only in part JavaScript, such as MDX. */
const STATEMENT = /^(?:import|export)\s[^;'"]*?['"]([^'"\n]+)['"]/gm;

/** TypeScript drops an import of which no value is used. */
function isOnlyForTypes(node: Node, { topLevel }: Tree, exported: readonly unknown[]): boolean {
  if (('importKind' in node && node.importKind === 'type') || ('exportKind' in node && node.exportKind === 'type'))
    return true;
  const names = node.type === 'ImportDeclaration' ? node.specifiers.map(({ local }) => local.name) : [];
  return names.length > 0 && names.every((name) => !topLevel.get(name)?.reads.length && !exported.includes(name));
}

const isRequire = (node: Node): boolean => node.type === 'Identifier' && node.name === 'require';

/** The forms of the specifier in `import()`, `require()`, a worker's `new URL()`, or a glob. */
function requestedBy(node: Node): string[] {
  if (node.type === 'ImportExpression') return formsOf(node.source);
  if ((node.type !== 'CallExpression' && node.type !== 'NewExpression') || !node.arguments.length) return [];
  const [first] = node.arguments;
  const { callee } = node;
  if (isRequire(callee) || builtInName(node) === 'URL') return formsOf(first);
  if (isMember(callee, 'context') && isRequire(callee.object))
    return formsOf(first).map((folder) => `${folder}/${ANY_TEXT}`);
  if (!isMember(callee, 'glob') || callee.object.type !== 'MetaProperty') return [];
  const patterns = first.type === 'ArrayExpression' ? first.elements.filter((one) => one !== null) : [first];
  return patterns.flatMap((pattern) => formsOf(pattern)).map((glob) => glob.replace(/[*{].*/, ANY_TEXT));
}

/** All that lies under the fixed start of a relative specifier. */
const globOf = (form: string): string[] =>
  form.startsWith('.') ? [`${/^[\w./@()[\]-]*\//.exec(form)?.[0].replace(/[()[\]]/g, '\\$&') ?? ''}**`] : [];

export function importsIn(code: string, language: Language | undefined): Imports {
  const parsed = language && parseSource(code, language);
  if (!parsed)
    return { specifiers: new Map([...code.matchAll(STATEMENT)].map(([, name]) => [name, 'import'])), globs: [] };
  const { tree } = parsed;
  const exported = tree.program.body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration' ? node.specifiers.map(({ local }) => keyName(local)) : [],
  );
  const specifiers = new Map<string, 'import' | 'require'>();
  const globs = [];
  for (const node of tree.program.body)
    if ('source' in node && node.source && (language === 'jsx' || !isOnlyForTypes(node, tree, exported)))
      specifiers.set(node.source.value, 'import');
  for (const node of tree.nodes) {
    for (const form of requestedBy(node)) {
      if (isExact(form)) specifiers.set(form, 'callee' in node && isRequire(node.callee) ? 'require' : 'import');
      else globs.push(...globOf(form));
    }
  }
  const directives = tree.program.body.map((node) => ('directive' in node ? node.directive : undefined));
  return {
    specifiers,
    globs,
    directive: directives.find((one) => one === 'use client' || one === 'use server') ?? undefined,
  };
}
