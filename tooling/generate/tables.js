// Makes the text of each generated file.
import {
  cldr,
  gregorian,
  hasCoverage,
  importSource,
  isModern,
  languageOf,
  licence,
  locales,
  monthLists,
  ordinalAffixes,
} from './sources.js';

const { nameKey } = await importSource('names/key.ts');
const { SPELLINGS, withoutPreposition } = await importSource('names/spellings.ts');
const { Kind, wordKey, wordsOfPattern } = await importSource('reader/words.ts');

const languages = [...new Set(locales.map(languageOf))].sort();
const localesOf = (language) => locales.filter((locale) => languageOf(locale) === language);
const hasLetter = (text) => /\p{L}/u.test(text);
const sorted = (items) => [...new Set(items)].sort();
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

function file(declarations) {
  const notice = licence
    .split('\n')
    .map((line) => `// ${line}`.trimEnd())
    .join('\n');
  const constants = declarations.map(
    ([doc, name, text]) => `/** ${doc} */\nexport const ${name}: string = \`${text}\`;\n`,
  );
  return `// Generated from Unicode CLDR by \`npm run generate\`. Do not edit.\n//\n${notice}\n\n${constants.join('\n')}`;
}

function monthCells(language) {
  const cells = Array.from({ length: 12 }, () => []);
  for (const names of localesOf(language).flatMap(monthLists))
    names.forEach((name, i) => cells[i].push(name, withoutPreposition(name)));
  for (const [name, month] of Object.entries(SPELLINGS[language] ?? {})) cells[month - 1].push(name);
  return cells.map((names) => sorted(names.filter(hasLetter).map(nameKey)));
}

