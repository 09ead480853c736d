import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { HashedMap, linkedMapOf } from '../collections/hash-map';
import { GrowableList } from '../collections/list';
import { immutableList } from '../collections/list-views';
import { JvmMap } from '../collections/map';
import { merge } from '../collections/map-classes';
import { greatest, orderOf, reversed } from '../collections/ordering';
import { hashSetOf } from '../collections/set-classes';
import { compensatedAverage, compensatedSum, sum } from '../collections/totals';
import { joinText } from '../lang/text-assembly';
import { applying, passes } from '../util/functional';
import { Optional } from '../util/optional';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Collector: Collector;
  }
}

class Collector {
  constructor(readonly gather: (items: Value[]) => Value) {}
}

const TO_LIST = new Collector((items) => new GrowableList(items));

function newMap(factory: Callable | undefined, run: Run): JvmMap {
  const made = factory && run.hostOf(factory.call());
  return made instanceof JvmMap ? made : new HashedMap(run);
}

function groupingBy(classifier: Value, factory: Callable | undefined, downstream: Collector, run: Run): Collector {
  return new Collector((items) => {
    const groups = newMap(factory, run);
    for (const item of items) {
      const key = applying(classifier, run)(item);
      const group = groups.get(key);
      if (group instanceof GrowableList) group.add(item);
      else groups.putComputed(key, new GrowableList([item]));
    }
    for (const entry of groups)
      if (entry.value instanceof GrowableList) entry.value = downstream.gather(entry.value.toArray());
    return groups;
  });
}

function toMap(
  keyMapper: Value,
  valueMapper: Value,
  merger: Value | undefined,
  factory: Callable | undefined,
  run: Run,
): Collector {
  return new Collector((items) => {
    const map = newMap(factory, run);
    for (const item of items) {
      const [key, value] = [applying(keyMapper, run)(item), applying(valueMapper, run)(item)];
      if (merger !== undefined) merge(map, key, value, applying(merger, run));
      else rejectDuplicate(key, map.put(key, value), value, run);
    }
    return map;
  });
}

function rejectDuplicate(key: Value, old: Value, added: Value, run: Run): void {
  if (old === null) return;
  const message = `Duplicate key ${run.text(key)} (attempted merging values ${run.text(old)} and ${run.text(added)})`;
  throw new JvmException('IllegalStateException', message);
}

function overMapped(gather: (items: Value[]) => Value): (mapper: Value, run: Run) => Collector {
  return (mapper, run) => new Collector((items) => gather(items.map((item) => applying(mapper, run)(item))));
}

const averaging = overMapped((values) => compensatedAverage(values.length === 0 ? [0] : values));

export const collectorDeclarations: readonly Declaration[] = [
  libraryClass('java.util.stream', 'Collector', { host: Collector, isInterface: true }, {}),
  libraryClass(
    'java.util.stream',
    'Collectors',
    {},
    {
      'static Collector toList()': () => TO_LIST,
      'static Collector toUnmodifiableList()': () => new Collector(immutableList),
      'static Collector toSet()': (run) => new Collector((items) => hashSetOf(items, 16, run)),
      'static Collector toCollection(Function factory)': (factory, run) =>
        new Collector((items) => {
          const collection = factory.call();
          run.invoke(collection, 'addAll', [new GrowableList(items)]);
          return collection;
        }),
      'static Collector toMap(JavaFunction keyMapper, JavaFunction valueMapper, BiFunction merger = _, Function factory = _)':
        toMap,
      'static Collector joining(CharSequence delimiter = "", CharSequence prefix = "", CharSequence suffix = "")': (
        delimiter,
        prefix,
        suffix,
        run,
      ) => new Collector((items) => joinText(items, [prefix, delimiter, suffix], run)),
      'static Collector counting()': () => new Collector((items) => BigInt(items.length)),
      'static Collector summingInt(JavaFunction mapper)': overMapped(sum),
      'static Collector summingLong(JavaFunction mapper)': overMapped((values) => sum(values, 0n)),
      'static Collector summingDouble(JavaFunction mapper)': overMapped(compensatedSum),
      'static Collector averagingInt(JavaFunction mapper)': averaging,
      'static Collector averagingLong(JavaFunction mapper)': averaging,
      'static Collector averagingDouble(JavaFunction mapper)': averaging,
      'static Collector maxBy(Comparator comparator)': (comparator, run) =>
        new Collector((items) => new Optional(greatest(items, orderOf(comparator, run)) ?? null)),
      'static Collector minBy(Comparator comparator)': (comparator, run) =>
        new Collector((items) => new Optional(greatest(items, reversed(orderOf(comparator, run))) ?? null)),
      'static Collector mapping(JavaFunction mapper, Collector downstream)': (mapper, downstream, run) =>
        overMapped(downstream.gather)(mapper, run),
      'static Collector collectingAndThen(Collector downstream, JavaFunction finisher)': (downstream, finisher, run) =>
        new Collector((items) => applying(finisher, run)(downstream.gather(items))),
      'static Collector groupingBy(JavaFunction classifier, Collector downstream = _)': (classifier, downstream, run) =>
        groupingBy(classifier, undefined, downstream ?? TO_LIST, run),
      'static Collector groupingBy(JavaFunction classifier, Function factory, Collector downstream)': groupingBy,
      'static Collector partitioningBy(Predicate predicate, Collector downstream = _)': (
        predicate,
        downstream = TO_LIST,
        run,
      ) =>
        new Collector((items) => {
          const outcomes = items.map((item) => passes(predicate, item, run));
          const part = (outcome: boolean): Value =>
            downstream.gather(items.filter((_, index) => outcomes[index] === outcome));
          return linkedMapOf(
            [
              [false, part(false)],
              [true, part(true)],
            ],
            run,
          );
        }),
    },
  ),
];
