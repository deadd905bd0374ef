import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/** As Formats, with a calendar in the formatter, in the value or in the text. */
public class CalendarFormats extends Formats {
  static final List<String> ERA_PATTERNS = List.of("G y-MM-dd", "GGGG y M d", "GGGGGyy.MM.dd", "G y DDD", "d MMMM y G", "EEE d MMM y G", "y-M-d", "y DDD",
      "G u y-M-d", "G y-MM", "G y-MM-W-e", "G y-MM-dd HH:mm VV");

  public static void main(String[] args) throws Exception {
    random = new Random(Long.parseLong(args[0]));
    for (int i = 0; i < Integer.parseInt(args[1]); i++) {
      far = random.nextInt(10) == 0;
      Chronology calendar = pick(Calendars.CALENDARS);
      int kind = random.nextInt(12);
      Made made = kind < 3 ? ofPattern(pick(ERA_PATTERNS)) : kind < 5 ? ofPattern(listedPattern()) : kind < 6 ? ofPattern(randomPattern())
          : kind < 9 ? built() : kind < 11 ? reduced() : constant();
      TemporalAccessor value = valueIn(random.nextInt(4) > 0 ? calendar : pick(Calendars.CALENDARS));
      if (made == null) continue;
      made = inCalendar(made, calendar);
      if (isComparable(made, value)) print(made, () -> value);
    }
  }

  /** Names.java lists the wordings that differ, and CalendarFaults.java the rest. */
  static boolean isComparable(Made made, TemporalAccessor value) throws Exception {
    String steps = made.formatter().toString();
    String text = String.valueOf(Faults.attempt(() -> made.formatter().format(value)));
    boolean isReworded = text.contains("Before R.O.C.") || text.contains("AH") && steps.contains("Text(Era)");
    // Of narrow names that are alike, the JDK reads another in each calendar.
    boolean isNarrow = steps.matches(".*Text\\((DayOfWeek|MonthOfYear),NARROW.*");
    boolean namesIsoOfNoDate = made.formatter().getChronology() == IsoChronology.INSTANCE && made.json().contains("appendChronologyId") && !value.isSupported(ChronoField.YEAR);
    Chronology shown = made.formatter().getChronology() == null ? Chronology.from(value) : made.formatter().getChronology();
    boolean isWeekOfEraChange = steps.contains("WeekBasedYear") && shown instanceof JapaneseChronology
        && Faults.attempt(() -> shown.date(value.isSupported(ChronoField.EPOCH_DAY) ? value : Instant.from(value).atZone(ZoneOffset.UTC))) instanceof JapaneseDate date
        && CalendarFaults.isNearEraChange(date);
    boolean isClaimedField = shown instanceof JapaneseChronology && steps.matches(".*\\[.*Aligned.*");
    return !isReworded && !isNarrow && !namesIsoOfNoDate && !isWeekOfEraChange && !isClaimedField;
  }

  static TemporalAccessor valueIn(Chronology calendar) {
    ChronoLocalDate date = Calendars.dateIn(calendar);
    ChronoZonedDateTime<?> zoned = date.atTime(time()).atZone(far ? offset() : ZoneId.of("Asia/Tokyo"));
    return random.nextBoolean() ? zoned
        : pick(List.of(date, zoned.toLocalDateTime(), LocalDate.from(date), ZonedDateTime.from(zoned), zoned.toLocalTime(), zoned.toInstant(), YearMonth.from(date)));
  }

  static Made inCalendar(Made made, Chronology calendar) {
    DateTimeFormatter formatter = made.formatter();
    String json = made.json() + ",\"calendar\":" + quote(calendar.getId());
    if (random.nextInt(4) > 0) {
      formatter = formatter.withChronology(random.nextInt(8) > 0 ? calendar : IsoChronology.INSTANCE);
      json += ",\"override\":" + json(formatter.getChronology());
    }
    if (!far && random.nextInt(8) == 0) {
      formatter = formatter.withZone(ZoneId.of("Asia/Kathmandu"));
      json += ",\"zone\":" + json(formatter.getZone());
    }
    return new Made(formatter, json);
  }

  /** A year with a base date, and the calendar's ID before it, after it or nowhere. */
  static Made reduced() throws Exception {
    int width = 1 + random.nextInt(3);
    Object base = random.nextBoolean() ? LocalDate.of(1890 + random.nextInt(140), 6, 1) : pick(Calendars.CALENDARS).date(LocalDate.of(1950, 1, 1));
    List<List<Object>> steps = new ArrayList<>(List.of(
        List.of("appendValueReduced", pick(List.of(ChronoField.YEAR, ChronoField.YEAR_OF_ERA)), width, width + random.nextInt(3), base),
        List.of("appendPattern", pick(List.of("-MM-dd ", "MMdd ", "-DDD G ")))));
    if (random.nextBoolean()) steps.add(random.nextBoolean() ? 0 : 2, List.of("appendChronologyId"));
    return ofSteps(steps);
  }
}
