/** The closed contours that a path can add. Where each starts shows in dashes, text on a path and PathMeasure. */
import type { Bounds } from '../../trace/geometry';
import { centerOf, cornersOf, EMPTY_BOUNDS, isFiniteBounds, type Position, sizeOf, sortBounds } from './bounds';
import { f32 } from './float32';
import type { PathBuilder } from './path-builder';

export const DIRECTIONS = ['CW', 'CCW'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const QUARTER_CIRCLE_WEIGHT = f32(Math.SQRT1_2);

/** Gives the points of a clockwise ring one after another, from `start`, going round in the given direction. */
function walkAround(ring: readonly Position[], start: number, direction: Direction): () => Position {
  const stride = direction === 'CW' ? 1 : ring.length - 1;
  let count = 0;
  return () => ring[(start + stride * count++) % ring.length];
}

/** The edges are not sorted. Corners count clockwise from the top left. */
export function addRect(path: PathBuilder, rect: Bounds, direction: Direction, startCorner: number = 0): void {
  const nextCorner = walkAround(cornersOf(rect), startCorner, direction);
  path.moveTo(...nextCorner());
  for (let side = 0; side < 3; side++) path.lineTo(...nextCorner());
  path.close();
}

/** Sides count clockwise from the top, so by default it starts in the middle of the right one. */
export function addOval(path: PathBuilder, oval: Bounds, direction: Direction, startSide: number = 1): void {
  const [left, top, right, bottom] = oval;
  const [x, y] = centerOf(oval);
  const middles: Position[] = [
    [x, top],
    [right, y],
    [x, bottom],
    [left, y],
  ];
  const nextMiddle = walkAround(middles, startSide, direction);
  const nextCorner = walkAround(cornersOf(oval), startSide + (direction === 'CW' ? 1 : 0), direction);
  path.moveTo(...nextMiddle());
  for (let quarter = 0; quarter < 4; quarter++) path.conicTo(...nextCorner(), ...nextMiddle(), QUARTER_CIRCLE_WEIGHT);
  path.close();
}

/** The sorted rect that a round rect is built on. */
export function roundRectBounds(rect: Bounds): Bounds {
  return isFiniteBounds(rect) ? sortBounds(rect) : EMPTY_BOUNDS;
}

/** `radii` are those of the four corners, clockwise from the top left, and must fit. It starts on the left side. */
export function addRoundRect(path: PathBuilder, rect: Bounds, radii: readonly Position[], direction: Direction): void {
  const isClockwise = direction === 'CW';
  const [width, height] = sizeOf(rect);
  if (radii.every(([rx]) => rx === 0)) return addRect(path, rect, direction, isClockwise ? 3 : 0);
  if (radii.every(([rx, ry]) => rx >= width / 2 && ry >= height / 2)) return addOval(path, rect, direction, 3);

  const [left, top, right, bottom] = rect;
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const sideEnds: Position[] = [
    [f32(left + topLeft[0]), top],
    [f32(right - topRight[0]), top],
    [right, f32(top + topRight[1])],
    [right, f32(bottom - bottomRight[1])],
    [f32(right - bottomRight[0]), bottom],
    [f32(left + bottomLeft[0]), bottom],
    [left, f32(bottom - bottomLeft[1])],
    [left, f32(top + topLeft[1])],
  ];
  const nextEnd = walkAround(sideEnds, isClockwise ? 6 : 7, direction);
  const nextCorner = walkAround(cornersOf(rect), isClockwise ? 0 : 3, direction);
  path.moveTo(...nextEnd());
  for (let side = 0; side < 4; side++) {
    path.lineTo(...nextEnd());
    path.conicTo(...nextCorner(), ...nextEnd(), QUARTER_CIRCLE_WEIGHT);
  }
  path.close();
}
