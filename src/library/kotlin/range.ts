import type { Ints, MayBeInts } from '../../interpreter/counting';
import { Char, type Value } from '../../interpreter/values';
import { floorModLong } from '../../jvm/arithmetic';

declare module '../../interpreter/declare' {
  interface HostTypes {
    Progression: Progression;
    ComparableRange: ComparableRange;
  }
}

export type Whole = number | bigint;

/** The host of IntRange, LongProgression and the rest. A Long one counts in bigints, the others in numbers. */
export class Progression implements Iterable<Value>, MayBeInts {
  readonly last: Whole;

  constructor(
    readonly element: 'Int' | 'Long' | 'Char',
    readonly first: Whole,
    bound: Whole,
    readonly step: Whole,
    /** Made by `..` or `until`, so that it is a ClosedRange too. */
    readonly isRange: boolean,
  ) {
    this.last = lastElement(first, bound, step);
  }

  get javaClass(): string {
    return `kotlin.ranges.${this.element}${this.isRange ? 'Range' : 'Progression'}`;
  }

  get isEmpty(): boolean {
    return this.step > 0 ? this.first > this.last : this.first < this.last;
  }

  get ints(): Ints | undefined {
    if (this.element !== 'Int') return undefined;
    const [first, last, step] = [Number(this.first), Number(this.last), Number(this.step)];
    return { first, step, count: this.isEmpty ? 0 : (last - first) / step + 1 };
  }

  valueAt(position: Whole): Value {
    return this.element === 'Char' ? Char.of(Number(position)) : position;
  }

  includes(position: Whole): boolean {
    const [low, high] = this.step > 0 ? [this.first, this.last] : [this.last, this.first];
    if (!(position >= low && position <= high)) return false;
    return this.isRange || (BigInt(position) - BigInt(this.first)) % BigInt(this.step) === 0n;
  }

  [Symbol.iterator](): Iterator<Value> {
    const { last, step } = this;
    let position = this.first;
    return {
      next: () => {
        if (step > 0 ? position > last : position < last) return { done: true, value: undefined };
        const value = this.valueAt(position);
        position = typeof position === 'number' ? position + Number(step) : position + BigInt(step);
        return { done: false, value };
      },
    };
  }
}

function lastElement(first: Whole, bound: Whole, step: Whole): Whole {
  if (step === 1 || step === -1 || (step > 0 ? first >= bound : first <= bound)) return bound;
  const last = BigInt(bound) - floorModLong(BigInt(bound) - BigInt(first), BigInt(step));
  return typeof bound === 'number' ? Number(last) : last;
}

/** `first..last`. */
export function intRange(first: number, last: number): Progression {
  return new Progression('Int', first, last, 1, true);
}

/** The host of a range of floats, doubles or any other comparable values. */
export class ComparableRange {
  constructor(
    readonly start: Value,
    readonly end: Value,
    readonly includesEnd: boolean = true,
  ) {}
}
