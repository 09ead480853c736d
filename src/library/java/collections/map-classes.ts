import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, type Unknown, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { isCalledFromKotlin } from '../lang/calling-language';
import { requireNonNull } from '../lang/object';
import { joinText } from '../lang/text-assembly';
import { applying, callFunctional } from '../util/functional';
import { asKind, elementKindFor } from './element-kind';
import { capacityFor, HashedMap, LinkedMap, NullRejectingMap } from './hash-map';
import { JvmMap, MapEntry, ReadOnlyMap } from './map';
import { byKey, comparatorOf, orderOf } from './ordering';
import { entrySetOf, KeySet, valuesOf } from './set';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    AbstractMap: JvmMap;
    HashMap: JvmMap;
    LinkedHashMap: JvmMap;
  }
}

export function asEntry(value: Value, run: Run): MapEntry {
  if (value instanceof MapEntry) return value;
  return new MapEntry(run.getProperty(value, 'key') ?? null, run.getProperty(value, 'value') ?? null);
}

/** A null result removes the key. */
function storeComputed(map: JvmMap, key: Value, value: Value): Value {
  if (value === null) map.delete(key);
  else map.putComputed(key, value);
  return value;
}

export function merge(map: JvmMap, key: Value, value: Value, combine: (old: Value, added: Value) => Value): Value {
  const old = map.get(key);
  return storeComputed(map, key, old === null ? value : combine(old, value));
}

function immutableMap(entries: readonly MapEntry[], run: Run): JvmMap {
  const map = new LinkedMap(run);
  for (const { key, value } of entries) {
    if (map.put(requireNonNull(key), requireNonNull(value)) === null) continue;
    throw new JvmException('IllegalArgumentException', `duplicate key: ${run.text(key)}`);
  }
  return new ReadOnlyMap(map);
}

function pairUp(keysAndValues: readonly Value[]): MapEntry[] {
  const count = keysAndValues.length >> 1;
  return Array.from(
    { length: count },
    (_, index) => new MapEntry(keysAndValues[2 * index], keysAndValues[2 * index + 1]),
  );
}

/** Kotlin has a forEach of its own, whose lambda takes the entry whole. */
function forEach(map: JvmMap, action: Value, run: Run): void {
  const takesEntry = isCalledFromKotlin(run) && action instanceof Callable && action.parameterCount !== 2;
  for (const entry of map) callFunctional(action, 'accept', takesEntry ? [entry] : [entry.key, entry.value], run);
}

function entryHash({ key, value }: MapEntry, run: Run): number {
  return run.hash(key) ^ run.hash(value);
}

function holds(map: JvmMap, key: Value, value: Value, run: Run): boolean {
  const entry = map.find(key);
  return entry !== undefined && run.equal(entry.value, value);
}

function mapText(map: JvmMap, run: Run): string | Unknown {
  const shown = map.entries().map((entry) => (entry.value === map ? new MapEntry(entry.key, '(this Map)') : entry));
  return joinText(shown, ['{', ', ', '}'], run);
}

function entryComparator(side: 'key' | 'value', comparator: Value, run: Run): Value {
  return comparatorOf(
    byKey((entry) => asEntry(entry, run)[side], orderOf(comparator, run)),
    run,
  );
}

/** Tells a new map the kinds of the keys and values that it is about to get. */
export function withEntryKinds(
  map: JvmMap,
  run: Run,
  keys: readonly Value[] = [],
  values: readonly Value[] = [],
): JvmMap {
  map.keyKind = elementKindFor(keys, run);
  map.valueKind = elementKindFor(values, run, 1);
  return map;
}

function hashedClass(packageName: string, key: string, Host: typeof HashedMap = HashedMap): Declaration {
  const javaClass = `${packageName}.${key}`;
  const copy = (source: JvmMap, run: Run): JvmMap =>
    new Host(run, javaClass, source.size === 0 ? 16 : capacityFor(source.size)).putAll(source.entries());
  return libraryClass(
    packageName,
    key,
    { extends: 'AbstractMap' },
    {
      'new(int initialCapacity = 16, float loadFactor = 0.75)': (capacity, _, run) =>
        withEntryKinds(new Host(run, javaClass, capacity), run),
      'new(Map source)': copy,
    },
  );
}

