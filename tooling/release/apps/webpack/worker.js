import { LocalDate } from '@t/local';

/** @param {MessageEvent<string>} message */
globalThis.onmessage = ({ data }) => globalThis.postMessage(`week ${LocalDate.parse(data).isoWeekOfWeekyear()}`);
