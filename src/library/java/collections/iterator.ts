import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';

export function unsupportedOperation(): JvmException {
  return new JvmException('UnsupportedOperationException');
}

export function noSuchElement(message: string | null = null): JvmException {
  return new JvmException('java.util.NoSuchElementException', message);
}

export function concurrentModification(): JvmException {
  return new JvmException('java.util.ConcurrentModificationException');
}

/** The host of every java.util.Iterator that the library makes. */
export abstract class JvmIterator<T extends Value = Value> implements Iterable<T> {
  readonly javaClass: string = 'java.util.Iterator';

  abstract hasNext(): boolean;
  abstract next(): T;

  remove(): void {
    throw unsupportedOperation();
  }

  [Symbol.iterator](): Iterator<T> {
    return { next: () => (this.hasNext() ? { done: false, value: this.next() } : { done: true, value: undefined }) };
  }
}

/** A read-only iterator over anything that JavaScript can loop over. It reads no further ahead than it is asked to. */
export class PullIterator extends JvmIterator {
  private readonly source: Iterator<Value>;
  private pending: IteratorResult<Value> | undefined = undefined;

  constructor(values: Iterable<Value>) {
    super();
    this.source = values[Symbol.iterator]();
  }

  hasNext(): boolean {
    return !this.peek().done;
  }

  next(): Value {
    const step = this.peek();
    if (step.done) throw noSuchElement();
    this.pending = undefined;
    return step.value;
  }

  private peek(): IteratorResult<Value> {
    return (this.pending ??= this.source.next());
  }
}

/** Shows each element of another iterator through a function, and removes through to it. */
export class MappedIterator<T extends Value> extends JvmIterator {
  constructor(
    private readonly source: JvmIterator<T>,
    private readonly transform: (element: T) => Value,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): Value {
    return this.transform(this.source.next());
  }

  override remove(): void {
    this.source.remove();
  }
}
