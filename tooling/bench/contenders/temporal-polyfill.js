import { Temporal } from 'temporal-polyfill/implementation';
import { temporal } from './temporal.js';

export default temporal(Temporal);
