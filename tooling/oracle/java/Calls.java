import java.lang.reflect.*;
import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.time.zone.*;
import java.util.*;
import java.util.stream.*;

/** Calls every public method with seeded random arguments and prints each call and its outcome as a JSON line. */
public class Calls extends Values {
  static final Set<String> SKIPPED = Set.of("now", "getChronology", "getRules", "getUnits", "values", "valueOf",
      "datesUntil", "query", "format", "getDisplayName", "timeLineOrder");

  public static void main(String[] args) throws Exception {
    random = new Random(Long.parseLong(args[0]));
    int perMethod = Integer.parseInt(args[1]);
    for (Class<?> type : Stream.concat(TYPES.stream(), Stream.of(ChronoField.class, ChronoUnit.class)).toList()) {
      Method[] methods = type.getMethods();
      Arrays.sort(methods, Comparator.comparing(Method::toString));
      for (Method method : methods)
        if (isCovered(type, method)) for (int i = 0; i < perMethod; i++) printCall(type, method);
    }
  }

  static boolean isCovered(Class<?> type, Method m) {
    Class<?> owner = m.getDeclaringClass();
    if (m.isBridge() || SKIPPED.contains(m.getName()) || owner == Object.class || owner == Enum.class) return false;
    if (Modifier.isStatic(m.getModifiers()) && owner != type) return false;
    if (owner.isInterface() && type.isEnum()) return false;
    if (owner.isInterface() && Arrays.stream(type.getDeclaredMethods()).anyMatch(d -> d.getName().equals(m.getName()))) return false;
    return Arrays.stream(m.getParameterTypes()).noneMatch(p -> p == DateTimeFormatter.class || p == Map.class);
  }

  static void printCall(Class<?> type, Method m) throws Exception {
    far = random.nextInt(5) == 0;
    int tries = random.nextInt(4) == 0 ? 1 : 3000; // most cases look for arguments that are accepted
    while (true) {
      Object self = Modifier.isStatic(m.getModifiers()) ? null : make(type, type);
      Object[] args = Arrays.stream(m.getParameterTypes()).map(p -> make(p, type)).toArray();
      String outcome;
      try {
        Object result = Faults.invoke(m, self, Arrays.stream(args).map(a -> a instanceof Named n ? n.value() : a).toArray());
        outcome = "\"out\":" + json(m.getName().equals("compareTo") ? (Object) Integer.signum((int) result) : result);
      } catch (InvocationTargetException e) {
        if (--tries > 0) continue;
        outcome = "\"error\":" + quote(e.getCause().getClass().getSimpleName());
      }
      if (Faults.corrected) outcome += ",\"corrected\":true";
      String parameters = Arrays.stream(m.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(","));
      System.out.printf("{\"type\":%s,\"method\":%s,\"parameters\":%s,\"far\":%b,\"self\":%s,\"args\":[%s],%s}%n",
          quote(type.getSimpleName()), quote(m.getName()), quote(parameters), far, json(self),
          Arrays.stream(args).map(Values::json).collect(Collectors.joining(",")), outcome);
      return;
    }
  }

}
