import { floatText } from '../../jvm/number-text';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { f32, hashOfFloats, hashOfInts } from './float32';

/** What Point and PointF have in common. */
abstract class Coordinates implements Snapshotable {
  private latest: Extract<Snapshot, { kind: 'points' }> | undefined = undefined;

  constructor(
    public x: number = 0,
    public y: number = 0,
  ) {}

  protected abstract get integral(): boolean;
  protected abstract narrow(value: number): number;

  set(x: number, y: number): void {
    this.x = this.narrow(x);
    this.y = this.narrow(y);
  }

  offset(dx: number, dy: number): void {
    this.set(this.x + dx, this.y + dy);
  }

  negate(): void {
    this.set(-this.x, -this.y);
  }

  /** Numeric: 0 equals -0, and NaN differs from itself. */
  isAt(x: number, y: number): boolean {
    return this.x === x && this.y === y;
  }

  /** By bits, as equals(Object) compares: the opposite of `isAt` for zeros and NaN. */
  isIdenticalTo(x: number, y: number): boolean {
    return Object.is(this.x, x) && Object.is(this.y, y);
  }

  snapshot(): Snapshot {
    if (!this.latest || !this.isIdenticalTo(this.latest.coordinates[0], this.latest.coordinates[1])) {
      this.latest = { kind: 'points', coordinates: [this.x, this.y], integral: this.integral };
    }
    return this.latest;
  }
}

export class Point extends Coordinates {
  protected get integral(): boolean {
    return true;
  }

  protected narrow(value: number): number {
    return value | 0;
  }

  hashCode(): number {
    return hashOfInts([this.x, this.y]);
  }

  override toString(): string {
    return `Point(${this.x}, ${this.y})`;
  }
}

export class PointF extends Coordinates {
  protected get integral(): boolean {
    return false;
  }

  protected narrow(value: number): number {
    return f32(value);
  }

  length(): number {
    return f32(Math.hypot(this.x, this.y));
  }

  hashCode(): number {
    return hashOfFloats([this.x, this.y]);
  }

  override toString(): string {
    return `PointF(${floatText(this.x)}, ${floatText(this.y)})`;
  }
}
