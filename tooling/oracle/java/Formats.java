import java.lang.reflect.*;
import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.Supplier;
import java.util.stream.*;

/**
 * Formats and parses with listed and random patterns, random builder steps and the constants, in en-US.
 * Names.java has the names of zones and the text of other locales.
 */
public class Formats extends Values {
  static final List<String> DATE_PATTERNS = List.of("uuuu-MM-dd", "yyyy-MM-dd", "yyyyMMdd", "d/M/yy", "dd.MM.uuuu",
      "d MMM uuuu", "MMMM d, y G", "EEE, d MMM yyyy", "EEEE dd MMMM uu", "uuuu-DDD", "uuuuDDD", "YYYY-'W'ww-e",
      "uuuu QQQ MM dd", "u-M-d", "ppd ppM uuuu", "uuuu-MM[-dd]", "LLLL ''yy d", "yyMMdd", "uuuu-MM-W-e");
  static final List<String> TIME_PATTERNS = List.of("HH:mm", "HH:mm:ss", "HHmmss", "H:m:s", "h:mm a", "KK:mm:ss a",
      "kk:mm", "HH:mm:ss.SSS", "HHmmssSSS", "HH:mm[:ss[.SSSSSS]]", "HH:mm:ss.n", "A", "N", "hh:mm", "HH");
  static final List<String> OFFSET_PATTERNS = List.of("X", "XX", "XXX", "XXXX", "XXXXX", "x", "xxx", "Z", "ZZZZZ",
      " O", " OOOO", "[XXX]", "XXX'['VV']'");

  static final List<String> RUNS = List.of(("G GGGG GGGGG u uu uuu uuuu uuuuu y yy yyyy Y YY YYYY D DD DDD M MM MMM MMMM MMMMM L LL LLL LLLL d dd g Q QQ "
      + "QQQ QQQQ qqq w ww W E EEEE EEEEE e ee eee eeee c ccc cccc F a h hh K KK k kk H HH m mm s ss S SS SSS SSSSSS SSSSSSSSS A n N "
      + "VV O OOOO X XX XXX XXXX XXXXX x xx xxx xxxx xxxxx Z ZZZZ ZZZZZ ppd pppH ppppMMM").split(" "));
  static final List<String> SEPARATORS = List.of("", " ", " ", " ", "-", ":", "/", ", ", "'T'", "''", "'o''clock'", "[", "]", " [", "] ");
  static final List<String> OFFSET_FORMS = List.of("", "mm", ":mm", "MM", ":MM", "MMss", ":MM:ss", "MMSS", ":MM:SS", "mmss", ":mm:ss");
  static final List<List<ChronoField>> FIELD_SETS = Stream.of("YEAR MONTH_OF_YEAR DAY_OF_MONTH", "YEAR DAY_OF_YEAR", "EPOCH_DAY",
      "PROLEPTIC_MONTH DAY_OF_MONTH", "ERA YEAR_OF_ERA MONTH_OF_YEAR ALIGNED_WEEK_OF_MONTH DAY_OF_WEEK",
      "YEAR MONTH_OF_YEAR ALIGNED_WEEK_OF_MONTH ALIGNED_DAY_OF_WEEK_IN_MONTH", "YEAR ALIGNED_WEEK_OF_YEAR DAY_OF_WEEK",
      "YEAR ALIGNED_WEEK_OF_YEAR ALIGNED_DAY_OF_WEEK_IN_YEAR", "HOUR_OF_DAY MINUTE_OF_HOUR SECOND_OF_MINUTE MILLI_OF_SECOND",
      "AMPM_OF_DAY CLOCK_HOUR_OF_AMPM", "MINUTE_OF_DAY", "SECOND_OF_DAY MICRO_OF_SECOND", "MICRO_OF_DAY", "INSTANT_SECONDS OFFSET_SECONDS")
      .map(names -> Stream.of(names.split(" ")).map(ChronoField::valueOf).toList()).toList();

  /** A formatter, and the JSON members that say how it was made. */
  record Made(DateTimeFormatter formatter, String json) {}

  public static void main(String[] args) throws Exception {
    random = new Random(Long.parseLong(args[0]));
    for (int i = 0; i < Integer.parseInt(args[1]); i++) {
      far = random.nextInt(10) == 0;
      int kind = random.nextInt(10);
      Made made = kind < 3 ? ofPattern(listedPattern()) : kind < 6 ? ofPattern(randomPattern()) : kind < 9 ? built() : constant();
      if (made != null) print(made, Formats::value);
    }
  }

