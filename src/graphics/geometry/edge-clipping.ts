import type { Bounds } from '../../trace/geometry';
import { type Axis, type Bezier, endOf, splitAtExtrema, splitWhere, withCoordinate, X, Y } from './bezier';
import type { Position } from './bounds';
import { f32, NEARLY_ZERO } from './float32';

/** Past this size Skia no longer trusts floats to cut a cubic, and takes its chord. */
const LARGEST_CUBIC = 2 ** 22;

/**
 * Confines one edge of a filled shape to the clip, in pieces that each run one way in x and in y. What lies above or
 * below is dropped; what lies to a side is pressed flat against that side, so winding counts stay right.
 */
export function clipEdge(edge: Bezier, clip: Bounds): Bezier[] {
  const isHuge = edge.length === 4 && edge.flat().some((coordinate) => Math.abs(coordinate) > LARGEST_CUBIC);
  return splitAtExtrema(isHuge ? [edge[0], edge[3]] : edge, Y)
    .flatMap((piece) => splitAtExtrema(piece, X))
    .flatMap((piece) => whileRising(piece, Y, (rising) => clipRows(rising, clip)));
}

/** Lets `clip` work on a curve that rises along the axis, and gives its result the original direction. */
function whileRising(curve: Bezier, axis: Axis, clip: (rising: Bezier) => Bezier[]): Bezier[] {
  if (curve[0][axis] <= endOf(curve)[axis]) return clip(curve);
  const pieces = clip([...curve].reverse());
  return pieces.map((piece) => [...piece].reverse()).reverse();
}

function clipRows(curve: Bezier, [left, top, right, bottom]: Bounds): Bezier[] {
  if (endOf(curve)[Y] <= top || curve[0][Y] >= bottom) return [];
  return whileRising(trim(curve, Y, top, bottom), X, (rising) => clipColumns(rising, left, right));
}

function clipColumns(curve: Bezier, left: number, right: number): Bezier[] {
  const [start, end] = [curve[0], endOf(curve)];
  const wall = (x: number, from: Position, to: Position): Bezier => [from, to].map(([, y]) => [x, y]);
  if (end[X] <= left) return [wall(left, start, end)];
  if (start[X] >= right) return [wall(right, start, end)];
  const inside = trim(curve, X, left, right);
  return [
    ...(start[X] < left ? [wall(left, start, inside[0])] : []),
    inside,
    ...(end[X] > right ? [wall(right, endOf(inside), end)] : []),
  ];
}

function trim(curve: Bezier, axis: Axis, low: number, high: number): Bezier {
  const [startsBefore, endsAfter] = [curve[0][axis] < low, endOf(curve)[axis] > high];
  if (curve.length === 2) {
    return [startsBefore ? crossing(curve, axis, low) : curve[0], endsAfter ? crossing(curve, axis, high) : curve[1]];
  }
  let kept = curve;
  if (startsBefore) {
    const [start, control, ...rest] = splitWhere(kept, axis, low)?.[1] ?? kept;
    kept = [withCoordinate(start, axis, low), withCoordinate(control, axis, Math.max(control[axis], low)), ...rest];
  }
  if (endsAfter) {
    const before = splitWhere(kept, axis, high)?.[0] ?? kept;
    const [control, end] = before.slice(-2);
    const limitedControl = withCoordinate(control, axis, Math.min(control[axis], high));
    kept = [...before.slice(0, -2), limitedControl, withCoordinate(end, axis, high)];
  }
  return kept;
}

function crossing([start, end]: Bezier, axis: Axis, value: number): Position {
  const [from, to] = [start[1 - axis], end[1 - axis]];
  const span = end[axis] - start[axis];
  const other = f32(span <= NEARLY_ZERO ? (from + to) / 2 : from + ((value - start[axis]) * (to - from)) / span);
  return axis === X ? [value, other] : [other, value];
}
