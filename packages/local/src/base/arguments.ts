import type { OffsetLike, PlainZoneOffset } from '@t/core';
import { checkType, isType } from '@t/core/internal';
import type { Month } from '../month.js';

export const monthNumber = (month: Month | number): number =>
  typeof month !== 'number' && isType(month, 'Month') ? month.plain : month;

export const plainOffset = (offset: OffsetLike): PlainZoneOffset => checkType(offset, 'ZoneOffset').toPlain();
