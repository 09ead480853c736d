import { type Declaration, extensions, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    SparseArray: SparseArray;
    SparseIntArray: SparseArray;
    SparseBooleanArray: SparseArray;
  }
}

class SparseArray {
  readonly keys: number[] = [];
  readonly values: Value[] = [];

  constructor(
    readonly javaClass: string,
    private readonly absent: Value,
  ) {}

  /** The key's index, or the complement of where it would go. */
  indexOfKey(key: number): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return this.keys[low] === key ? low : ~low;
  }

  get(key: number, absent = this.absent): Value {
    const index = this.indexOfKey(key);
    return index < 0 ? absent : this.values[index];
  }

  put(key: number, value: Value): void {
    const index = this.indexOfKey(key);
    if (index < 0) this.keys.splice(~index, 0, key);
    this.values.splice(index < 0 ? ~index : index, index < 0 ? 0 : 1, value);
  }

  remove(key: number): void {
    const index = this.indexOfKey(key);
    if (index < 0) return;
    this.keys.splice(index, 1);
    this.values.splice(index, 1);
  }

  checked(index: number): number {
    if (index >= 0 && index < this.keys.length) return index;
    throw new JvmException('ArrayIndexOutOfBoundsException', `Array index out of range: ${index}`);
  }
}

function sparseClass(key: 'SparseArray' | 'SparseIntArray' | 'SparseBooleanArray', absent: Value): Declaration[] {
  return [
    libraryClass(
      'android.util',
      key,
      { host: SparseArray },
      {
        'new(int initialCapacity = 0)': () => new SparseArray(`android.util.${key}`, absent),
        'int size()': (array) => array.keys.length,
        'Object get(int key, Object valueIfKeyNotFound = _)': (array, at, fallback) => array.get(at, fallback),
        'void put(int key, Object value)': (array, at, value) => array.put(at, value),
        'void set(int key, Object value)': (array, at, value) => array.put(at, value),
        'void append(int key, Object value)': (array, at, value) => array.put(at, value),
        'void remove(int key)': (array, at) => array.remove(at),
        'void delete(int key)': (array, at) => array.remove(at),
        'void removeAt(int index)': (array, index) => array.remove(array.keys[array.checked(index)]),
        'void clear()': (array) => (array.keys.length = array.values.length = 0),
        'boolean contains(int key)': (array, at) => array.indexOfKey(at) >= 0,
        'int keyAt(int index)': (array, index) => array.keys[array.checked(index)],
        'Object valueAt(int index)': (array, index) => array.values[array.checked(index)],
        'void setValueAt(int index, Object value)': (array, index, value) =>
          (array.values[array.checked(index)] = value),
        'int indexOfKey(int key)': (array, at) => array.indexOfKey(at),
        'int indexOfValue(Object value)': (array, value) => array.values.indexOf(value),
      },
    ),
    extensions('androidx.core.util', key, {
      'int size': (array) => array.keys.length,
      'boolean isEmpty()': (array) => array.keys.length === 0,
      'boolean isNotEmpty()': (array) => array.keys.length > 0,
      'boolean containsKey(int key)': (array, at) => array.indexOfKey(at) >= 0,
      'void forEach(Function action)': (array, action) =>
        array.keys.forEach((at, index) => action.call(at, array.values[index])),
    }),
  ];
}

export const sparseArrayDeclarations: readonly Declaration[] = [
  ...sparseClass('SparseArray', null),
  ...sparseClass('SparseIntArray', 0),
  ...sparseClass('SparseBooleanArray', false),
  typeAlias('androidx.collection', 'SparseArrayCompat', 'SparseArray'),
  typeAlias('android.support.v4.util', 'SparseArrayCompat', 'SparseArray'),
];
