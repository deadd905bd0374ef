// What the rows of a column prove about the column. One mistyped row may take a proof away, so that other rows are
// refused, but it never gives them other dates.
import { checkProtocol, checkString, wrongType } from '@t/core/internal';
import type { Order, ReadOptions, Settings, SettingsFor } from '../options.js';
import { read } from '../read-text.js';
import { Refusal } from '../refusal.js';
import type { Evidence } from '../result.js';
import { MAX_LENGTH } from '../shapes.js';
import { evidenceOf } from './evidence.js';
import { CountTally } from './infer-counts.js';
import { inferLanguages, LanguageTally } from './infer-languages.js';
import { isYearFirstLog, MAX_LOG_DATES } from './infer-log.js';
import { OffsetTally } from './infer-offsets.js';
import { inferOrder, provesMonthYear, ROWS_TO_OVERTURN, type Group } from './infer-order.js';

/** It bounds the memory for a column that holds anything but dates. */
const MAX_KINDS = 10_000;
const TIME = /\d+:\d+\S*/g;
const COMPACT_DATE = /^\d{8}(\d{6})?(?!\d)/;
const ENDS_IN_LATE_DAY = /(^|\D)(29|3[01])(?![-./]?\w)/;
const YEAR_LAST: readonly Order[] = ['DMY', 'MDY'];

/** Rows that show the same, as they differ only in numbers of like size. */
interface Kind {
  /** Those of the rows that were read. */
  readonly dates: string[];
  mayStartWithYear?: boolean;
}

const sizeOf = (number: number): string => (number > 31 ? 'y' : number > 12 ? 'd' : number ? 'm' : '0');

function maskOf(digits: string): string {
  if (digits.length <= 2) return sizeOf(+digits) + digits.length;
  return COMPACT_DATE.test(digits) ? sizeOf(+digits.slice(0, 2)) + sizeOf(+digits.slice(2, 4)) : `${digits.length}`;
}

/** Where the last number may be a day that not every month has, the other numbers matter too. */
const kindOf = (date: string): string => date.replace(ENDS_IN_LATE_DAY.test(date) ? /\d{3,}/g : /\d+/g, maskOf);

/** What all the rows show. Rows that show the same thing count once, so a column of any length takes little memory. */
class Survey {
  readonly groups = new Map<string, Group>();
  readonly languages = new LanguageTally();
  /** The rows that could start with a two-digit year: how many, and a text for each different date. */
  readonly yearFirst = { rows: 0, texts: new Map<string, string>() };
  private readonly kinds = new Map<string, Kind>();
  private readonly settings: Settings;
  private hasCompactIso = false;

  constructor(private readonly settingsWith: SettingsFor) {
    // Whether a time ends in a range or an offset has no bearing on its date.
    this.settings = settingsWith({ offsets: true });
  }

  add(text: string): void {
    // Only the date counts, so that one slip copied to rows with different times is one row.
    const date = text.replace(TIME, ':');
    const key = kindOf(date);
    const kind = this.kinds.get(key) ?? { dates: [] };
    const { dates } = kind;
    const isKnown = dates.length >= ROWS_TO_OVERTURN && (dates.includes(date) || dates[0] !== dates.at(-1));
    if (!isKnown && this.read(text, date, kind) && this.kinds.size < MAX_KINDS) this.kinds.set(key, kind);
    if (!kind.mayStartWithYear) return;
    this.yearFirst.rows++;
    if (this.yearFirst.texts.size < MAX_LOG_DATES) this.yearFirst.texts.set(date, text);
  }

  /** `10142018` is no date with the year first. Beside one that is, it is a slip. */
  private evidenceOfCompact(text: string): Evidence | undefined {
    const orders = YEAR_LAST.filter((order) => !(read(text, this.settingsWith({ order })) instanceof Refusal));
    return orders.length && !this.hasCompactIso ? { orders, isCompact: true } : undefined;
  }

  /** False for a row that shows nothing of others like it. */
  private read(text: string, date: string, kind: Kind): boolean {
    const result = read(text, this.settings, evidenceOf);
    const isRefused = result instanceof Refusal;
    this.languages.add(text, result);
    const isCompact = COMPACT_DATE.test(text);
    this.hasCompactIso ||= isCompact && !isRefused;
    const evidence = isCompact && isRefused ? this.evidenceOfCompact(text) : result.evidence;
    if (evidence) {
      const key = JSON.stringify(evidence);
      const group = this.groups.get(key) ?? { ...evidence, texts: new Set() };
      if (group.texts.size < ROWS_TO_OVERTURN) group.texts.add(date.replace(/:/g, '').trim());
      this.groups.set(key, group);
      kind.mayStartWithYear = evidence.orders?.includes('YMD');
    }
    if (isRefused && !evidence && !result.code.startsWith('ambiguous')) return false;
    kind.dates.push(date);
    return true;
  }

  order(): ReadOptions {
    const groups = [...this.groups.values()].filter(
      ({ orders, isCompact }) => orders && !(isCompact && this.hasCompactIso),
    );
    const found = inferOrder(groups);
    const { rows, texts } = this.yearFirst;
    const mayBeLog = found.order !== 'YMD' && groups.every(({ orders }) => orders!.includes('YMD'));
    return mayBeLog && isYearFirstLog([...texts.values()], rows, this.settingsWith) ? { rivalOrders: ['YMD'] } : found;
  }
}

export function checkTexts(texts: Iterable<string>): Iterable<string> {
  if (typeof texts === 'string') wrongType('many texts', texts);
  return checkProtocol(texts, Symbol.iterator, 'many texts');
}

export function infer(
  texts: Iterable<string>,
  options: ReadOptions | undefined,
  settingsFor: SettingsFor,
): ReadOptions {
  checkTexts(texts);
  const settings = settingsFor(options);
  const settingsWith = (more?: ReadOptions): Settings => settingsFor({ ...options, ...more });
  const survey = new Survey(settingsWith);
  const counts = new CountTally(settingsWith);
  const offsets = new OffsetTally();
  for (const text of texts) {
    if (!checkString(text) || text.length > MAX_LENGTH) continue;
    survey.add(text);
    counts.add(text);
    offsets.add(text);
  }

  const evidence = [...survey.groups.values()];
  const locales = settings.languages.tags.length
    ? []
    : inferLanguages(survey.languages, settings, (locales) => settingsWith({ locales }));
  const mayHaveYears = settings.monthYear === undefined && settings.year === undefined;
  return {
    ...(locales.length > 0 && { locales }),
    // A language proves no order, so it must not bring its own.
    ...(locales.length > 0 && evidence.length > 0 && !settings.order && { order: null }),
    ...counts.proven(),
    ...(!settings.order && survey.order()),
    ...(mayHaveYears && provesMonthYear(evidence) && { monthYear: true }),
    ...(settings.offsets === undefined && offsets.areProven() && { offsets: true }),
  };
}
