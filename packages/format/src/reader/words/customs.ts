// Words that people write and that no locale's patterns have.
import { BUDDHIST_ERA, REGNAL_ERAS } from '../numbers/years.js';
import {
  ANY_ROLE,
  DAY_ROLE,
  FREE,
  hasInitial,
  hoursBetween,
  Kind,
  LEADS_DAY,
  LEADS_YEAR,
  Unit,
  wordKey,
  YEAR_ROLE,
  type Word,
} from './kinds.js';
import { once } from './once.js';

/** Each language's words, with commas between. */
type Lists = Partial<Record<string, string>>;

const BESIDE_DAY: Lists = {
  ar: 'من,يوم',
  bn: 'লা,রা,ঠা,ই,শে',
  ca: 'de,el,dia',
  de: 'am,den,dem,vom',
  en: 'of,the,day',
  es: 'el,del,día',
  fr: 'le',
  hu: 'a,e,i,án,én,je,jén',
  id: 'tanggal,tgl',
  it: 'il,l',
  nl: 'op,de,ste',
  pl: 'dnia,dn,go',
  pt: 'em,dia,do',
  ru: 'го,е,ого',
  uk: 'го',
  zh: '号,號',
};

/** Those of these words that are also the word for AM, so that their place beside the time must tell which they are. */
const ALSO_AM: Lists = { de: 'am' };

export const isAlsoAm = (key: string): boolean => Object.values(ALSO_AM).includes(key);

const AFTER_YEAR: Lists = {
  be: 'года,году',
  bg: 'год',
  bs: 'godine,god,g',
  hr: 'godine,god,g',
  ka: 'წ,წლის,წელს',
  pl: 'r,roku',
  ru: 'год,года,году',
  sr: 'године,год,г,godine,god,g',
  uk: 'року,році',
};

const BEFORE_YEAR: Lists = { ca: 'del', en: 'of,in', es: 'del', fr: 'en', it: 'del', nl: 'van' };

const BEFORE_TIME: Lists = {
  ar: 'في,عند',
  be: 'у,ў,а',
  bg: 'в',
  ca: 'a,la,les',
  cs: 'v,ve,o',
  el: 'στις',
  en: 'from',
  es: 'la,al',
  fr: 'a,vers',
  hr: 'u',
  id: 'pada',
  it: 'a,all',
  pl: 'o',
  pt: 'à,ao,as',
  ro: 'la',
  sk: 'o',
  sl: 'ob',
  sr: 'у,u',
  uk: 'о,об,в,у',
};

const BEFORE_HOUR: Lists = {
  ar: 'الساعة',
  da: 'kl,klokken',
  el: 'ώρα',
  es: 'las',
  et: 'kell',
  fa: 'ساعت',
  fi: 'klo,kello',
  id: 'pukul,jam',
  is: 'kl',
  it: 'ore,alle',
  lv: 'plkst',
  ms: 'pukul,jam',
  nb: 'kl,klokka,klokken',
  nn: 'kl,klokka',
  no: 'kl,klokka,klokken',
  pl: 'godz,godzina,godzinie',
  ro: 'ora',
  sv: 'kl,klockan',
  tr: 'saat',
};

const AFTER_HOUR: Lists = {
  be: 'гадзін,гадзіны,гадзіна',
  bg: 'ч,часа',
  bn: 'টা,টায়',
  ca: 'hores',
  cs: 'hod,hodin,hodiny',
  en: "o'clock,oclock,hrs",
  es: 'horas,hrs,hs',
  fr: 'heure,heures',
  hi: 'बजे',
  hr: 'sati,sata',
  hu: 'óra,órakor,kor',
  lt: 'val',
  nl: 'u,uur',
  pt: 'hora,horas,hs',
  ru: 'ч,час,часа,часов',
  sk: 'hod',
  uk: 'год,година,години,годині',
  zh: '点钟,點鐘',
};

const AFTER_MINUTE: Lists = {
  be: 'хвілін,хвіліны',
  ru: 'мин,минута,минуты,минут',
  uk: 'хв,хвилин,хвилини',
  vi: 'phút',
};

const NOON: Lists = { ar: 'الظهر', de: 'mittag', en: 'noon,midday', es: 'medio día', it: 'mezzodì', nl: 'middaguur' };
const MIDNIGHT: Lists = { ar: 'منتصف الليل', en: 'midnight', es: 'medianoche', uk: 'опівночі' };
const MORNING: Lists = { zh: '早,晨' };
const EVENING: Lists = { zh: '晚,夜' };
const FIRST: Lists = { es: 'primero', fr: 'premier', it: 'primo', pt: 'primeiro' };

/** From Monday, as they were shortened before CLDR. */
const WEEKDAYS: Lists = {
  cs: 'pon,úte,stř,čtv,pát,sob,ned',
  de: 'mon,die,mit,don,fre,sam,son',
  en: 'mo,tu,we,th,fr,sa,su',
  es: 'lu,ma,mi,ju,vi,sá,do',
  fr: 'lu,ma,me,je,ve,sa,di',
  nl: 'maan,din,woe,don,vri,zat,zon',
  ru: 'пнд,втр,срд,чтв,птн,сбт,вск',
};

