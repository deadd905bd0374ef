// The name that a pattern prints for a zone.
import { zoneNameAt, type ZoneNameStyle } from '@t/offset/internal';

/** Gives what to print in the place of Intl's name. */
export type Abbreviate = (name: string, style: ZoneNameStyle, zone: string, millis: number) => string;

export function printedName(
  { locale, abbreviate }: { locale: string; abbreviate?: Abbreviate },
  style: ZoneNameStyle,
  zone: string,
  millis: number,
): string {
  const name = zoneNameAt(style, locale, zone, millis);
  return abbreviate?.(name, style, zone, millis) ?? name;
}
