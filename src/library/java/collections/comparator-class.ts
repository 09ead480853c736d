import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, type Value } from '../../../interpreter/values';
import { applying } from '../util/functional';
import { byKey, chained, comparatorOf, naturalOrder, orderOf, reversed, withNulls } from './ordering';

function comparing(keyExtractor: Value, keyComparator: Value, run: Run): Value {
  return comparatorOf(byKey(applying(keyExtractor, run), orderOf(keyComparator, run)), run);
}

export function thenComparing(first: Value, second: Value, run: Run): Value {
  return comparatorOf(chained(orderOf(first, run), orderOf(second, run)), run);
}

function comparingKeys(keyExtractor: Value, run: Run): Value {
  return comparing(keyExtractor, null, run);
}

function thenComparingKeys(first: Value, keyExtractor: Value, run: Run): Value {
  return thenComparing(first, comparingKeys(keyExtractor, run), run);
}

/** A method reference does not say how many arguments it takes. It is far more often a key than a comparator. */
function isComparator(value: Value, run: Run): boolean {
  if (!(value instanceof Callable)) return run.hasMethod(value, 'compare');
  return value.implemented?.isA('Comparator') === true || value.parameterCount === 2;
}

export function reverseOf(comparator: Value, run: Run): Value {
  return comparatorOf(reversed(orderOf(comparator, run)), run);
}

export const comparatorDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Comparator',
    { isInterface: true },
    {
      'abstract int compare(T a, T b)': null,
      'Comparator reversed()': reverseOf,
      'Comparator thenComparing(Object comparatorOrKeyExtractor)': (self, next, run) =>
        isComparator(next, run) ? thenComparing(self, next, run) : thenComparingKeys(self, next, run),
      'Comparator thenComparing(JavaFunction keyExtractor, Comparator keyComparator)': (self, key, comparator, run) =>
        thenComparing(self, comparing(key, comparator, run), run),
      'Comparator thenComparingInt(Function keyExtractor)': thenComparingKeys,
      'Comparator thenComparingLong(Function keyExtractor)': thenComparingKeys,
      'Comparator thenComparingDouble(Function keyExtractor)': thenComparingKeys,
      'static Comparator comparing(JavaFunction keyExtractor, Comparator? keyComparator = null)': comparing,
      'static Comparator comparingInt(Function keyExtractor)': comparingKeys,
      'static Comparator comparingLong(Function keyExtractor)': comparingKeys,
      'static Comparator comparingDouble(Function keyExtractor)': comparingKeys,
      'static Comparator naturalOrder()': (run) => comparatorOf(naturalOrder(run), run),
      'static Comparator reverseOrder()': (run) => reverseOf(null, run),
      'static Comparator nullsFirst(Comparator comparator)': (comparator, run) =>
        comparatorOf(withNulls('first', orderOf(comparator, run)), run),
      'static Comparator nullsLast(Comparator comparator)': (comparator, run) =>
        comparatorOf(withNulls('last', orderOf(comparator, run)), run),
    },
  ),
];
