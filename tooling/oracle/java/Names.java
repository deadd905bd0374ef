import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/** Prints and parses the names of zones, and the text of other locales. Nothing here is random. */
public class Names extends Values {
  static final List<String> LOCALES = List.of(("und en-US en-GB en-AU en-IN de-DE de-AT fr-FR fr-CA es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE "
      + "da-DK fi-FI pl-PL cs-CZ hu-HU ro-RO el-GR tr-TR ru-RU uk-UA he-IL ar-EG hi-IN th-TH vi-VN id-ID ja-JP ko-KR zh-CN zh-TW").split(" "));
  static final List<String> CALENDAR_LOCALES = List.of("und en-US ja-JP th-TH zh-TW ar-SA de-DE fr-FR id-ID".split(" "));
  static final List<String> RUNS = List.of("G GGGG MMM MMMM MMMMM LLL LLLL E EEEE ccc cccc a B QQQ QQQQ qqq qqqq O zzzz".split(" "));
  static final List<String> PATTERNS = List.of("d MMM uuuu", "MMMM d, yyyy", "EEEE d MMMM uuuu", "EEE, dd MMM yyyy HH:mm:ss Z", "dd-MMM-yy",
      "LLLL uuuu", "h:mm a", "uuuu-MM-dd a hh:mm", "QQQQ uuuu", "QQQ yy", "d MMMM y G", "YYYY-ww-e", "yyyy-MM-dd HH:mm zzzz", "yyyy-MM-dd HH:mm O");

  public static void main(String[] args) {
    if (args[0].equals("zones")) zones();
    else if (args[0].equals("calendars")) for (String tag : CALENDAR_LOCALES) calendarTexts(Locale.forLanguageTag(tag));
    else for (String tag : LOCALES) texts(Locale.forLanguageTag(tag));
  }

  /** Each zone's four names in two seasons, with the zone and the offset that the JDK reads each as. */
  static void zones() {
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds()))
      for (int month : List.of(1, 7))
        for (String run : id.startsWith("SystemV") ? List.<String>of() : List.of("z", "zzzz", "v", "vvvv")) {
          DateTimeFormatter formatter = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm " + run, Locale.US);
          ZonedDateTime value = ZonedDateTime.of(2024, month, 15, 12, 0, 0, 0, ZoneId.of(id));
          String text = formatter.format(value);
          System.out.println(List.of(run, value, text, ZonedDateTime.parse(text, formatter)).stream().map(part -> quote(part.toString())).toList());
        }
  }

  static void texts(Locale locale) {
    Map<String, DateTimeFormatter> formats = new LinkedHashMap<>();
    for (List<String> patterns : List.of(RUNS, PATTERNS)) for (String pattern : patterns) formats.put(pattern, DateTimeFormatter.ofPattern(pattern));
    for (FormatStyle style : FormatStyle.values()) {
      formats.put("date " + style, DateTimeFormatter.ofLocalizedDate(style));
      if (style.compareTo(FormatStyle.LONG) > 0) formats.put("time " + style, DateTimeFormatter.ofLocalizedTime(style));
    }
    formats.forEach((name, plain) -> {
      DateTimeFormatter formatter = plain.withLocale(locale);
      // These meet every month and weekday, and both halves of the day.
      for (int month = 1; month <= 12; month++) {
        ZonedDateTime value = ZonedDateTime.of(2021, month, 4, month * 2 - 1, 5, 6, 0, ZoneId.of(month % 3 > 0 ? "Europe/Paris" : "America/Los_Angeles"));
        String text = formatter.format(value);
        System.out.println(List.of(locale.toLanguageTag(), name, value, text, read(formatter.parse(text))).stream().map(part -> quote(part.toString())).toList());
      }
    });
  }

  /** The same for each other calendar. These days meet every era, and every Hijrah month. */
  static void calendarTexts(Locale locale) {
    Map<String, DateTimeFormatter> formats = new LinkedHashMap<>();
    for (String run : List.of("G", "GGGG", "GGGGG", "MMM", "MMMM", "LLLL")) formats.put(run, DateTimeFormatter.ofPattern(run));
    for (FormatStyle style : FormatStyle.values()) formats.put("date " + style, DateTimeFormatter.ofLocalizedDate(style));
    for (Chronology calendar : Calendars.CALENDARS)
      formats.forEach((name, plain) -> {
        DateTimeFormatter formatter = plain.withLocale(locale).withChronology(calendar);
        // A format with two digits for the year reads only the recent days back.
        for (int month = 1; month <= (name.startsWith("G") ? 16 : 12); month++) {
          LocalDate day = month > 12 ? LocalDate.of(List.of(1995, 1950, 1920, 1900).get(month - 13), 6, 4) : LocalDate.from(HijrahDate.of(1443, month, 4));
          ZonedDateTime value = day.atStartOfDay(ZoneOffset.UTC);
          String text = formatter.format(value);
          System.out.println(List.of(locale.toLanguageTag(), name, value, text, read(formatter.parse(text)), calendar).stream().map(part -> quote(part.toString())).toList());
        }
      });
  }

  static String read(TemporalAccessor parsed) {
    Object instant = parsed.isSupported(ChronoField.INSTANT_SECONDS) ? Instant.from(parsed) : null;
    return parsed.query(TemporalQueries.localDate()) + " " + parsed.query(TemporalQueries.localTime()) + " " + instant;
  }
}
