import { extensions, topLevel, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Unknown, type Callable, type Value } from '../../../interpreter/values';
import { existing } from '../../java/collections/collections-class';
import { asKind } from '../../java/collections/element-kind';
import { arrayListOf, each } from '../../java/collections/elements';
import { capacityFor, HashedMap, LinkedMap } from '../../java/collections/hash-map';
import { JvmMap, ReadOnlyMap, type MapEntry } from '../../java/collections/map';
import { withEntryKinds } from '../../java/collections/map-classes';
import type { Values } from '../../java/collections/pipeline';
import { SortedMap } from '../../java/collections/sorted-map';
import { Pair } from '../tuples';
import { hasElements } from './operators';
import { PACKAGE } from './sources';

/** An unknown pair is left out, which makes the run partial. */
export function putPairs(map: JvmMap, pairs: Values, run: Run): JvmMap {
  for (const pair of pairs) {
    if (pair instanceof Pair) map.put(pair.first, pair.second);
    else if (pair instanceof Unknown) run.reached(pair, 'branch');
  }
  return map;
}

/** The capacity that Kotlin asks for to hold this many elements. */
export function kotlinCapacityFor(count: number): number {
  return count < 3 ? count + 1 : capacityFor(count);
}

function mapOf(pairs: Values, run: Run): JvmMap {
  return putPairs(new LinkedMap(run), pairs, run);
}

/** For the call that makes the map, whose type arguments are the map's own. */
function filled(map: JvmMap, pairs: readonly Value[], run: Run): JvmMap {
  const side = (name: 'first' | 'second'): Value[] => pairs.map((pair) => (pair instanceof Pair ? pair[name] : pair));
  return putPairs(withEntryKinds(map, run, side('first'), side('second')), pairs, run);
}

function linkedMapWith(pairs: readonly Value[], run: Run): JvmMap {
  return filled(new LinkedMap(run), pairs, run);
}

function copyOf(map: JvmMap, run: Run): JvmMap {
  return new LinkedMap(run).putAll(map.entries());
}

function keeping(map: JvmMap, test: (entry: MapEntry) => boolean, run: Run): JvmMap {
  return new LinkedMap(run).putAll(map.entries().filter(test));
}

function putAll(map: JvmMap, added: Value, run: Run): JvmMap {
  if (added instanceof JvmMap) return map.putAll(added.entries());
  return putPairs(map, added instanceof Pair ? [added] : each(added, run), run);
}

function removeAll(map: JvmMap, keys: Value, run: Run): JvmMap {
  for (const key of hasElements(keys, run) ? each(keys, run) : [keys]) map.delete(key);
  return map;
}

const DEFAULTS = new WeakMap<JvmMap, Callable>();

function requiredValue(map: JvmMap, key: Value, run: Run): Value {
  if (map.find(key)) return map.get(key);
  return existing(DEFAULTS.get(map)?.call(key), `Key ${run.text(key)} is missing in the map.`);
}

function getOrPut(map: JvmMap, key: Value, fallback: Callable): Value {
  const present = map.get(key);
  if (present !== null) return present;
  const value = asKind(map.valueKind, fallback.call());
  map.put(key, value);
  return value;
}

function buildMap(builder: Callable, run: Run): JvmMap {
  const map = new LinkedMap(run);
  builder.callOn(map);
  return new ReadOnlyMap(map);
}

export const kotlinMapDeclarations: readonly Declaration[] = [
  topLevel(PACKAGE, {
    'Map emptyMap()': (run) => new ReadOnlyMap(new LinkedMap(run)),
    'Map mapOf(Object... pairs)': linkedMapWith,
    'Map mutableMapOf(Object... pairs)': linkedMapWith,
    'Map linkedMapOf(Object... pairs)': linkedMapWith,
    'Map hashMapOf(Object... pairs)': (pairs, run) =>
      filled(
        new HashedMap(run, 'java.util.HashMap', pairs.length === 0 ? 16 : kotlinCapacityFor(pairs.length)),
        pairs,
        run,
      ),
    'Map sortedMapOf(Pair... pairs)': (pairs, run) => putPairs(SortedMap.create(null, run), pairs, run),
    'Map sortedMapOf(Comparator comparator, Pair... pairs)': (comparator, pairs, run) =>
      putPairs(SortedMap.create(comparator, run), pairs, run),
    'Map buildMap(Function builderAction)': buildMap,
    'Map buildMap(int capacity, Function builderAction)': (_, builder, run) => buildMap(builder, run),
  }),
  extensions(PACKAGE, 'Map', {
    'boolean contains(K key)': (map, key) => map.find(key) !== undefined,
    'void set(K key, V value)': (map, key, value) => map.put(key, value),
    'V getValue(K key)': requiredValue,
    'V getValue(Object thisRef, KProperty property)': (map, _, property, run) => requiredValue(map, property.name, run),
    'void setValue(Object thisRef, KProperty property, V value)': (map, _, property, value) =>
      map.put(property.name, value),
    'V getOrElse(K key, Function defaultValue)': (map, key, fallback) =>
      map.get(key) ?? asKind(map.valueKind, fallback.call()),
    'V getOrPut(K key, Function defaultValue)': getOrPut,
    'Map withDefault(Function defaultValue)': (map, fallback) => {
      DEFAULTS.set(map, fallback);
      return map;
    },
    'Iterator iterator()': (map) => map.iterator(),
    'Map filter(Function predicate)': (map, predicate, run) =>
      keeping(map, (entry) => run.test(predicate.call(entry)), run),
    'Map filterNot(Function predicate)': (map, predicate, run) =>
      keeping(map, (entry) => !run.test(predicate.call(entry)), run),
    'Map filterKeys(Function predicate)': (map, predicate, run) =>
      keeping(map, ({ key }) => run.test(predicate.call(key)), run),
    'Map filterValues(Function predicate)': (map, predicate, run) =>
      keeping(map, ({ value }) => run.test(predicate.call(value)), run),
    'Map mapKeys(Function transform)': (map, transform, run) =>
      mapOf(
        map.entries().map((entry) => new Pair(transform.call(entry), entry.value)),
        run,
      ),
    'Map mapValues(Function transform)': (map, transform, run) =>
      mapOf(
        map.entries().map((entry) => new Pair(entry.key, transform.call(entry))),
        run,
      ),
    'Map toMap()': copyOf,
    'Map toMutableMap()': copyOf,
    'Map toSortedMap(Comparator? comparator = null)': (map, comparator, run) =>
      SortedMap.create(comparator, run).putAll(map.entries()),
    'List toList()': (map) => arrayListOf(map.entries().map(({ key, value }) => new Pair(key, value))),
    'void putAll(Iterable|Array|Sequence pairs)': putAll,
    'Map plus(Pair|Map|Iterable|Array|Sequence added)': (map, added, run) => putAll(copyOf(map, run), added, run),
    'void plusAssign(Pair|Map|Iterable|Array|Sequence added)': putAll,
    'Map minus(Object keys)': (map, keys, run) => removeAll(copyOf(map, run), keys, run),
    'void minusAssign(Object keys)': removeAll,
  }),
  extensions(PACKAGE, 'Map?', { 'Map orEmpty()': (map, run) => map ?? mapOf([], run) }),
  extensions(PACKAGE, 'Map.Entry', {
    'K component1()': (entry) => entry.key,
    'V component2()': (entry) => entry.value,
    'Pair toPair()': ({ key, value }) => new Pair(key, value),
  }),
];
