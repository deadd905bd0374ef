// PostgreSQL's types of date and time.

export interface SqlType {
  readonly oid: number;
  readonly arrayOid: number;
  /** The classes that it holds without a guess. It is read as the first. */
  readonly holds: readonly string[];
}

export const SQL_TYPES = {
  date: { oid: 1082, arrayOid: 1182, holds: ['LocalDate'] },
  time: { oid: 1083, arrayOid: 1183, holds: ['LocalTime'] },
  timetz: { oid: 1266, arrayOid: 1270, holds: ['OffsetTime'] },
  timestamp: { oid: 1114, arrayOid: 1115, holds: ['LocalDateTime'] },
  timestamptz: { oid: 1184, arrayOid: 1185, holds: ['Instant', 'OffsetDateTime', 'ZonedDateTime', 'Date'] },
  interval: { oid: 1186, arrayOid: 1187, holds: ['PeriodAndDuration', 'Period', 'Duration'] },
  daterange: { oid: 3912, arrayOid: 3913, holds: ['DateRange'] },
  tstzrange: { oid: 3910, arrayOid: 3911, holds: ['Interval'] },
} as const satisfies Record<string, SqlType>;

export type SqlName = keyof typeof SQL_TYPES;

/** A driver's table, with an entry for each type and one for its arrays. */
export const byOid = <T>(entriesOf: (name: SqlName) => [single: T, array: T]): Record<number, T> =>
  Object.fromEntries(
    Object.entries(SQL_TYPES).flatMap(([name, { oid, arrayOid }]) => {
      const [single, array] = entriesOf(name as SqlName);
      return [
        [oid, single],
        [arrayOid, array],
      ];
    }),
  );
