import java.lang.reflect.*;
import java.math.BigInteger;
import java.time.*;
import java.time.temporal.*;
import java.util.concurrent.Callable;

/**
 * Calls a method, and where JDK 17 is known to be wrong works out the right answer by another route through the JDK.
 * In these cases it contradicts its own documentation, or fails only because a step in between overflows. Those marked
 * "left out" have no other route, so the oracle does not make them.
 *
 * - A date-time plus 256 or more HALF_DAYS. JDK: counts 256 as one day. Here: twelve hours each.
 * - Instant.until in MILLIS or MICROS. JDK: rounds the ends first, or overflows early. Here: exact.
 * - YearMonth.toString after year 9999. JDK: has no +, so it does not parse back. Here: has it.
 * - Duration.truncatedTo just short of minus a whole day. JDK: rounds away from zero. Here: towards zero.
 * - A Duration plus an amount that alone overflows. JDK: throws. Here: the sum, if it fits.
 * - Adding a Duration within a second of a range's end. JDK: may throw. Here: the result, if it fits.
 * - until or between with an end that leaves the range at the start's offset. JDK: throws. Here: the count.
 * - A Year plus a huge number of QUARTER_YEARS. JDK: a range error. Here: unsupported, as for any number.
 * - range of a WeekFields field that the value lacks. JDK: may give a range. Here: unsupported.
 * - The week of a WeekFields in the first or last days of the range of years. JDK: may throw. Here: the week.
 * - Setting WeekFields.weekBasedYear() on a date-time. JDK: ClassCastException. Here: keeps the time.
 * - A weekday's number and name that disagree in one text. JDK: the number may win. Here: a conflict.
 * - appendInstant with a year that no Instant has. JDK: wrong seconds. Here: a parse error.
 * - A text that stops within a localized offset. JDK: an error at index 0. Here: the offset's index.
 * - An aligned week with a weekday, lenient style (left out). JDK: the day before. Here: that weekday.
 * - Parsing with appendInstant(0) (left out). JDK: always fails. Here: parses.
 * - A standard name in the second pass of an overlap. JDK: the first pass. Here: the second.
 * - A padded number straight before another (left out). JDK: ClassCastException. Here: works.
 */
