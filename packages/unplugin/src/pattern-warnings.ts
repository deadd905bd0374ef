// Has the program's own copy of @t/format check its literal patterns.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Note } from './options.js';
import type { Packages } from './program/packages.js';
import type { PatternUse } from './search.js';

interface Checker {
  findSlips(pattern: string, isWhole: boolean): string[];
}

const SLIPS_MODULE = 'dist/esm/pattern/slips.js';

async function messagesFor({ text, taker }: PatternUse, packages: Packages): Promise<string[]> {
  const { folder } = packages.libraryOf(taker.path)!;
  const { findSlips } = (await import(pathToFileURL(join(folder, SLIPS_MODULE)).href)) as Checker;
  try {
    return findSlips(text, !taker.tags.includes('partial')).map((slip) => `In the pattern '${text}', ${slip}`);
  } catch (error) {
    return [(error as Error).message];
  }
}

export async function patternWarnings(patterns: readonly PatternUse[], packages: Packages): Promise<Note[]> {
  const checked = new Map<string, string[]>();
  const notes = [];
  for (const pattern of patterns) {
    const key = `${pattern.taker.name} ${pattern.text}`;
    if (!checked.has(key)) checked.set(key, await messagesFor(pattern, packages));
    notes.push(...checked.get(key)!.map(pattern.note));
  }
  // A call on a value of unknown class is met once for each class that has the method.
  return [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()];
}
