import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { checkElementCount } from '../../../jvm/limits';
import { requireNonNull } from '../lang/object';
import { JvmMap, MapEntry } from './map';
import { binarySearch, orderOf, type Order } from './ordering';

export interface Bound {
  readonly key: Value;
  readonly isInclusive: boolean;
}

/** What a sorted map shares with its views. */
interface SortedStore {
  readonly entries: MapEntry[];
  readonly order: Order;
  readonly comparator: Value;
  modifications: number;
}

/** The host of TreeMap and EnumMap, and of a view of the part of one that lies between two bounds. */
export class SortedMap extends JvmMap {
  private constructor(
    private readonly store: SortedStore,
    readonly javaClass: string,
    private readonly low?: Bound,
    private readonly high?: Bound,
  ) {
    super();
  }

  static create(comparator: Value, run: Run, javaClass = 'java.util.TreeMap'): SortedMap {
    return new SortedMap({ entries: [], order: orderOf(comparator, run), comparator, modifications: 0 }, javaClass);
  }

  get comparator(): Value {
    return this.store.comparator;
  }

  get modifications(): number {
    return this.store.modifications;
  }

  get size(): number {
    return Math.max(0, this.end - this.start);
  }

  find(key: Value): MapEntry | undefined {
    return this.entryAt(this.search(key));
  }

  put(key: Value, value: Value): Value {
    if (!this.admits(key)) throw new JvmException('IllegalArgumentException', 'key out of range');
    const { entries } = this.store;
    const index = this.search(key);
    if (index >= 0) {
      const previous = entries[index].value;
      entries[index].value = value;
      return previous;
    }
    checkElementCount('A map or set', entries.length + 1);
    entries.splice(-index - 1, 0, new MapEntry(key, value));
    this.store.modifications++;
    return null;
  }

  delete(key: Value): MapEntry | undefined {
    const index = this.search(key);
    if (!this.entryAt(index)) return undefined;
    this.store.modifications++;
    return this.store.entries.splice(index, 1)[0];
  }

  entries(): MapEntry[] {
    return this.store.entries.slice(this.start, this.end);
  }

  first(): MapEntry | undefined {
    return this.entryAt(this.start);
  }

  last(): MapEntry | undefined {
    return this.entryAt(this.end - 1);
  }

  above(key: Value, isInclusive: boolean): MapEntry | undefined {
    return this.entryAt(Math.max(this.start, this.countBelow(key, !isInclusive)));
  }

  below(key: Value, isInclusive: boolean): MapEntry | undefined {
    return this.entryAt(Math.min(this.end, this.countBelow(key, isInclusive)) - 1);
  }

  between(low: Bound | undefined, high: Bound | undefined): SortedMap {
    if (low && high && this.store.order(low.key, high.key) > 0)
      throw new JvmException('IllegalArgumentException', 'fromKey > toKey');
    return new SortedMap(this.store, this.javaClass, low ?? this.low, high ?? this.high);
  }

  private get start(): number {
    return this.low ? this.countBelow(this.low.key, !this.low.isInclusive) : 0;
  }

  private get end(): number {
    return this.high ? this.countBelow(this.high.key, this.high.isInclusive) : this.store.entries.length;
  }

  private entryAt(index: number): MapEntry | undefined {
    return index >= this.start && index < this.end ? this.store.entries[index] : undefined;
  }

  private admits(key: Value): boolean {
    const isWithin = (bound: Bound | undefined, side: number): boolean => {
      const comparison = bound ? side * this.store.order(key, bound.key) : 1;
      return comparison > 0 || (comparison === 0 && bound?.isInclusive === true);
    };
    return isWithin(this.low, 1) && isWithin(this.high, -1);
  }

  private countBelow(key: Value, orEqual: boolean): number {
    const index = this.search(key);
    return index < 0 ? -index - 1 : index + Number(orEqual);
  }

  private search(key: Value): number {
    const { entries, order, comparator } = this.store;
    if (comparator === null) requireNonNull(key);
    return binarySearch(0, entries.length, (index) => -order(key, entries[index].key));
  }
}
