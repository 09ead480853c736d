import {
  arrayFrom,
  arrayLength,
  elementAt,
  elementNameOf,
  isArray,
  newArray,
  setElement,
} from '../../../interpreter/arrays';
import { extensions, topLevel, type Declaration, type MemberTable } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, type Callable, type JvmArray, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { asKind, elementKindFor } from '../../java/collections/element-kind';
import { itemsOf } from '../../java/collections/elements';
import { ArrayView } from '../../java/collections/list-views';
import { naturalOrder, orderOf, reversed, type Order } from '../../java/collections/ordering';
import * as arrays from '../../java/util/array-operations';
import { selectorOrder } from '../comparisons';
import { hasElements } from './operators';
import { PACKAGE } from './sources';

const PRIMITIVE_TITLES = ['Float', 'Int', 'Double', 'Long', 'Short', 'Byte', 'Char', 'Boolean'];

function arrayOfSize(elementName: string, size: number, init: Callable | undefined, run: Run): JvmArray {
  const array = newArray(elementName, size);
  for (let index = 0; init && index < size; index++) {
    run.tick();
    setElement(array, index, init.call(index));
  }
  return array;
}

/** FloatArray(…), floatArrayOf(…) and toFloatArray(), or the same for another primitive. */
function primitiveArrayDeclarations(title: string): Declaration[] {
  const name = title.toLowerCase();
  const builders: MemberTable = {
    [`${name}[] ${title}Array(int size, Function init = _)`]: (size: number, init: Callable | undefined, run: Run) =>
      arrayOfSize(name, size, init, run),
    [`${name}[] ${name}ArrayOf(Object... elements)`]: (elements: Value[]) => arrayFrom(name, elements),
  };
  const conversions: MemberTable = {
    [`${name}[] to${title}Array()`]: (source: Value, run: Run) => arrayFrom(name, itemsOf(source, run)),
  };
  return [
    { kind: 'topLevel', packageName: 'kotlin', members: builders, options: {} },
    { kind: 'topLevel', packageName: PACKAGE, receiver: 'Collection|Array', members: conversions, options: {} },
  ];
}

/** Named after its elements where they are all strings, so that it fits a `String[]` parameter. */
function objectArray(items: Value[]): ObjectArray {
  return new ObjectArray(
    items,
    items.length > 0 && items.every((item) => typeof item === 'string') ? 'String' : 'Object',
  );
}

function like(model: JvmArray, items: readonly Value[]): JvmArray {
  return arrayFrom(elementNameOf(model), items);
}

function sortWhole(array: JvmArray, order: Order | undefined, run: Run): JvmArray {
  arrays.sortArray(array, 0, undefined, order, run);
  return array;
}

function copyOfRange(array: JvmArray, from: number, to: number): JvmArray {
  if (to <= arrayLength(array)) return arrays.copyOfRange(array, from, to);
  throw new JvmException('IndexOutOfBoundsException', `toIndex (${to}) is greater than size (${arrayLength(array)}).`);
}

function plus(array: JvmArray, operand: Value, run: Run): JvmArray {
  const isMany = isArray(operand) ? operand.constructor === array.constructor : hasElements(operand, run);
  return like(array, [...itemsOf(array, run), ...(isMany ? itemsOf(operand, run) : [operand])]);
}

export const kotlinArrayDeclarations: readonly Declaration[] = [
  ...PRIMITIVE_TITLES.flatMap(primitiveArrayDeclarations),
  topLevel('kotlin', {
    'Array Array(int size, Function init)': (size, init, run) => arrayOfSize('Object', size, init, run),
    'Array arrayOf(T... elements)': (elements, run) => {
      const kind = elementKindFor(elements, run);
      return objectArray(elements.map((element) => asKind(kind, element)));
    },
    'Array arrayOfNulls(int size)': (size) => newArray('Object', size),
    'Array emptyArray()': () => new ObjectArray([]),
  }),
  extensions(PACKAGE, 'Collection|Array', {
    'Array toTypedArray()': (source, run) => objectArray(itemsOf(source, run)),
  }),
  extensions(
    PACKAGE,
    'Array',
    {
      'int size': arrayLength,
      'boolean isEmpty()': (array) => arrayLength(array) === 0,
      'T get(int index)': elementAt,
      'void set(int index, T value)': setElement,
      'List asList()': (array) => new ArrayView(array),
      'Array copyOf(int newSize = _)': (array, size) => arrays.copyOf(array, size),
      'Array copyOfRange(int fromIndex, int toIndex)': copyOfRange,
      'Array copyInto(Array destination, int destinationOffset = 0, int startIndex = 0, int endIndex = _)': (
        array,
        destination,
        offset,
        start,
        end,
      ) => {
        arrays.copyElements(array, start, destination, offset, (end ?? arrayLength(array)) - start);
        return destination;
      },
      'Array sliceArray(Iterable indices)': (array, indices, run) =>
        like(
          array,
          itemsOf(indices, run).map((index) => elementAt(array, Number(index))),
        ),
      'Array plus(Object elements)': plus,
      'void fill(T element, int fromIndex = 0, int toIndex = _)': arrays.fillArray,
      'void reverse()': (array, run) => arrays.rearrangeArray(array, itemsOf(array, run).reverse()),
      'Array reversedArray()': (array, run) => like(array, itemsOf(array, run).reverse()),
      'void sort(int fromIndex = 0, int toIndex = _)': (array, from, to, run) =>
        arrays.sortArray(array, from, to, undefined, run),
      'void sortDescending()': (array, run) => sortWhole(array, reversed(naturalOrder(run)), run),
      'void sortBy(Function selector)': (array, selector, run) => sortWhole(array, selectorOrder(selector, run), run),
      'void sortByDescending(Function selector)': (array, selector, run) =>
        sortWhole(array, reversed(selectorOrder(selector, run)), run),
      'void sortWith(Comparator comparator)': (array, comparator, run) =>
        sortWhole(array, orderOf(comparator, run), run),
      'Array sortedArray()': (array, run) => sortWhole(arrays.copyOf(array), undefined, run),
      'Array sortedArrayDescending()': (array, run) =>
        sortWhole(arrays.copyOf(array), reversed(naturalOrder(run)), run),
      'Array sortedArrayWith(Comparator comparator)': (array, comparator, run) =>
        sortWhole(arrays.copyOf(array), orderOf(comparator, run), run),
      'int binarySearch(T element, int fromIndex = 0, int toIndex = _)': (array, element, from, to, run) =>
        arrays.searchArray(array, element, from, to, naturalOrder(run)),
    },
    { pure: ['size', 'isEmpty', 'get'] },
  ),
  extensions(PACKAGE, 'Array?', {
    'String contentToString()': arrays.contentText,
    'String contentDeepToString()': arrays.deepContentText,
    'boolean contentEquals(Array? other)': arrays.contentEquals,
    'boolean contentDeepEquals(Array? other)': arrays.deepEquals,
    'int contentHashCode()': arrays.contentHash,
  }),
];
