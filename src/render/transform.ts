/** Matrix arithmetic for placing things on screen. It is in doubles; the device's own rounding is the engine's job. */
import type { Bounds, MatrixValues } from '../trace/geometry';

export const IDENTITY: MatrixValues = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** `second` acts on a point first. */
export function multiply(first: MatrixValues, second: MatrixValues): MatrixValues {
  return IDENTITY.map((_, index) => {
    const column = index % 3;
    const row = index - column;
    return first[row] * second[column] + first[row + 1] * second[column + 3] + first[row + 2] * second[column + 6];
  });
}

/** Undefined for a matrix that flattens the plane. */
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

export function isAffine(matrix: MatrixValues): boolean {
  return matrix[6] === 0 && matrix[7] === 0 && matrix[8] === 1;
}

/** Whether it maps every upright rectangle to another. */
export function keepsAxes(matrix: MatrixValues): boolean {
  return isAffine(matrix) && ((matrix[1] === 0 && matrix[3] === 0) || (matrix[0] === 0 && matrix[4] === 0));
}

export function mapPoint(matrix: MatrixValues, x: number, y: number): [x: number, y: number] {
  const w = depthOf(matrix, x, y);
  return [(matrix[0] * x + matrix[1] * y + matrix[2]) / w, (matrix[3] * x + matrix[4] * y + matrix[5]) / w];
}

/** Undefined when perspective puts a corner behind the eye, from where it reaches without bound. */
export function mapBounds(matrix: MatrixValues, [left, top, right, bottom]: Bounds): Bounds | undefined {
  if (isAffine(matrix)) {
    // Each output is a sum of a term in x and a term in y, which are extreme independently.
    const extreme = (row: number, pick: typeof Math.min): number =>
      pick(matrix[row] * left, matrix[row] * right) +
      pick(matrix[row + 1] * top, matrix[row + 1] * bottom) +
      matrix[row + 2];
    return [extreme(0, Math.min), extreme(3, Math.min), extreme(0, Math.max), extreme(3, Math.max)];
  }
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => [x, y]));
  if (corners.some(([x, y]) => depthOf(matrix, x, y) <= 0)) return undefined;
  return boundsOfCoordinates(corners.flatMap(([x, y]) => mapPoint(matrix, x, y)));
}

/** Of x, y, x, y…; all zeros when there are none. */
export function boundsOfCoordinates(coordinates: readonly number[]): Bounds {
  if (coordinates.length < 2) return [0, 0, 0, 0];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index + 1 < coordinates.length; index += 2) {
    left = Math.min(left, coordinates[index]);
    right = Math.max(right, coordinates[index]);
    top = Math.min(top, coordinates[index + 1]);
    bottom = Math.max(bottom, coordinates[index + 1]);
  }
  return [left, top, right, bottom];
}

export function roundOut([left, top, right, bottom]: Bounds): Bounds {
  return [Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)];
}

function depthOf(matrix: MatrixValues, x: number, y: number): number {
  return matrix[6] * x + matrix[7] * y + matrix[8];
}
