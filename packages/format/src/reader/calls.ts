// The reader's calls for one text, on settled options.
import { checkString, dateTimeAt, KEY, MAX_EPOCH_DAY, MIN_EPOCH_DAY, uncheckedDateTime } from '@t/core/internal';
import { LocalDate } from '@t/local';
import type { Settings } from './options.js';
import { read } from './read-text.js';
import { Refusal } from './refusal.js';
import type { Value } from './result.js';
import { readCommon } from './short-cut.js';

function valueOf(text: string, settings: Settings): Value | Refusal {
  const common = readCommon(checkString(text), settings);
  if (common) return common;
  const reading = read(text, settings);
  return reading instanceof Refusal ? reading : reading.value;
}

function dateOf(text: string, settings: Settings): LocalDate | Refusal {
  const value = valueOf(text, settings);
  if (value instanceof Refusal) return value;
  switch (value._typeName) {
    case 'LocalDate':
      return value;
    case 'Year':
    case 'YearMonth':
      return value.atDay(1);
    case 'MonthDay':
      return new Refusal('incomplete', 'has no year: set year');
    case 'LocalTime':
      return new Refusal('incomplete', 'has no date');
    case 'Instant': {
      const { date } = dateTimeAt(value, settings.zone._offsetAt(value), uncheckedDateTime);
      return date >= MIN_EPOCH_DAY && date <= MAX_EPOCH_DAY
        ? new LocalDate(KEY, date)
        : new Refusal('invalid-date', 'is beyond the range of dates');
    }
    default:
      return value.toLocalDate();
  }
}

function orThrow<T>(result: T | Refusal, text: string): T {
  if (result instanceof Refusal) throw result.toException(text);
  return result;
}

export const readValue = (text: string, settings: Settings): Value => orThrow(valueOf(text, settings), text);

export const readLocalDate = (text: string, settings: Settings): LocalDate => orThrow(dateOf(text, settings), text);

export function tryReadLocalDate(text: string | null | undefined, settings: Settings): LocalDate | undefined {
  if (text == null) return undefined;
  const date = dateOf(text, settings);
  return date instanceof Refusal ? undefined : date;
}
