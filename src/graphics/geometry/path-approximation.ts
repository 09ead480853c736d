/** Path.approximate, which is Android's own code and not Skia's. */
import { checkElementCount } from '../../jvm/limits';
import { type PathData, Verb } from '../../trace/geometry';
import { type Bezier, endOf } from './bezier';
import { type Position, samePosition, subtract } from './bounds';
import { conicToQuads } from './conic';
import { dot, f32, vectorLength } from './float32';
import { drawnSegmentsOf, pointsOf, type Segment } from './path-segments';

interface Sample {
  readonly t: number;
  readonly point: Position;
}

/** A fraction of the whole length, x and y for each corner of a polyline. A move repeats the fraction before it. */
export function approximatePath(path: PathData, acceptableError: number, tick?: () => void): number[] {
  const stops: { readonly distance: number; readonly point: Position }[] = [];
  for (const segment of drawnSegmentsOf(path)) {
    if (segment.verb === Verb.Move) {
      stops.push({ distance: stops.at(-1)?.distance ?? 0, point: segment.points[0] });
      continue;
    }
    for (const point of cornersAlong(segment, acceptableError)) {
      tick?.();
      const last = stops[stops.length - 1];
      if (samePosition(last.point, point)) continue;
      checkElementCount('An array', 3 * (stops.length + 1));
      stops.push({ distance: f32(last.distance + vectorLength(...subtract(point, last.point))), point });
    }
  }
  const { distance: length, point: end } = stops.at(-1) ?? { distance: 0, point: pointsOf(path).at(0) ?? [0, 0] };
  if (stops.length === 0) stops.push({ distance: 0, point: end });
  if (length === 0) stops.push({ distance: 1, point: end });
  return stops.flatMap(({ distance, point }) => [f32(distance / (length || 1)), ...point]);
}

function* cornersAlong(segment: Segment, error: number): Generator<Position> {
  if (segment.points.length === 2) yield endOf(segment.points);
  else if (segment.verb !== Verb.Conic) yield* cornersOfCurve(segment.points, f32(error * error));
  // The device passes half the error here where the other curves get its square.
  else for (const quad of conicToQuads(segment, error / 2)) yield* cornersOfCurve(quad, error / 2);
}

/** An S-shaped cubic meets its chord in the middle, so until one bend is found its first half is checked too. */
function* cornersOfCurve(curve: Bezier, squaredError: number): Generator<Position> {
  const sampleAt = (t: number): Sample => ({ t, point: [coordinateAt(curve, 0, t), coordinateAt(curve, 1, t)] });
  const halfway = (from: Sample, to: Sample): Sample => sampleAt(f32(from.t + to.t) / 2);
  const strays = (from: Sample, middle: Sample, to: Sample): boolean => {
    const [dx, dy] = [0, 1].map((axis) => f32(middle.point[axis] - f32(from.point[axis] + to.point[axis]) / 2));
    return middle.t > from.t && middle.t < to.t && dot(dx, dx, dy, dy) > squaredError;
  };
  let checksFirstHalf = curve.length === 4;
  let reached = sampleAt(0);
  const ahead = [sampleAt(1)];
  yield reached.point;
  for (let next = ahead.pop(); next; next = ahead.pop()) {
    const middle = halfway(reached, next);
    if (strays(reached, middle, next)) {
      ahead.push(next, middle);
    } else if (checksFirstHalf && strays(reached, halfway(reached, middle), middle)) {
      checksFirstHalf = false;
      ahead.push(next, middle);
    } else {
      reached = next;
      yield reached.point;
    }
  }
}

function coordinateAt(curve: Bezier, axis: number, t: number): number {
  const [a, b, c, d] = curve.map((point) => point[axis]);
  const s = f32(1 - t);
  if (curve.length === 3) return dot(s, dot(s, a, t, b), t, dot(s, b, t, c));
  const [ss, tt] = [f32(s * s), f32(t * t)];
  const firstTwo = dot(f32(ss * s), a, f32(f32(3 * ss) * t), b);
  return f32(f32(firstTwo + f32(f32(f32(3 * s) * tt) * c)) + f32(f32(tt * t) * d));
}