export const mapDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Map',
    { isInterface: true, needsHost: true },
    {
      'static Map of(Object... keysAndValues)': (values, run) => immutableMap(pairUp(values), run),
      'static Map ofEntries(Map.Entry... entries)': immutableMap,
      'static Map copyOf(Map source)': (source, run) => immutableMap(source.entries(), run),
      'static Map.Entry entry(K key, V value)': (key, value) => new MapEntry(key, value),
      'int size()': (map) => map.size,
      'int size': (map) => map.size,
      'boolean isEmpty()': (map) => map.size === 0,
      'boolean containsKey(Object key)': (map, key) => map.find(key) !== undefined,
      'boolean containsValue(Object value)': (map, value, run) => valuesOf(map).contains(value, run),
      'V get(Object key)': (map, key) => map.get(key),
      'V getOrDefault(Object key, V defaultValue)': (map, key, fallback) =>
        map.find(key) ? map.get(key) : asKind(map.valueKind, fallback),
      'V put(K key, V value)': (map, key, value) => map.put(key, value),
      'V putIfAbsent(K key, V value)': (map, key, value) => map.get(key) ?? map.put(key, value),
      'void putAll(Map source)': (map, source) => map.putAll(source.entries()),
      'V remove(Object key)': (map, key) => map.delete(key)?.value ?? null,
      'boolean remove(Object key, Object value)': (map, key, value, run) =>
        holds(map, key, value, run) && map.delete(key) !== undefined,
      'V replace(K key, V value)': (map, key, value) => (map.find(key) ? map.put(key, value) : null),
      'void replaceAll(BiFunction function)': (map, mapper, run) => {
        for (const { key, value } of map) map.put(key, applying(mapper, run)(key, value));
      },
      'void clear()': (map) => map.clear(),
      'V computeIfAbsent(K key, JavaFunction mapper)': (map, key, mapper, run) =>
        map.get(key) ?? storeComputed(map, key, applying(mapper, run)(key)),
      'V computeIfPresent(K key, BiFunction remapper)': (map, key, remapper, run) =>
        map.get(key) === null ? null : storeComputed(map, key, applying(remapper, run)(key, map.get(key))),
      'V compute(K key, BiFunction remapper)': (map, key, remapper, run) =>
        storeComputed(map, key, applying(remapper, run)(key, map.get(key))),
      'V merge(K key, V value, BiFunction remapper)': (map, key, value, remapper, run) =>
        merge(map, key, value, applying(remapper, run)),
      'void forEach(BiConsumer action)': forEach,
      'Set keySet()': (map) => new KeySet(map),
      'Set keys': (map) => new KeySet(map),
      'Collection values()': valuesOf,
      'Collection values': valuesOf,
      'Set entrySet()': entrySetOf,
      'Set entries': entrySetOf,
    },
  ),
  libraryClass(
    'java.util',
    'Map.Entry',
    { isInterface: true, needsHost: ['getKey', 'getValue', 'setValue'] },
    {
      'K getKey()': (entry) => entry.key,
      'V getValue()': (entry) => entry.value,
      'V setValue(V value)': (entry, value) => {
        const previous = entry.value;
        entry.value = value;
        return previous;
      },
      'boolean equals(Object other)': (entry, other, run) =>
        other instanceof MapEntry && run.equal(entry.key, other.key) && run.equal(entry.value, other.value),
      'int hashCode()': entryHash,
      'String toString()': ({ key, value }, run) => joinText([key, value], ['', '=', ''], run),
      'static Comparator comparingByKey(Comparator? comparator = null)': (comparator, run) =>
        entryComparator('key', comparator, run),
      'static Comparator comparingByValue(Comparator? comparator = null)': (comparator, run) =>
        entryComparator('value', comparator, run),
    },
  ),
  libraryClass(
    'java.util',
    'AbstractMap',
    { implements: ['Map'] },
    {
      'boolean equals(Object other)': (map, other, run) => {
        const host = run.hostOf(other);
        return (
          host instanceof JvmMap &&
          host.size === map.size &&
          map.entries().every(({ key, value }) => holds(host, key, value, run))
        );
      },
      'int hashCode()': (map, run) => map.entries().reduce((sum, entry) => (sum + entryHash(entry, run)) | 0, 0),
      'String toString()': mapText,
    },
  ),
  libraryClass(
    'java.util',
    'AbstractMap.SimpleEntry',
    { implements: ['Map.Entry'] },
    {
      'new(K key, V value)': (key, value) => new MapEntry(key, value, 'java.util.AbstractMap.SimpleEntry'),
    },
  ),
  hashedClass('java.util', 'HashMap'),
  hashedClass('java.util', 'WeakHashMap'),
  hashedClass('java.util', 'Hashtable', NullRejectingMap),
  hashedClass('java.util.concurrent', 'ConcurrentHashMap', NullRejectingMap),
  libraryClass(
    'java.util',
    'LinkedHashMap',
    { extends: 'HashMap' },
    {
      'new(int initialCapacity = 16, float loadFactor = 0.75, boolean accessOrder = false)': (
        _capacity,
        _load,
        accessOrder,
        run,
      ) => withEntryKinds(new LinkedMap(run, accessOrder), run),
      'new(Map source)': (source, run) => new LinkedMap(run).putAll(source.entries()),
      'boolean removeEldestEntry(Map.Entry eldest)': () => false,
    },
  ),
];
