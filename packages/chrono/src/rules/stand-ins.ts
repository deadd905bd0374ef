import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  MONTH_OF_YEAR,
  YEAR,
  EPOCH_DAY,
  ERA,
  INSTANT_SECONDS,
  NANO_OF_DAY,
  NANO_OF_SECOND,
  OFFSET_SECONDS,
  type TemporalField,
} from '@t/core';

/** The fields that the ISO types ask any temporal for, or set in it. */
const ASKED_BY_TYPES = [
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  EPOCH_DAY,
  ERA,
  INSTANT_SECONDS,
  MONTH_OF_YEAR,
  NANO_OF_DAY,
  NANO_OF_SECOND,
  OFFSET_SECONDS,
  YEAR,
];

/** Where a bundle lacks a field, a type asks with a stand-in that has only the field's name. */
export function fieldFor(asked: TemporalField): TemporalField {
  const isStandIn = typeof asked === 'object' && asked && !('isSupportedBy' in asked);
  return (isStandIn && ASKED_BY_TYPES.find((field) => `${field}` === `${asked}`)) || asked;
}
