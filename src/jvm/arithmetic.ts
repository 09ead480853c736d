/** The operations of java.lang.Math, Integer and Long that JavaScript lacks, or computes differently. */
import { JvmException } from './exception';

export const INT_MIN = -0x80000000;
export const INT_MAX = 0x7fffffff;
export const LONG_MIN = -(2n ** 63n);
export const LONG_MAX = 2n ** 63n - 1n;
export const FLOAT_MAX = 3.4028234663852886e38;
export const FLOAT_MIN = 2 ** -149;

const bits = new DataView(new ArrayBuffer(8));

export function wrapLong(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

/** The cast `(int)`. */
export function saturateInt(value: number): number {
  return Math.max(INT_MIN, Math.min(INT_MAX, value)) | 0;
}

/** The cast `(long)`. */
export function saturateLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= 2 ** 63) return LONG_MAX;
  return value <= -(2 ** 63) ? LONG_MIN : BigInt(Math.trunc(value));
}

export function exactInt(value: number): number {
  if (value < INT_MIN || value > INT_MAX) throw new JvmException('ArithmeticException', 'integer overflow');
  return value | 0;
}

export function exactLong(value: bigint): bigint {
  if (value !== wrapLong(value)) throw new JvmException('ArithmeticException', 'long overflow');
  return value;
}

export function floorModLong(dividend: bigint, divisor: bigint): bigint {
  if (divisor === 0n) throw new JvmException('ArithmeticException', '/ by zero');
  return ((dividend % divisor) + divisor) % divisor;
}

export function floorDivLong(dividend: bigint, divisor: bigint): bigint {
  return wrapLong((dividend - floorModLong(dividend, divisor)) / divisor);
}

export function floorMod(dividend: number, divisor: number): number {
  if (divisor === 0) throw new JvmException('ArithmeticException', '/ by zero');
  return (((dividend % divisor) + divisor) % divisor) | 0;
}

export function floorDiv(dividend: number, divisor: number): number {
  return ((dividend - floorMod(dividend, divisor)) / divisor) | 0;
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export function copySign(magnitude: number, sign: number): number {
  return isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

/** Rounds ties to the even neighbour. */
export function rint(value: number): number {
  const rounded = Math.round(value);
  return copySign(rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded, value);
}

export function ieeeRemainder(dividend: number, divisor: number): number {
  const size = Math.abs(divisor);
  let rest = Math.abs(dividend % (2 * size));
  if (rest > size / 2) rest -= rest >= 1.5 * size ? 2 * size : size;
  return isNegative(dividend) ? -rest : rest;
}

/** The total order of Double.compare: -0 is below 0, and NaN is above everything. */
export function compareReals(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || (Object.is(b, -0) && a === 0) ? 1 : -1;
}

export function compareWholes<N extends number | bigint>(a: N, b: N): number {
  return Number(a > b) - Number(a < b);
}

export function floatToBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  bits.setFloat32(0, value);
  return bits.getInt32(0);
}

export function floatFromBits(pattern: number): number {
  bits.setInt32(0, pattern);
  return bits.getFloat32(0);
}

export function doubleToBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8000000000000n;
  bits.setFloat64(0, value);
  return bits.getBigInt64(0);
}

export function doubleFromBits(pattern: bigint): number {
  bits.setBigInt64(0, pattern);
  return bits.getFloat64(0);
}

export function nextFloat(value: number, towards: number): number {
  if (!(value < towards || value > towards)) return value === towards ? towards : NaN;
  if (value === 0) return copySign(FLOAT_MIN, towards);
  return floatFromBits(floatToBits(value) + (value < towards === value > 0 ? 1 : -1));
}

export function nextDouble(value: number, towards: number): number {
  if (!(value < towards || value > towards)) return value === towards ? towards : NaN;
  if (value === 0) return copySign(Number.MIN_VALUE, towards);
  return doubleFromBits(doubleToBits(value) + (value < towards === value > 0 ? 1n : -1n));
}

export function floatUlp(value: number): number {
  const size = Math.abs(value);
  if (size === Infinity) return size;
  return size === FLOAT_MAX ? 2 ** 104 : nextFloat(size, Infinity) - size;
}

export function doubleUlp(value: number): number {
  const size = Math.abs(value);
  if (size === Infinity) return size;
  return size === Number.MAX_VALUE ? 2 ** 971 : nextDouble(size, Infinity) - size;
}

export function countOneBits(value: number | bigint): number {
  const unsigned = typeof value === 'number' ? value >>> 0 : BigInt.asUintN(64, value);
  return unsigned.toString(2).replaceAll('0', '').length;
}

export function trailingZeros(value: number): number {
  return value === 0 ? 32 : 31 - Math.clz32(value & -value);
}

export function highestOneBit(value: number): number {
  return value & (INT_MIN >>> Math.clz32(value));
}

export function rotateLeft(value: number, distance: number): number {
  return (value << distance) | (value >>> -distance);
}
