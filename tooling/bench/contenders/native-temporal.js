import { temporal } from './temporal.js';

export default globalThis.Temporal ? temporal(globalThis.Temporal) : {};
