import { isInverse } from '../../render/path-commands';
import { type Bounds, FILL_TYPES, type MatrixValues, type PathData } from '../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import type { Position } from './bounds';
import { fitRadii, fitUniformRadii } from './corner-radii';
import { f32 } from './float32';
import { IDENTITY, isScaleTranslate } from './matrix-algebra';
import { translation } from './matrix-elements';
import { addArc, arcTo } from './path-arcs';
import { EMPTY_PATH, PathBuilder } from './path-builder';
import { isConvexPath } from './path-convexity';
import { controlBounds } from './path-segments';
import { addOval, addRect, addRoundRect, type Direction, roundRectBounds } from './path-shapes';
import { mapPathPoints, transformPath } from './path-transform';

/** Each inverse fill type is two places after its plain one. */
const INVERSE_BIT = 2;

/** The commands of paths that hold one rect, oval or round rect, which Skia takes for convex without looking. */
const singleShapes = new WeakMap<readonly number[], number>();

export class Path extends PathBuilder implements Snapshotable {
  private latest: Extract<Snapshot, { kind: 'path' }> | undefined = undefined;

  /** Keeps the fill type. */
  reset(): void {
    this.setData({ ...EMPTY_PATH, fillType: this.fillType });
  }

  /** Returns the fill type to WINDING. */
  rewind(): void {
    this.setData(EMPTY_PATH);
  }

  isInverseFillType(): boolean {
    return isInverse(this.data);
  }

  toggleInverseFillType(): void {
    this.fillType = FILL_TYPES[FILL_TYPES.indexOf(this.fillType) ^ INVERSE_BIT];
  }

  /** Covers the control points too. Zeros for a path that is empty or not finite. */
  bounds(): Bounds {
    return controlBounds(this.data);
  }

  isConvex(): boolean {
    return this.isSingleShape() || isConvexPath(this.data);
  }

  /** An offset of the relative calls, such as rLineTo, as a position. */
  fromPen(dx: number, dy: number): Position {
    const [x, y] = this.penPosition;
    return [f32(x + dx), f32(y + dy)];
  }

  addRect(rect: Bounds, direction: Direction): void {
    this.addShape(() => addRect(this, rect, direction));
  }

  addOval(oval: Bounds, direction: Direction): void {
    this.addShape(() => addOval(this, oval, direction));
  }

  /** Adds nothing unless the radius is positive. */
  addCircle(x: number, y: number, radius: number, direction: Direction): void {
    if (radius > 0) this.addOval([f32(x - radius), f32(y - radius), f32(x + radius), f32(y + radius)], direction);
  }

  /** Adds nothing for a negative radius. */
  addRoundRect(rect: Bounds, rx: number, ry: number, direction: Direction): void {
    if (rx < 0 || ry < 0) return;
    const sorted = roundRectBounds(rect);
    this.addShape(() => addRoundRect(this, sorted, fitUniformRadii(sorted, rx, ry), direction));
  }

  /** `radii` holds an x and a y radius for each corner, clockwise from the top left. */
  addRoundRectWithRadii(rect: Bounds, radii: ArrayLike<number>, direction: Direction): void {
    const sorted = roundRectBounds(rect);
    const wanted = Array.from({ length: 8 }, (_, index) => radii[index]);
    this.addShape(() => addRoundRect(this, sorted, fitRadii(sorted, wanted), direction));
  }

  addArc(oval: Bounds, startAngle: number, sweepAngle: number): void {
    addArc(this, oval, startAngle, sweepAngle);
  }

  arcTo(oval: Bounds, startAngle: number, sweepAngle: number, forceMoveTo: boolean = false): void {
    arcTo(this, oval, startAngle, sweepAngle, forceMoveTo);
  }

  /** Starts a new contour, and keeps this path's fill type. Even with perspective, only the points are mapped. */
  addPath(source: PathData, m: MatrixValues = IDENTITY): void {
    if (source.length > 0) this.append(mapPathPoints(source, m).commands, source.length);
  }

  offset(dx: number, dy: number): void {
    this.transform(translation(dx, dy));
  }

  transform(m: MatrixValues): void {
    const staysSingleShape = this.isSingleShape() && isScaleTranslate(m);
    this.setData(transformPath(this.data, m));
    if (staysSingleShape) this.markSingleShape();
  }

  snapshot(): Snapshot {
    if (this.latest?.path !== this.data) this.latest = { kind: 'path', path: this.data };
    return this.latest;
  }

  private addShape(add: () => void): void {
    const isFirst = this.hasOnlyMoves();
    add();
    if (isFirst) this.markSingleShape();
  }

  private markSingleShape(): void {
    singleShapes.set(this.data.commands, this.data.length);
  }

  private isSingleShape(): boolean {
    return singleShapes.get(this.data.commands) === this.data.length;
  }
}
