// The offset, abbreviation or region that follows a time.
import type { LocalDateTime } from '@t/local';
import { ZonedDateTime, ZoneId, ZoneOffset, type OffsetDateTime } from '@t/offset';
import { refuse } from './refusal.js';

/** Hours from UTC. Those of RFC 2822 come first; of the rest, one with several meanings is read only beside an offset. */
const ABBREVIATIONS: Partial<Record<string, number[]>> = {
  Z: [0],
  UT: [0],
  GMT: [0],
  EST: [-5],
  EDT: [-4],
  CST: [-6],
  CDT: [-5],
  MST: [-7],
  MDT: [-6],
  PST: [-8],
  PDT: [-7],
  UTC: [0],
  WET: [0],
  WEST: [1],
  CET: [1],
  CEST: [2],
  MEZ: [1],
  MESZ: [2],
  EET: [2],
  EEST: [3],
  MSK: [3],
  WAT: [1],
  CAT: [2],
  SAST: [2],
  EAT: [3],
  PKT: [5],
  WIB: [7],
  WITA: [8],
  HKT: [8],
  SGT: [8],
  AWST: [8],
  JST: [9],
  KST: [9],
  ACST: [9.5],
  ACDT: [10.5],
  AEST: [10],
  AEDT: [11],
  NZST: [12],
  NZDT: [13],
  HST: [-10],
  AKST: [-9],
  AKDT: [-8],
  NDT: [-2.5],
  BRT: [-3],
  IST: [1, 2, 5.5],
  BST: [1, 6, 11],
  AST: [-4, 3],
  ADT: [-3, 4],
  GST: [-2, 4],
  SST: [-11, 8],
  AMT: [-4, 4],
  NST: [-3.5, 5.75],
  ECT: [-5, -4, 1],
  ACT: [-5, 9.5],
};
/** What RFC 2822's names mean elsewhere. An offset beside them may say so. */
const ALSO: Partial<Record<string, number[]>> = { CST: [8, -5], CDT: [-4], PST: [8], EST: [10], MST: [8] };

const REGION = /\[!?([^\]]*)\]$|(?:^| )([A-Z]\w+\/[\w/+-]+)/;
const OFFSET = /(?:^| )(?:GMT|UTC?)?([+-])(\d\d?)(?::?(\d\d)(?::?(\d\d))?)?(?![\d:/.-])/i;
const WORD = /(?:^| )\(?([a-z]{1,4})\)?(?=$|[ ,])/gi;
/** RFC 2822's comment, where `Date.prototype.toString` puts the zone's name. */
const COMMENT = / ?\([^()\d]*\)$| \([A-Z]{3}[+-][\d:]+\)$/;

export interface Placing {
  offset?: number;
  region?: string;
  /** Whether the offset is `Z`, which beside a region gives only the instant, as in RFC 9557. */
  isZ?: boolean;
}

/** Returns what the text says of the zone, and the text that is left. */
export function takeZone(text: string): [Placing, rest: string] {
  const placing: Placing = {};
  if (!text) return [placing, text];
  let rest = text
    .replace(REGION, (_, bracketed?: string, bare?: string) => {
      placing.region = bracketed ?? bare;
      return ' ';
    })
    .replace(OFFSET, (_, sign: string, hours: string, minutes = '0', seconds = '0') => {
      if (+minutes > 59 || +seconds > 59) refuse('invalid-date', 'has an offset that does not exist');
      placing.offset = (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds);
      return ' ';
    });
  rest = rest.replace(WORD, (all, word: string) => {
    const name = word.toUpperCase();
    const hours = ABBREVIATIONS[name];
    if (!hours) return all;
    placing.isZ = name === 'Z';
    if (placing.offset === undefined && hours.length > 1)
      refuse('ambiguous-zone', `has ${name}, which names several zones: write an offset or a zone ID`);
    if (![...hours, ...(ALSO[name] ?? [])].includes((placing.offset ??= hours[0] * 3600) / 3600))
      refuse('conflict', `has an offset that is not that of ${name}`);
    return ' ';
  });
  return [placing, (placing.offset === undefined ? rest : rest.trimEnd().replace(COMMENT, '')).trim()];
}

function regionOf(id: string): ZoneId {
  try {
    return ZoneId.of(id);
  } catch {
    return refuse('unknown-name', `names the unknown zone ${id}`);
  }
}

export function place(
  dateTime: LocalDateTime,
  { offset, region, isZ }: Placing,
): LocalDateTime | OffsetDateTime | ZonedDateTime {
  if (region === undefined)
    return offset === undefined ? dateTime : dateTime.atOffset(ZoneOffset.ofTotalSeconds(offset));
  const zone = regionOf(region);
  if (isZ) return ZonedDateTime.ofInstant(dateTime, ZoneOffset.UTC, zone);

  const valid = zone
    .getRules()
    .getValidOffsets(dateTime)
    .filter((candidate) => candidate._offset === (offset ?? candidate._offset));
  if (valid.length > 1) refuse('ambiguous-zone', `happens twice in ${zone}: write the offset`);
  if (!valid.length)
    refuse(
      offset === undefined ? 'invalid-date' : 'conflict',
      offset === undefined ? `is a time that ${zone} skips` : `has an offset that ${zone} does not have at that time`,
    );
  return ZonedDateTime.ofStrict(dateTime, valid[0], zone);
}
