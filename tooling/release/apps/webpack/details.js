export const describe = (time) => `offset ${time.getOffset().getTotalSeconds()}`;
