// What a value holds, as bits. A field needs all of its bits; a unit needs one of its own.
export const FRACTION = 1;
export const CLOCK = 2;
export const ERA = 4;
export const YEAR = 8;
export const MONTH = 16;
export const DAY = 32;
export const WEEKDAY = 64;
export const OFFSET = 128;
export const INSTANT = 256;

/** FRACTION and CLOCK. */
export const TIME = 3;
/** ERA, YEAR, MONTH, DAY and WEEKDAY. */
export const DATE = 124;
/** DATE and TIME. */
export const DATE_TIME = 127;
/** INSTANT and FRACTION. */
export const INSTANT_PARTS = 257;
/** ERA and YEAR. */
export const YEAR_PARTS = 12;
/** ERA, YEAR and MONTH. */
export const YEAR_MONTH_PARTS = 28;
