import { LocalDate } from '@t/local';

globalThis.onmessage = ({ data }) => globalThis.postMessage(`week ${LocalDate.parse(data).isoWeekOfWeekyear()}`);
