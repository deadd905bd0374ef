// Reading from a `ParsePosition`, which is moved to the end of what was read, or told of the error.
import { checkString, checkType, IllegalArgumentException } from '@t/core/internal';
import type { ParsePosition } from '../../parse-position.js';
import type { Parsing } from '../element.js';
import type { Resolution } from '../resolve/state.js';
import { read, type Program } from '../run.js';

export function checkPosition(text: string, position: ParsePosition): ParsePosition {
  const index = checkType(position, 'ParsePosition').getIndex();
  if (index >= 0 && index <= checkString(text).length) return position;
  throw new IllegalArgumentException(`Position ${index} is outside the text`);
}

export function scanFrom({ element }: Program, context: Parsing, text: string, position: ParsePosition): number {
  const end = element.parse(context, text, position.getIndex());
  if (end < 0) position.setErrorIndex(~end);
  else position.setIndex(end);
  return end;
}

export function readFrom<R>(
  program: Program,
  text: string,
  position: ParsePosition,
  finish: (found: Resolution) => R,
): R {
  checkPosition(text, position);
  // Whatever follows the position's end is left to the caller.
  const parse = (context: Parsing): number =>
    scanFrom(program, context, text, position) < 0 ? ~position.getErrorIndex() : text.length;
  return read({ ...program, element: { ...program.element, parse } }, text, finish);
}

/** For a position of an older copy, which does not bring `readFrom`. */
// @t:foreign
export function readFromOlder<R>(...args: Parameters<typeof readFrom<R>>): R {
  return readFrom(...args);
}
