import java.lang.reflect.*;
import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/**
 * As Faults, for java.time.chrono.
 *
 * - Setting the day of the year in a Japanese era's first or last year, also by an adjuster. JDK: counts from 1
 *   January, or stays. Here: counts as get does.
 * - The week-based year and its weeks near a change of era (left out). JDK: start again with the era. Here: run on.
 * - The range of Reiwa's years, and dates past year 292 million (left out). JDK: end where a count of milliseconds
 *   does. Here: those of LocalDate.
 * - Whether a Japanese date-time has the aligned weeks. JDK: yes, but reading them throws. Here: no.
 * - Setting a Hijrah date's era, or adding no eras. JDK: throws. Here: the same date.
 * - A Hijrah day of the year below 1, or a count beyond 32 bits. JDK: some other date. Here: an error.
 * - Some dates out of range. JDK: ArrayIndexOutOfBoundsException. Here: DateTimeException.
 * - A Hijrah date from a value without a date, or a bad number for a field that is missing. JDK: another exception than
 *   elsewhere. Here: as in the other calendars.
 * - until between date-times. JDK: may count a unit that is not complete. Here: complete units.
 * - Setting a zoned value's instant across a change of offset. JDK: is out by the change. Here: that instant.
 * - firstDayOfNextMonth where a gap ends this month's first day. JDK: the second day. Here: the first.
 * - prolepticYear of the least 32-bit number; an Instant plus years and months that cancel. JDK: overflows; throws.
 *   Here: exact.
 * - Reading 24:00, or a lenient time past it (left out). JDK: a chronology mismatch. Here: the next day.
 * - Narrow names that are alike, or in lenient parsing (left out). JDK: read otherwise than in ISO. Here: as in ISO.
 */
class CalendarFaults {
  /** Where the JDK is wrong and no other route through it gives the answer. The package's own tests have such cases. */
  static final Object UNKNOWN = new Object();

  /** The result, or the exception. */
  static Object answer(Method m, Object self, Object[] args) throws Exception {
    m.trySetAccessible();
    Object own = Faults.attempt(() -> m.invoke(self, args));
    Object right = Faults.attempt(() -> rightAnswer(m, self, args, own));
    Faults.corrected = right != null && !(right instanceof Throwable ? right.getClass() == own.getClass() : right.equals(own));
    return Faults.corrected ? right : own;
  }

  static boolean isBeyondMillis(Object value) {
    return value instanceof TemporalAccessor date && Chronology.from(date) == JapaneseChronology.INSTANCE
        && date.isSupported(ChronoField.YEAR) && date.get(ChronoField.YEAR) > 292_000_000;
  }

