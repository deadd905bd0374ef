import { checkKey, checkType, isLike, rotateLeft, Value, type ConstructorKey } from '@t/core/internal';
import { cover, holdsSpan, shared, touch, type Span } from '../rules/spans.js';

/** What `DateRange` and `Interval` share. Each holds its start and not its end, which are `Plain` inside and `Point` outside. */
export abstract class SpanValue<Plain, Point extends { hashCode(): number }> extends Value {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    /** @internal Use `toPlain()`. */
    readonly plain: Span<Plain>,
  ) {
    super();
    checkKey(key, this);
  }

  abstract get _order(): (a: Plain, b: Plain) => number;

  abstract _spanTo(plain: Span<Plain>): this;

  abstract _pointOf(plain: Plain): Point;

  private _plainOf(other: this): Span<Plain> {
    return checkType(other, this._typeName).toPlain();
  }

  /** The plain value for the functions, `{ start, end }`, which survives JSON. `fromPlain` brings it back. */
  toPlain(): Span<Plain> {
    return { ...this.plain };
  }

  /** The first date or instant that it holds, unless it is empty. */
  getStart(): Point {
    return this._pointOf(this.plain.start);
  }

  /** js-joda's spelling of {@link getStart}. */
  start(): Point {
    return this.getStart();
  }

  /** The first date or instant that it does not hold. */
  getEnd(): Point {
    return this._pointOf(this.plain.end);
  }

  /** js-joda's spelling of {@link getEnd}. */
  end(): Point {
    return this.getEnd();
  }

  /** Whether the start is the end, so that it holds nothing. */
  isEmpty(): boolean {
    return this._order(this.plain.start, this.plain.end) === 0;
  }

  /** Whether `other` starts no earlier and ends no later. */
  encloses(other: this): boolean {
    return holdsSpan(this._order, this.plain, this._plainOf(other));
  }

  /**
   * Whether both hold some date or instant. Two that only abut do not overlap, and an empty one overlaps nothing.
   *
   * @example
   * DateRange.parse('2024-07-01/2024-07-08').overlaps(DateRange.parse('2024-07-08/2024-07-15')); // false
   */
  overlaps(other: this): boolean {
    return this.intersection(other) !== undefined;
  }

  /** Whether one ends just where the other starts. */
  abuts(other: this): boolean {
    return touch(this._order, this.plain, this._plainOf(other));
  }

  /** What both hold, or undefined if that is nothing. */
  intersection(other: this): this | undefined {
    const plain = shared(this._order, this.plain, this._plainOf(other));
    return plain && this._spanTo(plain);
  }

  /** From the earlier start to the later end, with any gap between the two. */
  span(other: this): this {
    return this._spanTo(cover(this._order, this.plain, this._plainOf(other)));
  }

  /** Whether both have the same start and the same end. Empty ones at different places differ. */
  equals(other: unknown): boolean {
    return isLike(other, this) && this.encloses(other) && other.encloses(this);
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.getStart().hashCode() ^ rotateLeft(this.getEnd().hashCode(), 16);
  }
}
