import { JvmException } from '../jvm/exception';
import { checkElementCount } from '../jvm/limits';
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

const ELEMENT_NAMES = new Map<unknown, PrimitiveName>(
  Object.entries(STORAGE).map(([name, storage]) => [storage, name as PrimitiveName]),
);

/** A typed array cannot hold an Unknown, so one that is stored in it rides beside it, by index. */
type Marked = PrimitiveArray & { unknowns?: Map<number, Unknown> };

export function isArray(value: Value): value is JvmArray {
  return value instanceof ObjectArray || ArrayBuffer.isView(value);
}

export function arrayLength(array: JvmArray): number {
  return array instanceof ObjectArray ? array.items.length : array.length;
}

export function elementNameOf(array: JvmArray): string {
  return array instanceof ObjectArray ? array.elementName : (ELEMENT_NAMES.get(array.constructor) ?? 'byte');
}

export function elementAt(array: JvmArray, index: number): Value {
  checkIndex(array, index);
  if (array instanceof ObjectArray) return array.items[index];
  const unknown = (array as Marked).unknowns?.get(index);
  if (unknown) return unknown;
  if (array instanceof Float32Array) return new Float(array[index]);
  if (array instanceof Int32Array) return array[index];
  if (array instanceof Float64Array) return new Double(array[index]);
  if (array instanceof Uint16Array) return Char.of(array[index]);
  return array instanceof Uint8Array ? array[index] !== 0 : array[index];
}

export function setElement(array: JvmArray, index: number, value: Value): void {
  checkIndex(array, index);
  if (array instanceof ObjectArray) {
    array.items[index] = value;
    return;
  }
  const marked = array as Marked;
  marked.unknowns?.delete(index);
  if (value instanceof Unknown) (marked.unknowns ??= new Map()).set(index, value);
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
  if (isPrimitiveName(elementName)) return new STORAGE[elementName](length);
  return new ObjectArray(new Array<Value>(length).fill(null), elementName);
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
  if (array instanceof ObjectArray || unknownIn(array)) return arrayFrom(elementNameOf(array), [...elementsOf(array)]);
  return array.slice();
}

function checkIndex(array: JvmArray, index: number): void {
  const length = arrayLength(array);
  if (index >= 0 && index < length) return;
  throw new JvmException('ArrayIndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
}
