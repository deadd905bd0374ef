// The libraries' modules, parsed. They seldom change, so a process that builds again parses them once.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { partsOf, type Part } from '../library/parts.js';
import { parseSource, type Source } from '../syntax/source.js';
import { isChangeable, type Package } from './packages.js';

const known = new Map<string, { source: Source; parts: Part[] }>();

export function librarySource(library: Package, path: string): { source: Source; parts: Part[] } {
  const code = readFileSync(path, 'utf8');
  if (known.get(path)?.source.code !== code) {
    const parsed = parseSource(code, 'jsx')!;
    const members = isChangeable(library, path) ? (library.tUnplugin?.members ?? []) : undefined;
    known.set(path, { source: parsed.source, parts: partsOf(path, parsed, members) });
  }
  return known.get(path)!;
}

/** Parses a module and those of its package that it imports, while the bundler is still busy in other threads. */
export function parseAhead(library: Package, path: string): void {
  if (known.has(path)) return;
  for (const specifier of librarySource(library, path).source.specifiers)
    if (specifier.startsWith('.')) parseAhead(library, join(dirname(path), specifier));
}
