/** Radii that do not fit their rect all shrink by one factor. Corners count clockwise from the top left. */
import type { Bounds } from '../../trace/geometry';
import { isEmptyBounds, type Position, sizeOf } from './bounds';
import { f32 } from './float32';

const SQUARE: Position = [0, 0];

/** For each side: where its two radii are among the eight, and the axis along which it runs. */
const SIDES = [
  [0, 2, 0],
  [3, 5, 1],
  [4, 6, 0],
  [7, 1, 1],
] as const;

export function fitUniformRadii(rect: Bounds, rx: number, ry: number): Position[] {
  const [width, height] = sizeOf(rect);
  const fits = width >= 2 * rx && height >= 2 * ry;
  const scale = fits ? 1 : Math.min(f32(width / f32(2 * rx)), f32(height / f32(2 * ry)));
  return new Array<Position>(4).fill(corner(f32(rx * scale), f32(ry * scale)));
}

/** `wanted` holds an x and a y radius for each corner. */
export function fitRadii(rect: Bounds, wanted: readonly number[]): Position[] {
  if (isEmptyBounds(rect) || !wanted.every(Number.isFinite)) return cornersFrom(new Array<number>(8).fill(0));
  const radii = cornersFrom(wanted).flat();
  const size = [rect[2] - rect[0], rect[3] - rect[1]];
  const scale = Math.min(...SIDES.map(([first, second, axis]) => size[axis] / (radii[first] + radii[second])));
  for (const [first, second, axis] of SIDES) {
    const [smaller, larger] = radii[first] > radii[second] ? [second, first] : [first, second];
    if (f32(radii[smaller] + radii[larger]) === radii[larger]) radii[smaller] = 0;
    if (scale >= 1) continue;
    radii[smaller] = f32(radii[smaller] * scale);
    radii[larger] = largestThatFits(f32(radii[larger] * scale), radii[smaller], size[axis]);
  }
  return cornersFrom(radii);
}

/** Rounding can leave two scaled radii a bit too long for their side. */
function largestThatFits(radius: number, neighbour: number, side: number): number {
  if (f32(radius + neighbour) <= side) return radius;
  let fitting = f32(side - neighbour);
  while (f32(fitting + neighbour) > side) fitting = f32(fitting * (1 - 2 ** -24));
  return fitting;
}

function cornersFrom(radii: readonly number[]): Position[] {
  return [0, 2, 4, 6].map((at) => corner(radii[at], radii[at + 1]));
}

function corner(rx: number, ry: number): Position {
  return rx > 0 && ry > 0 ? [rx, ry] : SQUARE;
}
