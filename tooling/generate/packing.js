// How the generated tables are written. `names/packed.ts` in @t/format reads them.
import { licence } from './sources.js';

/** `A` stands for one character in common with the key before, and `Z` for 26. */
const MAX_SHARED = 26;

/** @param {string[]} items */
export const sorted = (items) => [...new Set(items)].sort();
/** @param {string} text */
export const hasLetter = (text) => /\p{L}/u.test(text);

/**
 * @param {string} key
 * @param {string} before
 */
function sharedLength(key, before) {
  let start = '';
  for (const character of key) {
    if (!before.startsWith(start + character) || (start + character).length > MAX_SHARED) break;
    start += character;
  }
  return start.length;
}

/** @param {string[]} keys */
export function packKeys(keys) {
  const strange = keys.find((key) => /[A-Z|;=`$\\]/.test(key));
  if (strange) throw new Error(`The key '${strange}' holds a character of the tables' syntax`);
  return sorted(keys)
    .reverse()
    .map((key, i, all) => {
      if (!i) return key;
      const shared = sharedLength(key, all[i - 1]);
      return shared ? String.fromCharCode(64 + shared) + key.slice(shared) : `;${key}`;
    })
    .join('');
}

/**
 * The Unicode block of most of a row's letters, or 0 for Latin.
 * @param {string} row
 */
function blockOf(row) {
  const codes = [...row].map((character) => character.codePointAt(0) ?? 0).filter((code) => code > 0x36f);
  const blocks = codes.map((code) => code >> 7);
  /** @param {number} block */
  const countOf = (block) => blocks.filter((other) => other === block).length;
  const [commonest] = [...new Set(blocks)].sort((a, b) => countOf(b) - countOf(a));
  return countOf(commonest) > 10 ? commonest : 0;
}

const MOVED_BLOCK = 0x100 >> 7;

/**
 * Writes a row's own block of letters as the block that all scripts share, unless it has letters of that too.
 * @param {string} row
 */
function narrowed(row) {
  const block = blockOf(row);
  const codes = [...row].map((character) => character.codePointAt(0) ?? 0);
  if (!block || codes.some((code) => code >> 7 === MOVED_BLOCK)) return row;
  const moved = codes.map((code) => (code >> 7 === block ? (MOVED_BLOCK << 7) + (code % 128) : code));
  return `^${(block << 7).toString(16)} ${String.fromCodePoint(...moved)}`;
}

const RUN_LENGTH = 3;
/** More than any two rows have runs in common. */
const SAME_SCRIPT = 1000;

/** @param {string} row */
const runsOf = (row) =>
  new Set(Array.from({ length: row.length - RUN_LENGTH + 1 }, (_, i) => row.substr(i, RUN_LENGTH)));

/**
 * Follows each item by the one whose text is most like its own, in its script if any is left, since like rows compress
 * better together.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} textOf
 */
export function byLikeness(items, textOf) {
  const left = items.map((item) => ({ item, block: blockOf(textOf(item)), runs: runsOf(narrowed(textOf(item))) }));
  const rows = left.splice(0, 1);
  while (left.length) {
    const { block, runs } = rows[rows.length - 1];
    const likeness = left.map(
      (row) =>
        [...row.runs].filter((run) => runs.has(run)).length +
        (row.block === block ? SAME_SCRIPT : 0) +
        (!row.block === !block ? SAME_SCRIPT : 0),
    );
    rows.push(...left.splice(likeness.indexOf(Math.max(...likeness)), 1));
  }
  return rows.map(({ item }) => item);
}

/** @param {string[]} rows */
export const joinRows = (rows) => rows.map(narrowed).join('\n');

/**
 * The text of a module with a string constant for each `[doc, name, text]`.
 * @param {string[][]} declarations
 */
export function moduleOf(declarations) {
  const notice = licence
    .split('\n')
    .map((line) => `// ${line}`.trimEnd())
    .join('\n');
  const constants = declarations.map(
    ([doc, name, text]) => `/** ${doc} */\nexport const ${name}: string = \`${text}\`;\n`,
  );
  return `// Generated from Unicode CLDR by \`npm run generate\`. Do not edit.\n//\n${notice}\n\n${constants.join('\n')}`;
}