  /** Null where the JDK's own answer stands. */
  static Object rightAnswer(Method m, Object self, Object[] args, Object own) throws Exception {
    String name = m.getName();
    List<Object> all = new ArrayList<>(Arrays.asList(args));
    all.add(self);
    all.add(own);
    if (all.stream().anyMatch(CalendarFaults::isBeyondMillis)) return UNKNOWN;
    // The calls of fields, units, amounts and adjusters are those of the temporal, the other way round.
    boolean isTurned = name.matches("adjustInto|addTo|subtractFrom|getFrom|rangeRefinedBy|isSupportedBy|between") && m.getDeclaringClass() != Duration.class && self != null;
    Object value = isTurned ? args[0] : self;
    Object[] rest = isTurned ? Arrays.copyOfRange(args, 1, args.length) : args;
    Object agent = isTurned ? self : args.length == 0 ? null : name.matches("plus|minus|until") ? args[args.length - 1] : args[0];
    Chronology calendar = value instanceof Chronology one ? one : value instanceof TemporalAccessor one ? Chronology.from(one) : Calendars.calendar;

    if (own instanceof UnsupportedTemporalTypeException failure && failure.getMessage().endsWith("EpochDay") && calendar instanceof HijrahChronology
        && name.matches("date|from|until|between")) throw new DateTimeException("");
    if (value instanceof TemporalAccessor one && agent instanceof TemporalField field && !has(one, field)) {
      if (name.startsWith("isSupported")) return false;
      if (name.startsWith("range") || Faults.overflowed(own)) throw new UnsupportedTemporalTypeException("");
    }
    if (value instanceof Instant instant && agent instanceof ChronoPeriod period && period.normalized().equals(period.getChronology().period(0, 0, (int) period.get(ChronoUnit.DAYS))))
      return instant.plus((name.matches("minus|subtractFrom") ? -1 : 1) * period.get(ChronoUnit.DAYS), ChronoUnit.DAYS);
    if (calendar instanceof IsoChronology) return Faults.rightAnswer(m, self, args, own);
    if (own instanceof ArrayIndexOutOfBoundsException) throw new DateTimeException("");
    if (name.equals("dateYearDay") && (int) args[args.length - 1] < 1 && !(own instanceof Throwable)) throw new DateTimeException("");
    if (calendar instanceof HijrahChronology && !(value instanceof ChronoPeriod) && !(own instanceof UnsupportedTemporalTypeException || own instanceof ClassCastException)
        && wrapsRound(name, agent, rest)) throw new DateTimeException("");
    if (name.equals("prolepticYear") && own instanceof Integer year && year < 0 && (int) args[1] < 0 && ((Era) args[0]).getValue() == 0) return 1L - (int) args[1];
    if (name.equals("between") && self == null && m.getDeclaringClass() == Duration.class) return own instanceof DateTimeException ? null : Duration.between(iso((Temporal) args[0]), (Temporal) args[1]);
    if (!(value instanceof Temporal temporal)) return null;

    int sign = name.matches("minus|subtractFrom") ? -1 : 1;
    if (name.matches("plus|minus|addTo") && agent == ChronoUnit.ERAS && (long) rest[0] == 0 && calendar instanceof HijrahChronology) return temporal;
    if (name.matches("plus|minus|addTo") && agent instanceof TemporalUnit unit) return halfDays(temporal, (long) rest[0], unit, sign);
    if (name.matches("until|between") && agent instanceof TemporalUnit unit && !(temporal instanceof ChronoLocalDate) && (!(own instanceof Throwable) || Faults.overflowed(own)))
      return until(temporal, (Temporal) rest[0], unit);
    if (name.matches("with|adjustInto")) return with(temporal, agent, rest.length > 0 && rest[rest.length - 1] instanceof Long number ? number : null);
    if (name.matches("range|rangeRefinedBy|get|getLong|getFrom") && agent instanceof TemporalField field) return read(temporal, field, name);
    return null;
  }

  /** A Japanese date-time claims the aligned weeks, which its date lacks. */
  static boolean has(TemporalAccessor value, TemporalField field) {
    return (field.isDateBased() && value.isSupported(ChronoField.EPOCH_DAY) ? ChronoLocalDate.from(value) : value).isSupported(field);
  }

  static Temporal iso(Temporal value) {
    return value instanceof ChronoZonedDateTime ? ZonedDateTime.from(value) : value instanceof ChronoLocalDateTime ? LocalDateTime.from(value) : value;
  }

  /** A Hijrah date cuts a count to 32 bits, so one that should leave its 301 years can come back into them. */
  static boolean wrapsRound(String name, Object agent, Object[] args) {
    if (agent instanceof ChronoPeriod period && name.matches("plus|minus|addTo|subtractFrom")) return Math.abs((long) period.get(ChronoUnit.YEARS)) > 400;
    if (agent instanceof Duration duration) return name.matches("plus|minus|addTo|subtractFrom") && Math.abs((double) duration.getSeconds()) > 1e11;
    if (args.length == 0 || !(args[args.length - 1] instanceof Long || args[0] instanceof Long)) return false;
    double count = Math.abs((double) (long) (args[0] instanceof Long ? args[0] : args[args.length - 1]));
    if (agent instanceof TemporalUnit unit) return count * unit.getDuration().getSeconds() + count * unit.getDuration().getNano() / 1e9 > 1e11;
    return count > 1e6 && (name.equals("dateEpochDay") || agent == ChronoField.EPOCH_DAY || agent == ChronoField.PROLEPTIC_MONTH);
  }

  static Temporal halfDays(Temporal value, long amount, TemporalUnit unit, int sign) {
    return value instanceof ChronoLocalDate ? null : Faults.halfDays(value, amount, unit, sign);
  }

  /** A date-time counts the days and the time of day apart, and so counts units that are not complete. */
  static long until(Temporal start, Temporal end, TemporalUnit unit) {
    LocalDateTime from = LocalDateTime.from(start);
    LocalDateTime to = start instanceof ChronoZonedDateTime<?> zoned
        ? LocalDateTime.ofInstant(ZonedDateTime.from(end).toInstant(), zoned.getOffset()) : LocalDateTime.from(end);
    Chronology.from(start).localDateTime(end);
    Chronology.from(start).localDateTime(to);
    if (unit.isTimeBased()) return from.until(to, unit);
    ChronoLocalDate first = ChronoLocalDate.from(start);
    return first.until(from.toLocalDate().plusDays(from.until(to, ChronoUnit.DAYS)), unit);
  }

