/** What java.util.Arrays and Kotlin's array extensions both do. */
import {
  arrayLength,
  elementAt,
  elementNameOf,
  isArray,
  newArray,
  setElement,
  unknownIn,
} from '../../../interpreter/arrays';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, type JvmArray, type Unknown, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { equalInOrder, itemsOf, orderedHash } from '../collections/elements';
import { binarySearch, orderOf, type Order } from '../collections/ordering';
import { joinText } from '../lang/text-assembly';

/** Checks a range of an array, and gives its end, which is the array's unless one is given. */
function checkedEnd(array: JvmArray, from: number, to: number = arrayLength(array)): number {
  if (from > to) throw new JvmException('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
  if (from >= 0 && to <= arrayLength(array)) return to;
  throw new JvmException('ArrayIndexOutOfBoundsException', `Array index out of range: ${from < 0 ? from : to}`);
}

function kindOf(array: JvmArray): string {
  return array instanceof ObjectArray ? 'object array' : elementNameOf(array);
}

function checkCopiedRange(side: string, array: JvmArray, start: number, count: number): void {
  const length = arrayLength(array);
  if (start >= 0 && count >= 0 && start + count <= length) return;
  const index = start < 0 ? `${side} index ${start}` : `last ${side} index ${start + count}`;
  const fault = count < 0 ? `length ${count} is negative` : `${index} out of bounds for ${kindOf(array)}[${length}]`;
  throw new JvmException('ArrayIndexOutOfBoundsException', `arraycopy: ${fault}`);
}

export function copyElements(
  source: JvmArray,
  sourceStart: number,
  target: JvmArray,
  targetStart: number,
  count: number,
): void {
  if (source.constructor !== target.constructor) {
    const message = `arraycopy: type mismatch: can not copy ${kindOf(source)}[] into ${kindOf(target)}[]`;
    throw new JvmException('ArrayStoreException', message);
  }
  checkCopiedRange('source', source, sourceStart, count);
  checkCopiedRange('destination', target, targetStart, count);
  if (source instanceof ObjectArray || target instanceof ObjectArray || unknownIn(source) || unknownIn(target)) {
    const moved = Array.from({ length: count }, (_, offset) => elementAt(source, sourceStart + offset));
    moved.forEach((element, offset) => setElement(target, targetStart + offset, element));
  } else {
    bytesOf(target).set(
      bytesOf(source.subarray(sourceStart, sourceStart + count)),
      targetStart * target.BYTES_PER_ELEMENT,
    );
  }
}

function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Pads with zeros or nulls where `to` is past the end. */
export function copyOfRange(array: JvmArray, from: number, to: number): JvmArray {
  if (from > to) throw new JvmException('IllegalArgumentException', `${from} > ${to}`);
  const copy = newArray(elementNameOf(array), to - from);
  copyElements(array, from, copy, 0, Math.min(to, arrayLength(array)) - from);
  return copy;
}

export function copyOf(array: JvmArray, length: number = arrayLength(array)): JvmArray {
  if (length < 0) throw new JvmException('NegativeArraySizeException', String(length));
  return copyOfRange(array, 0, length);
}

export function fillArray(array: JvmArray, value: Value, from: number, to: number | undefined, run: Run): void {
  const end = checkedEnd(array, from, to);
  run.tick();
  if (from === end) return;
  setElement(array, from, value);
  if (unknownIn(array)) for (let index = from; index < end; index++) setElement(array, index, value);
  else if (array instanceof ObjectArray) array.items.fill(value, from, end);
  else if (array instanceof BigInt64Array) array.fill(array[from], from, end);
  else array.fill(array[from], from, end);
}

export function rearrangeArray(array: JvmArray, elements: readonly Value[], from = 0): void {
  elements.forEach((element, offset) => setElement(array, from + offset, element));
}

/** Without an order, sorts in the natural one. */
export function sortArray(
  array: JvmArray,
  from: number,
  to: number | undefined,
  order: Order | undefined,
  run: Run,
): void {
  const end = checkedEnd(array, from, to);
  run.tick();
  if (order || array instanceof ObjectArray || unknownIn(array)) {
    rearrangeArray(
      array,
      itemsOf(array, run)
        .slice(from, end)
        .sort(order ?? orderOf(null, run)),
      from,
    );
  } else {
    array.subarray(from, end).sort();
  }
}

export function searchArray(array: JvmArray, key: Value, from: number, to: number | undefined, order: Order): number {
  const asElement = newArray(elementNameOf(array), 1);
  setElement(asElement, 0, key);
  const sought = elementAt(asElement, 0);
  return binarySearch(from, checkedEnd(array, from, to), (index) => order(elementAt(array, index), sought));
}

export function contentText(array: JvmArray | null, run: Run): string | Unknown {
  return array ? joinText(itemsOf(array, run), ['[', ', ', ']'], run) : 'null';
}

export function deepContentText(array: JvmArray | null, run: Run): string | Unknown {
  const describeWithin = (value: Value, enclosing: readonly Value[]): Value => {
    if (!isArray(value)) return value;
    if (enclosing.includes(value)) return '[...]';
    const parts = itemsOf(value, run).map((element) => describeWithin(element, [...enclosing, value]));
    return joinText(parts, ['[', ', ', ']'], run);
  };
  return joinText([describeWithin(array, [])], ['', '', ''], run);
}

export function contentEquals(a: JvmArray | null, b: JvmArray | null, run: Run): boolean {
  return a && b ? equalInOrder(itemsOf(a, run), itemsOf(b, run), run) : a === b;
}

export function deepEquals(a: Value, b: Value, run: Run): boolean {
  if (a === b || !isArray(a) || !isArray(b)) return run.equal(a, b);
  const others = itemsOf(b, run);
  return (
    arrayLength(a) === others.length &&
    itemsOf(a, run).every((element, index) => deepEquals(element, others[index], run))
  );
}

export function contentHash(array: JvmArray | null, run: Run): number {
  return array ? orderedHash(itemsOf(array, run), run) : 0;
}
