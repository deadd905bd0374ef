import { createRequire } from 'node:module';
import { javaTime } from './java-time.js';

// The plug-ins must patch the same copy of the core as is used here.
const require = createRequire(import.meta.url);
/** @type {any} Its classes stand in for ours, whose types they do not share. */
const joda = require('@js-joda/core');
require('@js-joda/timezone');
require('@js-joda/locale_en-us');
const { Locale } = require('@js-joda/locale');

export default javaTime(joda, (pattern) => joda.DateTimeFormatter.ofPattern(pattern).withLocale(Locale.US));
