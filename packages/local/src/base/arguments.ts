import type { OffsetLike, PlainZoneOffset } from '@t/core';
import { checkType } from '@t/core/internal';
import type { Month } from '../month.js';

export const monthNumber = (month: Month | number): number =>
  typeof month !== 'number' && month?._typeName === 'Month' ? month.plain : (month as number);

export const plainOffset = (offset: OffsetLike): PlainZoneOffset =>
  checkType(offset, 'ZoneOffset', (offset as { _typeName?: string })?._typeName).toPlain();
