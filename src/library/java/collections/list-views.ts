import { arrayLength, elementAt, setElement } from '../../../interpreter/arrays';
import { ObjectArray, type JvmArray, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { concurrentModification } from './iterator';
import { GrowableList, JvmList } from './list';

const VIEW_CLASS = 'java.util.AbstractList';

/** What Arrays.asList gives: a list of fixed size that writes through to its array. */
export class ArrayView extends JvmList {
  readonly javaClass = VIEW_CLASS;
  readonly modifications = 0;

  constructor(private readonly array: JvmArray) {
    super();
  }

  get size(): number {
    return arrayLength(this.array);
  }

  at(index: number): Value {
    return elementAt(this.array, index);
  }

  override get(index: number): Value {
    return this.at(index);
  }

  override store(index: number, element: Value): void {
    setElement(this.array, index, element);
  }
}

export class ReadOnlyList extends JvmList {
  readonly javaClass: string = VIEW_CLASS;

  constructor(protected readonly source: JvmList) {
    super();
  }

  get size(): number {
    return this.source.size;
  }

  get modifications(): number {
    return this.source.modifications;
  }

  at(index: number): Value {
    return this.source.at(index);
  }
}

export class ReversedList extends ReadOnlyList {
  override at(index: number): Value {
    return this.source.at(this.size - 1 - index);
  }

  override store(index: number, element: Value): void {
    this.source.store(this.size - 1 - index, element);
  }

  override splice(start: number, count: number, elements: readonly Value[]): void {
    this.source.splice(this.size - start - count, count, elements.toReversed());
  }
}

export class SubList extends ReadOnlyList {
  private length: number;
  private expectedModifications: number;

  constructor(
    source: JvmList,
    private readonly from: number,
    to: number,
  ) {
    super(source);
    if (from < 0) throw new JvmException('IndexOutOfBoundsException', `fromIndex = ${from}`);
    if (to > source.size) throw new JvmException('IndexOutOfBoundsException', `toIndex = ${to}`);
    if (from > to) throw new JvmException('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
    this.length = to - from;
    this.expectedModifications = source.modifications;
  }

  override get size(): number {
    if (this.source.modifications !== this.expectedModifications) throw concurrentModification();
    return this.length;
  }

  override at(index: number): Value {
    return this.source.get(this.from + index);
  }

  override store(index: number, element: Value): void {
    this.source.set(this.from + index, element);
  }

  override splice(start: number, count: number, elements: readonly Value[]): void {
    this.source.splice(this.from + start, count, elements);
    this.length += elements.length - count;
    this.expectedModifications = this.source.modifications;
  }
}

class KotlinEmptyList extends ReadOnlyList {
  protected override outOfBounds(index: number): JvmException {
    return new JvmException('IndexOutOfBoundsException', `Empty list doesn't contain element at index ${index}.`);
  }
}

/** What List.of gives. Takes over `items`. */
export function immutableList(items: Value[]): JvmList {
  return new ReadOnlyList(new GrowableList(items));
}

/** What Kotlin's listOf gives. Takes over `items`. */
export function listOf(items: Value[]): JvmList {
  if (items.length === 0) return new KotlinEmptyList(new GrowableList());
  return items.length === 1 ? immutableList(items) : new ArrayView(new ObjectArray(items));
}
