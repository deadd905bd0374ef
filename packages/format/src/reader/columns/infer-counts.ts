// Whether a column of ten or twelve digits has Unix times, or dates with their times such as `1995010101`.
import { expandCompact } from '../numbers/compact.js';
import type { Order, ReadOptions, Settings, SettingsFor } from '../options.js';
import { attempt } from '../refusal.js';

const COUNT = /^(\d{10}|\d{12})$/;
const ORDERS: readonly Order[] = ['YMD', 'DMY', 'MDY'];
/** The rest may be slips. Of Unix times, hardly one in a hundred is also a date. */
const SHARE_OF_DATES = 0.9;

export class CountTally {
  private rows = 0;
  private readonly countsByLength: number[] = [];
  private readonly settings: Settings;
  /** The given order or else each, with the number of rows that are dates in it. */
  private readonly readings: { readonly settings: Settings; dates: number }[];

  constructor(settingsWith: SettingsFor) {
    this.settings = settingsWith();
    const orders = this.settings.isOrderGiven ? [this.settings.order] : ORDERS;
    this.readings = orders.map((order) => ({ settings: settingsWith({ order }), dates: 0 }));
  }

  add(text: string): void {
    this.rows++;
    if (!COUNT.test(text)) return;
    this.countsByLength[text.length] = (this.countsByLength[text.length] ?? 0) + 1;
    for (const reading of this.readings) {
      const request = { settings: reading.settings, isThai: false, pinned: '', nearMisses: [] };
      if (attempt(() => expandCompact(text, request)) !== text) reading.dates++;
    }
  }

  proven(): ReadOptions {
    const { 10: seconds = 0, 12: millis = 0 } = this.countsByLength;
    const counts = seconds + millis;
    if (!counts || this.settings.numbers) return {};
    const asDates = this.readings.find(({ dates }) => dates >= counts * SHARE_OF_DATES);
    if (!this.settings.isOrderGiven) return asDates ? { rivalOrders: [asDates.settings.order!] } : {};
    // An order that is meant for another column must not make dates of the few Unix times that look like them.
    const isUnix = this.readings[0].dates * 2 < counts && Math.max(seconds, millis) >= this.rows * SHARE_OF_DATES;
    return isUnix ? { numbers: seconds > millis ? 'seconds' : 'millis' } : {};
  }
}
