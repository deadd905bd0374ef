/**
 * Validators for the form and API libraries that take a [Standard Schema](https://standardschema.dev). The `object` of zod
 * and of valibot takes only their own schemas, so use `tryParse` in a `transform` there.
 *
 * @module
 */
import type { Formatter, Locale } from '@t/core';
import { quote, wrongType } from '@t/core/internal';

export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** Version 1 of Standard Schema, from a text to a `T`. */
export interface Schema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<T>;
    readonly types?: { readonly input: string; readonly output: T };
  };
}

export interface SchemaOptions {
  /** What every issue says, in words for the person at the form. Without it, an issue has the parser's own message. */
  readonly message: string | ((input: unknown) => string);
}

/** How the libraries refuse a text: `ZoneId.of` and `Month.valueOf` throw no parse error. By name, for other copies. */
const REFUSALS = ['DateTimeParseException', 'DateTimeException', 'ZoneRulesException', 'IllegalArgumentException'];

/**
 * Validates a text by the `parse` of a class or of a module of functions. A class may have a formatter. Whatever is no
 * text, or does not parse, gives an issue.
 */
export function schemaOf<T>(
  type: { parse(text: string, formatter?: Formatter): T },
  formatter?: Formatter,
  options?: SchemaOptions,
): Schema<T>;
/**
 * The same with a message for end users.
 *
 * @example
 * schemaOf(Duration, { message: 'Enter a duration' })['~standard'].validate('1h'); // { issues: [{ message: 'Enter a duration' }] }
 */
export function schemaOf<T>(type: { parse(text: string): T }, options: SchemaOptions): Schema<T>;
/**
 * Validates a text by any function that parses or looks up, such as a `tryParse` or `ZoneId.of`. The libraries'
 * exceptions become an issue, and so does a result of `undefined`, `null` or `NaN`. Other errors are thrown on.
 */
export function schemaOf<T>(parse: (text: string) => T, options?: SchemaOptions): Schema<NonNullable<T>>;
/** Validates a text by a layout's parser, such as `parseLocalDate`, with the layout and a locale. */
export function schemaOf<L, T>(
  parse: (layout: L, text: string, locale?: Locale) => T,
  layout: L,
  locale?: Locale,
  options?: SchemaOptions,
): Schema<NonNullable<T>>;
/** The same in the host's locale. */
export function schemaOf<L, T>(
  parse: (layout: L, text: string) => T,
  layout: L,
  options: SchemaOptions,
): Schema<NonNullable<T>>;
export function schemaOf<T>(source: object, ...rest: unknown[]): Schema<T> {
  const options = 'message' in Object(rest.at(-1)) ? (rest.pop() as SchemaOptions) : undefined;
  const [how, locale] = rest as [unknown, Locale?];
  const parse = parserOf(source as Parser<T>, how, locale);
  const refusal = (input: unknown, reason: string): SchemaResult<T> => {
    const message = options?.message ?? reason;
    return { issues: [{ message: typeof message === 'function' ? message(input) : message }] };
  };
  const validate = (value: unknown): SchemaResult<T> => {
    if (typeof value !== 'string')
      return refusal(value, `Expected a string, got ${value === null ? 'null' : typeof value}`);
    try {
      const parsed = parse(value);
      const isNone = parsed === undefined || parsed === null || Number.isNaN(parsed);
      return isNone ? refusal(value, `Cannot parse ${quote(value)}`) : { value: parsed };
    } catch (error) {
      const { name, message } = error as Error;
      // Any other error is the program's mistake, and not the input's. With a layout or a formatter, all but one are.
      if (how === undefined ? !REFUSALS.includes(name) : name !== 'DateTimeParseException') throw error;
      return refusal(value, message);
    }
  };
  return { '~standard': { version: 1, vendor: '@t/extra', validate } };
}

type Parser<T> = (...args: unknown[]) => T;

function parserOf<T>(source: Parser<T> & { parse?: Parser<T> }, how: unknown, locale?: Locale): (text: string) => T {
  if (typeof source?.parse === 'function') {
    if (typeof how === 'string') wrongType('a formatter or { message }', how);
    // A module's `parse` has the text alone, and would pass over the formatter.
    if (how !== undefined && source.parse.length < 2) wrongType('no formatter for this type', how, '');
    return (text) => source.parse!(text, how);
  }
  if (typeof source !== 'function') wrongType('a type with parse, or a function', source, '');
  return how === undefined ? source : (text) => source(how, text, locale);
}
