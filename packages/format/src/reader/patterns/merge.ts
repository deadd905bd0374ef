// Makes one pattern of the pieces of several texts.
import type { Piece } from './pieces.js';

type Form = readonly Piece[];

const DATE_FIELD = /^p*[uyMLd]/;

/** What may stand for all of some pieces. */
const choicesOf = (pieces: readonly (Piece | undefined)[]): readonly string[] =>
  pieces[0]?.choices.filter((choice) => pieces.every((piece) => piece?.choices.includes(choice))) ?? [];

/** Two quoted texts in a row would make a quotation mark. */
const joined = (before: string, after: string): string =>
  before.endsWith("'") && after.startsWith("'") ? before.slice(0, -1) + after.slice(1) : before + after;

const lengthOf = (form: Form): number => form.reduce((length, { text }) => length + text.length, 0);

/** An optional section for each way in which the forms start, the longest first. */
function alternatives(forms: readonly Form[]): string | undefined {
  // Only one piece may differ within the date. More would join two formats, and not find the one.
  const isField = ({ choices }: Piece): boolean => DATE_FIELD.test(choices[0]);
  if (forms.flat().some(isField) && !forms.every((form) => form.length === 1 && isField(form[0]))) return undefined;
  const groups: Form[][] = [];
  for (const form of forms.filter(({ length }) => length).sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const group = groups.find((others) => choicesOf([form, ...others].map(([first]) => first)).length);
    if (group) group.push(form);
    else groups.push([form]);
  }
  const patterns = groups.map(merge);
  return patterns.includes(undefined) ? undefined : patterns.map((pattern) => `[${pattern}]`).join('');
}

/** Undefined if the forms differ too much. */
export function merge(forms: readonly Form[]): string | undefined {
  if (forms.every(({ length }) => !length)) return '';
  const [first] = choicesOf(forms.map((form) => form[0]));
  if (first) {
    const rest = merge(forms.map((form) => form.slice(1)));
    return rest === undefined ? rest : joined(first, rest);
  }
  const [last] = choicesOf(forms.map((form) => form.at(-1)));
  if (!last) return alternatives(forms);
  const start = merge(forms.map((form) => form.slice(0, -1)));
  return start === undefined ? start : joined(start, last);
}
