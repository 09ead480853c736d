import { arrayFrom, arrayLength, elementNameOf, setElement } from '../../../interpreter/arrays';
import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, ObjectArray, type JvmArray, type Value } from '../../../interpreter/values';
import { joinText } from '../lang/text-assembly';
import { callFunctional, passes } from '../util/functional';
import { JvmCollection } from './collection';
import { each, itemsOf } from './elements';
import { JvmIterator, PullIterator, unsupportedOperation } from './iterator';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Iterator: JvmIterator;
  }
}

/** The rest of an iterator, the library's or the user's. */
export function* remainingOf(iterator: Value, run: Run): Generator<Value, void> {
  while (run.test(run.invoke(iterator, 'hasNext'))) {
    run.tick();
    yield run.invoke(iterator, 'next');
  }
}

/** Tests for membership in a collection, or among the elements of anything else. */
export function membershipIn(source: Value, run: Run): (element: Value) => boolean {
  if (source instanceof JvmCollection) return (element) => source.contains(element, run);
  const items = itemsOf(source, run);
  return (element) => {
    run.tick();
    return items.some((item) => run.equal(element, item));
  };
}

export function retainAll(collection: JvmCollection, kept: Value, run: Run): boolean {
  const isKept = membershipIn(kept, run);
  return collection.removeWhere((element) => !isKept(element));
}

function copyToArray(items: Value[], array: JvmArray): JvmArray {
  const room = arrayLength(array);
  if (room < items.length) return arrayFrom(elementNameOf(array), items);
  items.forEach((item, index) => setElement(array, index, item));
  if (room > items.length) setElement(array, items.length, null);
  return array;
}

function acceptEach(values: Iterable<Value>, action: Value, run: Run): void {
  for (const value of values) callFunctional(action, 'accept', [value], run);
}

export const collectionDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'Iterable',
    { isInterface: true, needsHost: ['iterator'] },
    {
      'Object iterator()': (self, run) =>
        self instanceof Callable ? self.call() : new PullIterator(run.elements(self)),
      'void forEach(Consumer action)': (self, action, run) => acceptEach(each(self, run), action, run),
    },
  ),
  libraryClass(
    'java.util',
    'Iterator',
    { isInterface: true, needsHost: ['hasNext', 'next'] },
    {
      'boolean hasNext()': (iterator) => iterator.hasNext(),
      'E next()': (iterator) => iterator.next(),
      'void remove()': (iterator) => {
        if (!(iterator instanceof JvmIterator)) throw unsupportedOperation();
        iterator.remove();
      },
      'void forEachRemaining(Consumer action)': (iterator, action, run) =>
        acceptEach(remainingOf(iterator, run), action, run),
    },
  ),
  libraryClass(
    'java.util',
    'Collection',
    { isInterface: true, needsHost: true, implements: ['Iterable'], pure: ['size', 'isEmpty'] },
    {
      'int size()': (collection) => collection.size,
      'int size': (collection) => collection.size,
      'boolean isEmpty()': (collection) => collection.size === 0,
      'boolean contains(Object element)': (collection, element, run) => collection.contains(element, run),
      'boolean containsAll(Iterable elements)': (collection, elements, run) =>
        itemsOf(elements, run).every(membershipIn(collection, run)),
      'Iterator iterator()': (collection) => collection.iterator(),
      'boolean add(E element)': (collection, element) => collection.add(element),
      'boolean addAll(Iterable elements)': (collection, elements, run) => collection.addAll(itemsOf(elements, run)),
      'boolean remove(Object element)': (collection, element, run) => collection.remove(element, run),
      'boolean removeAll(Iterable elements)': (collection, elements, run) =>
        collection.removeWhere(membershipIn(elements, run)),
      'boolean retainAll(Iterable elements)': retainAll,
      'boolean removeIf(Predicate filter)': (collection, filter, run) =>
        collection.removeWhere((element) => passes(filter, element, run)),
      'void clear()': (collection) => collection.clear(),
      'Object[] toArray()': (collection) => new ObjectArray(collection.toArray()),
      'Array toArray(Array|Function arrayOrGenerator)': (collection, target, run) => {
        const array = target instanceof Callable ? target.call(0) : target;
        return array instanceof ObjectArray
          ? copyToArray(collection.toArray(), array)
          : run.unknown('`toArray` needs an array of objects');
      },
    },
  ),
  libraryClass(
    'java.util',
    'AbstractCollection',
    { implements: ['Collection'] },
    {
      'String toString()': (collection, run) => {
        const self = run.valueOf(collection);
        const shown = itemsOf(collection, run).map((element) => (element === self ? '(this Collection)' : element));
        return joinText(shown, ['[', ', ', ']'], run);
      },
    },
  ),
];
