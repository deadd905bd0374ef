// What an error's hint and a build's warning say of each classic slip.
export const WEEK_YEAR_FIX = "'YYYY' is the year of a week: use 'uuuu' for the calendar year";
export const DAY_OF_YEAR_FIX = "'DD' is the day of the year: use 'dd'";
export const MINUTE_FIX = "'mm' is the minute: use 'MM' for the month";
export const CLOCK_HOUR_FIX = "'hh' needs 'a' for AM or PM: use 'HH' for 24 hours";

/** Slips are looked for outside a pattern's quoted texts. */
export const withoutQuoted = (pattern: string): string => pattern.replace(/'[^']*'/g, ' ');
