import type { Bounds } from '../../trace/geometry';

export type Point = readonly [x: number, y: number];

export const widthOf = (box: Bounds): number => box[2] - box[0];
export const heightOf = (box: Bounds): number => box[3] - box[1];
export const centerOf = (box: Bounds): Point => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];

export function cornersOf([left, top, right, bottom]: Bounds): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function boxAt([x, y]: Point, radius = 0): Bounds {
  return [x - radius, y - radius, x + radius, y + radius];
}

export function grown([left, top, right, bottom]: Bounds, by: number): Bounds {
  return [left - by, top - by, right + by, bottom + by];
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

export function encloses(outer: Bounds, inner: Bounds): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

/** The part of `box` within `limits`; a box that lies beyond them shrinks to their edge. */
export function limited(box: Bounds, limits: Bounds): Bounds {
  const x = (value: number): number => clamp(value, limits[0], limits[2]);
  const y = (value: number): number => clamp(value, limits[1], limits[3]);
  return [x(box[0]), y(box[1]), x(box[2]), y(box[3])];
}

/** A box with an infinite or NaN edge has no place, and is passed over. */
export function joined(a: Bounds | undefined, b: Bounds | undefined): Bounds | undefined {
  if (!b?.every(Number.isFinite)) return a;
  return a ? [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])] : b;
}

export function boxAround(points: Iterable<Point>): Bounds | undefined {
  let box: Bounds | undefined;
  for (const point of points) box = joined(box, boxAt(point));
  return box;
}

/** x, y, x, y… as points. */
export function pairsOf(coordinates: readonly number[]): Point[] {
  return Array.from({ length: coordinates.length >> 1 }, (_, at) => [coordinates[2 * at], coordinates[2 * at + 1]]);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
