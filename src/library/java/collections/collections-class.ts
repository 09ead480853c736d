import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Value } from '../../../interpreter/values';
import { floorMod } from '../../../jvm/arithmetic';
import { JvmException } from '../../../jvm/exception';
import { shuffle } from '../../../jvm/random';
import { UNSEEDED } from '../util/random';
import { membershipIn } from './collection-classes';
import { reverseOf } from './comparator-class';
import { generate, itemsOf } from './elements';
import { linkedMapOf } from './hash-map';
import { noSuchElement, PullIterator } from './iterator';
import { sortList } from './list-classes';
import { immutableList, ReadOnlyList } from './list-views';
import { ReadOnlyMap } from './map';
import { binarySearch, greatest, orderOf, reversed } from './ordering';
import { JvmSet, linkedSetOf } from './set';
import { readOnlySet } from './set-classes';

export function existing(value: Value | undefined, message: string | null = null): Value {
  if (value === undefined) throw noSuchElement(message);
  return value;
}

export const collectionsDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Collections',
    {},
    {
      'static List EMPTY_LIST': () => immutableList([]),
      'static List emptyList()': () => immutableList([]),
      'static Set emptySet()': (run) => readOnlySet(linkedSetOf([], run), run),
      'static Map emptyMap()': (run) => new ReadOnlyMap(linkedMapOf([], run)),
      'static Iterator emptyIterator()': () => new PullIterator([]),
      'static List singletonList(T element)': (element) => immutableList([element]),
      'static Set singleton(T element)': (element, run) => readOnlySet(linkedSetOf([element], run), run),
      'static Map singletonMap(K key, V value)': (key, value, run) => new ReadOnlyMap(linkedMapOf([[key, value]], run)),
      'static List nCopies(int count, T element)': (count, element, run) => {
        if (count < 0) throw new JvmException('IllegalArgumentException', `List length = ${count}`);
        return immutableList(generate(count, () => element, run));
      },
      'static List unmodifiableList(List list)': (list) => new ReadOnlyList(list),
      'static Set unmodifiableSet(Set set)': readOnlySet,
      'static Map unmodifiableMap(Map map)': (map) => new ReadOnlyMap(map),
      'static Collection unmodifiableCollection(Collection collection)': (collection) =>
        immutableList(collection.toArray()),
      'static List synchronizedList(List list)': (list) => list,
      'static Set synchronizedSet(Set set)': (set) => set,
      'static Map synchronizedMap(Map map)': (map) => map,
      'static Collection synchronizedCollection(Collection collection)': (collection) => collection,
      'static Set newSetFromMap(Map map)': (map) => new JvmSet(map),
      'static boolean addAll(Collection collection, T... elements)': (collection, elements) =>
        collection.addAll(elements),
      'static void sort(List list, Comparator? comparator = null)': (list, comparator, run) =>
        sortList(list, orderOf(comparator, run)),
      'static void reverse(List list)': (list) => list.rearrange(list.toArray().reverse()),
      'static void shuffle(List list, Random random = _)': (list, random, run) =>
        list.rearrange(shuffle(list.toArray(), random ?? run.state(UNSEEDED))),
      'static void swap(List list, int i, int j)': (list, i, j) => list.set(i, list.set(j, list.get(i))),
      'static void fill(List list, T element)': (list, element) => list.rearrange(list.toArray().fill(element)),
      'static void rotate(List list, int distance)': (list, distance) => {
        const items = list.toArray();
        list.rearrange(items.map((_, index) => items[floorMod(index - distance, items.length)]));
      },
      'static void copy(List destination, List source)': (destination, source) => {
        if (source.size > destination.size)
          throw new JvmException('IndexOutOfBoundsException', 'Source does not fit in dest');
        destination.rearrange(source.toArray());
      },
      'static T max(Iterable elements, Comparator? comparator = null)': (elements, comparator, run) =>
        existing(greatest(itemsOf(elements, run), orderOf(comparator, run))),
      'static T min(Iterable elements, Comparator? comparator = null)': (elements, comparator, run) =>
        existing(greatest(itemsOf(elements, run), reversed(orderOf(comparator, run)))),
      'static int frequency(Iterable elements, Object element)': (elements, element, run) =>
        itemsOf(elements, run).filter((candidate) => run.equal(element, candidate)).length,
      'static boolean disjoint(Iterable a, Iterable b)': (a, b, run) => !itemsOf(a, run).some(membershipIn(b, run)),
      'static int binarySearch(List list, T key, Comparator? comparator = null)': (list, key, comparator, run) =>
        binarySearch(0, list.size, (index) => orderOf(comparator, run)(list.at(index), key)),
      'static Comparator reverseOrder(Comparator? comparator = null)': reverseOf,
    },
  ),
];
