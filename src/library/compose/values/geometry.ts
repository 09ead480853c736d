/** The hosts of Compose's geometry. Constructors round to float32, so arithmetic on them need not. */
import { f32 } from '../../../graphics/geometry/float32';
import type { Bounds } from '../../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { partsText, ValueClass } from './value-class';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Offset: Offset;
    Size: Size;
    CornerRadius: CornerRadius;
    ComposeRect: ComposeRect;
    RoundRect: RoundRect;
    IntOffset: IntOffset;
    IntSize: IntSize;
    IntRect: IntRect;
  }
}

abstract class Shown extends ValueClass implements Snapshotable {
  private shown?: Snapshot;

  snapshot(): Snapshot {
    return (this.shown ??= this.show());
  }

  protected show(): Snapshot {
    return { kind: 'text', text: String(this) };
  }
}

export abstract class FloatPair extends Shown {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    super();
    this.x = f32(x);
    this.y = f32(y);
  }

  get parts(): readonly [number, number] {
    return [this.x, this.y];
  }

  get isSpecified(): boolean {
    return !(Number.isNaN(this.x) && Number.isNaN(this.y));
  }

  withParts([x, y]: readonly number[]): this {
    return new (this.constructor as new (x: number, y: number) => this)(x, y);
  }

  override toString(): string {
    return `(${partsText(this.parts)})`;
  }

  plus(other: FloatPair): this {
    return this.withParts([this.x + other.x, this.y + other.y]);
  }

  minus(other: FloatPair): this {
    return this.withParts([this.x - other.x, this.y - other.y]);
  }

  times(factor: number): this {
    return this.withParts([this.x * factor, this.y * factor]);
  }

  div(divisor: number): this {
    return this.withParts([this.x / divisor, this.y / divisor]);
  }
}

export class Offset extends FloatPair {
  static readonly ZERO = new Offset(0, 0);
  static readonly UNSPECIFIED = new Offset(NaN, NaN);

  get distanceSquared(): number {
    return f32(f32(this.x * this.x) + f32(this.y * this.y));
  }

  get distance(): number {
    return f32(Math.sqrt(this.distanceSquared));
  }

  override toString(): string {
    return this.isSpecified ? `Offset(${partsText(this.parts)})` : 'Offset.Unspecified';
  }

  protected override show(): Snapshot {
    return this.isSpecified ? { kind: 'points', coordinates: this.parts, integral: false } : super.show();
  }
}

export class Size extends FloatPair {
  static readonly ZERO = new Size(0, 0);
  static readonly UNSPECIFIED = new Size(NaN, NaN);

  get width(): number {
    return this.x;
  }

  get height(): number {
    return this.y;
  }

  get minDimension(): number {
    return Math.min(Math.abs(this.x), Math.abs(this.y));
  }

  get center(): Offset {
    return new Offset(this.x / 2, this.y / 2);
  }

  override toString(): string {
    return this.isSpecified ? `Size(${partsText(this.parts)})` : 'Size.Unspecified';
  }
}

export class CornerRadius extends FloatPair {
  static readonly ZERO = new CornerRadius(0, 0);

  override toString(): string {
    const isCircular = this.x === this.y;
    return `CornerRadius.${isCircular ? 'circular' : 'elliptical'}(${partsText(isCircular ? [this.x] : this.parts)})`;
  }
}

export class IntOffset extends FloatPair {
  constructor(x: number, y: number) {
    super(Math.round(x) | 0, Math.round(y) | 0);
  }

  override toString(): string {
    return `(${this.x}, ${this.y})`;
  }

  protected override show(): Snapshot {
    return { kind: 'points', coordinates: this.parts, integral: true };
  }
}

export class IntSize extends FloatPair {
  constructor(width: number, height: number) {
    super(Math.round(width) | 0, Math.round(height) | 0);
  }

  override toString(): string {
    return `${this.x} x ${this.y}`;
  }
}

export abstract class Edges extends Shown {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  constructor(edges: readonly number[]) {
    super();
    [this.left, this.top, this.right, this.bottom] = edges.map(f32);
  }

  get bounds(): Bounds {
    return [this.left, this.top, this.right, this.bottom];
  }

  get parts(): readonly number[] {
    return this.bounds;
  }

  get width(): number {
    return f32(this.right - this.left);
  }

  get height(): number {
    return f32(this.bottom - this.top);
  }

  get center(): Offset {
    return new Offset(this.left + this.width / 2, this.top + this.height / 2);
  }

  get isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  /** The right and bottom edges are outside. */
  contains({ x, y }: FloatPair): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  protected override show(): Snapshot {
    return { kind: 'rect', bounds: this.bounds, integral: this instanceof IntRect };
  }
}

export class ComposeRect extends Edges {
  static at({ x, y }: FloatPair, size: FloatPair): ComposeRect {
    return new ComposeRect([x, y, x + size.x, y + size.y]);
  }

  withParts(parts: readonly number[]): ComposeRect {
    return new ComposeRect(parts);
  }

  translate(dx: number, dy: number): ComposeRect {
    return new ComposeRect([this.left + dx, this.top + dy, this.right + dx, this.bottom + dy]);
  }

  inflate(delta: number): ComposeRect {
    return new ComposeRect([this.left - delta, this.top - delta, this.right + delta, this.bottom + delta]);
  }

  override toString(): string {
    return `Rect.fromLTRB(${partsText(this.bounds)})`;
  }
}

export class IntRect extends Edges {
  withParts(parts: readonly number[]): IntRect {
    return new IntRect(parts.map(Math.round));
  }

  override toString(): string {
    return `IntRect.fromLTRB(${this.bounds.join(', ')})`;
  }
}

export class RoundRect extends Edges {
  /** `corners` run clockwise from the top left. */
  constructor(
    edges: readonly number[],
    readonly corners: readonly CornerRadius[],
  ) {
    super(edges);
  }

  get radii(): number[] {
    return this.corners.flatMap(({ parts }) => parts);
  }

  override get parts(): readonly number[] {
    return [...this.bounds, ...this.radii];
  }

  withParts(parts: readonly number[]): RoundRect {
    return new RoundRect(
      parts,
      [4, 6, 8, 10].map((at) => new CornerRadius(parts[at], parts[at + 1])),
    );
  }

  override toString(): string {
    return `RoundRect(rect=${partsText(this.bounds)}, corners=${this.corners.join(', ')})`;
  }
}