function monthTable(cells) {
  const rows = languages.map((language) => {
    const all = cells[language].flat();
    if (new Set(all).size < all.length) throw new Error(`${language} gives one name to two months`);
    if (all.some((name) => /[|;+`$\\]/.test(name)))
      throw new Error(`A name of ${language} holds a character of the table's syntax`);
    const packed = cells[language].map((names) =>
      names
        .map((name, i) => (i && name.startsWith(names[i - 1]) ? `+${name.slice(names[i - 1].length)}` : name))
        .join(';'),
    );
    return [language + (isModern(language) ? '*' : ''), ...packed].join('|');
  });
  return file([
    [
      'A row for each language: its code, `*` if modern, then the keys of each month. `+` continues the key before.',
      'MONTH_TABLE',
      rows.join('\n'),
    ],
  ]);
}

function piecesOf(pattern, data) {
  const width = (letters) => (letters.length === 4 ? 'wide' : 'abbreviated');
  return (pattern.match(/([a-zA-Z])\1*|\{\d\}|(?:'[^']*'|[^a-zA-Z'{])+/g) ?? []).map((token) => {
    const context = /[Lc]/.test(token) ? 'stand-alone' : 'format';
    if (!/^[a-zA-Z{]/.test(token)) return { text: token.replace(/'/g, '') };
    if (/^[ML]{3,4}$/.test(token))
      return { field: 'month', names: Array.from({ length: 12 }, (_, i) => data.months[context][width(token)][i + 1]) };
    if (/^[Ec]/.test(token))
      return { field: 'weekday', names: WEEKDAYS.map((day) => data.days[context][width(token)][day]) };
    if (token[0] === 'G') return { field: 'era', names: [0, 1].map((era) => data.eras.eraAbbr[era]) };
    return { field: { y: 'year', M: 'month', L: 'month', d: 'day' }[token[0]] ?? 'time' };
  });
}

function wordsOfLocale(locale) {
  const data = gregorian(locale);
  const texts = (patterns) =>
    Object.values(patterns)
      .map((pattern) => pattern._value ?? pattern)
      .filter((pattern) => typeof pattern === 'string');
  const skeletons = Object.entries(data.dateTimeFormats.availableFormats).filter(([skeleton]) =>
    /^(G?y?M*E*d?|Hm?s?)$/.test(skeleton),
  );
  const dates = texts(data.dateFormats);
  const joins = [
    ...texts(data['dateTimeFormats-atTime'].standard),
    data.dateTimeFormats.full,
    data.dateTimeFormats.medium,
  ];
  const patterns = [
    ...dates,
    ...texts(Object.fromEntries(skeletons)),
    ...texts(data.timeFormats),
    ...joins.flatMap((join) => dates.map((date) => join.replace('{1}', date))),
  ];
  const words = patterns.flatMap((pattern) => wordsOfPattern(piecesOf(pattern, data)));
  for (const context of ['format', 'stand-alone']) {
    for (const width of ['wide', 'abbreviated']) {
      WEEKDAYS.forEach((day, i) => words.push([wordKey(data.days[context][width][day]), Kind.Weekday, i + 1]));
      ['am', 'pm'].forEach((half, i) => words.push([wordKey(data.dayPeriods[context][width][half]), Kind.HalfDay, i]));
    }
  }
  for (const [era, name] of Object.entries(data.eras.eraAbbr)) words.push([wordKey(name), Kind.Era, Number(era[0])]);
  return words;
}

function wordTable(cells) {
  const rows = languages.map((language) => {
    const known = new Set(
      cells[language].flatMap((names, i) => names.map((name) => `${Kind.Month},${i + 1},${wordKey(name)}`)),
    );
    const groups = {};
    for (const [key, kind, value] of localesOf(language).flatMap(wordsOfLocale)) {
      if (hasLetter(key) && !known.has(`${kind},${value},${key}`))
        (groups[`${kind}${value.toString(16)}`] ??= []).push(key);
    }
    return [
      language,
      ...Object.keys(groups)
        .sort()
        .map((group) => group + sorted(groups[group]).join()),
    ].join('|');
  });
  return file([
    [
      'A row for each language: its code, then groups of a kind, a value in hexadecimal and the keys of its words.',
      'WORD_TABLE',
      rows.join('\n'),
    ],
    [
      'The order of all-number dates, for each locale that differs from the one it falls back to.',
      'ORDER_TABLE',
      orderTable(),
    ],
    [
      "Languages below modern coverage with a full month name that is a modern language's name for another month.",
      'RIVAL_LANGUAGES',
      rivalLanguages(cells).join(' '),
    ],
  ]);
}

function rivalLanguages(cells) {
  const modern = languages.filter(isModern).map((language) => cells[language]);
  const meansOther = (key, month) =>
    modern.some((names) => names.flat().includes(key)) && !modern.some((names) => names[month].includes(key));
  const fullKeys = (locale) =>
    Array.from({ length: 12 }, (_, i) => nameKey(gregorian(locale).months.format.wide[i + 1]));
  return languages.filter((language) => !isModern(language) && fullKeys(language).some(meansOther));
}

function orderTable() {
  const orderOf = (locale) => {
    const { short } = gregorian(locale).dateFormats;
    return [...new Set((short._value ?? short).replace(/'.*?'|[^yMd]/g, '').toUpperCase())].join('');
  };
  // A script that CLDR has hardly any data for shows the root's order, where engines use its language's.
  const covered = locales.filter((locale) => hasCoverage(locale) || !/-[A-Z][a-z]{3}/.test(locale));
  const listed = covered.filter((locale) => {
    const parent = locale.replace(/-\w+$/, '');
    return parent === locale || !covered.includes(parent) || orderOf(parent) !== orderOf(locale);
  });
  return ['DMY', 'MDY', 'YMD']
    .map((order) => [order, ...listed.filter((locale) => orderOf(locale) === order)].join(' '))
    .join('\n');
}

function ordinalTable() {
  const rows = languages
    .map((language) => [language, ...sorted(ordinalAffixes(language).map(wordKey))])
    .filter((row) => row.length > 1);
  return file([
    [
      'A row for each language: its code, then the letters that its ordinal numbers add to the digits.',
      'ORDINAL_TABLE',
      rows.map((row) => row.join(' ')).join('\n'),
    ],
  ]);
}

function weekTable() {
  const { firstDay, minDays } = cldr('cldr-core', 'supplemental/weekData.json').supplemental.weekData;
  const regions = (data, value) =>
    Object.keys(data)
      .filter((region) => /^[A-Z]{2}$/.test(region) && data[region] === value)
      .join(' ');
  return file([
    ...['fri', 'sat', 'sun'].map((day) => [
      `Regions whose weeks start on this day and not on Monday.`,
      `${day.toUpperCase()}_REGIONS`,
      regions(firstDay, day),
    ]),
    ['Regions whose first week needs four days and not one.', 'FOUR_DAY_REGIONS', regions(minDays, '4')],
  ]);
}

/** Each file's path within @t/format's source, and its text. */
export function generate() {
  const cells = Object.fromEntries(languages.map((language) => [language, monthCells(language)]));
  return {
    'names/months.generated.ts': monthTable(cells),
    'reader/words.generated.ts': wordTable(cells),
    'reader/ordinals.generated.ts': ordinalTable(),
    'pattern/weeks.generated.ts': weekTable(),
  };
}
