// Elements that hold no field: literals, sections and padding.
import { DateTimeException, quote } from '@t/core/internal';
import { matchText, write, type Element, type Parsing } from '../element.js';
import { fieldValuesOf } from '../resolve/field-values.js';

export function literal(expected: string, anySpace?: true): Element {
  return {
    format: (context) => write(context, expected),
    parse(context, text, position) {
      const sharesDot = context.afterDot === position && expected[0] === '.' && text[position] !== '.';
      const end = matchText(context, text, sharesDot ? position - 1 : position, expected, anySpace);
      return end < 0 ? ~position : end;
    },
  };
}

export function section(given: readonly Element[], isOptional?: boolean): Element {
  const elements = given.flatMap((element) => element.parts ?? element);
  const innerDepth = elements.reduce((deepest, { depth = 0 }) => Math.max(deepest, depth), 0);
  return {
    depth: isOptional ? innerDepth + 1 : innerDepth,
    parts: isOptional ? undefined : elements,
    format(context) {
      const { text } = context;
      for (const element of elements) {
        if (element.format(context)) continue;
        context.text = text;
        return !!isOptional;
      }
      return true;
    },
    parse(context, text, start) {
      const { found } = context;
      if (isOptional) context.found = { ...found, values: fieldValuesOf(found.values.entries()) };
      let position = start;
      for (let i = 0; i < elements.length && position >= 0; i++) position = elements[i].parse(context, text, position);
      if (position >= 0 || !isOptional) return position;
      context.found = found;
      return start;
    },
  };
}

export function padded(element: Element, width: number, filler: string): Element {
  return {
    depth: element.depth,
    format(context) {
      const { text } = context;
      context.text = '';
      const isPrinted = element.format(context);
      if (context.text.length > width)
        throw new DateTimeException(`${quote(context.text)} does not fit a pad width of ${width}`);
      context.text = text + context.text.padStart(width, filler);
      return isPrinted;
    },
    parse(context, text, start) {
      const { isStrict } = context;
      if (start === text.length || (isStrict && start + width > text.length)) return ~start;
      const field = text.slice(0, start + width);
      let position = start;
      while (matchText(context, field, position, filler) > 0) position++;
      const end = element.parse(context, field, position);
      // The JDK reports the sum of the two positions.
      return isStrict && end !== field.length ? ~(start + position) : end;
    },
  };
}

/** Prints nothing, and changes the state of a parse. */
export function effect(change: (context: Parsing) => void): Element {
  return {
    format: () => true,
    parse(context, _, position) {
      change(context);
      return position;
    },
  };
}
