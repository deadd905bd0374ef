// How js-joda's members get onto the libraries' classes. Each set is written as a subclass, and then moved up,
// since js-joda's users add to its prototypes and test `value.constructor`. An addition calls the library's member first,
// or only fills in or converts an argument, so a call that had a result keeps it.

type Class = abstract new (...args: never[]) => object;

const parentOf = <T = Class>(object: object): T => Object.getPrototypeOf(object) as T;

const OF_EVERY_CLASS: PropertyKey[] = ['constructor', 'prototype', 'name', 'length'];

function copyMembers(from: object, to: object): void {
  for (const key of Reflect.ownKeys(from).filter((name) => !OF_EVERY_CLASS.includes(name)))
    Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
}

/** Afterwards `super` in the moved members leads to those that they replaced. */
function moveMembers(from: object, to: object): void {
  Object.setPrototypeOf(from, Object.create(parentOf(to), Object.getOwnPropertyDescriptors(to)));
  copyMembers(from, to);
}

/** Moves a subclass's statics to its superclass, and returns that. */
// @t:patches
export function addStatics<C extends Class>(subclass: C): C {
  const target = parentOf<C>(subclass);
  moveMembers(subclass, target);
  return target;
}

/** Moves a subclass's methods to its superclass. */
// @t:patches
export function addMethods(subclass: Class): void {
  moveMembers(subclass.prototype, parentOf(subclass.prototype));
}

/**
 * `ChronoField`, `ChronoUnit` and `ZonedDateTime` have only statics, and their values belong to their superclass. This gives
 * that class their statics and then a subclass's, and returns it.
 */
// @t:patches
export function classOfValues<C extends Class>(subclass: C, name: string): C {
  const target = parentOf<C>(parentOf(subclass));
  for (const statics of [parentOf(subclass), subclass]) copyMembers(statics, target);
  return Object.defineProperty(target, 'name', { value: name });
}

/** Stands for a library's class, with its prototype, under a subclass's statics. */
// @t:patches
export function withOwnStatics<C extends Class>(subclass: C, name: string): C {
  const type = extensible(subclass, name, parentOf(subclass.prototype));
  copyMembers(subclass, type);
  return type;
}

/**
 * A class that code compiled to ES5 can extend too, which calls a constructor without `new`.
 */
export function extensible<C extends Class>(type: C, name: string, prototype: object = type.prototype): C {
  function Extensible(this: object, ...args: unknown[]): object {
    if (new.target) return Reflect.construct(type, args, new.target);
    return Object.setPrototypeOf(Reflect.construct(type, args), parentOf(this));
  }
  Extensible.prototype = prototype;
  if (prototype === type.prototype) type.prototype.constructor = Extensible;
  return Object.setPrototypeOf(Object.defineProperty(Extensible, 'name', { value: name }), type);
}

/** `instanceof` for a class that has a test of its own. A user's subclass inherits the test, and must not use it. */
export const isInstance = (type: { prototype: object }, prototype: object, value: unknown, passes: boolean): boolean =>
  type.prototype === prototype ? passes : Object.prototype.isPrototypeOf.call(type.prototype, value as object);

/** What the libraries answer stands. Where they refuse a call, js-joda's way is tried, and if that fails too their error stands. */
export function orElse<T>(usual: () => T, asInJoda: () => T): T {
  try {
    return usual();
  } catch (error) {
    try {
      return asInJoda();
    } catch {
      throw error;
    }
  }
}