  static Object with(Temporal value, Object agent, Long number) {
    Chronology calendar = Chronology.from(value);
    boolean isOwnEra = agent instanceof Era era && era.getValue() == 1 || agent == ChronoField.ERA && number == 1;
    if (calendar instanceof HijrahChronology && isOwnEra) return value;
    if (value instanceof ChronoZonedDateTime<?> zoned && (agent instanceof Instant || agent == ChronoField.INSTANT_SECONDS))
      return calendar.zonedDateTime(agent instanceof Instant instant ? instant : Instant.ofEpochSecond(number, zoned.get(ChronoField.NANO_OF_SECOND)), zoned.getZone());
    // A gap at the end of the month's first day has moved the date before the month is added.
    if (agent == TemporalAdjusters.firstDayOfNextMonth() && value.with(ChronoField.DAY_OF_MONTH, 1).get(ChronoField.DAY_OF_MONTH) > 1)
      return value.with((TemporalAdjuster) agent).with(ChronoField.DAY_OF_MONTH, 1);
    if (isWeekYear(agent) && (isNearEraChange(value) || isInOutermostYear(value))) return UNKNOWN;
    if (agent.toString().startsWith("WeekBasedYear[") && number != null) {
      ChronoLocalDate date = ChronoLocalDate.from(value).with((TemporalField) agent, number);
      return isNearEraChange(date) ? UNKNOWN : value.with(date);
    }
    // A Japanese date reads the day of the year from its era's start, but sets it from 1 January.
    if (!(calendar instanceof JapaneseChronology) || ChronoLocalDate.from(value).lengthOfYear() >= 365) return null;
    if (agent == ChronoField.DAY_OF_YEAR) return withDayOfYear(value, number);
    if (agent == TemporalAdjusters.firstDayOfYear()) return withDayOfYear(value, 1);
    if (agent == TemporalAdjusters.firstDayOfNextYear()) return value.with(ChronoField.EPOCH_DAY, LocalDate.from(value).with((TemporalAdjuster) agent).toEpochDay());
    return agent == TemporalAdjusters.lastDayOfYear() ? withDayOfYear(value, value.range(ChronoField.DAY_OF_YEAR).getMaximum()) : null;
  }

  static Temporal withDayOfYear(Temporal value, long day) {
    value.range(ChronoField.DAY_OF_YEAR).checkValidValue(day, ChronoField.DAY_OF_YEAR);
    return value.with(ChronoField.EPOCH_DAY, value.getLong(ChronoField.EPOCH_DAY) + day - value.get(ChronoField.DAY_OF_YEAR));
  }

  static boolean isWeekYear(Object field) {
    return field.toString().contains("WeekBasedYear[");
  }

  /** There the JDK may throw for a week, as it does in ISO. */
  static boolean isInOutermostYear(Temporal value) {
    return Math.abs(LocalDate.from(value).getYear()) == Year.MAX_VALUE;
  }

  /** The JDK counts the weeks of a week-based year by the day of the year, which starts again with each Japanese era. */
  static boolean isNearEraChange(TemporalAccessor value) {
    return Chronology.from(value) instanceof JapaneseChronology
        && Calendars.ERA_STARTS.stream().anyMatch(start -> Math.abs(start.getYear() - value.get(ChronoField.YEAR)) <= 1);
  }

  /** The JDK adds the day that 24:00 carries as an ISO period, which a date of another calendar refuses. */
  static boolean cannotCarryDays(DateTimeFormatter formatter, String text) {
    try {
      formatter.parse(text);
      return false;
    } catch (DateTimeException e) {
      return e.getMessage().contains("Chronology mismatch, expected: ISO");
    }
  }

  static Object read(Temporal value, TemporalField field, String name) {
    if (isWeekYear(field) && (isNearEraChange(value) || isInOutermostYear(value))) return UNKNOWN;
    // The JDK ends Reiwa where its count of milliseconds does.
    boolean isReiwa = ChronoLocalDate.from(value).getEra() == JapaneseEra.REIWA;
    return isReiwa && field == ChronoField.YEAR_OF_ERA && name.startsWith("range") ? ValueRange.of(1, JapaneseDate.from(LocalDate.MAX).getLong(field)) : null;
  }
}
