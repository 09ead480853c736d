import type { MatrixValues } from '../../trace/geometry';

/** In doubles, for taking points back from the screen. Undefined for a matrix that flattens the plane. */
export function inverseOf([a, b, c, d, e, f, g, h, i]: MatrixValues): MatrixValues | undefined {
  const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  // prettier-ignore
  const inverse = [
    e * i - f * h, c * h - b * i, b * f - c * e,
    f * g - d * i, a * i - c * g, c * d - a * f,
    d * h - e * g, b * g - a * h, a * e - b * d,
  ].map((value) => value / determinant);
  return inverse.every(Number.isFinite) ? inverse : undefined;
}