class Faults {
  static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);
  /** Whether the last answer is not the JDK's own. */
  static boolean corrected;

  static Object invoke(Method m, Object self, Object[] args) throws Exception {
    Object own = attempt(() -> m.invoke(self, args));
    Object right = attempt(() -> rightAnswer(m, self, args, own));
    corrected = right != null && !(right instanceof Throwable ? isSameFailure(right, own) : right.equals(own));
    Object answer = corrected ? right : own;
    if (answer instanceof Throwable failure) throw new InvocationTargetException(failure);
    return answer;
  }

  static Object attempt(Callable<Object> call) throws Exception {
    try {
      return call.call();
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (DateTimeException | ArithmeticException e) {
      return e;
    }
  }

  /** Null where the JDK's own answer stands. */
  static Object rightAnswer(Method m, Object self, Object[] args, Object own) throws Exception {
    String name = m.getName();
    if (self instanceof YearMonth month && name.equals("toString")) return (month.getYear() > 9999 ? "+" : "") + own;
    if (self instanceof TemporalAccessor value && name.equals("range") && args.length == 1 && !value.isSupported((TemporalField) args[0])) throw new UnsupportedTemporalTypeException("");
    if (self instanceof Temporal value && name.equals("with") && args.length == 2 && args[0].toString().startsWith("WeekBasedYear[") && value.isSupported(ChronoField.EPOCH_DAY))
      return value.with(LocalDate.from(value).with((TemporalField) args[0], (long) args[1]));
    if (self instanceof ChronoUnit unit && name.equals("between")) return until((Temporal) args[0], (Temporal) args[1], unit, own);
    if (self instanceof ChronoUnit unit && name.equals("addTo")) return halfDays((Temporal) args[0], (long) args[1], unit, 1);
    if (self instanceof Temporal start && name.equals("until") && args.length == 2) return until(start, (Temporal) args[0], (TemporalUnit) args[1], own);
    int sign = name.startsWith("minus") || name.equals("subtractFrom") ? -1 : 1;
    boolean isArithmetic = name.equals("plus") || name.equals("minus");
    if (self instanceof Year && isArithmetic && args[args.length - 1] == IsoFields.QUARTER_YEARS) throw new UnsupportedTemporalTypeException("");
    if (self instanceof Temporal value && isArithmetic && args.length == 2) return halfDays(value, (long) args[0], (TemporalUnit) args[1], sign);
    if (self instanceof Duration duration && name.equals("truncatedTo") && duration.isNegative() && own instanceof Duration) {
      BigInteger unit = nanos(((TemporalUnit) args[0]).getDuration());
      return ofNanos(nanos(duration).divide(unit).multiply(unit));
    }
    if (!overflowed(own)) return null;
    if (self instanceof Temporal value && name.matches("get|getLong|range") && args[0].toString().startsWith("WeekOfWeekBasedYear["))
      return m.invoke(value.minus(Integer.signum(value.get(ChronoField.YEAR)) * 400, ChronoUnit.YEARS), args);
    if (self instanceof Duration duration && name.matches("(plus|minus).*") && args[0] instanceof Long amount) {
      TemporalUnit unit = args.length == 2 ? (TemporalUnit) args[1] : ChronoUnit.valueOf(name.replaceFirst("plus|minus", "").toUpperCase());
      return ofNanos(nanos(duration).add(nanos(unit.getDuration()).multiply(BigInteger.valueOf(amount)).multiply(BigInteger.valueOf(sign))));
    }
    if (self instanceof Temporal value && isArithmetic && args[0] instanceof Duration duration) return plus(value, duration, sign);
    if (self instanceof Duration duration && (name.equals("addTo") || name.equals("subtractFrom"))) return plus((Temporal) args[0], duration, sign);
    if (m.getDeclaringClass() == Duration.class && name.equals("between")) return between((Temporal) args[0], (Temporal) args[1]);
    return null;
  }

  static boolean isSameFailure(Object right, Object own) {
    return overflowed(right) ? own instanceof Throwable : right.getClass() == own.getClass();
  }

  static boolean overflowed(Object answer) {
    return answer instanceof ArithmeticException || answer != null && answer.getClass() == DateTimeException.class;
  }

  static BigInteger nanos(Duration duration) {
    return BigInteger.valueOf(duration.getSeconds()).multiply(BILLION).add(BigInteger.valueOf(duration.getNano()));
  }

  static Duration ofNanos(BigInteger nanos) {
    BigInteger nano = nanos.mod(BILLION);
    return Duration.ofSeconds(nanos.subtract(nano).divide(BILLION).longValueExact(), nano.longValue());
  }

  /** Date-times count 256 half-days as one day. */
  static Temporal halfDays(Temporal value, long amount, TemporalUnit unit, int sign) {
    if (unit != ChronoUnit.HALF_DAYS || !value.isSupported(ChronoField.EPOCH_DAY)) return null;
    return value.plus(Math.multiplyExact(amount, 12L * sign), ChronoUnit.HOURS);
  }

  /** The JDK adds the seconds, rounded down, before the nanoseconds, and so can step out of range and back. */
  static Temporal plus(Temporal value, Duration duration, int sign) {
    BigInteger[] parts = nanos(duration).multiply(BigInteger.valueOf(sign)).divideAndRemainder(BILLION);
    return value.plus(parts[0].longValueExact(), ChronoUnit.SECONDS).plus(parts[1].longValue(), ChronoUnit.NANOS);
  }

  /** The time between two values of a type that has an instant, without moving the end to the start's offset. */
  static Duration between(Temporal start, Temporal end) {
    if (!start.isSupported(ChronoField.INSTANT_SECONDS)) return null;
    if (!(start instanceof Instant)) ZonedDateTime.from(end);
    Instant from = Instant.from(start), to = Instant.from(end);
    return Duration.ofSeconds(to.getEpochSecond() - from.getEpochSecond(), to.getNano() - from.getNano());
  }

  /** Instants count milliseconds from rounded ends and overflow early. The other types fail when the end leaves the range at their offset. */
  static Long until(Temporal start, Temporal end, TemporalUnit unit, Object own) {
    boolean isSuspect = overflowed(own) || start instanceof Instant && (unit == ChronoUnit.MILLIS || unit == ChronoUnit.MICROS);
    Duration span = isSuspect ? between(start, end) : null;
    if (span == null) return null;
    if (unit.isTimeBased()) return nanos(span).divide(nanos(unit.getDuration())).longValueExact();
    // The calendar repeats after 400 years, so count to an end one cycle nearer and add the cycle.
    int cycles = end.get(ChronoField.YEAR) > 0 ? 1 : -1;
    Temporal nearer = end.minus(400L * cycles, ChronoUnit.YEARS);
    if (Math.abs(start.get(ChronoField.YEAR) - end.get(ChronoField.YEAR)) < 2000) return start.minus(400L * cycles, ChronoUnit.YEARS).until(nearer, unit);
    if (unit == ChronoUnit.ERAS) return start.until(nearer, unit);
    if (unit == ChronoUnit.MILLENNIA) return (start.until(nearer, ChronoUnit.YEARS) + 400 * cycles) / 1000;
    return start.until(nearer, unit) + cycles * LocalDate.EPOCH.until(LocalDate.EPOCH.plusYears(400), unit);
  }
}
