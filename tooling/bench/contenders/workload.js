/**
 * Prepares the arguments, runs, and puts the result in a common form. What passes between the steps is the library's own.
 * @typedef {[prepare: Step, run: Step, common?: Step]} Workload
 * @typedef {(...args: any[]) => any} Step
 * @typedef {Record<string, Workload>} Contender
 */

/** @type {Step} Prepares nothing. */
export const same = (...args) => args;
