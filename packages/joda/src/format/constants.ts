// The constants that js-joda prints otherwise than the JDK.
import { DAY_OF_MONTH, DAY_OF_WEEK, DAY_OF_YEAR, IsoFields, MONTH_OF_YEAR, YEAR, type TemporalField } from '@t/core';
import { DateTimeFormatter, DateTimeFormatterBuilder, SignStyle } from '@t/format';

/** Whose steps read the text of such a constant. */
export type Reading = 'jdk' | 'joda';

const fromYear = (field: TemporalField = YEAR): DateTimeFormatterBuilder =>
  new DateTimeFormatterBuilder().parseCaseInsensitive().appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD);

const numbered = (names: string): Map<number, string> => new Map(names.split(' ').map((name, i) => [i + 1, name]));

/** The first four lack the JDK's optional offset or region. */
export const OWN_STEPS = {
  BASIC_ISO_DATE: (): DateTimeFormatterBuilder => fromYear().appendPattern('MMdd'),
  ISO_ORDINAL_DATE: (): DateTimeFormatterBuilder => fromYear().appendLiteral('-').appendValue(DAY_OF_YEAR),
  ISO_WEEK_DATE: (): DateTimeFormatterBuilder =>
    fromYear(IsoFields.WEEK_BASED_YEAR)
      .appendLiteral('-W')
      .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
      .appendLiteral('-')
      .appendValue(DAY_OF_WEEK, 1),
  ISO_DATE_TIME: (): DateTimeFormatterBuilder =>
    new DateTimeFormatterBuilder().append(DateTimeFormatter.ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId(),
  // An offset that is the zone shows in brackets too.
  ISO_ZONED_DATE_TIME: (): DateTimeFormatterBuilder =>
    new DateTimeFormatterBuilder().append(DateTimeFormatter.ISO_OFFSET_DATE_TIME).appendPattern("['['VV']']"),
  // As `@js-joda/locale` has it: the day has two digits, and a zone's ID stands in the place of the offset.
  RFC_1123_DATE_TIME: (): DateTimeFormatterBuilder =>
    new DateTimeFormatterBuilder()
      .parseCaseInsensitive()
      .parseLenient()
      .optionalStart()
      .appendText(DAY_OF_WEEK, numbered('Mon Tue Wed Thu Fri Sat Sun'))
      .appendLiteral(', ')
      .optionalEnd()
      .appendValue(DAY_OF_MONTH, 2)
      .appendLiteral(' ')
      .appendText(MONTH_OF_YEAR, numbered('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'))
      .appendLiteral(' ')
      .appendValue(YEAR, 4)
      .appendPattern(' HH:mm[:ss] ')
      .appendZoneOrOffsetId(),
};
