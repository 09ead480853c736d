import { libraryClass, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { EnumConstant, type Value } from '../../../interpreter/values';
import { reverseOf } from './comparator-class';
import { itemsOf } from './elements';
import { noSuchElement, PullIterator } from './iterator';
import type { JvmMap, MapEntry } from './map';
import { JvmSet, KeySet } from './set';
import { SortedMap, type Bound } from './sorted-map';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    TreeMap: SortedMap;
    TreeSet: KeySet<SortedMap>;
  }
}

function keyOrNull(entry: MapEntry | undefined): Value {
  return entry ? entry.key : null;
}

function requiredKey(entry: MapEntry | undefined): Value {
  if (!entry) throw noSuchElement();
  return entry.key;
}

function poll(map: SortedMap, entry: MapEntry | undefined): MapEntry | undefined {
  return entry && map.delete(entry.key);
}

function bound(key: Value, isInclusive: boolean): Bound {
  return { key, isInclusive };
}

/** A copy, where the JVM gives a view. */
function descending(map: SortedMap, run: Run): SortedMap {
  return SortedMap.create(reverseOf(map.comparator, run), run).putAll(map.entries());
}

function comparatorKeptFrom(source: Value): Value {
  const map = source instanceof KeySet ? source.map : source;
  return map instanceof SortedMap ? map.comparator : null;
}

function treeSet(map: SortedMap): JvmSet<SortedMap> {
  return new JvmSet(map, 'java.util.TreeSet');
}

export function sortedSetOf(elements: Iterable<Value>, comparator: Value, run: Run): JvmSet<SortedMap> {
  return treeSet(SortedMap.create(comparator, run)).including(elements);
}

function enumSet(constants: Iterable<Value>, run: Run): JvmSet {
  return new JvmSet(SortedMap.create(null, run), 'java.util.EnumSet').including(constants);
}

function enumMap(run: Run): JvmMap {
  return SortedMap.create(null, run, 'java.util.EnumMap');
}

function constantsBeside(constant: EnumConstant, run: Run): readonly Value[] {
  const type = run.classOf(run.valueOf(constant) ?? constant);
  // A constant with a body has a class of its own.
  return run.constantsOf(type.constantNames ? type : (type.superclass ?? type));
}

