import { extensions, topLevel, typeAlias, type Declaration } from '../../interpreter/declare';
import { castNumber } from '../../interpreter/numbers';
import type { Run } from '../../interpreter/run';
import { Double, Float, numberOf, type Callable, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { reverseOf, thenComparing } from '../java/collections/comparator-class';
import {
  byKey,
  chained,
  comparatorOf,
  extreme,
  greatest,
  naturalOrder,
  orderOf,
  reversed,
  withNulls,
  type Order,
} from '../java/collections/ordering';
import { endsOf, isAtMost } from './range-classes';

const PACKAGE = 'kotlin.comparisons';

/** The natural order of what a selector gives, with nulls first. */
export function selectorOrder(selector: Callable, run: Run): Order {
  return byKey((value) => selector.call(value), withNulls('first', naturalOrder(run)));
}

function compareBy(selectors: readonly Callable[], run: Run): Value {
  return comparatorOf(chained(...selectors.map((selector) => selectorOrder(selector, run))), run);
}

function compareByWith(comparator: Value, selector: Callable, run: Run): Value {
  return comparatorOf(
    byKey((value) => selector.call(value), orderOf(comparator, run)),
    run,
  );
}

/** An int literal beside a long is a long. */
function inTypeOf(model: Value, value: Value): Value {
  if (typeof value !== 'number') return value;
  if (typeof model === 'bigint') return BigInt(value);
  if (model instanceof Float) return castNumber(value, 'float');
  return model instanceof Double ? castNumber(value, 'double') : value;
}

function isBelow(a: Value, b: Value, run: Run): boolean {
  return isAtMost(a, b, run) && !isAtMost(b, a, run);
}

function coerceIn(value: Value, minimum: Value, maximum: Value, run: Run): Value {
  if (minimum !== null && maximum !== null && isBelow(maximum, minimum, run)) {
    const fault = `maximum ${run.text(maximum)} is less than minimum ${run.text(minimum)}`;
    throw new JvmException('IllegalArgumentException', `Cannot coerce value to an empty range: ${fault}.`);
  }
  if (minimum !== null && isBelow(value, minimum, run)) return inTypeOf(value, minimum);
  return maximum !== null && isBelow(maximum, value, run) ? inTypeOf(value, maximum) : value;
}

function coerceInRange(value: Value, range: Value, run: Run): Value {
  const [start, end] = endsOf(range, run);
  if (isAtMost(start, end, run)) return coerceIn(value, start, end, run);
  throw new JvmException('IllegalArgumentException', `Cannot coerce value to an empty range: ${run.text(range)}.`);
}

function extremeOf(which: 'max' | 'min', values: readonly Value[], run: Run): Value {
  const model = values.find((value) => typeof value !== 'number' && numberOf(value) !== undefined) ?? null;
  return (
    extreme(
      which,
      values.map((value) => inTypeOf(model, value)),
      run,
    ) ?? null
  );
}

export const comparisonDeclarations: readonly Declaration[] = [
  typeAlias('kotlin', 'Comparator', 'Comparator'),
  topLevel(
    PACKAGE,
    {
      'T maxOf(Comparable... values)': (values, run) => extremeOf('max', values, run),
      'T minOf(Comparable... values)': (values, run) => extremeOf('min', values, run),
      'T maxOf(T a, T b, Comparator comparator)': (a, b, comparator, run) =>
        greatest([a, b], orderOf(comparator, run)) ?? null,
      'T minOf(T a, T b, Comparator comparator)': (a, b, comparator, run) =>
        greatest([a, b], reversed(orderOf(comparator, run))) ?? null,
      'int compareValues(T a, T b)': (a, b, run) => withNulls('first', naturalOrder(run))(a, b),
      'int compareValuesBy(T a, T b, Function... selectors)': (a, b, selectors, run) =>
        orderOf(compareBy(selectors, run), run)(a, b),
      'Comparator compareBy(Function... selectors)': compareBy,
      'Comparator compareBy(Function comparatorOrSelector, Function selector)': (first, selector, run) =>
        first.implemented?.isA('Comparator') ? compareByWith(first, selector, run) : compareBy([first, selector], run),
      'Comparator compareByDescending(Function selector)': (selector, run) =>
        reverseOf(compareBy([selector], run), run),
      'Comparator naturalOrder()': (run) => comparatorOf(naturalOrder(run), run),
      'Comparator reverseOrder()': (run) => reverseOf(null, run),
      'Comparator nullsFirst(Comparator? comparator = null)': (comparator, run) =>
        comparatorOf(withNulls('first', orderOf(comparator, run)), run),
      'Comparator nullsLast(Comparator? comparator = null)': (comparator, run) =>
        comparatorOf(withNulls('last', orderOf(comparator, run)), run),
    },
    { pure: ['maxOf', 'minOf'] },
  ),
  extensions(PACKAGE, 'Comparator', {
    'Comparator then(Comparator comparator)': thenComparing,
    'Comparator thenComparator(Comparator comparison)': thenComparing,
    'Comparator thenDescending(Comparator comparator)': (self, next, run) =>
      thenComparing(self, reverseOf(next, run), run),
    'Comparator thenBy(Function selector)': (self, selector, run) =>
      thenComparing(self, compareBy([selector], run), run),
    'Comparator thenBy(Comparator comparator, Function selector)': (self, comparator, selector, run) =>
      thenComparing(self, compareByWith(comparator, selector, run), run),
    'Comparator thenByDescending(Function selector)': (self, selector, run) =>
      thenComparing(self, reverseOf(compareBy([selector], run), run), run),
  }),
  extensions(
    'kotlin.ranges',
    'Comparable',
    {
      'T coerceIn(Comparable? minimumValue, Comparable? maximumValue)': coerceIn,
      'T coerceIn(ClosedRange range)': coerceInRange,
      'T coerceAtLeast(Comparable minimumValue)': (value, minimum, run) => coerceIn(value, minimum, null, run),
      'T coerceAtMost(Comparable maximumValue)': (value, maximum, run) => coerceIn(value, null, maximum, run),
    },
    { pure: true },
  ),
];
