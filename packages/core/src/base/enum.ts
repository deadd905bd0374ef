import { checkString, checkType, quote, typeNameOf } from '../checks/arguments.js';
import { IllegalArgumentException } from '../checks/exception-classes.js';
import { compare } from '../arithmetic/long.js';
import { Value } from './value.js';

export function ordinalOf(names: readonly string[], name: string): number {
  const ordinal = names.indexOf(checkString(name));
  if (ordinal < 0) throw new IllegalArgumentException(`Expected one of ${names}, got ${quote(name)}`);
  return ordinal;
}

/** Finds a constant among the static fields of its class, which hold nothing else. */
export const constantOf = <E>(type: object, name: string): E => Object.values(type)[ordinalOf(Object.keys(type), name)];

/** One of a fixed list of named constants. */
export abstract class Enum extends Value {
  declare readonly position: number;
  declare readonly constantName: string;

  constructor(position: number, constantName: string) {
    super();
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
    return typeNameOf(other) === this._typeName && (other as this).position === this.position;
  }

  hashCode(): number {
    return this.position;
  }

  toString(): string {
    return this.constantName;
  }
}
