/** Lines, quads and cubics, told apart by their number of points. */
import type { Position } from './bounds';
import { f32, interpolate } from './float32';

export type Bezier = readonly Position[];

/** An index into a Position. */
export type Axis = 0 | 1;
export const X: Axis = 0;
export const Y: Axis = 1;

type Mix = (from: number, to: number, t: number) => number;

export function endOf(curve: Bezier): Position {
  return curve[curve.length - 1];
}

export function withCoordinate(point: Position, axis: Axis, value: number): Position {
  return axis === X ? [value, point[1]] : [point[0], value];
}

/** One round of de Casteljau's construction. */
function reduceAt(curve: Bezier, t: number, mix: Mix = interpolate): Position[] {
  return curve.slice(1).map(([x, y], index) => [mix(curve[index][0], x, t), mix(curve[index][1], y, t)]);
}

export function splitAt(curve: Bezier, t: number, mix: Mix = interpolate): [before: Position[], after: Position[]] {
  const [before, after]: Position[][] = [[], []];
  for (let points = curve; points.length > 0; points = reduceAt(points, t, mix)) {
    before.push(points[0]);
    after.unshift(endOf(points));
  }
  return [before, after];
}

/** Pieces that each run one way along the axis. */
export function splitAtExtrema(curve: Bezier, axis: Axis): Bezier[] {
  if (curve.length === 2) return [curve];
  const pieces = curve.length === 3 ? splitQuad(curve, axis) : splitCubic(curve, axis);
  // Rounding must not leave a control point beyond the turn.
  for (let index = 1; index < pieces.length; index++) {
    const [before, after] = [pieces[index - 1], pieces[index]];
    before[before.length - 2] = withCoordinate(before[before.length - 2], axis, after[0][axis]);
    after[1] = withCoordinate(after[1], axis, after[0][axis]);
  }
  return pieces;
}

function splitQuad(quad: Bezier, axis: Axis): Position[][] {
  const [a, b, c] = quad.map((point) => point[axis]);
  if (a < b ? b <= c : a > b && b >= c) return [[...quad]];
  const t = unitRatio(f32(a - b), secondDifference(a, b, c));
  if (t !== undefined) return splitAt(quad, t);
  return [[quad[0], withCoordinate(quad[1], axis, Math.abs(a - b) < Math.abs(b - c) ? a : c), quad[2]]];
}

function splitCubic(cubic: Bezier, axis: Axis): Position[][] {
  const [a, b, c, d] = cubic.map((point) => point[axis]);
  const roots = unitRoots(f32(f32(d - a) + f32(3 * f32(b - c))), 2 * secondDifference(a, b, c), f32(b - a));
  if (roots.length === 0) return [[...cubic]];
  if (roots.length === 1) return splitAt(cubic, roots[0]);
  const [t, u] = roots;
  const [[first], [, last]] = [splitAt(cubic, t), splitAt(cubic, u)];
  const control = (near: number, far: number): Position => reduceAt(reduceAt(reduceAt(cubic, near), near), far)[0];
  return [first, [endOf(first), control(t, u), control(u, t), last[0]], last];
}

/** Cuts a curve that rises along the axis where it reaches `value`. Undefined if rounding hides that place. */
export function splitWhere(curve: Bezier, axis: Axis, value: number): [Position[], Position[]] | undefined {
  if (curve.length === 4) return splitCubicWhere(curve, axis, value);
  const [a, b, c] = curve.map((point) => point[axis]);
  const t = unitRoots(secondDifference(a, b, c), 2 * f32(b - a), f32(a - value)).at(0);
  return t === undefined ? undefined : splitAt(curve, t);
}

/** Skia does this one in double. */
function splitCubicWhere(cubic: Bezier, axis: Axis, value: number): [Position[], Position[]] {
  const mix: Mix = (from, to, t) => from + (to - from) * t;
  const [a, b, c, d] = cubic.map((point) => point[axis]);
  let t = 0.5;
  for (let step = 0.25; step > Number.EPSILON; step /= 2) {
    const middle = mix(b, c, t);
    t += mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t) < value ? step : -step;
  }
  const [before, after] = splitAt(cubic, t, mix).map((piece) => piece.map(([x, y]): Position => [f32(x), f32(y)]));
  return [before, after];
}

function secondDifference(a: number, b: number, c: number): number {
  return f32(f32(f32(a - b) - b) + c);
}

function unitRatio(numerator: number, denominator: number): number | undefined {
  const ratio = f32(numerator / denominator);
  return ratio > 0 && ratio < 1 ? ratio : undefined;
}

/** The roots of at² + bt + c strictly between 0 and 1, rising, by the form that avoids cancellation. */
function unitRoots(a: number, b: number, c: number): number[] {
  const root = f32(Math.sqrt(b * b - 4 * a * c));
  const q = -f32(b < 0 ? b - root : b + root) / 2;
  const candidates = a === 0 ? [unitRatio(-c, b)] : [unitRatio(q, a), unitRatio(c, q)];
  return [...new Set(candidates.filter((t) => t !== undefined))].sort((t, u) => t - u);
}
