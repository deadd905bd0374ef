// Turns text back into the bytes of an encoding, which Node.js does only for Unicode.

const FIRST_HIGH_BYTE = 0x80;
const FIRST_TRAIL_BYTE = 0x40;
const NOT_ASCII = /[^\0-\x7f]/gu;

/** For each character, its one or two bytes as Latin-1. */
const tables = new Map<string, Map<string, string>>();

/** Asks the decoder what each byte stands for, or with the byte after it if it stands for nothing. */
function tableOf(encoding: string): Map<string, string> {
  const table = new Map<string, string>();
  const decoder = new TextDecoder(encoding);
  function add(...bytes: number[]): boolean {
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isCharacter = [...text].length === 1 && text !== '\ufffd';
    if (isCharacter && !table.has(text)) table.set(text, String.fromCharCode(...bytes));
    return isCharacter;
  }
  for (let lead = FIRST_HIGH_BYTE; lead <= 0xff; lead++)
    if (!add(lead)) for (let trail = FIRST_TRAIL_BYTE; trail <= 0xff; trail++) add(lead, trail);
  return table;
}

/** `encoding` is a name as `TextDecoder` gives it. Throws for a character that it lacks. */
export function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const table = tables.get(encoding) ?? tables.set(encoding, tableOf(encoding)).get(encoding)!;
  const bytes = text.replace(NOT_ASCII, (character) => {
    const found = table.get(character);
    if (found === undefined)
      throw new Error(`'${character}' cannot be written in ${encoding}: leave out --keep-encoding`);
    return found;
  });
  return Buffer.from(bytes, 'latin1');
}
