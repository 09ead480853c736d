import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { isCalledFromKotlin } from '../lang/calling-language';
import { requireNonNull } from '../lang/object';
import { applying } from '../util/functional';
import { withElementKind } from './element-kind';
import { equalInOrder, itemsOf, orderedHash } from './elements';
import { noSuchElement } from './iterator';
import { GrowableList, JvmList, ListCursor, NullRejectingList } from './list';
import { immutableList, SubList } from './list-views';
import { orderOf, type Order } from './ordering';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Vector: JvmList;
    Stack: JvmList;
    CopyOnWriteArrayList: JvmList;
  }
}

export function sortList(list: JvmList, order: Order): void {
  list.rearrange(list.toArray().sort(order));
}

/** The index of the first or last element, which must exist. */
export function endIndex(list: JvmList, end: 'first' | 'last', message: string | null = null): number {
  if (list.size === 0) throw noSuchElement(message);
  return end === 'first' ? 0 : list.size - 1;
}

/** The constructors that every growable list and queue has. Only those that are lists take null. */
export function growableClass(
  packageName: string,
  key: string,
  superclass: string,
  interfaces: string[] = [],
): Declaration {
  const javaClass = `${packageName}.${key}`;
  const Host = superclass === 'AbstractList' ? GrowableList : NullRejectingList;
  return libraryClass(
    packageName,
    key,
    { extends: superclass, implements: [...interfaces, 'Cloneable', 'Serializable'] },
    {
      'new(int initialCapacity = 10)': (capacity, run) => {
        if (capacity < 0) throw new JvmException('IllegalArgumentException', `Illegal Capacity: ${capacity}`);
        return withElementKind([], run, (items) => new Host(items, javaClass));
      },
      'new(Iterable|Array elements)': (elements, run) => new Host(itemsOf(elements, run), javaClass),
      'Object clone()': (list, run) => new Host(itemsOf(list, run), javaClass),
    },
  );
}

function topIndex(stack: JvmList): number {
  if (stack.size === 0) throw new JvmException('java.util.EmptyStackException');
  return stack.size - 1;
}

function lastIndexOf(list: JvmList, element: Value, run: Run): number {
  return list.toArray().findLastIndex((candidate) => run.equal(element, candidate));
}

function listWithoutNulls(elements: Value[]): JvmList {
  return immutableList(elements.map((element) => requireNonNull(element)));
}

/** Kotlin's `remove` takes an element, unless the list holds no ints. */
function removeByInt(list: JvmList, value: number, run: Run): Value {
  const mayHoldInts =
    list.elementKind === 'long' || list.size === 0 || list.at(0) === null || typeof list.at(0) === 'number';
  return isCalledFromKotlin(run) && mayHoldInts ? list.remove(value, run) : list.removeAt(value);
}

export const listDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'List',
    { isInterface: true, needsHost: true, implements: ['Collection'], pure: ['get'] },
    {
      'static List of(E... elements)': listWithoutNulls,
      'static List copyOf(Iterable elements)': (elements, run) => listWithoutNulls(itemsOf(elements, run)),
      'E get(int index)': (list, index) => list.get(index),
      'E set(int index, E element)': (list, index, element) => list.set(index, element),
      'void add(int index, E element)': (list, index, element) => list.insert(index, [element]),
      'boolean addAll(int index, Iterable elements)': (list, index, elements, run) =>
        list.insert(index, itemsOf(elements, run)),
      'E remove(int index)': removeByInt,
      'E removeAt(int index)': (list, index) => list.removeAt(index),
      'int indexOf(Object element)': (list, element, run) => list.indexOf(element, run),
      'int lastIndexOf(Object element)': lastIndexOf,
      'E getFirst()': (list) => list.at(endIndex(list, 'first')),
      'E getLast()': (list) => list.at(endIndex(list, 'last')),
      'void addFirst(E element)': (list, element) => list.insert(0, [element]),
      'void addLast(E element)': (list, element) => list.add(element),
      'E removeFirst()': (list) => list.removeAt(endIndex(list, 'first')),
      'E removeLast()': (list) => list.removeAt(endIndex(list, 'last')),
      'List subList(int fromIndex, int toIndex)': (list, from, to) => new SubList(list, from, to),
      'ListIterator listIterator(int index = 0)': (list, index) => new ListCursor(list, index),
      'void sort(Comparator? comparator)': (list, comparator, run) => sortList(list, orderOf(comparator, run)),
      'void replaceAll(JavaFunction operator)': (list, operator, run) =>
        list.rearrange(list.toArray().map((element) => applying(operator, run)(element))),
    },
  ),
  libraryClass(
    'java.util',
    'ListIterator',
    { isInterface: true, needsHost: true, implements: ['Iterator'] },
    {
      'boolean hasPrevious()': (cursor) => cursor.position > 0,
      'E previous()': (cursor) => cursor.previous(),
      'int nextIndex()': (cursor) => cursor.position,
      'int previousIndex()': (cursor) => cursor.position - 1,
      'void set(E element)': (cursor, element) => cursor.set(element),
      'void add(E element)': (cursor, element) => cursor.add(element),
    },
  ),
  libraryClass(
    'java.util',
    'AbstractList',
    { extends: 'AbstractCollection', implements: ['List'] },
    {
      'boolean equals(Object other)': (list, other, run) => {
        const host = run.hostOf(other);
        return host instanceof JvmList && equalInOrder(itemsOf(list, run), host.toArray(), run);
      },
      'int hashCode()': (list, run) => orderedHash(itemsOf(list, run), run),
    },
  ),
  growableClass('java.util', 'ArrayList', 'AbstractList'),
  membersOf('ArrayList', {
    'void ensureCapacity(int minCapacity)': () => undefined,
    'void trimToSize()': () => undefined,
  }),
  growableClass('java.util.concurrent', 'CopyOnWriteArrayList', 'AbstractList'),
  membersOf('CopyOnWriteArrayList', {
    'boolean addIfAbsent(E element)': (list, element, run) => !list.contains(element, run) && list.add(element),
  }),
  growableClass('java.util', 'Vector', 'AbstractList'),
  membersOf('Vector', {
    'void addElement(E element)': (list, element) => list.add(element),
    'E elementAt(int index)': (list, index) => list.get(index),
    'E firstElement()': (list) => list.at(endIndex(list, 'first')),
    'E lastElement()': (list) => list.at(endIndex(list, 'last')),
    'boolean removeElement(Object element)': (list, element, run) => list.remove(element, run),
    'void removeElementAt(int index)': (list, index) => list.removeAt(index),
    'void removeAllElements()': (list) => list.clear(),
  }),
  libraryClass(
    'java.util',
    'Stack',
    { extends: 'Vector' },
    {
      'new()': () => new GrowableList([], 'java.util.Stack'),
      'E push(E element)': (stack, element) => {
        stack.add(element);
        return element;
      },
      'E pop()': (stack) => stack.removeAt(topIndex(stack)),
      'E peek()': (stack) => stack.at(topIndex(stack)),
      'boolean empty()': (stack) => stack.size === 0,
      'int search(Object element)': (stack, element, run) => {
        const index = lastIndexOf(stack, element, run);
        return index < 0 ? -1 : stack.size - index;
      },
    },
  ),
];
