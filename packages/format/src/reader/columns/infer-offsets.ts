// Whether the rows of a column show `03:00-05:00` to have an offset, and not to be a range of times.
import { isRealOffset } from '../time/ranges.js';

/** It has groups for what stands before the time, its hour, minute and seconds, and the offset's sign, hours and minutes. */
const TIME_AND_OFFSET = /(^|[^\d:])(\d\d?):(\d\d)(:[\d.,]+)?(?: ?[ap]m)?([+-])(\d\d)(?::?(\d\d))?(?![\d:])/i;
/** Daylight saving moves an offset by this many minutes. */
const SEASON = 60;

/** Both sets have minutes behind UTC. */
export class OffsetTally {
  private readonly sure = new Set<number>();
  private readonly contested = new Set<number>();
  private hasPlus = false;
  private hasRange = false;

  add(text: string): void {
    const [, before, hour, minute, seconds, sign, hours, minutes = '0'] = TIME_AND_OFFSET.exec(text) ?? [];
    this.hasPlus ||= sign === '+';
    if (sign !== '-') return;
    const behind = +hours * 60 + +minutes;
    const mayEndRange = !seconds && before !== 'T';
    const isLater = behind > +hour * 60 + +minute;
    this.hasRange ||= mayEndRange && !isRealOffset(+hours, +minutes);
    if (!mayEndRange || !isLater) this.sure.add(behind);
    // Beside any date but ISO's, the reader takes none of these for an offset.
    if (mayEndRange && (isLater || !/^\d{4}-/.test(text))) this.contested.add(behind);
  }

  areProven(): boolean {
    const isSeen = (behind: number): boolean => [...this.sure].some((sure) => Math.abs(sure - behind) <= SEASON);
    return this.contested.size > 0 && !this.hasRange && (this.hasPlus || [...this.contested].every(isSeen));
  }
}
