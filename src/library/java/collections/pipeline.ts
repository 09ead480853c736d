/** The lazy steps that Java's streams and Kotlin's sequences and collections share. */
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { linkedSetOf } from './set';

export type Values = Iterable<Value>;

export function* mapped(values: Values, transform: (value: Value, index: number) => Value): Values {
  let index = 0;
  for (const value of values) yield transform(value, index++);
}

export function* filtered(values: Values, test: (value: Value, index: number) => boolean): Values {
  let index = 0;
  for (const value of values) if (test(value, index++)) yield value;
}

export function* flattened(values: Values, expand: (value: Value, index: number) => Values): Values {
  let index = 0;
  for (const value of values) yield* expand(value, index++);
}

/** Reads no element past the last that it gives. */
export function* limited(values: Values, count: number): Values {
  let left = count;
  if (left <= 0) return;
  for (const value of values) {
    yield value;
    if (--left === 0) return;
  }
}

export function skipped(values: Values, count: number): Values {
  return filtered(values, (_, index) => index >= count);
}

export function* takenWhile(values: Values, test: (value: Value) => boolean): Values {
  for (const value of values) {
    if (!test(value)) return;
    yield value;
  }
}

export function droppedWhile(values: Values, test: (value: Value) => boolean): Values {
  let isDropping = true;
  return filtered(values, (value) => !(isDropping &&= test(value)));
}

export function distinct(values: Values, keyOf: (value: Value) => Value, run: Run): Values {
  const seen = linkedSetOf([], run);
  return filtered(values, (value) => seen.add(keyOf(value)));
}

export function* concatenated(...parts: Values[]): Values {
  for (const part of parts) yield* part;
}

/** Endless. `next` gets the element before. */
export function* iterated(first: () => Value, next: (previous: Value) => Value, run: Run): Values {
  for (let value = first(); ; value = next(value)) {
    run.tick();
    yield value;
  }
}

export function firstOf(values: Values): Value | undefined {
  for (const value of values) return value;
  return undefined;
}

export function folded(
  values: Values,
  initial: Value,
  combine: (total: Value, value: Value, index: number) => Value,
): Value {
  let total = initial;
  let index = 0;
  for (const value of values) total = combine(total, value, index++);
  return total;
}

/** Folds from the first value; undefined if there is none. */
export function reduced(
  values: Values,
  combine: (total: Value, value: Value, index: number) => Value,
): Value | undefined {
  let total: Value | undefined;
  let index = 0;
  for (const value of values) {
    total = total === undefined ? value : combine(total, value, index);
    index++;
  }
  return total;
}

export function countOf(values: Values): number {
  const iterator = values[Symbol.iterator]();
  let count = 0;
  while (!iterator.next().done) count++;
  return count;
}
