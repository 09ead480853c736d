import type { Bounds } from '../../trace/geometry';
import { f32 } from './float32';

export type Position = readonly [x: number, y: number];

export const EMPTY_BOUNDS: Bounds = [0, 0, 0, 0];

/** As Skia has it: NaN edges make a rect empty. RectF.isEmpty says the opposite. */
export function isEmptyBounds([left, top, right, bottom]: Bounds): boolean {
  return !(left < right && top < bottom);
}

export function isFiniteBounds(bounds: Bounds): boolean {
  return bounds.every(Number.isFinite);
}

export function sortBounds([left, top, right, bottom]: Bounds): Bounds {
  const [flippedX, flippedY] = [left > right, top > bottom];
  return [flippedX ? right : left, flippedY ? bottom : top, flippedX ? left : right, flippedY ? top : bottom];
}

/** Undefined when they share no area. */
export function intersectBounds(a: Bounds, b: Bounds): Bounds | undefined {
  const shared: Bounds = [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return isEmptyBounds(shared) ? undefined : shared;
}

export function enclosesBounds(outer: Bounds, inner: Bounds): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

export function sizeOf([left, top, right, bottom]: Bounds): Position {
  return [f32(right - left), f32(bottom - top)];
}

export function centerOf([left, top, right, bottom]: Bounds): Position {
  return [f32((left + right) / 2), f32((top + bottom) / 2)];
}

/** Clockwise from the top left. */
export function cornersOf([left, top, right, bottom]: Bounds): Position[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/** Undefined when there is no point, or one that is not finite. */
export function boundsOfPoints(points: Iterable<Position>): Bounds | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    if (!Number.isFinite(x + y)) return undefined;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return left <= right ? [left, top, right, bottom] : undefined;
}

export function samePosition(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

export function subtract(a: Position, b: Position): Position {
  return [f32(a[0] - b[0]), f32(a[1] - b[1])];
}
