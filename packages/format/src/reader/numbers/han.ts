// Chinese and Japanese ways to write the numbers of a date.

const DIGITS = '〇一二三四五六七八九';
const OTHER_DIGITS: Partial<Record<string, number>> = { 零: 0, '○': 0, 两: 2, 兩: 2 };
const POWERS: Partial<Record<string, number>> = { 十: 10, 百: 100, 千: 1000 };
/** A weekday's name ends in a numeral, which is no number of the date. */
const NUMERAL = /((?:星期|[周週])[一二三四五六])|[〇零○一二两兩三四五六七八九十廿卅百千]+(?=[年月日号號時时点點分秒])/g;
/** The powers fall, with at most one digit before each. */
const WITH_POWERS = /^(?:[^十百千]?千)?(?:[^十百千]?百)?[〇零]?(?:[^十百千]?十)?[^十百千]?$/;
const ERA_INITIALS: Record<string, string> = { S: '昭和', H: '平成', R: '令和' };

const digitOf = (numeral: string): number => OTHER_DIGITS[numeral] ?? DIGITS.indexOf(numeral);

/** `二〇二二` goes digit by digit, and `二十五` by powers of ten. Anything else stays, to be refused. */
function digitsOf(written: string): string {
  const numerals = written.replace('廿', '二十').replace('卅', '三十');
  if (!/[十百千廿卅]/.test(numerals)) return [...numerals].map(digitOf).join('');
  if (!WITH_POWERS.test(numerals) || /[廿卅]/.test(numerals)) return written;
  let total = 0;
  let digit = 0;
  for (const numeral of numerals) {
    const power = POWERS[numeral];
    if (power) total += (digit || 1) * power;
    digit = power ? 0 : digitOf(numeral);
  }
  return `${total + digit}`;
}

/** Writes numerals as digits, an era's first year as 1, and the era of `R6.3.1` in full. */
export function withoutHanNumerals(text: string): string {
  if (!/^[SHR]\d|[^ -~]/.test(text)) return text;
  return text
    .replace(/^[SHR](?=\d\d?[./年-]\d\d?[./月-]\d)/, (initial) => ERA_INITIALS[initial])
    .replace('元年', '1年')
    .replace(NUMERAL, (numerals, weekday?: string) => weekday ?? ` ${digitsOf(numerals)}`)
    .trim();
}
