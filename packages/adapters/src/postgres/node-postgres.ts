import { IllegalArgumentException } from '@t/core/internal';
import loadPg from './load-pg.cjs';
import { parsers } from './parsers.js';

export interface NodePostgresTypes {
  getTypeParser(oid: number, format?: 'text' | 'binary'): (value: never) => unknown;
}

/** The `types` option of node-postgres's `Client`, `Pool` or query. Other columns are read as node-postgres reads them. */
export const types: NodePostgresTypes = {
  getTypeParser(oid, format = 'text') {
    if (!(oid in parsers)) return loadPg().types.getTypeParser(oid, format);
    return format === 'text' ? parsers[oid] : refuseBinary;
  },
};

function refuseBinary(): never {
  throw new IllegalArgumentException("Dates and times are read from text: turn node-postgres's binary option off");
}
