import { calculate } from '../../../interpreter/arithmetic';
import { Double, numberOf, Unknown, type Value } from '../../../interpreter/values';

function add(a: Value, b: Value): Value {
  if (a instanceof Unknown) return a;
  if (b instanceof Unknown) return b;
  return calculate('+', a, b) ?? null;
}

/** Adds in the type of the values. Of no values the type is not known, so the caller may give its zero. */
export function sum(values: Iterable<Value>, zero: Value = 0): Value {
  let total = zero;
  for (const value of values) total = add(total, value);
  return total;
}

/** NaN for no values. */
export function average(values: readonly Value[]): Value {
  const total = sum(values, new Double(0));
  return total instanceof Double ? new Double(total.value / values.length) : total;
}

/** By Kahan's method, as streams of doubles add. */
export function compensatedSum(values: readonly Value[]): Double | Unknown {
  let [total, error, plainTotal] = [0, 0, 0];
  for (const value of values) {
    if (value instanceof Unknown) return value;
    const size = numberOf(value) ?? 0;
    const next = total + (size - error);
    error = next - total - (size - error);
    total = next;
    plainTotal += size;
  }
  return new Double(Number.isFinite(plainTotal) ? total - error : plainTotal);
}

export function compensatedAverage(values: readonly Value[]): Double | Unknown {
  const total = compensatedSum(values);
  return total instanceof Double ? new Double(total.value / values.length) : total;
}
