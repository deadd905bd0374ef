// What a text says of its zone: an offset, an abbreviation or a region beside the time.
import { GMT_WORDS } from '../../names/zones.generated.js';
import { refuse } from '../refusal.js';
import { abbreviated, isWellKnown, type ZoneName } from './zone-names.js';

export interface ZoneText {
  readonly offset?: number;
  readonly region?: string;
  /** Each must agree with the offset, or else with the first. */
  readonly names: readonly ZoneName[];
}

export const NO_ZONE: ZoneText = { names: [] };

const GMT = `GMT|UTC?|${GMT_WORDS}`;
/** Go's reading of its monotonic clock, which says nothing of the date. */
const MONOTONIC = / m=[+-]\d+\.\d+$/;
const REGION = /\[!?([\w/+:=-]*)\]$|(?:^| )\(?([A-Z]\w+\/[\w/+-]+)\)?/;
/** RFC 2822's comment, where `Date.prototype.toString` puts the zone's name. */
const COMMENT = / ?\(((?:[^()\d]|\([^()\d]*\))*(?:[+-][\d:]+)?)\)$/;
/** Finnish has a dot in `UTC+5.30`. */
const OFFSET = /* @__PURE__ */ RegExp(
  `(?:^|[ (])(?:(?:${GMT}) ?)?([+-])(\\d\\d?)(?:[:.]?(\\d\\d)(?::?(\\d\\d))?)?(?![\\d:/-]|\\.\\d)\\)?`,
  'gi',
);
const WORD = /(?:^| )[([]?(\p{L}{1,8})[)\]]?(?=$|[ ,]|\.$)/gu;
const ZONE_BEFORE = /* @__PURE__ */ RegExp(`[ ([]*((?:${GMT})[+-][\\d:]+|\\b[A-Z]{3,4})[)\\]]?( \\S+)? $`);

export const hasZone = ({ offset, region, names }: ZoneText): boolean =>
  offset !== undefined || region !== undefined || names.length > 0;

/** Sets an offset apart from AM, PM or an abbreviation that it touches, as in `CET+0100`. */
const withOffsetsApart = (text: string): string =>
  text.replace(/\b([a-z]{2,5})(?=[+-]\d)/gi, (word) =>
    /^[ap]m$/i.test(word) || (!/^(GMT|UTC?)$/i.test(word) && word !== 'MART' && abbreviated(word)) ? `${word} ` : word,
  );

function takeOffset(text: string): [offset: number | undefined, rest: string] {
  let offset: number | undefined;
  const rest = withOffsetsApart(text).replace(
    OFFSET,
    (_, sign: string, hours: string, minutes = '0', seconds = '0') => {
      if (+minutes > 59 || +seconds > 59) refuse('invalid-date', 'has an offset that does not exist');
      const found = (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds);
      // Go repeats the offset where the zone has no abbreviation.
      if ((offset ??= found) !== found) refuse('conflict', 'has two different offsets');
      return ' ';
    },
  );
  return [offset, rest];
}

/** A rare abbreviation may be a word of the date, as `MART` is, so it counts only next to the time or at the end. */
function takeAbbreviations(text: string): [ZoneName[], rest: string] {
  const names: ZoneName[] = [];
  const rest = text.replace(WORD, (all, word: string, at: number) => {
    const name = abbreviated(word);
    const isAmidNumbers = /\d/.test(text.slice(0, at)) && /\d/.test(text.slice(at));
    if (!name || (isAmidNumbers && !isWellKnown(word))) return all;
    names.push(name);
    return ' ';
  });
  return [names, rest];
}

/** Takes the zone out of the text after a time, and returns the text that is left. */
export function takeZone(text: string): [ZoneText, rest: string] {
  if (!text) return [NO_ZONE, text];
  let region: string | undefined;
  const withoutRegion = text.replace(MONOTONIC, '').replace(REGION, (_, bracketed?: string, bare?: string) => {
    region = bracketed ?? bare;
    return ' ';
  });
  const comment = COMMENT.exec(withoutRegion.trimEnd());
  // A comment after a zone is that zone's name. Only an abbreviation in it can be checked.
  if (comment && !abbreviated(comment[1])) {
    const [zone, rest] = takeZone(withoutRegion.slice(0, comment.index));
    if (hasZone(zone)) return [{ ...zone, region }, rest];
  }
  const [offset, withoutOffset] = takeOffset(withoutRegion);
  const [names, rest] = takeAbbreviations(withoutOffset);
  return [{ offset, region, names }, rest.trim()];
}

/** Chinese and some others put the zone before the time, and before its part of the day. */
export function takeZoneBefore(text: string): [ZoneText, rest: string] {
  const [all, written, between = ''] = ZONE_BEFORE.exec(text.replace(/(\p{Script=Han})$/u, '$1 ')) ?? [];
  if (!all || /\d/.test(between) || !(/\d/.test(written) || isWellKnown(written))) return [NO_ZONE, text];
  return [takeZone(written)[0], `${text.slice(0, text.lastIndexOf(written)).replace(/[ ([]*$/, '')}${between} `];
}
