import type { Bounds } from '../../trace/geometry';
import { EMPTY_BOUNDS } from './bounds';
import { hashOfInts } from './float32';

export class Insets {
  static readonly NONE = new Insets(EMPTY_BOUNDS);

  private constructor(readonly sides: Bounds) {}

  /** All zeros give the NONE object itself. */
  static of(sides: Bounds): Insets {
    return sides.every((side) => side === 0) ? Insets.NONE : new Insets(sides);
  }

  /** Works side by side, in ints. */
  combine(other: Insets, operation: (mine: number, theirs: number) => number): Insets {
    const side = (index: number): number => operation(this.sides[index], other.sides[index]) | 0;
    return Insets.of([side(0), side(1), side(2), side(3)]);
  }

  equals(other: Insets): boolean {
    return this.sides.every((side, index) => side === other.sides[index]);
  }

  hashCode(): number {
    return hashOfInts(this.sides);
  }

  toString(): string {
    const [left, top, right, bottom] = this.sides;
    return `Insets{left=${left}, top=${top}, right=${right}, bottom=${bottom}}`;
  }
}
