import java.lang.reflect.*;
import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.time.zone.*;
import java.util.*;
import java.util.stream.*;

/** Seeded random values of every java.time type, and their JSON form. */
class Values {
  static final List<Class<?>> TYPES = List.of(Duration.class, Period.class, Instant.class, Month.class,
      DayOfWeek.class, MonthDay.class, Year.class, YearMonth.class, LocalTime.class, LocalDate.class,
      LocalDateTime.class, ZoneOffset.class, OffsetTime.class, OffsetDateTime.class, ZonedDateTime.class);
  // Zones whose rules are the same in every recent tz database.
  static final List<String> ZONES = List.of("Europe/Paris", "America/New_York", "Australia/Lord_Howe",
      "Asia/Kathmandu", "America/Sao_Paulo", "Pacific/Apia", "Europe/London", "Asia/Tokyo");
  static final List<String> ADJUSTERS = List.of("firstDayOfMonth", "lastDayOfMonth", "firstDayOfNextMonth",
      "firstDayOfYear", "lastDayOfYear", "firstDayOfNextYear", "next", "nextOrSame", "previous", "previousOrSame",
      "firstInMonth", "lastInMonth", "dayOfWeekInMonth");

  record Named(String type, String text, Object value) {}

  static Random random;
  /** Whether this case may use the far ends of each range. */
  static boolean far;

  static Object make(Class<?> c, Class<?> receiver) {
    if (c == int.class) return integer();
    if (c == long.class) return longInteger();
    if (c == boolean.class) return random.nextBoolean();
    if (c == String.class || c == CharSequence.class) return text(receiver);
    if (c == Month.class) return Month.of(1 + random.nextInt(12));
    if (c == DayOfWeek.class) return DayOfWeek.of(1 + random.nextInt(7));
    if (c == Duration.class) return duration();
    if (c == Period.class) return Period.of(integer() % (far ? Integer.MAX_VALUE : 50), random.nextInt(61) - 30, random.nextInt(801) - 400);
    if (c == Instant.class) return far && random.nextInt(8) == 0 ? pick(List.of(Instant.MIN, Instant.MAX)) : date().atTime(time()).toInstant(ZoneOffset.UTC);
    if (c == MonthDay.class) return MonthDay.from(date());
    if (c == Year.class) return Year.from(date());
    if (c == YearMonth.class) return YearMonth.from(date());
    if (c == LocalTime.class) return time();
    if (c == LocalDate.class || c == ChronoLocalDate.class) return date();
    if (c == LocalDateTime.class || c == ChronoLocalDateTime.class) return date().atTime(time());
    if (c == ZoneOffset.class) return offset();
    if (c == ChronoField.class) return pick(List.of(ChronoField.values()));
    if (c == ChronoUnit.class) return pick(List.of(ChronoUnit.values()));
    if (c == ZoneId.class) return random.nextBoolean() ? offset() : ZoneId.of(pick(ZONES));
    if (c == OffsetTime.class) return time().atOffset(offset());
    if (c == OffsetDateTime.class) return date().atTime(time()).atOffset(offset());
    if (c == ZonedDateTime.class || c == ChronoZonedDateTime.class) return zoned();
    if (c == TemporalAmount.class) return make(random.nextBoolean() ? Duration.class : Period.class, receiver);
    if (c == TemporalField.class && random.nextInt(8) == 0) return weekField();
    if (c == TemporalField.class) return random.nextInt(10) > 0 ? pick(List.of(ChronoField.values()))
        : iso(pick(List.of("DAY_OF_QUARTER", "QUARTER_OF_YEAR", "WEEK_OF_WEEK_BASED_YEAR", "WEEK_BASED_YEAR")));
    if (c == TemporalUnit.class) return random.nextInt(12) > 0 ? pick(List.of(ChronoUnit.values()))
        : iso(pick(List.of("QUARTER_YEARS", "WEEK_BASED_YEARS")));
    if (c == TemporalAdjuster.class && random.nextInt(3) == 0) return adjuster();
    if (c.isAssignableFrom(receiver) && TYPES.contains(receiver) && random.nextBoolean()) return make(receiver, receiver);
    return make(pick(TYPES.stream().filter(c::isAssignableFrom).toList()), receiver);
  }

  static int integer() {
    if (far && random.nextInt(3) == 0) return pick(List.of(Integer.MAX_VALUE, Integer.MIN_VALUE, Year.MAX_VALUE, Year.MIN_VALUE, random.nextInt()));
    return pick(List.of(random.nextInt(13), 1 + random.nextInt(12), random.nextInt(33), random.nextInt(62), random.nextInt(801) - 400, 1890 + random.nextInt(220)));
  }

  static long longInteger() {
    if (far && random.nextBoolean()) return pick(List.of(Long.MAX_VALUE, Long.MIN_VALUE, random.nextLong() >> random.nextInt(40), (1L << 53) - 1));
    return random.nextInt(4) == 0 ? random.nextInt(200_001) - 100_000 : integer();
  }

  static int nano() {
    return pick(List.of(0, 0, 999_999_999, random.nextInt(1000) * 1_000_000, random.nextInt(1_000_000) * 1000, random.nextInt(1_000_000_000)));
  }

