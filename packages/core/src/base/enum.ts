import { compare } from '../arithmetic/long.js';
import { checkString, quote } from '../checks/arguments.js';
import { checkType, isLike } from '../checks/classes.js';
import { IllegalArgumentException } from '../checks/exception-classes.js';
import { checkKey, type ConstructorKey } from './constructor-key.js';
import { Value } from './value.js';

export const ordinalOf = (names: readonly string[], name: string): number => {
  const ordinal = names.indexOf(checkString(name));
  if (ordinal < 0) throw new IllegalArgumentException(`Expected one of ${names}, got ${quote(name)}`);
  return ordinal;
};

/** Finds a constant among the static fields of its class, which hold nothing else. */
export const constantOf = <E>(type: object, name: string): E => Object.values(type)[ordinalOf(Object.keys(type), name)];

/** One of a fixed list of named constants. */
export abstract class Enum extends Value {
  declare readonly position: number;
  declare readonly constantName: string;

  /** @hidden */
  constructor(key: ConstructorKey, position: number, constantName: string) {
    super();
    checkKey(key, this);
    this.position = position;
    this.constantName = constantName;
  }

  name(): string {
    return this.constantName;
  }

  ordinal(): number {
    return this.position;
  }

  compareTo(other: this): number {
    return compare(this.position, checkType(other, this._typeName).position);
  }

  equals(other: unknown): boolean {
    return isLike(other, this) && other.position === this.position;
  }

  hashCode(): number {
    return this.position;
  }

  toString(): string {
    return this.constantName;
  }
}
