/** The matrices of the elementary transforms. A pivot of (0, 0) differs from none in the signs of zeros. */
import type { MatrixValues } from '../../trace/geometry';
import { sinCosOfDegrees } from './float-trigonometry';
import { dot, f32 } from './float32';
import { IDENTITY, scaleTranslate } from './matrix-algebra';

export type Pivot = [] | [px: number, py: number];

export function translation(dx: number, dy: number): MatrixValues {
  return scaleTranslate(1, 1, dx, dy);
}

export function scaling(sx: number, sy: number, ...pivot: Pivot): MatrixValues {
  if (sx === 1 && sy === 1) return IDENTITY;
  if (pivot.length === 0) return scaleTranslate(sx, sy, 0, 0);
  const [px, py] = pivot;
  return scaleTranslate(sx, sy, f32(px - f32(sx * px)), f32(py - f32(sy * py)));
}

export function rotation(degrees: number, ...pivot: Pivot): MatrixValues {
  return rotationBySinCos(...sinCosOfDegrees(degrees), ...pivot);
}

export function rotationBySinCos(sin: number, cos: number, ...pivot: Pivot): MatrixValues {
  if (pivot.length === 0) return [cos, -sin, 0, sin, cos, 0, 0, 0, 1];
  const [px, py] = pivot;
  const versine = f32(1 - cos);
  return [cos, -sin, dot(sin, py, versine, px), sin, cos, dot(-sin, px, versine, py), 0, 0, 1];
}

export function skewing(kx: number, ky: number, ...pivot: Pivot): MatrixValues {
  if (pivot.length === 0) return [1, kx, 0, ky, 1, 0, 0, 0, 1];
  const [px, py] = pivot;
  return [1, kx, f32(-kx * py), ky, 1, f32(-ky * px), 0, 0, 1];
}
