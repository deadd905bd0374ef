/** @param {import('@t/offset').ZonedDateTime} time */
export const describe = (time) => `offset ${time.getOffset().getTotalSeconds()}`;
