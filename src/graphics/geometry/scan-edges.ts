/**
 * Cuts lines and curves into the straight edges that Skia's scan converter steps along, with its fixed-point rounding.
 * Points are in 64ths of a pixel and positions along a row in 65536ths. Doubles hold them, so nothing overflows.
 */
import { type Bezier, endOf, X, Y } from './bezier';

/** It crosses the centres of rows `top` up to `bottom`: the first at `x`, and each further one `slope` later. */
export interface ScanEdge {
  readonly top: number;
  readonly bottom: number;
  readonly x: number;
  readonly slope: number;
  readonly winding: 1 | -1;
}

const MOST_HALVINGS = 6;

/** `curve` must only rise or only fall. */
export function scanEdgesOf(curve: Bezier): ScanEdge[] {
  const winding = curve[0][Y] > endOf(curve)[Y] ? -1 : 1;
  const falling = winding === 1 ? curve : [...curve].reverse();
  const [xs, ys] = flatten(...([X, Y].map((axis) => falling.map((point) => Math.trunc(point[axis] * 64))) as Polyline));
  const edges: ScanEdge[] = [];
  for (let index = 1; index < xs.length; index++) {
    ys[index] = Math.max(ys[index], ys[index - 1]);
    const [top, bottom] = [shiftDown(ys[index - 1] + 32, 6), shiftDown(ys[index] + 32, 6)];
    if (top === bottom) continue;
    const slope = Math.trunc(((xs[index] - xs[index - 1]) * 65536) / (ys[index] - ys[index - 1]));
    const toFirstCentre = top * 64 + 32 - ys[index - 1];
    edges.push({ top, bottom, x: (xs[index - 1] + shiftDown(slope * toFirstCentre, 16)) * 1024, slope, winding });
  }
  return edges;
}

type Polyline = [xs: number[], ys: number[]];

function flatten(xs: number[], ys: number[]): Polyline {
  if (xs.length === 2) return [xs, ys];
  if (xs.length === 3) {
    const halvings = Math.max(1, Math.min(halvingsFor(quadBulge(xs), quadBulge(ys)), MOST_HALVINGS));
    return [stepQuad(xs, halvings), stepQuad(ys, halvings)];
  }
  const halvings = Math.min(halvingsFor(cubicBulge(xs), cubicBulge(ys), 5) + 1, MOST_HALVINGS);
  return [stepCubic(xs, halvings), stepCubic(ys, halvings)];
}

function quadBulge([a, b, c]: readonly number[]): number {
  return Math.abs(shiftDown(2 * b - a - c, 2));
}

/** How far the curve is from its chord a third and two thirds of the way along; 19/512 stands for 1/27. */
function cubicBulge([a, b, c, d]: readonly number[]): number {
  const distances = [8 * a - 15 * b + 6 * c + d, a + 6 * b - 15 * c + 8 * d];
  return Math.max(...distances.map((distance) => Math.abs(shiftDown(distance * 19, 9))));
}

/** Each halving quarters the bulge. `toleranceBits` says how many of its low bits do not matter. */
function halvingsFor(dx: number, dy: number, toleranceBits: number = 3): number {
  const distance = Math.max(dx, dy) + shiftDown(Math.min(dx, dy), 1);
  const bitLength = Math.ceil(Math.log2(Math.round(distance / 2 ** toleranceBits) + 1));
  return bitLength >> 1;
}

/** Forward differencing: each point follows from the one before by additions alone. */
function stepQuad([a, b, c]: readonly number[], halvings: number): number[] {
  const bend = (a - 2 * b + c) * 512;
  const acceleration = shiftDown(bend, halvings - 1);
  let velocity = (b - a) * 1024 + shiftDown(bend, halvings);
  return stepsBetween(a, c, halvings, () => {
    const step = shiftDown(velocity, halvings - 1);
    velocity += acceleration;
    return step;
  });
}

function stepCubic([a, b, c, d]: readonly number[], halvings: number): number[] {
  const extraBits = Math.max(6, 10 - halvings);
  const coefficients = [3 * (b - a), 3 * (a - 2 * b + c), d + 3 * (b - c) - a];
  const [linear, square, cube] = coefficients.map((coefficient) => coefficient * 2 ** extraBits);
  const jerk = shiftDown(3 * cube, halvings - 1);
  let acceleration = 2 * square + jerk;
  let velocity = linear + shiftDown(square, halvings) + shiftDown(cube, 2 * halvings);
  return stepsBetween(a, d, halvings, () => {
    const step = shiftDown(velocity, halvings + extraBits - 10);
    velocity += shiftDown(acceleration, halvings);
    acceleration += jerk;
    return step;
  });
}

/** The last step goes straight to the end, whatever error has built up. */
function stepsBetween(start: number, end: number, halvings: number, nextStep: () => number): number[] {
  const coordinates = [start];
  let position = start * 1024;
  while (coordinates.length < 2 ** halvings) {
    position += nextStep();
    coordinates.push(shiftDown(position, 10));
  }
  return [...coordinates, end];
}

function shiftDown(value: number, bits: number): number {
  return Math.floor(value / 2 ** bits);
}
