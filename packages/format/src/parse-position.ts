import { checkInt, typeNameOf, Value } from '@t/core/internal';
import { readFrom } from './pattern/for-classes/read-from.js';

/** Where a parse starts, and afterwards where it ended or failed. */
export class ParsePosition extends Value {
  private next: number;
  private failure = -1;

  constructor(index: number) {
    super();
    this.next = checkInt(index);
  }

  /** @hidden */
  get _typeName(): 'ParsePosition' {
    return 'ParsePosition';
  }

  /** The position brings the code, so that a program without one ships none. */
  get _reader(): typeof readFrom | undefined {
    return readFrom;
  }

  /** Where the next parse starts. A parse that succeeds moves it to the end of what it read. */
  getIndex(): number {
    return this.next;
  }

  /** js-joda's spelling of {@link getIndex}. */
  index(): number {
    return this.getIndex();
  }

  /** Where a parse failed, or -1 if none has. */
  getErrorIndex(): number {
    return this.failure;
  }

  /** js-joda's spelling of {@link getErrorIndex}. */
  errorIndex(): number {
    return this.getErrorIndex();
  }

  /** Sets where the next parse starts. It changes this object, and is checked only by that parse. */
  setIndex(index: number): void {
    this.next = checkInt(index);
  }

  /** Sets where a parse failed. Set it to -1 before you use the position again. */
  setErrorIndex(index: number): void {
    this.failure = checkInt(index);
  }

  /** Whether both indexes are the same at present. */
  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return (this.failure << 16) | this.next;
  }

  /** Both indexes, for debugging. */
  toString(): string {
    return `ParsePosition[index=${this.next},errorIndex=${this.failure}]`;
  }
}
