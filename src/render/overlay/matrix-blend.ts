import type { MatrixValues } from '../../trace/geometry';
import { inverseOf, multiply } from '../transform';

/**
 * A matrix part of the way from `from` to `to`. The change is split into a turn, a scale and a skew about its fixed
 * point, so that a rotation swings round its pivot where a blend of the nine values would shrink through it.
 */
export function blendMatrices(from: MatrixValues, to: MatrixValues, share: number): MatrixValues {
  const mix = (start: number, end: number): number => start + (end - start) * share;
  const undo = inverseOf(from);
  const change = undo && multiply(to, undo);
  const determinant = change ? change[0] * change[4] - change[1] * change[3] : 0;
  if (!change || determinant <= 0 || change[6] !== 0 || change[7] !== 0)
    return from.map((value, at) => mix(value, to[at]));

  const [a, b, shiftX, c, d, shiftY] = change;
  const length = Math.hypot(a, c);
  const angle = Math.atan2(c, a) * share;
  const [scaleX, skew, scaleY] = [mix(1, length), mix(0, (a * b + c * d) / length), mix(1, determinant / length)];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const linear = [cos * scaleX, cos * skew - sin * scaleY, sin * scaleX, sin * skew + cos * scaleY];

  const pivotDeterminant = (1 - a) * (1 - d) - b * c;
  let shift = [mix(0, shiftX), mix(0, shiftY)];
  if (Math.abs(pivotDeterminant) > 1e-4) {
    const x = ((1 - d) * shiftX + b * shiftY) / pivotDeterminant;
    const y = (c * shiftX + (1 - a) * shiftY) / pivotDeterminant;
    shift = [x - linear[0] * x - linear[1] * y, y - linear[2] * x - linear[3] * y];
  }
  return multiply([linear[0], linear[1], shift[0], linear[2], linear[3], shift[1], 0, 0, 1], from);
}
