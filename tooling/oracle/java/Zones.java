import java.time.*;
import java.time.zone.*;
import java.util.*;

/** Prints, for each zone, its transitions up to 2037 as [epoch second, offset before, offset after]. */
public class Zones {
  public static void main(String[] args) {
    Instant end = Instant.parse("2038-01-01T00:00:00Z");
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      ZoneRules rules = ZoneId.of(id).getRules();
      StringJoiner list = new StringJoiner(",");
      for (ZoneOffsetTransition t = rules.nextTransition(Instant.MIN); t != null && t.getInstant().isBefore(end); t = rules.nextTransition(t.getInstant()))
        list.add("[" + t.toEpochSecond() + "," + t.getOffsetBefore().getTotalSeconds() + "," + t.getOffsetAfter().getTotalSeconds() + "]");
      System.out.println("{\"id\":\"" + id + "\",\"transitions\":[" + list + "]}");
    }
  }
}
