import { checkZoneId } from '@t/offset/internal';

/** Longer than any ID of the tz database. */
export const MAX_ID_LENGTH = 40;

/** The ID as a zone would spell it, or undefined if the host has no such zone. */
export function knownZoneId(id: string): string | undefined {
  try {
    return checkZoneId(id);
  } catch {
    return undefined;
  }
}
