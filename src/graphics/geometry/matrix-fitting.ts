/** Matrices that carry one shape onto another. */
import type { Bounds, MatrixValues } from '../../trace/geometry';
import { isEmptyBounds, type Position, sizeOf, subtract } from './bounds';
import { f32 } from './float32';
import { concat, IDENTITY, invert, scaleTranslate } from './matrix-algebra';
import { translation } from './matrix-elements';

export const SCALES_TO_FIT = ['FILL', 'START', 'CENTER', 'END'] as const;
export type ScaleToFit = (typeof SCALES_TO_FIT)[number];

/** Undefined for an empty source. An empty destination gives a scale of zero. */
export function rectToRect(source: Bounds, destination: Bounds, fit: ScaleToFit): MatrixValues | undefined {
  if (isEmptyBounds(source)) return undefined;
  if (isEmptyBounds(destination)) return scaleTranslate(0, 0, 0, 0);
  const [from, to] = [sizeOf(source), sizeOf(destination)];
  const scale = [f32(to[0] / from[0]), f32(to[1] / from[1])];
  const looseAxis = scale[0] > scale[1] ? 0 : 1;
  if (fit !== 'FILL') scale[looseAxis] = scale[1 - looseAxis];
  const shift = scale.map((factor, axis) => f32(destination[axis] - f32(source[axis] * factor)));
  if (fit === 'CENTER' || fit === 'END') {
    const slack = f32(to[looseAxis] - f32(from[looseAxis] * scale[looseAxis]));
    shift[looseAxis] = f32(shift[looseAxis] + (fit === 'CENTER' ? slack / 2 : slack));
  }
  return scaleTranslate(scale[0], scale[1], shift[0], shift[1]);
}

/** One point gives a translation, two a similarity, three an affine map, four a perspective. Undefined if degenerate. */
export function polyToPoly(source: readonly Position[], destination: readonly Position[]): MatrixValues | undefined {
  if (source.length === 0) return IDENTITY;
  if (source.length === 1) return translation(...subtract(destination[0], source[0]));
  const [toSource, toDestination] = [fromUnitSquare(source), fromUnitSquare(destination)];
  const fromSource = toSource && invert(toSource);
  return fromSource && toDestination && concat(toDestination, fromSource);
}

function fromUnitSquare(points: readonly Position[]): MatrixValues | undefined {
  if (points.length === 4) return unitSquareToQuadrilateral(points);
  const [x, y] = points[0];
  const down = subtract(points[1], points[0]);
  const across = points.length === 3 ? subtract(points[2], points[0]) : [down[1], f32(x - points[1][0])];
  return [across[0], down[0], x, across[1], down[1], y, 0, 0, 1];
}

/** Solves for the two perspective terms by elimination, each time dividing by the larger coordinate. */
function unitSquareToQuadrilateral([origin, below, far, beside]: readonly Position[]): MatrixValues | undefined {
  const [x0, y0] = subtract(far, origin);
  const [x1, y1] = subtract(far, below);
  const [x2, y2] = subtract(far, beside);
  const down =
    Math.abs(x2) > Math.abs(y2)
      ? quotient(f32(f32(scaled(x0 - x1, y2, x2) - y0) + y1), f32(scaled(x1, y2, x2) - y1))
      : quotient(f32(f32(x0 - x1) - scaled(y0 - y1, x2, y2)), f32(x1 - scaled(y1, x2, y2)));
  const across =
    Math.abs(x1) > Math.abs(y1)
      ? quotient(f32(f32(y0 - y2) - scaled(x0 - x2, y1, x1)), f32(y2 - scaled(x2, y1, x1)))
      : quotient(f32(f32(scaled(y0 - y2, x1, y1) - x0) + x2), f32(scaled(y2, x1, y1) - x2));
  if (down === undefined || across === undefined) return undefined;

  const entry = (term: number, corner: number, start: number): number => f32(f32(f32(term * corner) + corner) - start);
  const row = (axis: number): number[] => {
    return [entry(across, beside[axis], origin[axis]), entry(down, below[axis], origin[axis]), origin[axis]];
  };
  return [...row(0), ...row(1), across, down, 1];
}

function scaled(value: number, numerator: number, denominator: number): number {
  return f32(f32(f32(value) * numerator) / denominator);
}

function quotient(numerator: number, denominator: number): number | undefined {
  return f32(denominator * denominator) === 0 ? undefined : f32(numerator / denominator);
}
