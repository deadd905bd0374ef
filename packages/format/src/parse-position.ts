import { checkInt, typeNameOf, Value } from '@t/core/internal';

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

  getIndex(): number {
    return this.next;
  }

  index(): number {
    return this.getIndex();
  }

  /** -1 unless the parse failed. */
  getErrorIndex(): number {
    return this.failure;
  }

  errorIndex(): number {
    return this.getErrorIndex();
  }

  setIndex(index: number): void {
    this.next = checkInt(index);
  }

  setErrorIndex(index: number): void {
    this.failure = checkInt(index);
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  hashCode(): number {
    return (this.failure << 16) | this.next;
  }

  toString(): string {
    return `ParsePosition[index=${this.next},errorIndex=${this.failure}]`;
  }
}
