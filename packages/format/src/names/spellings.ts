/** Month names that older locale data and people use, by language and month. */
export const SPELLINGS: Partial<Record<string, Record<string, number>>> = {
  de: { Jaenner: 1, Mär: 3, Mrz: 3, Maerz: 3, Sep: 9, Sept: 9 },
  en: { Sep: 9, Sept: 9 },
  es: { setiembre: 9, set: 9, sep: 9, sept: 9 },
  ru: { фев: 2, сен: 9, ноя: 11 },
};

/** Catalan and its neighbours put a preposition in the name: `de gener`, `d’abril`. */
export const withoutPreposition = (name: string): string => name.replace(/^d(e\s|[’'])/, '');
