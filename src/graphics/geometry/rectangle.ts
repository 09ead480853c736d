import type { Bounds } from '../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { EMPTY_BOUNDS, enclosesBounds, sortBounds } from './bounds';

/** What Rect and RectF have in common. They differ in how a result is narrowed: to an int or to a float. */
export abstract class Rectangle implements Snapshotable {
  private latest: Extract<Snapshot, { kind: 'rect' }> | undefined = undefined;

  constructor(
    public left: number = 0,
    public top: number = 0,
    public right: number = 0,
    public bottom: number = 0,
  ) {}

  protected abstract get integral(): boolean;
  protected abstract narrow(value: number): number;
  protected abstract edgeText(value: number): string;

  get bounds(): Bounds {
    return [this.left, this.top, this.right, this.bottom];
  }

  set(bounds: Bounds): void {
    this.left = this.narrow(bounds[0]);
    this.top = this.narrow(bounds[1]);
    this.right = this.narrow(bounds[2]);
    this.bottom = this.narrow(bounds[3]);
  }

  setEmpty(): void {
    this.set(EMPTY_BOUNDS);
  }

  /** A rect with NaN edges is not empty. */
  isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  width(): number {
    return this.narrow(this.right - this.left);
  }

  height(): number {
    return this.narrow(this.bottom - this.top);
  }

  offset(dx: number, dy: number): void {
    this.set([this.left + dx, this.top + dy, this.right + dx, this.bottom + dy]);
  }

  offsetTo(left: number, top: number): void {
    this.set([left, top, this.right + this.narrow(left - this.left), this.bottom + this.narrow(top - this.top)]);
  }

  inset(left: number, top: number, right: number, bottom: number): void {
    this.set([this.left + left, this.top + top, this.right - right, this.bottom - bottom]);
  }

  /** The left and top edges are inside, the right and bottom ones are not. */
  containsPoint(x: number, y: number): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  /** Only this rect must have an area: an empty or inverted argument can be contained. */
  containsRect(other: Bounds): boolean {
    return this.left < this.right && this.top < this.bottom && enclosesBounds(this.bounds, other);
  }

  /** Touching is not enough, yet a rect of no width that lies inside does intersect. */
  intersects([left, top, right, bottom]: Bounds): boolean {
    return this.left < right && left < this.right && this.top < bottom && top < this.bottom;
  }

  /** Changes nothing when they do not intersect. */
  intersect(other: Bounds): boolean {
    if (!this.intersects(other)) return false;
    const [left, top, right, bottom] = other;
    if (this.left < left) this.left = left;
    if (this.top < top) this.top = top;
    if (this.right > right) this.right = right;
    if (this.bottom > bottom) this.bottom = bottom;
    return true;
  }

  setIntersect(a: Rectangle, b: Rectangle): boolean {
    if (!a.intersects(b.bounds)) return false;
    this.set([
      Math.max(a.left, b.left),
      Math.max(a.top, b.top),
      Math.min(a.right, b.right),
      Math.min(a.bottom, b.bottom),
    ]);
    return true;
  }

  /** Ignores an empty argument, and forgets an empty receiver. */
  union(other: Bounds): void {
    const [left, top, right, bottom] = other;
    if (!(left < right && top < bottom)) return;
    if (!(this.left < this.right && this.top < this.bottom)) return this.set(other);
    if (this.left > left) this.left = left;
    if (this.top > top) this.top = top;
    if (this.right < right) this.right = right;
    if (this.bottom < bottom) this.bottom = bottom;
  }

  /** An empty receiver still counts, and a point on the right or below ends up on the edge, so outside. */
  unionPoint(x: number, y: number): void {
    if (x < this.left) this.left = x;
    else if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    else if (y > this.bottom) this.bottom = y;
  }

  sort(): void {
    this.set(sortBounds(this.bounds));
  }

  /** Numeric: 0 equals -0, and NaN differs from itself. */
  hasEdgesOf(other: Rectangle): boolean {
    return (
      this.left === other.left && this.top === other.top && this.right === other.right && this.bottom === other.bottom
    );
  }

  toShortString(): string {
    const [left, top, right, bottom] = this.bounds.map(this.edgeText);
    return `[${left},${top}][${right},${bottom}]`;
  }

  /** The fields are written directly, so a change shows only by comparison. */
  snapshot(): Snapshot {
    const bounds = this.bounds;
    if (!this.latest?.bounds.every((edge, index) => Object.is(edge, bounds[index]))) {
      this.latest = { kind: 'rect', bounds, integral: this.integral };
    }
    return this.latest;
  }
}
