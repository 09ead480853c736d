import { JvmException } from '../jvm/exception';
import { allocations, checkElementCount } from '../jvm/limits';
import { castNumber } from './numbers';
import { isPrimitiveName, type PrimitiveName } from './types';
import {
  Char,
  Double,
  Float,
  numberOf,
  ObjectArray,
  Unknown,
  type JvmArray,
  type PrimitiveArray,
  type Value,
} from './values';

const STORAGE: Readonly<Record<PrimitiveName, new (length: number) => PrimitiveArray>> = {
  float: Float32Array,
  int: Int32Array,
  double: Float64Array,
  long: BigInt64Array,
  short: Int16Array,
  byte: Int8Array,
  char: Uint16Array,
  boolean: Uint8Array,
};

const LONGEST_FILLED_ARRAY = 1_000_000;

const ELEMENT_NAMES = new Map<unknown, PrimitiveName>(
  Object.entries(STORAGE).map(([name, storage]) => [storage, name as PrimitiveName]),
);

/** A typed array cannot hold an Unknown, so one that is stored in it rides beside it, by index. */
type Marked = PrimitiveArray & { unknowns?: Map<number, Unknown> };

export function isArray(value: Value): value is JvmArray {
  return ArrayBuffer.isView(value) || value instanceof ObjectArray;
}

export function arrayLength(array: JvmArray): number {
  return array instanceof ObjectArray ? array.items.length : array.length;
}

export function elementNameOf(array: JvmArray): string {
  return array instanceof ObjectArray ? array.elementName : (ELEMENT_NAMES.get(array.constructor) ?? 'byte');
}

export function elementAt(array: JvmArray, index: number): Value {
  if (array instanceof ObjectArray) return array.items[checked(index, array.items.length)];
  const size = array[checked(index, array.length)];
  const unknown = (array as Marked).unknowns?.get(index);
  if (unknown) return unknown;
  if (typeof size === 'bigint' || array instanceof Int32Array) return size;
  if (array instanceof Float32Array) return new Float(size);
  if (array instanceof Float64Array) return new Double(size);
  if (array instanceof Uint16Array) return Char.of(size);
  return array instanceof Uint8Array ? size !== 0 : size;
}

export function setElement(array: JvmArray, index: number, value: Value): void {
  if (array instanceof ObjectArray) {
    array.items[checked(index, array.items.length)] = value;
    return;
  }
  checked(index, array.length);
  const marked = array as Marked;
  marked.unknowns?.delete(index);
  if (typeof value === 'number' && array instanceof Int32Array) array[index] = value;
  else if (array instanceof Float32Array && value instanceof Float) array[index] = value.value;
  else if (value instanceof Unknown) (marked.unknowns ??= new Map()).set(index, value);
  else if (array instanceof BigInt64Array) array[index] = castNumber(value ?? 0, 'long') as bigint;
  else if (array instanceof Float32Array) array[index] = numberOf(castNumber(value, 'float')) ?? 0;
  else array[index] = value === true ? 1 : (numberOf(value) ?? 0);
}

/** One of the Unknowns that an array of primitives holds, if any. */
export function unknownIn(value: Value): Unknown | undefined {
  return ArrayBuffer.isView(value) ? (value as Marked).unknowns?.values().next().value : undefined;
}

export function newArray(elementName: string, length: number): JvmArray {
  if (length < 0) throw new JvmException('NegativeArraySizeException', String(length));
  checkElementCount('An array', length);
  allocations.elements += length;
  if (isPrimitiveName(elementName)) return new STORAGE[elementName](length);
  return new ObjectArray(nulls(length), elementName);
}

export function arrayFrom(elementName: string, values: readonly Value[]): JvmArray {
  if (!isPrimitiveName(elementName)) return new ObjectArray([...values], elementName);
  const array = newArray(elementName, values.length);
  values.forEach((value, index) => setElement(array, index, value));
  return array;
}

/** Reads each element when its turn comes, as a for loop does. */
export function* elementsOf(array: JvmArray): Generator<Value> {
  for (let index = 0; index < arrayLength(array); index++) yield elementAt(array, index);
}

export function cloneArray(array: JvmArray): JvmArray {
  if (unknownIn(array)) return arrayFrom(elementNameOf(array), [...elementsOf(array)]);
  allocations.elements += arrayLength(array);
  return array instanceof ObjectArray ? new ObjectArray(array.items.slice(), array.elementName) : array.slice();
}

/** Past 32 million elements, V8 would make `new Array(length)` a hash table, which takes minutes to fill. */
function nulls(length: number): Value[] {
  if (length <= LONGEST_FILLED_ARRAY) return new Array<Value>(length).fill(null);
  const half = nulls(length >> 1);
  return half.concat(half, length % 2 === 0 ? [] : [null]);
}

function checked(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  throw new JvmException('ArrayIndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
}
