import type { Run } from '../../../interpreter/run';
import { Double, Float, numberOf, Unknown, type Value } from '../../../interpreter/values';
import { callFunctional, implementing } from '../util/functional';

export type Order = (a: Value, b: Value) => number;

/** What a user's comparison returned. */
export function comparisonResult(result: Value, run: Run): number {
  return result instanceof Unknown ? Number(run.test(result)) : (numberOf(result) ?? 0);
}

export function naturalOrder(run: Run): Order {
  return (a, b) => {
    run.tick();
    return run.compare(a, b);
  };
}

/** A null comparator stands for the natural order. */
export function orderOf(comparator: Value, run: Run): Order {
  if (comparator === null) return naturalOrder(run);
  return (a, b) => comparisonResult(callFunctional(comparator, 'compare', [a, b], run), run);
}

export function comparatorOf(order: Order, run: Run): Value {
  return implementing('java.util.Comparator', run, order);
}

export function reversed(order: Order): Order {
  return (a, b) => order(b, a);
}

export function byKey(keyOf: (value: Value) => Value, order: Order): Order {
  return (a, b) => order(keyOf(a), keyOf(b));
}

export function chained(...orders: Order[]): Order {
  return (a, b) => orders.reduce((result, order) => result || order(a, b), 0);
}

export function withNulls(place: 'first' | 'last', order: Order): Order {
  const nullAgainstValue = place === 'first' ? -1 : 1;
  return (a, b) => {
    if (a === null) return b === null ? 0 : nullAgainstValue;
    return b === null ? -nullAgainstValue : order(a, b);
  };
}

/** The first of the greatest values; undefined if there are none. */
export function greatest(values: Iterable<Value>, order: Order): Value | undefined {
  let best: Value | undefined;
  for (const value of values) if (best === undefined || order(value, best) > 0) best = value;
  return best;
}

function spoilsExtremes(value: Value): boolean {
  return value instanceof Unknown || ((value instanceof Float || value instanceof Double) && Number.isNaN(value.value));
}

/** The natural maximum or minimum as Math.max has it: one NaN, or one unknown value, is the result. */
export function extreme(which: 'max' | 'min', values: readonly Value[], run: Run): Value | undefined {
  return (
    values.find(spoilsExtremes) ?? greatest(values, which === 'max' ? naturalOrder(run) : reversed(naturalOrder(run)))
  );
}

/** The index of a match from `from` up to `to`, or else minus one minus the place for it. */
export function binarySearch(from: number, to: number, compareAt: (index: number) => number): number {
  let low = from;
  let high = to - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const comparison = compareAt(middle);
    if (comparison === 0) return middle;
    if (comparison < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
