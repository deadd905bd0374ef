// Turns a place in compiled code into a line of the file that the user wrote.
import { readFileSync } from 'node:fs';
import type { Span } from 'oxc-parser';
import type { Note } from '../options.js';

const MAX_WORDS = 6;

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;

function readIfFile(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/**
 * Bundlers keep no source maps unless asked, so this looks in the file for the words of the place, in their order. It
 * passes over as many earlier matches as the compiled code has, and over the words that the compiler brought.
 */
function lineIn(written: string, compiled: string, { start, end }: Span): number {
  const words = (compiled.slice(start, end).match(/\w+/g) ?? []).filter((word) =>
    RegExp(`\\b${word}\\b`).test(written),
  );
  if (written === compiled || !words.length) return lineAt(compiled, start);
  const [first, ...rest] = words.slice(0, MAX_WORDS);
  const startsIn = (text: string, gap: string): number[] =>
    [...text.matchAll(RegExp(`\\b${first}\\b(?=${rest.map((word) => `${gap}\\b${word}\\b`).join('')})`, 'g'))].map(
      ({ index }) => index,
    );
  // The words are adjacent unless a type stood between them.
  const gap = startsIn(written, '\\W+').length ? '\\W+' : '.*?';
  const earlier = startsIn(compiled, gap).filter((index) => index < start).length;
  const found = startsIn(written, gap);
  return found.length ? lineAt(written, found[earlier] ?? found.at(-1)) : lineAt(compiled, start);
}

export function noteAt(file: string, compiled: string, place: Span, message: string): Note {
  return { file, line: lineIn(readIfFile(file), compiled, place), message };
}
