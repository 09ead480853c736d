import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { allocations, checkElementCount } from '../../../jvm/limits';
import { requireNonNull } from '../lang/object';
import { JvmCollection } from './collection';
import { asKind } from './element-kind';
import { concurrentModification, JvmIterator, noSuchElement, PullIterator, unsupportedOperation } from './iterator';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    List: JvmList;
    ListIterator: ListCursor;
  }
}

/** The host of every java.util.List and Deque. A subclass is read-only until it overrides `store` and `splice`. */
export abstract class JvmList extends JvmCollection {
  /** Counts changes of structure, so that an iterator can tell when it is stale. */
  abstract readonly modifications: number;

  /** The index is in range. */
  abstract at(index: number): Value;

  /** The index is in range. */
  store(_index: number, _element: Value): void {
    throw unsupportedOperation();
  }

  /** Puts `elements` in the place of `count` elements from `start`, which are in range. */
  splice(_start: number, _count: number, _elements: readonly Value[]): void {
    throw unsupportedOperation();
  }

  get(index: number): Value {
    if (index < 0 || index >= this.size) throw this.outOfBounds(index);
    return this.at(index);
  }

  set(index: number, element: Value): Value {
    const previous = this.get(index);
    this.store(index, element);
    return previous;
  }

  override add(element: Value): boolean {
    this.splice(this.size, 0, [element]);
    return true;
  }

  insert(index: number, elements: readonly Value[]): boolean {
    if (index < 0 || index > this.size) {
      throw new JvmException('IndexOutOfBoundsException', `Index: ${index}, Size: ${this.size}`);
    }
    this.splice(
      index,
      0,
      elements.map((element) => asKind(this.elementKind, element)),
    );
    return elements.length > 0;
  }

  removeAt(index: number): Value {
    const removed = this.get(index);
    this.splice(index, 1, []);
    return removed;
  }

  indexOf(element: Value, run: Run): number {
    run.tick();
    const sought = asKind(this.elementKind, element);
    for (let index = 0; index < this.size; index++) if (run.equal(sought, this.at(index))) return index;
    return -1;
  }

  override contains(element: Value, run: Run): boolean {
    return this.indexOf(element, run) >= 0;
  }

  override remove(element: Value, run: Run): boolean {
    const index = this.indexOf(element, run);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override removeWhere(test: (element: Value) => boolean): boolean {
    const kept = this.toArray().filter((element) => !test(element));
    const changed = kept.length < this.size;
    if (changed) this.splice(0, this.size, kept);
    return changed;
  }

  override clear(): void {
    this.splice(0, this.size, []);
  }

  /** Overwrites the elements with as many others, as sorting does. */
  rearrange(elements: readonly Value[]): void {
    elements.forEach((element, index) => this.store(index, element));
  }

  iterator(): JvmIterator {
    return new ListCursor(this, 0);
  }

  protected outOfBounds(index: number): JvmException {
    return new JvmException('IndexOutOfBoundsException', `Index ${index} out of bounds for length ${this.size}`);
  }
}

/** Serves every list and deque that can grow. */
export class GrowableList extends JvmList {
  modifications = 0;

  /** Takes over `items`. */
  constructor(
    private items: Value[] = [],
    readonly javaClass: string = 'java.util.ArrayList',
  ) {
    super();
    allocations.elements += items.length;
  }

  get size(): number {
    return this.items.length;
  }

  at(index: number): Value {
    return this.items[index];
  }

  override store(index: number, element: Value): void {
    this.items[index] = asKind(this.elementKind, element);
  }

  override add(element: Value): boolean {
    checkElementCount('A list', this.items.length + 1);
    this.items.push(asKind(this.elementKind, element));
    this.modifications++;
    return true;
  }

  override splice(start: number, count: number, elements: readonly Value[]): void {
    checkElementCount('A list', this.items.length - count + elements.length);
    this.modifications++;
    if (start === 0 && count === 1 && elements.length === 0) this.items.shift();
    else if (elements.length <= 1) this.items.splice(start, count, ...elements);
    else this.items = this.items.slice(0, start).concat(elements, this.items.slice(start + count));
  }

  override toArray(): Value[] {
    allocations.elements += this.items.length;
    return this.items.slice();
  }

  override iterator(): JvmIterator {
    return this.javaClass.startsWith('java.util.concurrent.') ? new PullIterator(this.toArray()) : super.iterator();
  }

  protected override outOfBounds(index: number): JvmException {
    if (this.javaClass !== 'java.util.LinkedList') return super.outOfBounds(index);
    return new JvmException('IndexOutOfBoundsException', `Index: ${index}, Size: ${this.size}`);
  }
}

/** Serves the queues, which keep null to say that they are empty. */
export class NullRejectingList extends GrowableList {
  override add(element: Value): boolean {
    return super.add(requireNonNull(element));
  }

  override splice(start: number, count: number, elements: readonly Value[]): void {
    super.splice(
      start,
      count,
      elements.map((element) => requireNonNull(element)),
    );
  }
}

export class ListCursor extends JvmIterator {
  override readonly javaClass = 'java.util.ListIterator';
  private expectedModifications: number;
  private lastReturned = -1;

  constructor(
    private readonly list: JvmList,
    public position: number,
  ) {
    super();
    this.expectedModifications = list.modifications;
  }

  /** Not `<`: the JVM, too, goes on to notice a list that has shrunk past the cursor. */
  hasNext(): boolean {
    return this.position !== this.list.size;
  }

  next(): Value {
    const element = this.visit(this.position);
    this.position++;
    return element;
  }

  previous(): Value {
    const element = this.visit(this.position - 1);
    this.position--;
    return element;
  }

  set(element: Value): void {
    this.list.store(this.visitedIndex(), element);
  }

  override remove(): void {
    this.change(this.visitedIndex(), 1, []);
  }

  add(element: Value): void {
    this.change(this.position, 0, [element]);
  }

  private visit(index: number): Value {
    if (this.list.modifications !== this.expectedModifications) throw concurrentModification();
    if (index < 0 || index >= this.list.size) throw noSuchElement();
    this.lastReturned = index;
    return this.list.at(index);
  }

  private visitedIndex(): number {
    if (this.lastReturned < 0) throw new JvmException('IllegalStateException');
    return this.lastReturned;
  }

  private change(start: number, count: number, elements: readonly Value[]): void {
    if (this.list.modifications !== this.expectedModifications) throw concurrentModification();
    this.list.splice(start, count, elements);
    this.position = start + elements.length;
    this.lastReturned = -1;
    this.expectedModifications = this.list.modifications;
  }
}
