import { extensions, libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { each } from '../../java/collections/elements';
import { linkedMapOf } from '../../java/collections/hash-map';
import { GrowableList } from '../../java/collections/list';
import type { JvmMap } from '../../java/collections/map';
import { mapped } from '../../java/collections/pipeline';
import { Pair } from '../tuples';
import { putPairs } from './maps';
import { ANY_SOURCE, calling, PACKAGE } from './sources';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Grouping: Grouping;
  }
}

class Grouping {
  constructor(
    readonly source: Value,
    readonly keySelector: Callable,
  ) {}

  /** `combine` gets undefined as the total for the first element of each group. */
  aggregate(combine: (key: Value, total: Value | undefined, element: Value) => Value, run: Run): JvmMap {
    const totals = linkedMapOf([], run);
    for (const element of each(this.source, run)) {
      const key = this.keySelector.call(element);
      totals.put(key, combine(key, totals.find(key)?.value, element));
    }
    return totals;
  }
}

function associate(
  source: Value,
  pairFor: (element: Value) => Value,
  run: Run,
  destination = linkedMapOf([], run),
): JvmMap {
  return putPairs(destination, mapped(each(source, run), pairFor), run);
}

function keyed(keySelector: Callable, valueTransform: Callable | undefined): (element: Value) => Pair {
  return (element) => new Pair(keySelector.call(element), valueTransform ? valueTransform.call(element) : element);
}

function groupBy(source: Value, keySelector: Callable, valueTransform: Callable | undefined, run: Run): JvmMap {
  return new Grouping(source, keySelector).aggregate((_, total, element) => {
    const group = total instanceof GrowableList ? total : new GrowableList();
    group.add(valueTransform ? valueTransform.call(element) : element);
    return group;
  }, run);
}

export const groupingDeclarations: readonly Declaration[] = [
  extensions(PACKAGE, ANY_SOURCE, {
    'Map associate(Function transform)': (source, transform, run) => associate(source, calling(transform), run),
    'Map associateTo(Map destination, Function transform)': (source, destination, transform, run) =>
      associate(source, calling(transform), run, destination),
    // A trailing lambda goes to the last parameter, so that one cannot be left to a default.
    'Map associateBy(Function keySelector)': (source, key, run) => associate(source, keyed(key, undefined), run),
    'Map associateByTo(Map destination, Function keySelector)': (source, destination, key, run) =>
      associate(source, keyed(key, undefined), run, destination),
    'Map associateBy(Function keySelector, Function valueTransform)': (source, keySelector, valueTransform, run) =>
      associate(source, keyed(keySelector, valueTransform), run),
    'Map associateByTo(Map destination, Function keySelector, Function valueTransform)': (
      source,
      destination,
      key,
      value,
      run,
    ) => associate(source, keyed(key, value), run, destination),
    'Map associateWith(Function valueSelector)': (source, selector, run) =>
      associate(source, (key) => new Pair(key, selector.call(key)), run),
    'Map toMap(Map destination = _)': (source, destination, run) => associate(source, (pair) => pair, run, destination),
    'Map groupBy(Function keySelector)': (source, key, run) => groupBy(source, key, undefined, run),
    'Map groupBy(Function keySelector, Function valueTransform)': groupBy,
    'Grouping groupingBy(Function keySelector)': (source, keySelector) => new Grouping(source, keySelector),
  }),
  libraryClass(
    PACKAGE,
    'Grouping',
    { host: Grouping },
    {
      'Map eachCount()': (grouping, run) => grouping.aggregate((_, count = 0) => Number(count) + 1, run),
      'Map fold(R initialValue, Function operation)': (grouping, initial, operation, run) =>
        grouping.aggregate((_, total = initial, element) => operation.call(total, element), run),
      'Map reduce(Function operation)': (grouping, operation, run) =>
        grouping.aggregate(
          (key, total, element) => (total === undefined ? element : operation.call(key, total, element)),
          run,
        ),
    },
  ),
];
