/** Can be gone through as often as `values` can. */
export const mapLazily = <T, R>(values: Iterable<T>, change: (value: T) => R): Iterable<R> => ({
  *[Symbol.iterator]() {
    for (const value of values) yield change(value);
  },
});
