/**
 * Set while `tryScanning` runs. The scanner and the range checks then throw this flag instead of an exception that nobody
 * would read, whose stack trace takes ten times as long as all the rest.
 */
export let isTrying: boolean | undefined;

/** For a `parse` that is one call of `parseWith`, which then gives undefined for a text that it refuses. */
export const tryScanning = <T>(parse: (text: string) => T, text: string | null | undefined): T | undefined => {
  try {
    isTrying = true;
    if (text != null) return parse(text);
  } finally {
    isTrying = false;
  }
};

/** For any other. Only a text that is missing or does not parse gives undefined. A wrong argument is still an error. */
export const tryParsing = <Args extends unknown[], T>(parse: (...args: Args) => T, ...args: Args): T | undefined => {
  try {
    if (args[0] != null) return parse(...args);
  } catch (error) {
    // By name, as a formatter may be of another copy.
    if ((error as Error).name !== 'DateTimeParseException') throw error;
  }
};
