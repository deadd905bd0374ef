import java.lang.reflect.*;
import java.time.*;
import java.time.chrono.*;
import java.time.temporal.*;
import java.util.*;
import java.util.stream.*;

/**
 * Calls every public method of java.time.chrono, and those of the ISO types that can meet its values, as Calls does.
 * With "edges" in the place of the seed, it reads the days around each Japanese era's start and each Hijrah month's end.
 */
public class Calendars extends Values {
  static final List<Chronology> CALENDARS = List.of(HijrahChronology.INSTANCE, JapaneseChronology.INSTANCE,
      MinguoChronology.INSTANCE, ThaiBuddhistChronology.INSTANCE);
  static final List<LocalDate> ERA_STARTS = Stream.of("1873-01-01", "1912-07-30", "1926-12-25", "1989-01-08", "2019-05-01").map(LocalDate::parse).toList();
  /** Where each calendar starts, ends or changes its era. */
  static final Map<String, List<LocalDate>> EDGES = Map.of("Japanese", ERA_STARTS,
      "Hijrah-umalqura", List.of(LocalDate.of(1882, 11, 12), LocalDate.of(2174, 11, 25)),
      "Minguo", List.of(LocalDate.of(1912, 1, 1)), "ThaiBuddhist", List.of(LocalDate.of(-542, 1, 1)));
  static final List<Class<?>> SHARED = List.of(ChronoLocalDate.class, ChronoLocalDateTime.class, ChronoZonedDateTime.class, ChronoPeriod.class);
  static final List<Class<?>> OPEN_PARAMETERS = List.of(TemporalAccessor.class, Temporal.class, TemporalAdjuster.class, TemporalAmount.class,
      ChronoLocalDate.class, ChronoLocalDateTime.class, ChronoZonedDateTime.class, Chronology.class);
  /** These give no one value, or a hash of an object's identity. */
  static final String SKIPPED = "now|dateNow|eras|values|valueOf|getUnits|query|format|getDisplayName|timeLineOrder|resolveDate"
      + "|(\\w+Chronology|\\w+Era|ChronoPeriod)\\.hashCode";

  /** The calendar of most values in the present case. */
  static Chronology calendar;

  public static void main(String[] args) throws Exception {
    if (args[0].equals("edges")) {
      printEdges();
      return;
    }
    random = new Random(Long.parseLong(args[0]));
    int perMethod = Integer.parseInt(args[1]);
    for (Chronology one : CALENDARS) {
      calendar = one;
      for (Class<?> type : List.of(one.getClass(), one.dateEpochDay(0).getClass(), one.eraOf(1).getClass())) printCalls(type, perMethod, false);
      for (Class<?> type : SHARED) printCalls(type, perMethod, false);
      for (Class<?> type : TYPES) printCalls(type, (perMethod + 3) / 4, true);
      for (Class<?> type : List.of(TemporalField.class, TemporalUnit.class, TemporalAdjuster.class, IsoChronology.class)) printCalls(type, perMethod, true);
    }
  }

