import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import type { ElementKind } from './element-kind';
import { unsupportedOperation, type JvmIterator } from './iterator';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Collection: JvmCollection;
  }
}

/** The host of every java.util.Collection. */
export abstract class JvmCollection implements Iterable<Value> {
  elementKind: ElementKind = undefined;
  abstract readonly javaClass: string;
  abstract get size(): number;
  abstract iterator(): JvmIterator;

  add(_element: Value): boolean {
    throw unsupportedOperation();
  }

  contains(element: Value, run: Run): boolean {
    return this.toArray().some((candidate) => run.equal(element, candidate));
  }

  remove(element: Value, run: Run): boolean {
    const iterator = this.iterator();
    for (const candidate of iterator) {
      if (!run.equal(element, candidate)) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  removeWhere(test: (element: Value) => boolean): boolean {
    const before = this.size;
    const iterator = this.iterator();
    for (const element of iterator) if (test(element)) iterator.remove();
    return this.size !== before;
  }

  addAll(elements: readonly Value[]): boolean {
    const before = this.size;
    for (const element of elements) this.add(element);
    return this.size !== before;
  }

  clear(): void {
    this.removeWhere(() => true);
  }

  /** The elements as they are now, in an array that the caller may keep. */
  toArray(): Value[] {
    return [...this];
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.iterator()[Symbol.iterator]();
  }
}
