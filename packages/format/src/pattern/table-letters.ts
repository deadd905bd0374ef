// The letters whose names come from tables. `DateTimeFormatter` has them all, and `fns/pattern` those that a call needs.
import { STANDALONE } from '../names/field-names.js';
import { quarterText } from './elements/quarter.js';
import { quarterLetter, zoneLetter, type Letter, type MoreLetters } from './letters.js';
import { zoneText } from './zone-names/zone-text.js';

// @t:byLetter
export const QUARTER_LETTERS: Record<string, Letter> = {
  Q: /* @__PURE__ */ quarterLetter(quarterText),
  q: /* @__PURE__ */ quarterLetter(quarterText, STANDALONE),
};

// @t:byLetter
export const ZONE_LETTERS: Record<string, Letter> = {
  v: /* @__PURE__ */ zoneLetter(zoneText, 'Generic'),
  z: /* @__PURE__ */ zoneLetter(zoneText),
};

export const tableLetters: MoreLetters = (letter) => QUARTER_LETTERS[letter] ?? ZONE_LETTERS[letter];
