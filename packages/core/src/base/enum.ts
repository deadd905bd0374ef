import { compare } from '../arithmetic/long.js';
import { checkType } from '../checks/classes.js';
import { ordinalOf } from '../checks/names.js';
import { checkKey, type ConstructorKey } from './constructor-key.js';
import { Value } from './value.js';

/** Finds a constant among the static fields of its class, which hold nothing else. */
export const constantOf = <E>(type: object, name: string): E => Object.values(type)[ordinalOf(Object.keys(type), name)];

/** One of a fixed list of named constants. */
export abstract class Enum extends Value {
  /** @internal Use `ordinal()`. */
  declare readonly position: number;
  /** @internal Use `name()`. */
  declare readonly constantName: string;

  /** @hidden */
  constructor(key: ConstructorKey, position: number, constantName: string) {
    super();
    checkKey(key, this);
    this.position = position;
    this.constantName = constantName;
  }

  /** The constant's name in capitals, as it is written in code. */
  name(): string {
    return this.constantName;
  }

  /** The place in `values()`, from 0. */
  ordinal(): number {
    return this.position;
  }

  /** -1, 0 or 1 by the order of `values()`. Another type is a `TypeError`. */
  compareTo(other: this): number {
    return compare(this.position, checkType(other, this._typeName, other?._typeName).position);
  }

  /** Whether both are the same constant. Unlike `===`, it also holds across two copies of the package. */
  equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that.position === this.position;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.position;
  }

  /** The constant's name in capitals, the same as `name`. */
  toString(): string {
    return this.constantName;
  }
}
