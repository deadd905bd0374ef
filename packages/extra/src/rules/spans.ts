// Half-open spans of anything that has an order. An empty span holds no point, so it overlaps nothing.
import { IllegalArgumentException } from '@t/core/internal';

/** From `start` up to but not including `end`. */
export interface Span<T> {
  readonly start: T;
  readonly end: T;
}

type Order<T> = (a: T, b: T) => number;

const earlier = <T>(order: Order<T>, a: T, b: T): T => (order(a, b) <= 0 ? a : b);

const later = <T>(order: Order<T>, a: T, b: T): T => (order(a, b) >= 0 ? a : b);

export const spanOf = <T>(order: Order<T>, start: T, end: T): Span<T> => {
  if (order(start, end) > 0) throw new IllegalArgumentException('The end must not be before the start');
  return { start, end };
};

export const holdsPoint = <T>(order: Order<T>, { start, end }: Span<T>, point: T): boolean =>
  order(start, point) <= 0 && order(point, end) < 0;

export const holdsSpan = <T>(order: Order<T>, outer: Span<T>, inner: Span<T>): boolean =>
  order(outer.start, inner.start) <= 0 && order(inner.end, outer.end) <= 0;

export const touch = <T>(order: Order<T>, a: Span<T>, b: Span<T>): boolean =>
  order(a.end, b.start) === 0 || order(b.end, a.start) === 0;

export const shared = <T>(order: Order<T>, a: Span<T>, b: Span<T>): Span<T> | undefined => {
  const start = later(order, a.start, b.start);
  const end = earlier(order, a.end, b.end);
  return order(start, end) < 0 ? { start, end } : undefined;
};

export const cover = <T>(order: Order<T>, a: Span<T>, b: Span<T>): Span<T> => ({
  start: earlier(order, a.start, b.start),
  end: later(order, a.end, b.end),
});

export function merged<T>(order: Order<T>, spans: Span<T>[]): Span<T>[] {
  const result: Span<T>[] = [];
  const sorted = spans.filter(({ start, end }) => order(start, end) < 0).sort((a, b) => order(a.start, b.start));
  for (const span of sorted) {
    const joinsLast = result.length > 0 && order(span.start, result.at(-1)!.end) <= 0;
    result.push(joinsLast ? cover(order, result.pop()!, span) : span);
  }
  return result;
}

export function gapsIn<T>(order: Order<T>, spans: Span<T>[], within: Span<T> | undefined): Span<T>[] {
  const taken = merged(order, within ? spans.flatMap((span) => shared(order, span, within) ?? []) : spans);
  // Empty spans at the two ends bound the first gap and the last.
  const bounded = within
    ? [{ start: within.start, end: within.start }, ...taken, { start: within.end, end: within.end }]
    : taken;
  return bounded
    .slice(1)
    .map((next, i) => ({ start: bounded[i].end, end: next.start }))
    .filter(({ start, end }) => order(start, end) < 0);
}