export const sortedDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'TreeMap',
    { extends: 'AbstractMap' },
    {
      'new(Comparator? comparator = null)': (comparator, run) => SortedMap.create(comparator, run),
      'new(Map source)': (source, run) => SortedMap.create(comparatorKeptFrom(source), run).putAll(source.entries()),
      'Object comparator()': (map) => map.comparator,
      'K firstKey()': (map) => requiredKey(map.first()),
      'K lastKey()': (map) => requiredKey(map.last()),
      'K floorKey(K key)': (map, key) => keyOrNull(map.below(key, true)),
      'K lowerKey(K key)': (map, key) => keyOrNull(map.below(key, false)),
      'K ceilingKey(K key)': (map, key) => keyOrNull(map.above(key, true)),
      'K higherKey(K key)': (map, key) => keyOrNull(map.above(key, false)),
      'Map.Entry? firstEntry()': (map) => map.first() ?? null,
      'Map.Entry? lastEntry()': (map) => map.last() ?? null,
      'Map.Entry? floorEntry(K key)': (map, key) => map.below(key, true) ?? null,
      'Map.Entry? lowerEntry(K key)': (map, key) => map.below(key, false) ?? null,
      'Map.Entry? ceilingEntry(K key)': (map, key) => map.above(key, true) ?? null,
      'Map.Entry? higherEntry(K key)': (map, key) => map.above(key, false) ?? null,
      'Map.Entry? pollFirstEntry()': (map) => poll(map, map.first()) ?? null,
      'Map.Entry? pollLastEntry()': (map) => poll(map, map.last()) ?? null,
      'TreeMap headMap(K toKey, boolean inclusive = false)': (map, to, inclusive) =>
        map.between(undefined, bound(to, inclusive)),
      'TreeMap tailMap(K fromKey, boolean inclusive = true)': (map, from, inclusive) =>
        map.between(bound(from, inclusive), undefined),
      'TreeMap subMap(K fromKey, K toKey)': (map, from, to) => map.between(bound(from, true), bound(to, false)),
      'TreeMap subMap(K fromKey, boolean fromInclusive, K toKey, boolean toInclusive)': (
        map,
        from,
        hasFrom,
        to,
        hasTo,
      ) => map.between(bound(from, hasFrom), bound(to, hasTo)),
      'TreeMap descendingMap()': descending,
      'TreeSet navigableKeySet()': (map) => new KeySet(map, 'java.util.TreeSet'),
      'TreeSet descendingKeySet()': (map, run) => treeSet(descending(map, run)),
    },
  ),
  libraryClass(
    'java.util',
    'TreeSet',
    { extends: 'AbstractSet' },
    {
      'new(Comparator? comparator = null)': (comparator, run) => sortedSetOf([], comparator, run),
      'new(Iterable elements)': (source, run) => sortedSetOf(itemsOf(source, run), comparatorKeptFrom(source), run),
      'Object comparator()': ({ map }) => map.comparator,
      'E first()': ({ map }) => requiredKey(map.first()),
      'E last()': ({ map }) => requiredKey(map.last()),
      'E floor(E element)': ({ map }, element) => keyOrNull(map.below(element, true)),
      'E lower(E element)': ({ map }, element) => keyOrNull(map.below(element, false)),
      'E ceiling(E element)': ({ map }, element) => keyOrNull(map.above(element, true)),
      'E higher(E element)': ({ map }, element) => keyOrNull(map.above(element, false)),
      'E pollFirst()': ({ map }) => keyOrNull(poll(map, map.first())),
      'E pollLast()': ({ map }) => keyOrNull(poll(map, map.last())),
      'TreeSet headSet(E to, boolean inclusive = false)': ({ map }, to, inclusive) =>
        treeSet(map.between(undefined, bound(to, inclusive))),
      'TreeSet tailSet(E from, boolean inclusive = true)': ({ map }, from, inclusive) =>
        treeSet(map.between(bound(from, inclusive), undefined)),
      'TreeSet subSet(E from, E to)': ({ map }, from, to) => treeSet(map.between(bound(from, true), bound(to, false))),
      'TreeSet subSet(E from, boolean fromInclusive, E to, boolean toInclusive)': ({ map }, from, hasFrom, to, hasTo) =>
        treeSet(map.between(bound(from, hasFrom), bound(to, hasTo))),
      'TreeSet descendingSet()': ({ map }, run) => treeSet(descending(map, run)),
      'Iterator descendingIterator()': (set) => new PullIterator(set.toArray().reverse()),
    },
  ),
  typeAlias('java.util', 'SortedMap', 'TreeMap'),
  typeAlias('java.util', 'NavigableMap', 'TreeMap'),
  typeAlias('java.util', 'SortedSet', 'TreeSet'),
  typeAlias('java.util', 'NavigableSet', 'TreeSet'),
  libraryClass(
    'java.util',
    'EnumMap',
    { extends: 'AbstractMap' },
    {
      'new(Class keyType)': (_, run) => enumMap(run),
      'new(Map source)': (source, run) => enumMap(run).putAll(source.entries()),
    },
  ),
  libraryClass(
    'java.util',
    'EnumSet',
    { extends: 'AbstractSet' },
    {
      'static EnumSet noneOf(Class elementType)': (_, run) => enumSet([], run),
      'static EnumSet allOf(Class elementType)': ({ type }, run) => enumSet(run.constantsOf(type), run),
      'static EnumSet of(E... elements)': enumSet,
      'static EnumSet copyOf(Iterable elements)': (elements, run) => enumSet(itemsOf(elements, run), run),
      'static EnumSet range(Enum from, Enum to)': (from, to, run) =>
        enumSet(constantsBeside(from, run).slice(from.ordinal, to.ordinal + 1), run),
      'static EnumSet complementOf(Iterable others)': (others, run) => {
        const excluded = itemsOf(others, run);
        const sample = run.hostOf(excluded.at(0) ?? null);
        if (!(sample instanceof EnumConstant))
          return run.unknown('The complement of an empty EnumSet is not supported');
        return enumSet(
          constantsBeside(sample, run).filter((constant) => !excluded.includes(constant)),
          run,
        );
      },
    },
  ),
];
