// Whether a column of ten or twelve digits has Unix times, or dates with their times such as `1995010101`.
import { UNIT_BY_DIGITS } from '../numbers/bare-number.js';
import { expandCompact } from '../numbers/compact.js';
import type { Numbers, Order, ReadOptions, Settings, SettingsFor } from '../options.js';
import { attempt } from '../refusal.js';

/** What the option `numbers` has a say in. */
const NUMBER = /^[+-]?\d+([.,]\d+)?$/;
const MAY_BE_DATE = /^(\d{10}|\d{12})$/;
const ORDERS: readonly Order[] = ['YMD', 'DMY', 'MDY'];
/** The rest may be slips. Of Unix times, hardly one in a hundred is also a date. */
const SHARE_OF_DATES = 0.9;

export class CountTally {
  private rows = 0;
  private numbers = 0;
  /** The numbers that have the length of a date and a time. */
  private doubtful = 0;
  /** What the numbers count, by their lengths. */
  private readonly units = new Set<Numbers | undefined>();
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
    if (!NUMBER.test(text)) return;
    this.numbers++;
    this.units.add(UNIT_BY_DIGITS[/\d+/.exec(text)![0].length]);
    if (!MAY_BE_DATE.test(text)) return;
    this.doubtful++;
    for (const reading of this.readings) {
      const request = { settings: reading.settings, isThai: false, pinned: '', nearMisses: [] };
      if (attempt(() => expandCompact(text, request)) !== text) reading.dates++;
    }
  }

  proven(): ReadOptions {
    const { doubtful, settings, readings } = this;
    if (!doubtful || settings.numbers) return {};
    const asDates = readings.find(({ dates }) => dates >= doubtful * SHARE_OF_DATES);
    if (asDates) return { rivalOrders: [asDates.settings.order!] };
    const [numbers] = this.units;
    const [{ dates }] = readings;
    const isUnix = this.units.size === 1 && dates * 2 < doubtful && this.numbers >= this.rows * SHARE_OF_DATES;
    // An order that is meant for another column would make dates of a few Unix times. Without one, a few millis are refused.
    return isUnix && (settings.isOrderGiven || (numbers === 'millis' && dates > 0)) ? { numbers } : {};
  }
}