  static Duration duration() {
    return Duration.ofSeconds(far ? longInteger() : pick(List.of(0, -1, random.nextInt(7201) - 3600, random.nextInt(4_000_001) - 2_000_000)), nano());
  }

  static LocalTime time() {
    if (random.nextInt(10) == 0) return pick(List.of(LocalTime.MIN, LocalTime.MAX, LocalTime.NOON));
    return LocalTime.of(random.nextInt(24), random.nextInt(60), random.nextInt(4) == 0 ? 0 : random.nextInt(60), nano());
  }

  static LocalDate date() {
    if (far && random.nextInt(8) == 0) return pick(List.of(LocalDate.MIN, LocalDate.MAX));
    int year = far ? pick(List.of(random.nextInt(41) - 20, random.nextInt(40_001) - 20_000, random.nextInt() % Year.MAX_VALUE)) : 1890 + random.nextInt(220);
    YearMonth month = YearMonth.of(year, random.nextInt(4) == 0 ? pick(List.of(1, 2, 12)) : 1 + random.nextInt(12));
    return month.atDay(pick(List.of(1, month.lengthOfMonth(), 1 + random.nextInt(28), 1 + random.nextInt(28))));
  }

  static ZoneOffset offset() {
    if (far && random.nextInt(4) == 0) return pick(List.of(ZoneOffset.MIN, ZoneOffset.MAX));
    return ZoneOffset.ofTotalSeconds(pick(List.of(0, (random.nextInt(25) - 12) * 3600, (random.nextInt(97) - 48) * 900, random.nextInt(129_601) - 64_800)));
  }

  /** Half of the values lie within an hour of a transition, or one day from such a moment. */
  static ZonedDateTime zoned() {
    ZoneId zone = (ZoneId) make(ZoneId.class, ZoneId.class);
    ZonedDateTime value = date().atTime(time()).atZone(zone);
    if (far || random.nextBoolean()) return value;
    ZoneOffsetTransition next = zone.getRules().nextTransition(value.toInstant());
    return next == null ? value : next.getInstant().plusSeconds((random.nextInt(5) - 2) * 1800 + (random.nextInt(3) - 1) * 86_400).atZone(zone);
  }

  static Named iso(String name) {
    try {
      return new Named("IsoFields", name, IsoFields.class.getField(name).get(null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Named weekField() {
    WeekFields weeks = WeekFields.of(DayOfWeek.of(1 + random.nextInt(7)), 1 + random.nextInt(7));
    int kind = random.nextInt(5);
    String name = List.of("dayOfWeek", "weekOfMonth", "weekOfYear", "weekOfWeekBasedYear", "weekBasedYear").get(kind);
    return new Named("WeekFields", weeks.getFirstDayOfWeek() + " " + weeks.getMinimalDaysInFirstWeek() + " " + name,
        List.of(weeks.dayOfWeek(), weeks.weekOfMonth(), weeks.weekOfYear(), weeks.weekOfWeekBasedYear(), weeks.weekBasedYear()).get(kind));
  }

  static Named adjuster() {
    String name = pick(ADJUSTERS);
    DayOfWeek day = DayOfWeek.of(1 + random.nextInt(7));
    int ordinal = random.nextInt(13) - 6;
    if (name.equals("dayOfWeekInMonth"))
      return new Named("TemporalAdjusters", name + " " + day + " " + ordinal, TemporalAdjusters.dayOfWeekInMonth(ordinal, day));
    try {
      if (name.contains("DayOf")) return new Named("TemporalAdjusters", name, TemporalAdjusters.class.getMethod(name).invoke(null));
      return new Named("TemporalAdjusters", name + " " + day, TemporalAdjusters.class.getMethod(name, DayOfWeek.class).invoke(null, day));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static String text(Class<?> type) {
    String text = make(type, type).toString();
    return random.nextBoolean() ? text : mistype(text);
  }

  static String mistype(String text) {
    if (text.isEmpty()) return "0";
    int at = random.nextInt(text.length());
    String typed = String.valueOf("0123456789012345-+:.,TZDWH ".charAt(random.nextInt(27)));
    return pick(List.of(text.toLowerCase(Locale.ROOT), text.substring(0, at), text.substring(0, at) + text.substring(at + 1),
        text.substring(0, at) + typed + text.substring(at), text.substring(0, at) + typed + text.substring(at + 1)));
  }

  static <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static String json(Object value) {
    if (value == null) return "null";
    if (value instanceof Named n) return "[" + quote(n.type) + "," + quote(n.text) + "]";
    String type = value instanceof Number ? "Integer" : value.getClass().getSimpleName().replace("ZoneRegion", "ZoneId").replace("Impl", "");
    String text = value instanceof Enum<?> e ? e.name()
        : value instanceof ValueRange r ? r.getMinimum() + " " + r.getLargestMinimum() + " " + r.getSmallestMaximum() + " " + r.getMaximum()
        : value.toString();
    return "[" + quote(type) + "," + quote(text) + "]";
  }

  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) quoted.append(c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
    return quoted + "\"";
  }
}
