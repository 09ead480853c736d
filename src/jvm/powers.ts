/** Math.pow and Math.hypot, where JavaScript's own are often a unit in the last place away from the JVM's. */

/** A number with twice the precision of a double: `high` is the nearest double, and `low` the rest. */
type Extended = readonly [high: number, low: number];

const SPLITTER = 2 ** 27 + 1;
const LARGEST_WHOLE_EXPONENT = 64;
/** Between this and its inverse, squares and error terms neither overflow nor underflow. */
const SAFE_SIZE = 2 ** 500;

const bits = new DataView(new ArrayBuffer(8));

function isSafe(value: number): boolean {
  return Math.abs(value) < SAFE_SIZE && Math.abs(value) > 1 / SAFE_SIZE;
}

/** The upper 26 bits, so that the product of two such parts is exact. */
function upperPart(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

/** By Dekker's method. */
function multiply([a, aRest]: Extended, [b, bRest]: Extended): Extended {
  const product = a * b;
  const aUpper = upperPart(a);
  const bUpper = upperPart(b);
  const lost = aUpper * bUpper - product + aUpper * (b - bUpper) + (a - aUpper) * bUpper + (a - aUpper) * (b - bUpper);
  const rest = lost + (a * bRest + aRest * b);
  const high = product + rest;
  return [high, rest - (high - product)];
}

/** Correctly rounded for a small whole exponent. */
export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const estimate = base ** exponent;
  if (!Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_WHOLE_EXPONENT || !isSafe(estimate)) return estimate;
  let power: Extended = [1, 0];
  for (let count = Math.abs(exponent); count > 0; count--) power = multiply(power, [base, 0]);
  if (exponent >= 0) return power[0];
  const [nearOne, rest] = multiply(power, [estimate, 0]);
  return estimate + estimate * (1 - nearOne - rest);
}

/** By fdlibm's formula, which the JVM uses. */
export function hypot(x: number, y: number): number {
  const large = Math.max(Math.abs(x), Math.abs(y));
  const small = Math.min(Math.abs(x), Math.abs(y));
  if (!isSafe(large) || !isSafe(small)) return Math.hypot(x, y);
  const gap = large - small;
  const head = highWord(large);
  if (gap > small) return Math.sqrt(head * head + (small * small + (large - head) * (large + head)));
  const smallHead = highWord(small);
  const cross = 2 * head * (small - smallHead) + 2 * (large - head) * small;
  return Math.sqrt(2 * head * smallHead + (gap * gap + cross));
}

function highWord(value: number): number {
  bits.setFloat64(0, value);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}