  static void printCalls(Class<?> type, int count, boolean isIso) throws Exception {
    Method[] methods = type.getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::toString));
    for (Method m : methods) {
      boolean isOwn = m.getDeclaringClass() != Object.class && m.getDeclaringClass() != Comparable.class && (!Modifier.isStatic(m.getModifiers()) || m.getDeclaringClass() == type);
      // A bridge is the only way to a public method of a hidden base class.
      boolean isRepeated = m.isBridge() && (Arrays.asList(m.getParameterTypes()).contains(Object.class) && !m.getName().equals("equals")
          || Arrays.stream(methods).anyMatch(o -> !o.isBridge() && o.getName().equals(m.getName()) && Arrays.equals(o.getParameterTypes(), m.getParameterTypes())));
      boolean isSkipped = m.getName().matches(SKIPPED) || (type.getSimpleName() + "." + m.getName()).matches(SKIPPED)
          || m.getDeclaringClass() == Enum.class && !m.getName().matches("name|ordinal|toString|equals");
      boolean meetsCalendar = Arrays.stream(m.getParameterTypes()).anyMatch(OPEN_PARAMETERS::contains) && !Arrays.asList(m.getParameterTypes()).contains(Map.class);
      if (isOwn && !isRepeated && !isSkipped && (!isIso || meetsCalendar)) for (int i = 0; i < count; i++) printCall(type, m, isIso);
    }
  }

  static void printCall(Class<?> type, Method m, boolean isIso) throws Exception {
    far = random.nextInt(5) == 0;
    // Most cases look for arguments that are accepted.
    for (int tries = random.nextInt(4) == 0 ? 1 : 300; ; tries--) {
      Object self = Modifier.isStatic(m.getModifiers()) ? null : type == IsoChronology.class ? IsoChronology.INSTANCE
          : type == TemporalAdjuster.class ? adjuster() : isIso ? make(type, type) : makeIn(calendar, type);
      Object[] args = Arrays.stream(m.getParameterTypes()).map(p -> argument(p, type, isIso)).toArray();
      if (self instanceof Temporal value && args.length == 1 && m.getName().matches("compareTo|equals|is(Before|After|Equal)") && random.nextBoolean()) args[0] = near(value, args[0]);
      Object answer = CalendarFaults.answer(m, unnamed(self), Arrays.stream(args).map(Calendars::unnamed).toArray());
      if (answer instanceof Throwable && tries > 1) continue;
      if (answer != CalendarFaults.UNKNOWN) print(type, m, self, args, answer);
      return;
    }
  }

  static void print(Class<?> type, Method m, Object self, Object[] args, Object answer) {
    String outcome = answer instanceof Throwable ? "\"error\":" + quote(answer instanceof ClassCastException ? "TypeError" : answer.getClass().getSimpleName())
        : "\"out\":" + json(m.getName().equals("compareTo") ? (Object) Integer.signum((int) answer) : answer);
    System.out.printf("{\"type\":%s,\"method\":%s,\"parameters\":%s,\"far\":%b,\"self\":%s,\"args\":[%s],%s%s,\"calendar\":%s}%n",
        quote(type.getSimpleName()), quote(m.getName()),
        quote(Arrays.stream(m.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(","))), far, json(self),
        Arrays.stream(args).map(Values::json).collect(Collectors.joining(",")), outcome, Faults.corrected ? ",\"corrected\":true" : "", quote(calendar.getId()));
  }

  static Object unnamed(Object value) {
    return value instanceof Named named ? named.value() : value;
  }

  static Object argument(Class<?> c, Class<?> receiver, boolean isIso) {
    if (c == int.class) return number();
    if (c == long.class) return random.nextInt(3) == 0 ? (long) number() : longInteger();
    Chronology in = random.nextInt(4) > 0 ? calendar : pick(CALENDARS);
    if (c == Chronology.class && !isIso && random.nextInt(4) == 0) return IsoChronology.INSTANCE;
    if (c == Chronology.class || c == Era.class) return makeIn(in, c);
    if (Chronology.class.isAssignableFrom(c) || Era.class.isAssignableFrom(c)) return makeIn(calendar, c);
    if (c == Object.class && !isIso && random.nextBoolean()) return makeIn(in, receiver);
    if (!OPEN_PARAMETERS.contains(c) && c != Object.class || !isIso && random.nextInt(3) == 0) return make(c, LocalDate.class);
    List<Class<?>> kinds = Stream.concat(SHARED.stream(), Stream.of(Era.class)).filter(c::isAssignableFrom).toList();
    return makeIn(in, pick(kinds));
  }

  /** A value of the same kind, in any calendar, on the same day or at the same moment. */
  static Object near(Temporal value, Object otherwise) throws Exception {
    Chronology in = random.nextInt(5) == 0 ? IsoChronology.INSTANCE : pick(CALENDARS);
    Object near = Faults.attempt(() -> value instanceof ChronoLocalDate ? in.date(value)
        : value instanceof ChronoLocalDateTime ? in.localDateTime(random.nextBoolean() ? value : value.with(time()))
        : value instanceof ChronoZonedDateTime<?> zoned ? in.zonedDateTime(zoned.toInstant(), random.nextBoolean() ? zoned.getZone() : offset()) : otherwise);
    return near instanceof Throwable ? otherwise : near;
  }

  /** Often a year of the calendar, or of one of its eras. */
  static int number() {
    return random.nextInt(4) > 0 ? integer() : dateIn(calendar).get(random.nextBoolean() ? ChronoField.YEAR : ChronoField.MONTH_OF_YEAR);
  }

  static Object makeIn(Chronology in, Class<?> c) {
    if (Chronology.class.isAssignableFrom(c)) return in;
    if (Era.class.isAssignableFrom(c)) return pick(in.eras());
    if (ChronoLocalDate.class.isAssignableFrom(c)) return dateIn(in);
    if (c == ChronoLocalDateTime.class) return dateIn(in).atTime(time());
    if (c == ChronoZonedDateTime.class) return inRange(() -> in.zonedDateTime(reached(in, zoned())));
    Period period = (Period) make(Period.class, c);
    return in.period(period.getYears(), period.getMonths(), period.getDays());
  }

  static ChronoLocalDate dateIn(Chronology in) {
    return inRange(() -> in.date(random.nextInt(4) > 0 ? date()
        : pick(EDGES.get(in.getId())).plusDays(random.nextBoolean() ? random.nextInt(5) - 2 : random.nextInt(801) - 400)));
  }

  /** The JDK's Hijrah calendar cuts a day to 32 bits, and so takes a few far ones for days of its own. */
  static <T extends TemporalAccessor> T reached(Chronology in, T value) {
    if (in.date(value).isEqual(LocalDate.from(value))) return value;
    throw new DateTimeException("");
  }

  /** Far from today, only some calendars have dates. The JDK's Japanese calendar goes by a count of milliseconds, which overflows. */
  static <T extends TemporalAccessor> T inRange(java.util.function.Supplier<T> make) {
    boolean wasFar = far;
    for (int tries = 0; ; tries++) {
      far &= tries < 20;
      try {
        T value = make.get();
        if (CalendarFaults.isBeyondMillis(value)) continue;
        far = wasFar;
        return value;
      } catch (DateTimeException e) {
        // Try another.
      }
    }
  }

  static void printEdges() throws Exception {
    calendar = JapaneseChronology.INSTANCE;
    for (LocalDate start : ERA_STARTS) for (int days = -370; days <= 370; days++) printDay(start.plusDays(days));
    calendar = HijrahChronology.INSTANCE;
    for (int year = 1300; year <= 1600; year++)
      for (int month = 1; month <= 12; month++) {
        LocalDate first = LocalDate.from(HijrahDate.of(year, month, 1));
        printDay(first.minusDays(1));
        printDay(first);
      }
    for (int days = 0; days < 2; days++) printDay(EDGES.get(calendar.getId()).get(1).plusDays(days));
  }

  static void printDay(LocalDate day) throws Exception {
    Method convert = calendar.getClass().getMethod("date", TemporalAccessor.class);
    Object date = CalendarFaults.answer(convert, calendar, new Object[] {day});
    print(calendar.getClass(), convert, calendar, new Object[] {day}, date);
    if (date instanceof Throwable) return;
    List<List<Object>> calls = List.of(List.of("toEpochDay"), List.of("lengthOfMonth"), List.of("lengthOfYear"),
        List.of("get", ChronoField.DAY_OF_YEAR), List.of("range", ChronoField.YEAR_OF_ERA));
    for (List<Object> call : calls) {
      Object[] args = call.subList(1, call.size()).toArray();
      Method m = args.length == 0 ? ChronoLocalDate.class.getMethod((String) call.get(0)) : ChronoLocalDate.class.getMethod((String) call.get(0), TemporalField.class);
      print(date.getClass(), m, date, args, CalendarFaults.answer(m, date, args));
    }
  }
}
