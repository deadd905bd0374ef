import { dateTimeAt, KEY, MAX_EPOCH_DAY, MIN_EPOCH_DAY, uncheckedDateTime } from '@t/core/internal';
import { LocalDate } from '@t/local';
import type { ZoneId } from '@t/offset';
import { orThrow, Refusal } from './refusal.js';
import type { Value } from './result.js';

/** What `readDate` makes of a value. `text` is for the error. */
export function dateOfValue(value: Value, zone: ZoneId, text: string): LocalDate {
  return orThrow(tryDateOf(value, zone), text);
}

export function tryDateOf(value: Value, zone: ZoneId): LocalDate | Refusal {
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
      const { date } = dateTimeAt(value, zone._offsetAt(value), uncheckedDateTime);
      return date >= MIN_EPOCH_DAY && date <= MAX_EPOCH_DAY
        ? new LocalDate(KEY, date)
        : new Refusal('invalid-date', 'is beyond the range of dates');
    }
    default:
      return value.toLocalDate();
  }
}
