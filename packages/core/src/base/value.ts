import { typeNameOf, wrongType } from '../checks/arguments.js';

const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** How every class of these libraries behaves in JavaScript. */
export abstract class Value {
  /** @hidden The class's name, which survives minifying and is the same in every copy of a package. */
  abstract get _typeName(): string;

  /** The text of the value, which template strings and `toJSON` use too. */
  abstract toString(): string;

  static [Symbol.hasInstance](value: unknown): boolean {
    return typeNameOf(value) === this.prototype._typeName;
  }

  /** The same text as `toString`, which `JSON.stringify` writes. `JSON.parse` leaves it a string, so parse it again. */
  toJSON(): string {
    return this.toString();
  }

  /** Gives the text, but refuses `<`, arithmetic and Intl's formats, which would take that text for a number. */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'number'
      ? wrongType('a number', this, ': use isBefore, compareTo or toLocaleString')
      : this.toString();
  }

  /** @hidden */
  [INSPECT](): string {
    return `${this._typeName} ${this}`;
  }
}