  static String listedPattern() {
    String date = pick(DATE_PATTERNS), time = pick(TIME_PATTERNS);
    return pick(List.of(date, time, date + " " + time, date + "'T'" + time + pick(OFFSET_PATTERNS)));
  }

  static String randomPattern() {
    StringBuilder pattern = new StringBuilder(random.nextBoolean() ? "" : listedPattern() + " ");
    for (int n = 1 + random.nextInt(4); n > 0; n--) pattern.append(pick(RUNS)).append(pick(SEPARATORS));
    return pattern.toString();
  }

  static Made ofPattern(String pattern) {
    String json = "\"pattern\":" + quote(pattern);
    try {
      return new Made(DateTimeFormatter.ofPattern(pattern, Locale.US), json);
    } catch (IllegalArgumentException e) {
      System.out.println("{\"type\":\"DateTimeFormatter\",\"method\":\"ofPattern\",\"args\":[]," + json + ",\"error\":\"IllegalArgumentException\"}");
    } catch (ClassCastException e) {
      // JDK 17 crashes on a padded number that another number follows.
    }
    return null;
  }

  static Made constant() throws Exception {
    Field field = pick(Stream.of(DateTimeFormatter.class.getFields()).sorted(Comparator.comparing(Field::getName)).toList());
    return new Made(((DateTimeFormatter) field.get(null)).withLocale(Locale.US), "\"constant\":" + quote(field.getName()));
  }

  static List<Object> step(ChronoField field) {
    int min = 1 + random.nextInt(3);
    return switch (random.nextInt(9)) {
      case 0 -> List.of("appendValue", field, String.valueOf(field.range().getMaximum()).length());
      case 1, 2 -> List.of("appendValue", field, min, min + random.nextInt(17), pick(List.of(SignStyle.values())));
      case 3 -> List.of("appendText", field, pick(List.of(TextStyle.FULL, TextStyle.SHORT)));
      case 4 -> field == ChronoField.YEAR ? List.of("appendValueReduced", field, min, min + random.nextInt(3), pick(List.of(1980, -50, LocalDate.of(1955, 1, 1))))
          : field.range().isFixed() && field.isTimeBased() ? List.of("appendFraction", field, min - 1, min + random.nextInt(7), random.nextBoolean())
          : List.of("parseDefaulting", field, 1L);
      default -> List.of("appendValue", field);
    };
  }

  static List<Object> extraStep() {
    return pick(List.of(List.of("appendOffset", pick(List.of("+H", "+HH")) + pick(OFFSET_FORMS), pick(List.of("Z", "", "UTC"))),
        List.of("appendInstant"), List.of("appendInstant", random.nextInt(11) - 1), List.of("appendOffsetId"), List.of("appendZoneOrOffsetId"),
        List.of("appendZoneRegionId"), List.of("appendLocalizedOffset", TextStyle.SHORT), List.of("appendChronologyId"), List.of("optionalStart"),
        List.of("appendPattern", pick(TIME_PATTERNS)), List.of("appendPattern", pick(DATE_PATTERNS)), step(pick(List.of(ChronoField.values())))));
  }

  static Made built() throws Exception {
    List<List<Object>> steps = new ArrayList<>();
    if (random.nextInt(3) == 0) steps.add(List.of("parseLenient"));
    if (random.nextInt(3) == 0) steps.add(List.of("parseCaseInsensitive"));
    for (int sets = random.nextInt(3); sets > 0; sets--)
      for (ChronoField field : pick(FIELD_SETS)) {
        boolean isPadded = random.nextInt(12) == 0;
        if (isPadded) steps.add(List.of("padNext", 3 + random.nextInt(12), '_'));
        steps.add(step(field));
        if (isPadded || random.nextInt(6) > 0) steps.add(List.of("appendLiteral", pick(List.of(" ", "/", "x;"))));
      }
    for (int n = random.nextInt(3); n > 0; n--) steps.addAll(List.of(extraStep(), List.of("appendLiteral", " ")));
    return ofSteps(steps);
  }

  static Made ofSteps(List<List<Object>> steps) throws Exception {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (List<Object> step : steps) {
      Object[] args = step.subList(1, step.size()).toArray();
      java.beans.Statement call = new java.beans.Statement(builder, (String) step.get(0), args);
      call.execute();
    }
    return new Made(builder.toFormatter(Locale.US), "\"steps\":" + steps.stream().map(step -> step.stream()
        .map(part -> json(part instanceof Character ? part.toString() : part)).toList()).toList());
  }

