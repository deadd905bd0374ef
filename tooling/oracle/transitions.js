// Compares every transition that the JDK lists with the library's rules.
import { fail } from 'node:assert';
import { Instant } from '@t/core';
import { ZoneId } from '@t/offset';
import { SAMPLE_SECONDS } from '../../packages/offset/dist/esm/rules/transitions.js';

/**
 * The host's offset by another route than the library's: the text `GMT+01:00`.
 * @param {string} timeZone
 */
function hostOffsets(timeZone) {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (/** @type {number} */ second) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(format.format(second * 1000)) ??
      fail(`${timeZone} has no offset in the host's Intl`);
    return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) || 0;
  };
}

/** @param {{ id: string, transitions: [second: number, before: number, after: number][] }[]} zones */
export function checkTransitions(zones) {
  const counts = { zones: 0, listed: 0, onHost: 0, agreed: 0 };
  /** @type {string[]} */
  const failures = [];
  for (const { id, transitions } of zones) {
    const rules = ZoneId.of(id).getRules();
    const host = hostOffsets(id);
    counts.zones++;
    transitions.forEach(([second, before, after], i) => {
      counts.listed++;
      if (i > 0 && second - transitions[i - 1][0] <= SAMPLE_SECONDS)
        failures.push(`${id} changes twice within a sample at ${second}`);
      if (host(second - 1) !== before || host(second) !== after) return;
      counts.onHost++;
      const at = Instant.ofEpochSecond(second);
      const found = rules.nextTransition(at.minusSeconds(86_400));
      const agrees =
        rules.getOffset(at.minusNanos(1)).getTotalSeconds() === before &&
        rules.getOffset(at).getTotalSeconds() === after &&
        found?.getInstant().equals(at) &&
        found.equals(rules.previousTransition(at.plusNanos(1))) &&
        found.equals(rules.getTransition(found.isGap() ? found.getDateTimeBefore() : found.getDateTimeAfter()));
      if (agrees) counts.agreed++;
      else failures.push(`${id} at ${at}: got ${found}`);
    });
  }
  return { counts, failures };
}
