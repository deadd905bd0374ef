import { typeNameOf } from '../checks.js';

const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** How every class of these libraries behaves in JavaScript. */
export abstract class Value {
  /** @hidden The class's name, which survives minifying and is the same in every copy of a package. */
  abstract get _typeName(): string;

  abstract toString(): string;

  static [Symbol.hasInstance](value: unknown): boolean {
    const name = this.prototype._typeName;
    return name ? typeNameOf(value) === name : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Gives the text, but refuses `<` and arithmetic, which would compare that text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'number') throw new TypeError(`${this._typeName} is not a number: use isBefore, isAfter or compareTo`);
    return this.toString();
  }

  /** @hidden */
  [INSPECT](): string {
    return `${this._typeName} ${this}`;
  }
}
