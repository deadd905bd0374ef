import { checkType, typeNameOf, type OffsetLike, type PlainZoneOffset } from '@t/core/internal';
import type { Month } from './month.js';

export function monthNumber(month: Month | number): number {
  return typeNameOf(month) === 'Month' ? (month as Month).plain : (month as number);
}

export function plainOffset(offset: OffsetLike): PlainZoneOffset {
  return checkType(offset, 'ZoneOffset').toPlain();
}
