/** Only a text that is missing or does not parse gives undefined. A wrong argument is still an error. */
export const tryParsing = <Args extends unknown[], T>(parse: (...args: Args) => T, ...args: Args): T | undefined => {
  try {
    if (args[0] != null) return parse(...args);
  } catch (error) {
    // By name, as a formatter may be of another copy.
    if ((error as Error).name !== 'DateTimeParseException') throw error;
  }
};
