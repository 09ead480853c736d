/** Skia's 3×3 arithmetic. It takes a different route, with different rounding, for each kind of matrix. */
import type { MatrixValues } from '../../trace/geometry';
import { cross, dot, f32 } from './float32';

export const IDENTITY: MatrixValues = [1, 0, 0, 0, 1, 0, 0, 0, 1];

const SMALLEST_DETERMINANT = 2 ** -36;

/** Any bottom row but 0, 0, 1. */
export function hasPerspective(m: MatrixValues): boolean {
  return m[6] !== 0 || m[7] !== 0 || m[8] !== 1;
}

export function isScaleTranslate(m: MatrixValues): boolean {
  return m[1] === 0 && m[3] === 0 && !hasPerspective(m);
}

export function isTranslate(m: MatrixValues): boolean {
  return m[0] === 1 && m[4] === 1 && isScaleTranslate(m);
}

export function isIdentity(m: MatrixValues): boolean {
  return m[2] === 0 && m[5] === 0 && isTranslate(m);
}

/** True for scales and quarter turns, but not for a scale of zero. */
export function rectStaysRect(m: MatrixValues): boolean {
  if (isScaleTranslate(m)) return m[0] !== 0 && m[4] !== 0;
  return !hasPerspective(m) && m[0] === 0 && m[4] === 0 && m[1] !== 0 && m[3] !== 0;
}

export function scaleTranslate(sx: number, sy: number, tx: number, ty: number): MatrixValues {
  return [sx, 0, tx, 0, sy, ty, 0, 0, 1];
}

/** a × b, so `b` acts on a point first. */
export function concat(a: MatrixValues, b: MatrixValues): MatrixValues {
  if (isIdentity(a)) return b;
  if (isIdentity(b)) return a;
  if (isScaleTranslate(a) && isScaleTranslate(b)) {
    const [tx, ty] = [f32(f32(a[0] * b[2]) + a[2]), f32(f32(a[4] * b[5]) + a[5])];
    return scaleTranslate(f32(a[0] * b[0]), f32(a[4] * b[4]), tx, ty);
  }
  return hasPerspective(a) || hasPerspective(b) ? concatInFloat(a, b) : concatAffine(a, b);
}

/** The plain row-by-column product, summed from left to right. */
function concatInFloat(a: MatrixValues, b: MatrixValues): MatrixValues {
  return a.map((_, index) => {
    const column = index % 3;
    const row = index - column;
    return f32(dot(a[row], b[column], a[row + 1], b[column + 3]) + f32(a[row + 2] * b[column + 6]));
  });
}

/** Each pair of products is summed in double and rounded once. */
function concatAffine(a: MatrixValues, b: MatrixValues): MatrixValues {
  const entry = (row: number, column: number): number => f32(a[row] * b[column] + a[row + 1] * b[column + 3]);
  const [tx, ty] = [f32(entry(0, 2) + a[2]), f32(entry(3, 2) + a[5])];
  return [entry(0, 0), entry(0, 1), tx, entry(3, 0), entry(3, 1), ty, 0, 0, 1];
}

/** Undefined when there is none. Only a matrix that skews or has perspective is held to a smallest determinant. */
export function invert(m: MatrixValues): MatrixValues | undefined {
  if (isIdentity(m)) return IDENTITY;
  if (isScaleTranslate(m)) {
    const [sx, sy] = [f32(1 / m[0]), f32(1 / m[4])];
    return Number.isFinite(sx + sy) ? scaleTranslate(sx, sy, f32(-m[2] * sx), f32(-m[5] * sy)) : undefined;
  }
  const size = determinant(m);
  if (Math.abs(f32(size)) <= SMALLEST_DETERMINANT) return undefined;
  const reciprocal = 1 / size;
  const inverse = hasPerspective(m) ? invertPerspective(m, reciprocal) : invertAffine(m, reciprocal);
  return reciprocal !== 0 && inverse.every(Number.isFinite) ? inverse : undefined;
}

function determinant(m: MatrixValues): number {
  const [a, b, c, d, e, f, g, h, i] = m;
  if (!hasPerspective(m)) return a * e - b * d;
  return a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g);
}

function invertAffine([a, b, c, d, e, f]: MatrixValues, reciprocal: number): MatrixValues {
  const cofactors = [e, -b, b * f - e * c, -d, a, d * c - a * f];
  return [...cofactors.map((cofactor) => f32(cofactor * reciprocal)), 0, 0, 1];
}

function invertPerspective([a, b, c, d, e, f, g, h, i]: MatrixValues, reciprocal: number): MatrixValues {
  const cofactors = [
    [cross(e, i, f, h), cross(c, h, b, i), cross(b, f, c, e)],
    [cross(f, g, d, i), cross(a, i, c, g), cross(c, d, a, f)],
    [cross(d, h, e, g), cross(b, g, a, h), cross(a, e, b, d)],
  ];
  return cofactors.flat().map((cofactor) => f32(cofactor * reciprocal));
}
