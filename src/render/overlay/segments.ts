import { Verb, type Bounds, type PathData } from '../../trace/geometry';
import { commandsOf } from '../path-commands';
import { boxAt, joined, pairsOf, type Point } from './boxes';

export interface Segment {
  readonly verb: number;
  /** From the point where it starts, through its control points, to its end. A move has only its end. */
  readonly points: readonly Point[];
  /** 1 for all but a conic. */
  readonly weight: number;
}

const CURVE_SAMPLES = 256;

export function* segmentsOf(path: PathData): Generator<Segment> {
  let start: Point = [0, 0];
  let current = start;
  for (const { verb, coordinates, weight } of commandsOf(path)) {
    const added = verb === Verb.Close ? [start] : pairsOf(coordinates);
    yield { verb, points: verb === Verb.Move ? added : [current, ...added], weight };
    current = added[added.length - 1];
    if (verb === Verb.Move) start = current;
  }
}

export function pointOnSegment({ points, weight }: Segment, t: number): Point {
  const rest = 1 - t;
  const shares = [
    [1],
    [rest, t],
    [rest * rest, 2 * rest * t * weight, t * t],
    [rest ** 3, 3 * rest * rest * t, 3 * rest * t * t, t ** 3],
  ][points.length - 1];
  const total = shares.reduce((sum, share) => sum + share);
  const mix = (axis: number): number => shares.reduce((sum, share, index) => sum + share * points[index][axis], 0);
  return [mix(0) / total, mix(1) / total];
}

/** The bounds of the curve itself, sampled finely enough to show; computeBounds takes in the control points too. */
export function tightBounds(path: PathData): Bounds | undefined {
  let bounds: Bounds | undefined;
  for (const segment of segmentsOf(path)) {
    const samples = segment.points.length > 2 ? CURVE_SAMPLES : 1;
    for (let index = 1; index <= samples; index++)
      bounds = joined(bounds, boxAt(pointOnSegment(segment, index / samples)));
  }
  return bounds;
}
