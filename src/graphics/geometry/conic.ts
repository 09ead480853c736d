import { Verb } from '../../trace/geometry';
import type { Bezier } from './bezier';
import type { Position } from './bounds';
import { f32, vectorLength } from './float32';
import type { Segment } from './path-segments';

/** A quad whose control point pulls with the given weight. */
export interface Conic {
  readonly points: readonly Position[];
  readonly weight: number;
}

const MOST_HALVINGS = 5;

/** How far from a conic its quads may stray when a path is filled or clipped. */
const FILL_TOLERANCE = 0.25;

/** A line or curve as Béziers, which for a conic takes several. */
export function beziersOf(segment: Segment): Bezier[] {
  return segment.verb === Verb.Conic ? conicToQuads(segment, FILL_TOLERANCE) : [segment.points];
}

export function conicToQuads(conic: Conic, tolerance: number): Bezier[] {
  let pieces = [conic];
  let error = distanceFromQuad(conic);
  for (let count = 0; count < MOST_HALVINGS && error > tolerance; count++) {
    pieces = pieces.flatMap(halve);
    error /= 4;
  }
  return pieces.map((piece) => piece.points);
}

function distanceFromQuad({ points: [start, control, end], weight }: Conic): number {
  const excess = f32(weight - 1);
  const factor = f32(excess / (4 * f32(2 + excess)));
  const along = (axis: number): number => f32(factor * f32(f32(start[axis] - 2 * control[axis]) + end[axis]));
  return vectorLength(along(0), along(1));
}

function halve({ points: [start, control, end], weight }: Conic): Conic[] {
  const endShare = f32(1 / f32(1 + weight));
  const controlShare = f32(weight * endShare);
  const [xs, ys] = [0, 1].map((axis) => {
    const [a, b, c] = [f32(start[axis] * endShare), f32(control[axis] * controlShare), f32(end[axis] * endShare)];
    return [f32(a + b), f32(f32(a / 2 + b) + c / 2), f32(b + c)];
  });
  // The scan converter relies on a conic that only rises or only falls having halves that do the same.
  if (isBetween(start[1], control[1], end[1])) {
    ys[1] = Math.max(Math.min(start[1], end[1]), Math.min(ys[1], Math.max(start[1], end[1])));
    if (!isBetween(start[1], ys[0], ys[1])) ys[0] = start[1];
    if (!isBetween(ys[1], ys[2], end[1])) ys[2] = end[1];
  }
  const [before, middle, after] = xs.map((x, index): Position => [x, ys[index]]);
  const halfWeight = f32(Math.sqrt(f32(0.5 + weight / 2)));
  return [
    { points: [start, before, middle], weight: halfWeight },
    { points: [middle, after, end], weight: halfWeight },
  ];
}

function isBetween(a: number, value: number, b: number): boolean {
  return (a - value) * (b - value) <= 0;
}
