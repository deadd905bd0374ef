// Programs written for js-joda, to bundle with it and under the alias.

/** @type {{ name: string, plugIns?: string[], code: (from: string) => string, input: string, output: string }[]} */
export const ALIAS_JOBS = [
  {
    name: 'a date',
    code: (from) =>
      `import { LocalDate } from '${from}'; export default (s) => LocalDate.parse(s).plusMonths(1).toString();`,
    input: '2024-01-31',
    output: '2024-02-29',
  },
  {
    name: 'a zone',
    plugIns: ['@js-joda/timezone'],
    code: (from) =>
      `import { Instant, ZoneId } from '${from}'; export default (s) => Instant.parse(s).atZone(ZoneId.of('Europe/Paris')).toString();`,
    input: '2024-07-01T10:00:00Z',
    output: '2024-07-01T12:00+02:00[Europe/Paris]',
  },
  {
    name: 'a pattern',
    code: (from) =>
      `import { DateTimeFormatter, LocalDate } from '${from}'; export default (s) => LocalDate.parse(s).format(DateTimeFormatter.ofPattern('dd.MM.yyyy'));`,
    input: '2024-01-31',
    output: '31.01.2024',
  },
];
