/** Temporal and js-joda know these names of the tz database, which the JDK lacks. Each is a link to a region. */
export const ZONE_LINKS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['EST', 'America/Panama'],
  ['MST', 'America/Phoenix'],
  ['HST', 'Pacific/Honolulu'],
  ['ROC', 'Asia/Taipei'],
]);
