import java.lang.reflect.*;
import java.time.*;
import java.time.chrono.*;
import java.time.temporal.*;
import java.util.*;

/** As Faults, for java.time.chrono. docs/appendix.md lists these cases. */
class CalendarFaults {
  /** Where the JDK is wrong and no other route through it gives the answer. The package's own tests have such cases. */
  static final Object UNKNOWN = new Object();

  /** The result, or the exception. */
  static Object answer(Method m, Object self, Object[] args) throws Exception {
    m.trySetAccessible();
    Object own = Faults.attempt(() -> m.invoke(self, args));
    Object right = Faults.attempt(() -> rightAnswer(m, self, args, own));
    Faults.corrected = right != null && !(right instanceof Throwable ? Faults.isSameFailure(right, own) : right.equals(own));
    return Faults.corrected ? right : own;
  }

  static boolean isBeyondMillis(Object value) {
    return value instanceof TemporalAccessor date && Chronology.from(date) == JapaneseChronology.INSTANCE
        && date.isSupported(ChronoField.YEAR) && date.get(ChronoField.YEAR) > 292_000_000;
  }

  /** Null where the JDK's own answer stands. */
  static Object rightAnswer(Method m, Object self, Object[] args, Object own) throws Exception {
    return null;
  }
}
