/** A place in the program that made the plug-in keep more, or that has a faulty pattern. */
export interface Note {
  readonly file: string;
  /** From 1. It is missing where the whole file is the cause. */
  readonly line?: number;
  readonly message: string;
}

export interface Options {
  /** Members to keep on every class, for code outside the bundle: names such as `'getYear'`, or expressions that match them. */
  readonly keep?: readonly (string | RegExp)[];
  /** Packages, files, folders or globs whose names count too, as they call methods of the values that they are given. */
  readonly include?: readonly string[];
  /** Packages, files, folders or globs in which you vouch that no `object[name]` has one of the libraries' values as its object. */
  readonly trust?: readonly string[];
  /** The letters that patterns which are not literals may have, such as `'uMdHm'`. The other letters can then go. */
  readonly letters?: string;
  /** Fails the build where the plug-in would warn that it keeps everything or every letter. */
  readonly strict?: boolean;
  /** Says which lines made the plug-in keep more: `true` prints them, and a function is given them. */
  readonly report?: boolean | ((notes: Note[]) => void);
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);

const CHECKS: Record<keyof Options, [expected: string, test: (value: unknown) => boolean]> = {
  keep: [
    'an array of names and regular expressions',
    (value) => isListOf(value, (item) => isString(item) || item instanceof RegExp),
  ],
  include: ['an array of strings', (value) => isListOf(value, isString)],
  trust: ['an array of strings', (value) => isListOf(value, isString)],
  letters: ['a string', isString],
  strict: ['a boolean', (value) => typeof value === 'boolean'],
  report: ['a boolean or a function', (value) => typeof value === 'boolean' || typeof value === 'function'],
};

export function checkOptions(options: Options = {}): Options {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name))
      throw new TypeError(`@t/unplugin has no option '${name}': use ${Object.keys(CHECKS).join(', ')}`);
    const [expected, test] = CHECKS[name as keyof Options];
    if (value !== undefined && !test(value)) throw new TypeError(`@t/unplugin's option '${name}' must be ${expected}`);
  }
  return options;
}
