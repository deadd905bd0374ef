// Elements that hold no field: literals, sections and padding.
import { DateTimeException, quote } from '@t/core/internal';
import { matchText, write, type Element, type Parsing, type Printing } from '../element.js';
import type { FieldValues } from '../resolve/field-values.js';
import { copyOf, startResolution, STRICT } from '../resolve/state.js';

export class Literal implements Element {
  declare readonly expected: string;
  declare readonly anySpace: true | undefined;

  constructor(expected: string, anySpace?: true) {
    this.expected = expected;
    this.anySpace = anySpace;
  }

  format(context: Printing): boolean {
    return write(context, this.expected);
  }

  parse(context: Parsing, text: string, position: number): number {
    const { expected } = this;
    const sharesDot = context.afterDot === position && expected[0] === '.' && text[position] !== '.';
    const end = matchText(context, text, sharesDot ? position - 1 : position, expected, this.anySpace);
    return end < 0 ? ~position : end;
  }
}

/** It keeps the list, which must not change later. `innerDepth` is that of the deepest of the elements. */
export function section(elements: readonly Element[], innerDepth: number, isOptional?: boolean): Element {
  return {
    depth: isOptional ? innerDepth + 1 : innerDepth,
    parts: isOptional ? undefined : elements,
    format(context) {
      const { text } = context;
      for (let i = 0; i < elements.length; i++) {
        if (elements[i].format(context)) continue;
        context.text = text;
        return !!isOptional;
      }
      return true;
    },
    parse(context, text, start) {
      const { found } = context;
      if (isOptional) context.found = copyOf(found);
      let position = start;
      for (let i = 0; i < elements.length && position >= 0; i++) position = elements[i].parse(context, text, position);
      if (position >= 0 || !isOptional) return position;
      context.found = found;
      return start;
    },
  };
}

/** Elements as one section. Those that are sections themselves, and not optional, give their parts. */
export const sectionOf = (elements: readonly Element[], isOptional?: boolean): Element =>
  section(
    elements.flatMap((element) => element.parts ?? element),
    Math.max(...elements.map(({ depth = 0 }) => depth)),
    isOptional,
  );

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

/** Reads fields that are only the way to another, and keeps them out of the result. */
export function parseApart(
  element: Element,
  context: Parsing,
  text: string,
  start: number,
): [end: number, FieldValues] {
  const { found } = context;
  const { values } = (context.found = startResolution(STRICT));
  const end = element.parse(context, text, start);
  context.found = found;
  return [end, values];
}
