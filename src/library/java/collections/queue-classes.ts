import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Value } from '../../../interpreter/values';
import { itemsOf } from './elements';
import { Heap } from './heap';
import type { JvmList } from './list';
import { endIndex, growableClass } from './list-classes';
import { ReversedList } from './list-views';
import { naturalOrder, orderOf } from './ordering';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Queue: JvmList;
    Deque: JvmList;
  }
}

export function pollFirst(list: JvmList): Value {
  return list.size === 0 ? null : list.removeAt(0);
}

export function pollLast(list: JvmList): Value {
  return list.size === 0 ? null : list.removeAt(list.size - 1);
}

function peekFirst(list: JvmList): Value {
  return list.size === 0 ? null : list.at(0);
}

function removeFirst(list: JvmList): Value {
  return list.removeAt(endIndex(list, 'first'));
}

function addFirst(list: JvmList, element: Value): boolean {
  return list.insert(0, [element]);
}

export const queueDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Queue',
    { isInterface: true, needsHost: true, implements: ['Collection'] },
    {
      'boolean offer(E element)': (queue, element) => queue.add(element),
      'E poll()': pollFirst,
      'E peek()': peekFirst,
      'E remove()': removeFirst,
      'E element()': (queue) => queue.at(endIndex(queue, 'first')),
    },
  ),
  libraryClass(
    'java.util',
    'Deque',
    { isInterface: true, needsHost: true, implements: ['Queue'] },
    {
      'void push(E element)': addFirst,
      'E pop()': removeFirst,
      'void addFirst(E element)': addFirst,
      'void addLast(E element)': (deque, element) => deque.add(element),
      'boolean offerFirst(E element)': addFirst,
      'boolean offerLast(E element)': (deque, element) => deque.add(element),
      'E getFirst()': (deque) => deque.at(endIndex(deque, 'first')),
      'E getLast()': (deque) => deque.at(endIndex(deque, 'last')),
      'E peekFirst()': peekFirst,
      'E peekLast()': (deque) => (deque.size === 0 ? null : deque.at(deque.size - 1)),
      'E pollFirst()': pollFirst,
      'E pollLast()': pollLast,
      'E removeFirst()': removeFirst,
      'E removeLast()': (deque) => deque.removeAt(endIndex(deque, 'last')),
      'Iterator descendingIterator()': (deque) => new ReversedList(deque).iterator(),
    },
  ),
  growableClass('java.util', 'LinkedList', 'AbstractList', ['Deque']),
  growableClass('java.util', 'ArrayDeque', 'AbstractCollection', ['Deque']),
  growableClass('java.util.concurrent', 'ConcurrentLinkedQueue', 'AbstractCollection', ['Queue']),
  growableClass('java.util.concurrent', 'ConcurrentLinkedDeque', 'AbstractCollection', ['Deque']),
  libraryClass(
    'java.util',
    'PriorityQueue',
    { extends: 'AbstractCollection', implements: ['Queue'] },
    {
      'new(Comparator? comparator = null)': (comparator, run) => new Heap([], orderOf(comparator, run)),
      'new(int initialCapacity, Comparator? comparator = null)': (_, comparator, run) =>
        new Heap([], orderOf(comparator, run)),
      'new(Iterable elements)': (elements, run) =>
        new Heap(itemsOf(elements, run), elements instanceof Heap ? elements.order : naturalOrder(run)),
    },
  ),
];