  static TemporalAccessor value() {
    ZonedDateTime zoned = zoned();
    return random.nextInt(5) > 0 ? zoned : pick(List.of(zoned.toLocalDate(), zoned.toLocalTime(), zoned.toOffsetDateTime(), YearMonth.from(zoned)));
  }

  static void print(Made made, Supplier<TemporalAccessor> values) {
    ResolverStyle style = pick(List.of(ResolverStyle.values()));
    // In the lenient style, JDK 17 reads the weekday of an aligned week as the day before.
    if (style == ResolverStyle.LENIENT && made.json().contains("ALIGNED_WEEK") && made.json().matches(".*(\"DAY_OF_WEEK|\"[^\"]*(EEE|-e)[^\"]*\"\\]\\]).*")) style = ResolverStyle.SMART;
    DateTimeFormatter formatter = made.formatter().withResolverStyle(style);
    String head = "{\"type\":\"DateTimeFormatter\",\"far\":" + far + "," + made.json() + ",\"style\":" + quote(style.name());
    TemporalAccessor value = values.get();
    String text;
    try {
      text = formatter.format(value);
    } catch (DateTimeException | ArithmeticException e) {
      String error = e.getClass().getSimpleName();
      System.out.println(head + ",\"method\":\"format\",\"args\":[" + json(value) + "],\"error\":" + quote(error) + "}");
      return;
    }
    System.out.println(head + ",\"method\":\"format\",\"args\":[" + json(value) + "],\"out\":" + json(text) + "}");
    // JDK 17 cannot parse with appendInstant(0) at all.
    if (made.json().contains("appendInstant\"], [\"Integer\",\"0\"")) return;
    // In another calendar, the JDK's lenient parsing leaves out the narrow names, of which a slip may leave one.
    if (random.nextBoolean() && !made.json().matches(".*parseLenient.*\"calendar\".*")) text = mistype(text);
    // Lenient parsing goes beyond the JDK on purpose: it takes a dot after a month, and Sept.
    if (made.json().contains("parseLenient") && text.matches("(?i).*([a-z]\\.|sept(?!ember)).*")) return;
    if (CalendarFaults.cannotCarryDays(formatter, text)) return;
    System.out.println(head + ",\"method\":\"parse\",\"args\":[" + json(text) + "]," + parse(formatter, text) + "}");
  }

  /** JDK 17 lets a weekday's number overwrite its name, where its documentation promises a cross-check. */
  static boolean hasTwoWeekdays(TemporalAccessor fields) {
    TemporalField local = WeekFields.SUNDAY_START.dayOfWeek();
    return fields.isSupported(ChronoField.DAY_OF_WEEK) && fields.getLong(local) != fields.getLong(ChronoField.DAY_OF_WEEK) % 7 + 1;
  }

  static String parse(DateTimeFormatter formatter, String text) {
    try {
      TemporalAccessor parsed = formatter.parse(text);
      if (hasTwoWeekdays(formatter.parseUnresolved(text, new java.text.ParsePosition(0)))) return "\"error\":\"DateTimeParseException\",\"corrected\":true";
      Object instant = parsed.isSupported(ChronoField.INSTANT_SECONDS) ? parsed.getLong(ChronoField.INSTANT_SECONDS) : null;
      // JDK 17 lets appendInstant read years that no Instant has, and cuts them to 32 bits on the way.
      if (formatter.toString().contains("Instant()") && text.matches(".*[+-][1-9]\\d{9}-.*") && instant != null && Math.abs((long) instant) > Instant.MAX.getEpochSecond() + 2e11)
        return "\"error\":\"DateTimeParseException\",\"corrected\":true";
      Object offset = parsed.isSupported(ChronoField.OFFSET_SECONDS) ? parsed.getLong(ChronoField.OFFSET_SECONDS) : null;
      return "\"out\":" + json(Stream.of(parsed.query(TemporalQueries.localDate()), parsed.query(TemporalQueries.localTime()), offset,
          parsed.query(TemporalQueries.zoneId()), instant, parsed.query(DateTimeFormatter.parsedExcessDays())).map(String::valueOf).collect(Collectors.joining(" "))
          + (Chronology.from(parsed) instanceof IsoChronology ? "" : " " + Chronology.from(parsed)));
    } catch (DateTimeParseException e) {
      // JDK 17 runs off the end of a text that stops within a localized offset, and then has no index to give.
      boolean crashed = e.getCause() instanceof StringIndexOutOfBoundsException;
      return "\"error\":\"DateTimeParseException\"" + (crashed ? ",\"corrected\":true" : ",\"errorIndex\":" + e.getErrorIndex());
    }
  }
}
