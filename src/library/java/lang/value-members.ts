import { membersOf, type Declaration } from '../../../interpreter/declare';
import { double, numberOf, type Value } from '../../../interpreter/values';

/** Kotlin compares numbers of different types with `compareTo`. */
function inCommonType(a: Value, b: Value): [Value, Value] {
  const [sizeA, sizeB] = [numberOf(a), numberOf(b)];
  if (sizeA === undefined || sizeB === undefined || a?.constructor === b?.constructor) return [a, b];
  return [double(sizeA), double(sizeB)];
}

/** The methods of Object and Comparable, for a class whose objects the interpreter holds as plain values. */
export function valueMembers(key: string): Declaration {
  return membersOf(key, {
    'String toString()': (value, run) => run.text(value),
    'boolean equals(Object other)': (value, other, run) => run.equal(value, other),
    'int hashCode()': (value, run) => run.hash(value),
    'int compareTo(Object other)': (value, other, run) => run.compare(...inCommonType(value, other)),
  });
}
