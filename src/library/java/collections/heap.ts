import type { Value } from '../../../interpreter/values';
import { NullRejectingList } from './list';
import type { Order } from './ordering';

/** The host of PriorityQueue: a binary heap laid out as the JVM's is, since iteration shows the layout. */
export class Heap extends NullRejectingList {
  constructor(
    items: Value[],
    readonly order: Order,
  ) {
    super(items, 'java.util.PriorityQueue');
    this.restore();
  }

  override add(element: Value): boolean {
    super.add(element);
    this.siftUp(this.size - 1, element);
    return true;
  }

  override removeAt(index: number): Value {
    const removed = this.at(index);
    const moved = super.removeAt(this.size - 1);
    if (index < this.size && this.siftDown(index, moved) === index) this.siftUp(index, moved);
    return removed;
  }

  /** Removal through an iterator or a predicate closes the gap, which upsets the heap. */
  override splice(start: number, count: number, elements: readonly Value[]): void {
    super.splice(start, count, elements);
    if (start < this.size) this.restore();
  }

  private restore(): void {
    for (let index = (this.size >> 1) - 1; index >= 0; index--) this.siftDown(index, this.at(index));
  }

  private siftUp(start: number, element: Value): void {
    let index = start;
    while (index > 0 && this.order(element, this.at((index - 1) >> 1)) < 0) {
      this.store(index, this.at((index - 1) >> 1));
      index = (index - 1) >> 1;
    }
    this.store(index, element);
  }

  private siftDown(start: number, element: Value): number {
    let index = start;
    while (index < this.size >> 1) {
      const left = 2 * index + 1;
      const child = left + 1 < this.size && this.order(this.at(left), this.at(left + 1)) > 0 ? left + 1 : left;
      if (this.order(element, this.at(child)) <= 0) break;
      this.store(index, this.at(child));
      index = child;
    }
    this.store(index, element);
    return index;
  }
}
