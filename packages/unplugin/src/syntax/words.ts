// The names of members that a text may give to code that is not read, such as a template engine or lodash's `get`.

export interface Word {
  readonly name: string;
  /** Its place in the text. */
  readonly index: number;
}

/** A name such as `getDayOfMonth` occurs in no prose, so it counts anywhere. */
const COMPOUND = String.raw`\b[a-z]+[A-Z]\w*`;
/** A plain word such as `year` counts only as a member, as in `due.year`, and not in a JSON key such as `"form.year":`. */
const MEMBER = String.raw`(?<=[\w)\]?]\.)\w+\b(?![\w.]*"\s*:)`;

const IN_ANY_TEXT = RegExp(`${COMPOUND}|${MEMBER}`, 'g');
const EVERY_WORD = /\w+/g;

const matches = (text: string, expression: RegExp): Word[] =>
  [...text.matchAll(expression)].map(({ 0: name, index }) => ({ name, index }));

export const everyWordIn = (text: string): Word[] => matches(text, EVERY_WORD);

/** For JSON, HTML and other text, much of which is prose. */
export const namesInText = (text: string): Word[] => matches(text, IN_ANY_TEXT);

/** A string in code may also be just a name, or a path such as `due.year`. */
export const namesInString = (text: string): Word[] => (/^[\w.]+$/.test(text) ? everyWordIn(text) : namesInText(text));
