import type { MatrixValues } from '../../trace/geometry';
import type { Position } from './bounds';
import { dot, f32, vectorLength } from './float32';
import { hasPerspective, isIdentity, isScaleTranslate } from './matrix-algebra';

/** With perspective, a point on the horizon maps to (0, 0). */
export function mapPoint(m: MatrixValues, x: number, y: number): Position {
  if (isIdentity(m)) return [x, y];
  if (isScaleTranslate(m)) return [f32(f32(x * m[0]) + m[2]), f32(f32(y * m[4]) + m[5])];
  const mappedX = f32(dot(x, m[0], y, m[1]) + m[2]);
  const mappedY = f32(dot(x, m[3], y, m[4]) + m[5]);
  if (!hasPerspective(m)) return [mappedX, mappedY];
  const w = f32(dot(x, m[6], y, m[7]) + m[8]);
  const reciprocal = w === 0 ? w : f32(1 / w);
  return [f32(mappedX * reciprocal), f32(mappedY * reciprocal)];
}

/** With perspective, this is the vector that starts at the origin. */
export function mapVector(m: MatrixValues, x: number, y: number): Position {
  if (!hasPerspective(m)) return mapPoint([m[0], m[1], 0, m[3], m[4], 0, 0, 0, 1], x, y);
  const [origin, tip] = [mapPoint(m, 0, 0), mapPoint(m, x, y)];
  return [f32(tip[0] - origin[0]), f32(tip[1] - origin[1])];
}

/** The geometric mean of the two mapped radii, so never negative. */
export function mapRadius(m: MatrixValues, radius: number): number {
  const across = vectorLength(...mapVector(m, radius, 0));
  const down = vectorLength(...mapVector(m, 0, radius));
  return f32(Math.sqrt(f32(across * down)));
}
