import type { Bounds, PathData } from '../../trace/geometry';
import { isEmptyBounds } from '../geometry/bounds';
import { Path } from '../geometry/path';

/** The shape of a View or Drawable, for its shadow and for clipToOutline. */
export class Outline {
  alpha = 0;
  /** Present for a round rect. */
  rect: Bounds | undefined = undefined;
  /** Minus infinity for anything else. */
  radius = -Infinity;
  private shape?: PathData;

  /** Undefined when it is empty. */
  get path(): PathData | undefined {
    return this.shape;
  }

  setEmpty(): void {
    this.setPath(undefined);
  }

  set(source: Outline): void {
    Object.assign(this, source, { shape: source.shape });
  }

  setRoundRect(rect: Bounds, radius: number): void {
    if (isEmptyBounds(rect)) return this.setEmpty();
    const path = new Path();
    path.addRoundRect(rect, radius, radius, 'CW');
    this.shape = path.data;
    this.rect = rect;
    this.radius = radius;
  }

  /** A circle is kept as a round rect. */
  setOval(rect: Bounds): void {
    const [left, top, right, bottom] = rect;
    if (isEmptyBounds(rect) || right - left === bottom - top) return this.setRoundRect(rect, (bottom - top) / 2);
    const path = new Path();
    path.addOval(rect, 'CW');
    this.setPath(path.data);
  }

  setPath(path: PathData | undefined): void {
    this.shape = path?.length === 0 ? undefined : path;
    this.rect = undefined;
    this.radius = -Infinity;
  }

  offset(dx: number, dy: number): void {
    const { rect, shape } = this;
    if (rect) return this.setRoundRect([rect[0] + dx, rect[1] + dy, rect[2] + dx, rect[3] + dy], this.radius);
    const path = new Path(shape);
    path.offset(dx, dy);
    this.setPath(path.data);
  }
}
