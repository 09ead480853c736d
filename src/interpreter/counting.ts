/** What a for-each loop can walk by position, without an iterator: an array, or a range of ints. */
import { arrayLength, elementAt, isArray } from './arrays';
import type { Value } from './values';

export interface Ints {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** A host that stands for evenly spaced ints says so with this. */
export interface MayBeInts {
  readonly ints?: Ints;
}

export function intsOf(value: Value): Ints | undefined {
  const ints = typeof value === 'object' ? (value as MayBeInts | null)?.ints : undefined;
  return ints && ints.count < 2 ** 31 ? ints : undefined;
}

export interface Counted {
  readonly count: number;
  at(position: number): Value;
}

export function counted(value: Value): Counted | undefined {
  if (isArray(value)) return { count: arrayLength(value), at: (position) => elementAt(value, position) };
  const ints = intsOf(value);
  return ints && { count: ints.count, at: (position) => (ints.first + position * ints.step) | 0 };
}
