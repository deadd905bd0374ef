// Most punctuation only separates the parts of a date. This is the rest, which must not be passed over.

/** Signs with a meaning, a negative or decimal number, and a date or range that breaks off. */
const MEANINGFUL = /[^\p{L}\p{M}\p{P}\d \u200b]|[?!%&*@]|(?:^| )-\d|\d ?-$|^\d+(?:\/\d+)?\/$|\.\.\.|^\d+,\d+$/u;
/** Within a word, as in Hebrew, a quotation mark abbreviates. */
const WITHIN_WORD = /(\p{L})"(?=\p{L})/gu;
const DOUBLE_QUOTES = /["“”„«»]/g;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;

export const hasMeaningfulSign = (text: string): boolean => MEANINGFUL.test(text);

/** Whether a quotation or a bracket is open at one end, as in the part of a cell that was split at a comma. */
export function isFragment(text: string): boolean {
  if (!/['"“”„«»()[\]{}]/.test(text)) return false;
  // An apostrophe also shortens a year, and ends some words.
  const opensQuote = /^'(?=\d)(?!\d\d(?:$| ?\p{L}| \d|[-./]\d\d?[-./]\d\d?(?!\d)))/u.test(text);
  const isOpenAtOneEnd = opensQuote ? !text.endsWith("'") : /^[^'].*\d'$/.test(text);
  return (
    isOpenAtOneEnd ||
    count(text.replace(WITHIN_WORD, '$1'), DOUBLE_QUOTES) % 2 === 1 ||
    count(text, /[([{]/g) > count(text, /[)\]}]/g) ||
    // Toki Pona has a bracket between spaces as a separator.
    count(text, /[([{]/g) < count(text, /\S[)\]}]/g)
  );
}