/** What is written onto the start of a month's name: `of` in Hebrew, `month` in Thai. */
const BEFORE_MONTH: Lists = { he: 'ל', th: 'เดือน' };

const LISTS: [Lists, Kind, number][] = [
  [BESIDE_DAY, Kind.Small, DAY_ROLE | FREE],
  [AFTER_YEAR, Kind.Small, YEAR_ROLE],
  [BEFORE_YEAR, Kind.Small, FREE | LEADS_YEAR],
  [BEFORE_TIME, Kind.Join, 0],
  [BEFORE_HOUR, Kind.Join, 1],
  [AFTER_HOUR, Kind.Unit, Unit.Hour],
  [AFTER_MINUTE, Kind.Unit, Unit.Minute],
  [NOON, Kind.Moment, 12],
  [MIDNIGHT, Kind.Moment, 0],
  [MORNING, Kind.Period, /* @__PURE__ */ hoursBetween(5, 8)],
  [EVENING, Kind.Period, /* @__PURE__ */ hoursBetween(19, 24)],
  [FIRST, Kind.Day, 1],
];

const listedLanguages = /* @__PURE__ */ once(() => new Set(LISTS.flatMap(([lists]) => Object.keys(lists))));

const ROMAN_LANGUAGES = 'bg cs et haw hr hu lt lv pl ro ru sk sl sr uk'.split(' ');
const ROMAN_MONTHS = 'i,ii,iii,iv,v,vi,vii,viii,ix,x,xi,xii';
const ORDINALS =
  'first,second,third,fourth,fifth,sixth,seventh,eighth,ninth,tenth,eleventh,twelfth,thirteenth,fourteenth,fifteenth,sixteenth,seventeenth,eighteenth,nineteenth,twentieth';

/** The words of a list that start with `initial`. */
const all = (list: string | undefined, kind: Kind, value: number, initial = ''): Word[] =>
  list
    ?.split(',')
    .filter((word) => hasInitial(word, initial))
    .map((word) => [wordKey(word), kind, value]) ?? [];

const counted = (list: string | undefined, kind: Kind): Word[] =>
  list?.split(',').map((key, i) => [key, kind, i + 1]) ?? [];

function englishWords(): Word[] {
  const ordinals = counted(ORDINALS, Kind.Day);
  return [
    ...ordinals,
    ...ordinals.slice(0, 9).map(([key, kind, day]): Word => [`twenty ${key}`, kind, 20 + day]),
    ['thirtieth', Kind.Day, 30],
    ['thirty first', Kind.Day, 31],
    ['tues', Kind.Weekday, 2],
    ['weds', Kind.Weekday, 3],
    ...all('thur,thurs', Kind.Weekday, 4),
    ['the', Kind.Small, LEADS_DAY],
    ['on', Kind.Small, ANY_ROLE | FREE],
    ['a', Kind.HalfDay, 0],
    ['p', Kind.HalfDay, 1],
    ['b c', Kind.Era, 0],
    ['a d', Kind.Era, 1],
    ['be', Kind.Era, BUDDHIST_ERA],
  ];
}

/** A language's words, or at least those that start with `initial`. `words` gives those that it has from CLDR. */
export function customsOf(language: string, initial: string, words: () => readonly Word[]): Word[] {
  const prefix = BEFORE_MONTH[language];
  const months = prefix && hasInitial(prefix, initial) ? words().filter(([, kind]) => kind === Kind.Month) : [];
  const customs = months.map(([key, kind, month]): Word => [prefix + key, kind, month]);
  customs.push(...counted(WEEKDAYS[language], Kind.Weekday));
  if (listedLanguages().has(language))
    for (const [lists, kind, value] of LISTS) customs.push(...all(lists[language], kind, value, initial));
  if (ROMAN_LANGUAGES.includes(language)) customs.push(...counted(ROMAN_MONTHS, Kind.Month));
  if (language === 'en') customs.push(...englishWords());
  if (language === 'th') customs.push(...all('พ.ศ.', Kind.Era, BUDDHIST_ERA, initial));
  return customs;
}

/** The words that start with `initial`, of those written beside dates in any language. */
export function sharedWords(initial = ''): Word[] {
  return [
    ...all('am,a.m.', Kind.HalfDay, 0, initial),
    ...all('pm,p.m.', Kind.HalfDay, 1, initial),
    ...all('h,時,时,点,點,시', Kind.Unit, Unit.Hour, initial),
    ...all('m,min,分,분', Kind.Unit, Unit.Minute, initial),
    ...all('s,sec,秒,초', Kind.Unit, Unit.Second, initial),
    ...all('半,반', Kind.Unit, Unit.HalfHour, initial),
    ...REGNAL_ERAS.flatMap(({ names }, i) => all(names, Kind.Era, BUDDHIST_ERA + 1 + i, initial)),
  ];
}
