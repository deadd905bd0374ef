// A small type must sometimes hand over a large constant: `Month.from` asks a user's own temporal for MONTH_OF_YEAR,
// whose units return a Duration. Importing the constant would triple the type's size, so it is found by name instead.
// Code that compares with the constant has imported it, and so gets that very object.
const constants: Record<string, unknown> = {};

export const include = (name: string, constant: unknown): void => {
  constants[name] = constant;
};

export const findIncluded = <T>(name: string): T | undefined => constants[name] as T | undefined;

/** The constant if the program includes it, or else a stand-in that knows only its name. */
export const included = <T>(name: string): T => (constants[name] ?? { toString: () => name }) as T;
