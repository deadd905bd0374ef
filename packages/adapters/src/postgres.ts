/**
 * PostgreSQL's date and time types as the classes, for PGlite and node-postgres.
 *
 * @module
 */
export { types, type NodePostgresTypes } from './postgres/node-postgres.js';
export { parsers } from './postgres/parsers.js';
export { serializers, serializersWith } from './postgres/serializers.js';
export { toPostgres, type WriteOptions } from './postgres/write.js';
