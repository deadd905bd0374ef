// Adds the types of `@t/chrono` to those that the oracle knows. They stand apart, as earlier releases lack the package.
import * as chrono from '@t/chrono';
import { classByName } from './library.js';

Object.assign(classByName, chrono);
