import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TZDate } from '@date-fns/tz';
import { DateTimeFormatter } from '@t/format';
import { ZonedDateTime } from '@t/offset';
import { format } from 'date-fns';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { root } from '../workspace/commands.js';

const [MOMENT, ZONE] = ['2024-03-05T14:07:09.123+01:00', 'Europe/Paris'];
const [, table] = readFileSync(join(root, 'docs/from-date-fns.md'), 'utf8').split('## Pattern letters');
const rows = table
  .match(/^\|.*`.*/gm)
  .map((row) => row.split('|').slice(1, -1))
  .map((cells) => cells.map((cell) => cell.trim().replaceAll('`', '')));

test.each(rows)('the letters for the %s print %s here, in date-fns and in Luxon', (_, text, ours, dateFns, luxon) => {
  const allLetters = { useAdditionalDayOfYearTokens: true, useAdditionalWeekYearTokens: true };
  expect(ZonedDateTime.parse(`${MOMENT}[${ZONE}]`).format(DateTimeFormatter.ofPattern(ours, 'en-US'))).toBe(text);
  expect(DateTime.fromISO(MOMENT, { zone: ZONE, locale: 'en-US' }).toFormat(luxon)).toBe(text);
  if (dateFns !== 'none') expect(format(new TZDate(MOMENT, ZONE), dateFns, allLetters)).toBe(text);
});
