/** The ten jobs, as each library's file has them. */
export interface Jobs {
  calendar: (month: string, locale: string) => string[];
  ago: (then: string, now: string) => string | null;
  slot: (wish: string, busyFrom: string, busyTo: string) => [number, boolean];
  stamp: (text: string) => string[];
  birthday: (born: string, today: string) => number[];
  byWeek: (...texts: string[]) => Record<string, number>;
  due: (from: string, days: number) => string;
  form: (json: string, field: string) => [string, boolean];
  database: (timestamp: string, input: string) => [string, number];
  billing: (start: string) => string[];
}
