/**
 * What every assertion library here shares. Their parameters are all declared `Object`, even where JUnit has a
 * primitive: any other type would keep an Unknown from the implementation, and the assertion would pass unseen.
 */
import { elementsOf, isArray, unknownIn } from '../../interpreter/arrays';
import type { Run } from '../../interpreter/run';
import { Char, numberOf, ObjectArray, Unknown, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { JvmCollection } from '../java/collections/collection';

/** Says what is wrong, or gives undefined when the assertion holds. */
export type Complaint = string | undefined;

/** Reports an Unknown that is among the values or inside one of them, which makes the run partial. */
export function reportUnknown(values: readonly Value[], run: Run): Unknown | undefined {
  const pending = new Set(values);
  for (const value of pending) {
    const unknown = value instanceof Unknown ? value : unknownIn(value);
    if (unknown) {
      run.reached(unknown, 'assertion');
      return unknown;
    }
    if (value instanceof ObjectArray) value.items.forEach((item) => pending.add(item));
    if (value instanceof JvmCollection) value.toArray().forEach((item) => pending.add(item));
  }
  return undefined;
}

/** An int equals a long or a char of the same size, as it does once the compiler has widened it. */
export function areEqual(expected: Value, actual: Value, run: Run): boolean {
  const [first, second] = [wholeNumberOf(expected), wholeNumberOf(actual)];
  if (first !== undefined && second !== undefined) return first === second;
  if (expected === null || actual === null) return expected === actual;
  return run.equal(expected, actual);
}

/** Arrays by their elements, at any depth. */
export function haveEqualContent(expected: Value, actual: Value, run: Run): boolean {
  if (!isArray(expected) || !isArray(actual)) return areEqual(expected, actual, run);
  const [first, second] = [[...elementsOf(expected)], [...elementsOf(actual)]];
  return first.length === second.length && first.every((item, index) => haveEqualContent(item, second[index], run));
}

/** NaN is near NaN, and an infinity near itself. Floats are subtracted as floats. */
export function areNear(expected: Value, actual: Value, tolerance: Value): boolean {
  const [first, second, allowed] = [expected, actual, tolerance].map(numberOf);
  if (first === undefined || second === undefined || allowed === undefined) return false;
  const areFloats = [first, second, allowed].every((value) => Math.fround(value) === value);
  return Object.is(first, second) || Math.abs(areFloats ? Math.fround(first - second) : first - second) <= allowed;
}

/** Like toString, but an array shows its elements. */
export function contentText(value: Value, run: Run): string {
  if (!isArray(value)) return run.text(value);
  return `[${Array.from(elementsOf(value), (item) => contentText(item, run)).join(', ')}]`;
}

/** Calls a lambda, or the method of that name, and gives what it throws, or the Unknown that it ends on. */
export function exceptionFrom(block: Value, methodName: string, run: Run): JvmException | Unknown | undefined {
  try {
    return reportUnknown([run.invoke(block, methodName)], run);
  } catch (error) {
    if (error instanceof JvmException) return error;
    throw error;
  }
}

function wholeNumberOf(value: Value): bigint | undefined {
  if (value instanceof Char) return BigInt(value.code);
  return typeof value === 'number' || typeof value === 'bigint' ? BigInt(value) : undefined;
}
