// Has the program's own copy of @t/format check its literal patterns.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Notes } from './notes.js';
import type { Note } from './options.js';
import type { Packages } from './program/packages.js';
import type { PatternUse } from './search.js';

interface Checker {
  findSlips(pattern: string, isWhole: boolean): string[];
}

/** webpack warns of a computed `import()` in what its configuration loads, so this is required. */
const SLIPS_MODULE = 'dist/cjs/pattern/slips.js';

function messagesFor({ text, taker }: PatternUse, packages: Packages): string[] {
  const { folder } = packages.libraryOf(taker.path)!;
  const { findSlips } = createRequire(taker.path)(join(folder, SLIPS_MODULE)) as Checker;
  try {
    return findSlips(text, !taker.tags.includes('partial')).map((slip) => `In the pattern '${text}', ${slip}`);
  } catch (error) {
    return [(error as Error).message];
  }
}

export function patternWarnings(patterns: readonly PatternUse[], places: Notes, packages: Packages): Note[] {
  const checked = new Map<string, string[]>();
  const notes = [];
  for (const pattern of patterns) {
    const key = `${pattern.taker.name} ${pattern.text}`;
    if (!checked.has(key)) checked.set(key, messagesFor(pattern, packages));
    notes.push(...checked.get(key)!.map((message) => places.at(pattern.spot, message)));
  }
  // A call on a value of unknown class is met once for each class that has the method.
  return [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()];
}
