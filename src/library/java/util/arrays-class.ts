import { arrayLength } from '../../../interpreter/arrays';
import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import { ObjectArray } from '../../../interpreter/values';
import { generate } from '../collections/elements';
import { ArrayView } from '../collections/list-views';
import { naturalOrder, orderOf } from '../collections/ordering';
import * as arrays from './array-operations';

export const arraysDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Arrays',
    {},
    {
      'static List asList(Object[] array)': (array) => new ArrayView(array),
      'static List asList()': () => new ArrayView(new ObjectArray([])),
      'static List asList(T first, T... others)': (first, others) => new ArrayView(new ObjectArray([first, ...others])),
      'static String toString(Array? array)': arrays.contentText,
      'static String deepToString(Array? array)': arrays.deepContentText,
      'static boolean equals(Array? a, Array? b)': arrays.contentEquals,
      'static boolean deepEquals(Array? a, Array? b)': arrays.deepEquals,
      'static int hashCode(Array? array)': arrays.contentHash,
      'static Array copyOf(Array original, int newLength)': (array, length) => arrays.copyOf(array, length),
      'static Array copyOfRange(Array original, int from, int to)': arrays.copyOfRange,
      'static void fill(Array array, T value)': (array, value, run) =>
        arrays.fillArray(array, value, 0, undefined, run),
      'static void fill(Array array, int fromIndex, int toIndex, T value)': (array, from, to, value, run) =>
        arrays.fillArray(array, value, from, to, run),
      'static void setAll(Array array, Function generator)': (array, generator, run) =>
        arrays.rearrangeArray(
          array,
          generate(arrayLength(array), (index) => generator.call(index), run),
        ),
      'static void sort(Array array, int fromIndex = 0, int toIndex = _)': (array, from, to, run) =>
        arrays.sortArray(array, from, to, undefined, run),
      'static void sort(Array array, Comparator? comparator)': (array, comparator, run) =>
        arrays.sortArray(array, 0, undefined, orderOf(comparator, run), run),
      'static void sort(Array array, int fromIndex, int toIndex, Comparator? comparator)': (
        array,
        from,
        to,
        comparator,
        run,
      ) => arrays.sortArray(array, from, to, orderOf(comparator, run), run),
      'static int binarySearch(Array array, T key, Comparator? comparator = null)': (array, key, comparator, run) =>
        arrays.searchArray(array, key, 0, undefined, orderOf(comparator, run)),
      'static int binarySearch(Array array, int fromIndex, int toIndex, T key)': (array, from, to, key, run) =>
        arrays.searchArray(array, key, from, to, naturalOrder(run)),
    },
  ),
  membersOf('System', {
    'static void arraycopy(Array src, int srcPos, Array dest, int destPos, int length)': arrays.copyElements,
  }),
];
