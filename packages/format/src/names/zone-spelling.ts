import { dateTimeFormat, intlCache } from '@t/core/internal';

const MAX_IDS = 1000;
/** The words of aliases that have more capitals than their first letter. */
const ODD_WORDS = `ACT ADT AST CDT CET CHAT CST EDT EET EST GB GMT HST IN LHI MDT MET MST NSW NZ PDT PRC PST ROK SU UCT US UTC
WET YDT YST BajaNorte BajaSur ComodRivadavia DeNoronha EasterIsland SystemV`;

const spellings = /* @__PURE__ */ intlCache<string>(MAX_IDS);

function hostsName(timeZone: string): string | undefined {
  try {
    return new (dateTimeFormat())('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

const capitalised = (word: string): string =>
  ODD_WORDS.split(/\s/).find((odd) => odd.toLowerCase() === word) ?? word[0].toUpperCase() + word.slice(1);

/** An ID in any case, as the tz database spells it. Most hosts answer an alias with another name, which tells nothing. */
export const spellZoneId = (id: string): string =>
  spellings(id.toLowerCase(), (lower) => {
    const known = hostsName(lower);
    return known?.toLowerCase() === lower ? known : lower.replace(/[a-z]+/g, capitalised);
  });
