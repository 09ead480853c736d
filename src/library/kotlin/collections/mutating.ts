import { extensions, membersOf, type Declaration } from '../../../interpreter/declare';
import { membershipIn, retainAll } from '../../java/collections/collection-classes';
import { itemsOf } from '../../java/collections/elements';
import { sortList } from '../../java/collections/list-classes';
import { ReversedList } from '../../java/collections/list-views';
import {
  binarySearch,
  comparisonResult,
  naturalOrder,
  orderOf,
  reversed,
  withNulls,
} from '../../java/collections/ordering';
import { pollFirst, pollLast } from '../../java/collections/queue-classes';
import { selectorOrder } from '../comparisons';
import { PACKAGE, testing } from './sources';

export const mutatingDeclarations: readonly Declaration[] = [
  extensions(PACKAGE, 'Collection', {
    'boolean addAll(Array|Sequence elements)': (collection, elements, run) => collection.addAll(itemsOf(elements, run)),
    'boolean removeAll(Array|Sequence elements)': (collection, elements, run) =>
      collection.removeWhere(membershipIn(elements, run)),
    'boolean retainAll(Array|Sequence elements)': retainAll,
  }),
  // As members, or else those that take an Iterable would take the lambda.
  membersOf('Collection', {
    'boolean removeAll(Function predicate)': (collection, predicate, run) =>
      collection.removeWhere(testing(predicate, run)),
    'boolean retainAll(Function predicate)': (collection, predicate, run) =>
      collection.removeWhere((element) => !run.test(predicate.call(element))),
  }),
  extensions(PACKAGE, 'List', {
    'T removeFirstOrNull()': pollFirst,
    'T removeLastOrNull()': pollLast,
    'void fill(T value)': (list, value) => list.rearrange(list.toArray().fill(value)),
    'void reverse()': (list) => list.rearrange(list.toArray().reverse()),
    'List asReversed()': (list) => new ReversedList(list),
    'void sort()': (list, run) => sortList(list, naturalOrder(run)),
    'void sortDescending()': (list, run) => sortList(list, reversed(naturalOrder(run))),
    'void sortBy(Function selector)': (list, selector, run) => sortList(list, selectorOrder(selector, run)),
    'void sortByDescending(Function selector)': (list, selector, run) =>
      sortList(list, reversed(selectorOrder(selector, run))),
    'void sortWith(Comparator comparator)': (list, comparator, run) => sortList(list, orderOf(comparator, run)),
    'int binarySearch(Comparable? element, int fromIndex = 0, int toIndex = _)': (
      list,
      element,
      from,
      to = list.size,
      run,
    ) => binarySearch(from, to, (index) => withNulls('first', naturalOrder(run))(list.get(index), element)),
    'int binarySearch(T element, Comparator comparator, int fromIndex = 0, int toIndex = _)': (
      list,
      element,
      comparator,
      from,
      to = list.size,
      run,
    ) => binarySearch(from, to, (index) => orderOf(comparator, run)(list.get(index), element)),
    'int binarySearch(int fromIndex = 0, int toIndex = _, Function comparison)': (
      list,
      from,
      to = list.size,
      comparison,
      run,
    ) => binarySearch(from, to, (index) => comparisonResult(comparison.call(list.get(index)), run)),
    'int binarySearchBy(K key, int fromIndex = 0, int toIndex = _, Function selector)': (
      list,
      key,
      from,
      to = list.size,
      selector,
      run,
    ) => binarySearch(from, to, (index) => withNulls('first', naturalOrder(run))(selector.call(list.get(index)), key)),
  }),
];
