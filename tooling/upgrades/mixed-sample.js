// Runs in a project with some mix of versions: replays the JDK's sample, and crosses between the packages.
import { Duration, Instant } from '@t/core';
import { BusinessDays, Rounding } from '@t/extra';
import { DateTimeFormatter } from '@t/format';
import { readDate } from '@t/format/all-locales';
import { LocalDate, LocalTime } from '@t/local';
import { Clock, ZoneId } from '@t/offset';
import { replay } from '../oracle/replay.js';
import { sample } from '../oracle/sample.js';

const { failures } = replay(sample);

// With @t/joda loaded, some calls that the JDK refuses work as in js-joda. Every result must stay.
const joda = await import('@t/joda');
failures.push(...replay(sample.filter((call) => call.out)).failures);

const paris = ZoneId.of('Europe/Paris');
const texts = [
  readDate('31. März 2024')
    .atStartOfDay(paris)
    .plus(Duration.ofHours(3))
    .format(DateTimeFormatter.ofPattern('d MMM HH:mm', 'de')),
  LocalDate.now(Clock.fixed(Instant.EPOCH, paris)).until(joda.LocalDate.of(1971, 2, 3)),
  joda.Instant.EPOCH.atZone(paris).toLocalDate().equals(LocalDate.EPOCH),
  LocalDate.of(2024, 3, 1).with(BusinessDays.plus(1)),
  LocalTime.of(14, 8).with(Rounding.nearest(Duration.ofMinutes(15))),
];
console.log(JSON.stringify({ failures, texts: texts.map(String) }));
