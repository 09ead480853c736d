import { Double, Float, float, numberOf, Unknown, type Value } from '../../../interpreter/values';
import { wrapLong } from '../../../jvm/arithmetic';

function add(a: Value, b: Value): Value {
  if (a instanceof Unknown) return a;
  if (b instanceof Unknown) return b;
  const total = (numberOf(a) ?? 0) + (numberOf(b) ?? 0);
  if (a instanceof Double || b instanceof Double) return new Double(total);
  if (a instanceof Float || b instanceof Float) return float(total);
  return typeof a === 'bigint' || typeof b === 'bigint' ? wrapLong(asLong(a) + asLong(b)) : total | 0;
}

function asLong(value: Value): bigint {
  return typeof value === 'bigint' ? value : BigInt(numberOf(value) ?? 0);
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
