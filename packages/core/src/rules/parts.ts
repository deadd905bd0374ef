// What a value holds, as bits. A field needs all of its bits; a unit needs one of its own. The build folds the sums.
export const FRACTION = 1;
export const CLOCK = 2;
export const ERA = 4;
export const YEAR_PART = 8;
export const MONTH = 16;
export const DAY = 32;
export const WEEKDAY = 64;
export const OFFSET = 128;
export const INSTANT = 256;

export const TIME = FRACTION | CLOCK;
export const DATE = ERA | YEAR_PART | MONTH | DAY | WEEKDAY;
export const DATE_TIME = DATE | TIME;
export const INSTANT_PARTS = INSTANT | FRACTION;
export const YEAR_PARTS = ERA | YEAR_PART;
export const YEAR_MONTH_PARTS = ERA | YEAR_PART | MONTH;
