import * as exported from '../exports.js';
import { readingJodaFirst } from '../format/formatter.js';

type Member = readonly [owner: object, name: string];

/**
 * What `@js-joda/timezone` and `@js-joda/locale` replace. A plug-in that replaces the first member of a group is taken for
 * one of them, and the group is put back, so that zone rules and text stay the libraries'.
 */
function builtIn(): Member[][] {
  const { DateTimeFormatter, DateTimeFormatterBuilder, ZoneId, ZoneRulesProvider } = exported;
  const steps = ['appendZoneText', 'appendText', 'appendLocalizedOffset', 'appendWeekField'];
  return [
    [
      [ZoneRulesProvider, 'getRules'],
      [ZoneRulesProvider, 'getAvailableZoneIds'],
      [ZoneId, 'systemDefault'],
    ],
    [
      ...steps.map((name): Member => [DateTimeFormatterBuilder.prototype, name]),
      [DateTimeFormatter.prototype, 'withLocale'],
      [DateTimeFormatter, 'RFC_1123_DATE_TIME'],
    ],
  ];
}

const valueOf = ([owner, name]: Member): unknown => Reflect.get(owner, name);

/** What a plug-in is given. */
export type Exports = typeof exported & { use: typeof use };

let joda: Exports | undefined;
const used = /* @__PURE__ */ new WeakSet<object>();

/** Calls a plug-in with the exports, once however often it is given, and returns them. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- js-joda's typings take any function.
export function use(plugIn: Function): Exports {
  joda ??= { ...exported, use };
  if (used.has(plugIn)) return joda;
  const groups = builtIn().map((members) => [members, members.map(valueOf)] as const);
  const { RFC_1123_DATE_TIME } = joda.DateTimeFormatter;
  plugIn(joda);
  used.add(plugIn);
  const hasOwnRfc = joda.DateTimeFormatter.RFC_1123_DATE_TIME !== RFC_1123_DATE_TIME;
  for (const [members, values] of groups)
    if (valueOf(members[0]) !== values[0]) members.forEach(([owner, name], i) => Reflect.set(owner, name, values[i]));
  if (hasOwnRfc && joda.DateTimeFormatter.RFC_1123_DATE_TIME === RFC_1123_DATE_TIME)
    // The constant of `@js-joda/locale` reads `GMT` as a zone, which then prints as it was read.
    Object.assign(joda.DateTimeFormatter, { RFC_1123_DATE_TIME: readingJodaFirst(RFC_1123_DATE_TIME) });
  return joda;
}
