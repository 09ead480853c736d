import { extensions, libraryClass, topLevel, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { asKind, elementKindFor, withElementKind } from '../../java/collections/element-kind';
import { each, generate, itemsOf } from '../../java/collections/elements';
import { GrowableList } from '../../java/collections/list';
import { listOf, ReadOnlyList } from '../../java/collections/list-views';
import { type JvmSet, linkedSetOf } from '../../java/collections/set';
import { hashSetOf, readOnlySet } from '../../java/collections/set-classes';
import { sortedSetOf } from '../../java/collections/sorted-classes';
import { kotlinCapacityFor } from './maps';
import { addedTo, ANY_SOURCE, ANY_SOURCE_OR_MAP, PACKAGE } from './sources';

const ALIASES = {
  Iterable: 'Iterable',
  MutableIterable: 'Iterable',
  Iterator: 'Iterator',
  MutableIterator: 'Iterator',
  ListIterator: 'ListIterator',
  MutableListIterator: 'ListIterator',
  Collection: 'Collection',
  MutableCollection: 'Collection',
  List: 'List',
  MutableList: 'List',
  Set: 'Set',
  MutableSet: 'Set',
  Map: 'Map',
  MutableMap: 'Map',
  'MutableMap.MutableEntry': 'Map.Entry',
  ArrayList: 'ArrayList',
  HashMap: 'HashMap',
  HashSet: 'HashSet',
  LinkedHashMap: 'LinkedHashMap',
  LinkedHashSet: 'LinkedHashSet',
};

const DEQUE_CLASS = 'kotlin.collections.ArrayDeque';

function listOfSize(size: number, init: Callable, run: Run): GrowableList {
  if (size < 0) throw new JvmException('IllegalArgumentException', `Illegal Capacity: ${size}`);
  const kind = elementKindFor([], run);
  const list = new GrowableList(generate(size, (index) => asKind(kind, init.call(index)), run));
  list.elementKind = kind;
  return list;
}

function built<T extends Value>(collection: T, builder: Callable): T {
  builder.callOn(collection);
  return collection;
}

function setFrom(source: Value, run: Run): Value {
  return linkedSetOf(each(source, run), run);
}

function hashSetFrom(items: readonly Value[], run: Run): JvmSet {
  return hashSetOf(items, items.length === 0 ? 16 : kotlinCapacityFor(items.length), run);
}

function growableListOf(elements: Value[], run: Run): GrowableList {
  return withElementKind(elements, run, (items) => new GrowableList(items));
}

function setOf(elements: Value[], run: Run): Value {
  return withElementKind(elements, run, (items) => linkedSetOf(items, run));
}

function withoutNulls(elements: readonly Value[]): Value[] {
  return elements.filter((element) => element !== null);
}

export const builderDeclarations: readonly Declaration[] = [
  ...Object.entries(ALIASES).map(([name, key]) => typeAlias(PACKAGE, name, key)),
  libraryClass(
    PACKAGE,
    'KotlinArrayDeque',
    { name: 'ArrayDeque', extends: 'AbstractList' },
    {
      'new(int initialCapacity = 0)': () => new GrowableList([], DEQUE_CLASS),
      'new(Iterable elements)': (elements, run) => new GrowableList(itemsOf(elements, run), DEQUE_CLASS),
    },
  ),
  topLevel(PACKAGE, {
    'List emptyList()': (run) => withElementKind([], run, listOf),
    'List listOf(T... elements)': (elements, run) => withElementKind(elements, run, listOf),
    'List listOfNotNull(T... elements)': (elements) => new GrowableList(withoutNulls(elements)),
    'List mutableListOf(T... elements)': growableListOf,
    'ArrayList arrayListOf(T... elements)': growableListOf,
    'List List(int size, Function init)': listOfSize,
    'List MutableList(int size, Function init)': listOfSize,
    'List buildList(Function builderAction)': (builder) => new ReadOnlyList(built(new GrowableList(), builder)),
    'List buildList(int capacity, Function builderAction)': (_, builder) =>
      new ReadOnlyList(built(new GrowableList(), builder)),
    'Set emptySet()': (run) => readOnlySet(linkedSetOf([], run), run),
    'Set setOf(T... elements)': setOf,
    'Set setOfNotNull(T... elements)': (elements, run) => linkedSetOf(withoutNulls(elements), run),
    'Set mutableSetOf(T... elements)': setOf,
    'Set linkedSetOf(T... elements)': setOf,
    'Set hashSetOf(T... elements)': (elements, run) =>
      withElementKind(elements, run, (items) => hashSetFrom(items, run)),
    'Set sortedSetOf(T... elements)': (elements, run) => sortedSetOf(elements, null, run),
    'Set buildSet(Function builderAction)': (builder, run) => readOnlySet(built(linkedSetOf([], run), builder), run),
  }),
  extensions(PACKAGE, ANY_SOURCE, {
    'List toList()': (source, run) => new GrowableList(itemsOf(source, run)),
    'List toMutableList()': (source, run) => new GrowableList(itemsOf(source, run)),
    'Set toSet()': setFrom,
    'Set toMutableSet()': setFrom,
    'Set toHashSet()': (source, run) => hashSetFrom(itemsOf(source, run), run),
    'Set toSortedSet(Comparator? comparator = null)': (source, comparator, run) =>
      sortedSetOf(each(source, run), comparator, run),
    'C toCollection(C destination)': (source, destination, run) => addedTo(destination, each(source, run), run),
  }),
  extensions(PACKAGE, ANY_SOURCE_OR_MAP, {
    'Iterable asIterable()': (source, run) => new GrowableList(itemsOf(source, run)),
  }),
  extensions(PACKAGE, 'List?', { 'List orEmpty()': (list) => list ?? listOf([]) }),
  extensions(PACKAGE, 'Collection?', { 'Collection orEmpty()': (collection) => collection ?? listOf([]) }),
  extensions(PACKAGE, 'Array', { 'Array orEmpty()': (array) => array }),
];
