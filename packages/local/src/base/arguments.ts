import { checkType, typeNameOf, type OffsetLike, type PlainZoneOffset } from '@t/core/internal';
import type { Month } from '../month.js';

export const monthNumber = (month: Month | number): number =>
  typeNameOf(month) === 'Month' ? (month as Month).plain : (month as number);

export const plainOffset = (offset: OffsetLike): PlainZoneOffset => checkType(offset, 'ZoneOffset').toPlain();
