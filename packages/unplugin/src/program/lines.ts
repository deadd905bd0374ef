// Turns a place in compiled code into a line of the file that the user wrote. Bundlers keep no source maps unless asked.
import type { Span } from 'oxc-parser';

/** How many tokens are compared, up to the end of a place. */
const MAX_TOKENS = 12;
/** A token of the place itself says more than one that only stands before it. */
const WEIGHT_WITHIN = 3;

interface Token {
  readonly text: string;
  readonly index: number;
}

/** Compilers add dots and change quotes, so only words and brackets are taken. */
const tokensIn = (text: string): Token[] =>
  [...text.matchAll(/[\w$]+|[[\]]/g)].map(({ 0: found, index }) => ({ text: found, index }));

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;

/** The weight of the tokens that two runs have in the same order. */
function likeness(wanted: readonly Token[], found: readonly Token[], start: number): number {
  let best = Array<number>(found.length + 1).fill(0);
  for (const { text, index } of wanted) {
    const next = [0];
    const weight = index >= start ? WEIGHT_WITHIN : 1;
    found.forEach((token, i) => next.push(Math.max(next[i], best[i + 1], token.text === text ? best[i] + weight : 0)));
    best = next;
  }
  return best[found.length];
}

/** The line on which a place ends. Where the file has been compiled, that is where its tokens fit best. */
export function lineOf(written: string, compiled: string, { start, end }: Span): number | undefined {
  if (written === compiled) return lineAt(compiled, end - 1);
  const tokens = tokensIn(written);
  const words = new Set(tokens.map(({ text }) => text));
  const before = tokensIn(compiled.slice(0, end)).filter(({ text }) => words.has(text));
  const wanted = before.slice(-MAX_TOKENS);
  const last = wanted.at(-1);
  if (!last || last.index < start) return undefined;
  const fits = tokens.flatMap(({ text, index }, i) => {
    const found = text === last.text && tokens.slice(Math.max(0, i + 1 - MAX_TOKENS), i + 1);
    // The place's own tokens must stand close together.
    const own = wanted.filter((token) => token.index >= start);
    return found
      ? { index, score: likeness(wanted, found, start) + likeness(own, found.slice(-own.length), start) }
      : [];
  });
  return lineAt(written, fits.reduce((best, fit) => (fit.score > best.score ? fit : best)).index);
}
