/**
 * sinf and cosf by the method of Arm's optimized routines, which Android's C library uses: reduce to an eighth of a
 * turn, then evaluate a short polynomial in double. About one result in forty differs from the rounded Math.sin.
 */
import { f32 } from './float32';

const [S3, S5, S7] = [-0.16666654943701084, 0.008332178146138854, -0.00019517298981385725];
const [C2, C4, C6, C8] = [-0.49999999725108224, 0.041666623324344516, -0.001388676379437604, 2.4390450703564542e-5];

/** 2/π × 2^192. */
const TWO_OVER_PI = 0xa2f9836e4e441529fc2757d1f534ddc0db6295993c439041n;
const RADIANS_PER_DEGREE = f32(f32(Math.PI) / 180);

export function sinf(radians: number): number {
  return Math.abs(radians) < 2 ** -12 ? radians : sineAfterQuarterTurns(radians, 0);
}

export function cosf(radians: number): number {
  return sineAfterQuarterTurns(radians, 1);
}

export function toRadians(degrees: number): number {
  return f32(degrees * RADIANS_PER_DEGREE);
}

export function sinCosOfDegrees(degrees: number): [sin: number, cos: number] {
  return sinCosOfRadians(toRadians(degrees));
}

/** Snaps what is nearly zero to +0, so that quarter turns are exact. */
export function sinCosOfRadians(radians: number): [sin: number, cos: number] {
  return [snapToZero(sinf(radians)), snapToZero(cosf(radians))];
}

function snapToZero(value: number): number {
  return Math.abs(value) <= 2 ** -16 ? 0 : value;
}

function sineAfterQuarterTurns(radians: number, extraTurns: number): number {
  if (!Number.isFinite(radians)) return NaN;
  const [turns, rest] = Math.abs(radians) < 120 ? reduceSmall(radians) : reduceLarge(radians);
  const quadrant = turns + extraTurns;
  const size = quadrant & 1 ? cosinePolynomial(rest) : sinePolynomial(rest);
  return f32(quadrant & 2 ? -size : size);
}

function reduceSmall(radians: number): [quarterTurns: number, rest: number] {
  const turns = Math.round(radians * (2 / Math.PI));
  return [turns, radians - turns * (Math.PI / 2)];
}

/** Exact, since a float of this size is a whole multiple of 2^-17. */
function reduceLarge(radians: number): [quarterTurns: number, rest: number] {
  const fractionBits = 192 + 17;
  const turns = BigInt(radians * 2 ** 17) * TWO_OVER_PI;
  const fraction = BigInt.asIntN(fractionBits, turns);
  const wholeTurns = (turns - fraction) >> BigInt(fractionBits);
  return [Number(wholeTurns & 3n), (Number(fraction) / 2 ** fractionBits) * (Math.PI / 2)];
}

function sinePolynomial(x: number): number {
  const square = x * x;
  const cube = x * square;
  return x + cube * S3 + cube * square * (S5 + square * S7);
}

function cosinePolynomial(x: number): number {
  const square = x * x;
  const fourth = square * square;
  return 1 + square * C2 + fourth * C4 + fourth * square * (C6 + square * C8);
}
