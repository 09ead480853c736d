/**
 * Float.toString and Double.toString as Android and JDK 17 compute them. JavaScript prints the shortest digits that
 * read back; these are sometimes longer, so 2^31 as a float is `2.14748365E9`.
 */

/** The number 0.`digits` × 10^`pointAt`. */
export interface DecimalDigits {
  readonly digits: string;
  readonly pointAt: number;
}

interface Format {
  readonly precision: number;
  readonly lowestExponent: number;
}

/** A positive number: `odd` × 2^`scale`, whose highest bit is worth 2^`exponent`. */
interface Binary {
  readonly odd: bigint;
  readonly scale: number;
  readonly exponent: number;
  /** The bits that the format holds at this size: fewer for a subnormal. */
  readonly precision: number;
}

const FLOAT: Format = { precision: 24, lowestExponent: -126 };
const DOUBLE: Format = { precision: 53, lowestExponent: -1022 };
const scratch = new DataView(new ArrayBuffer(8));

export function floatText(value: number): string {
  return numberText(Math.fround(value), FLOAT);
}

export function doubleText(value: number): string {
  return numberText(value, DOUBLE);
}

/** The digits that Double.toString prints for a positive, finite number. */
export function doubleDigits(value: number): DecimalDigits {
  return decimalOf(value, DOUBLE);
}

function numberText(value: number, format: Format): string {
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return '-0.0';
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return `${value}.0`;
  return (value < 0 ? '-' : '') + layOut(decimalOf(Math.abs(value), format));
}

function layOut({ digits, pointAt }: DecimalDigits): string {
  if (pointAt > 7 || pointAt < -2) return `${digits[0]}.${digits.slice(1) || '0'}E${pointAt - 1}`;
  if (pointAt <= 0) return `0.${'0'.repeat(-pointAt)}${digits}`;
  return `${digits.slice(0, pointAt).padEnd(pointAt, '0')}.${digits.slice(pointAt) || '0'}`;
}

function decimalOf(value: number, format: Format): DecimalDigits {
  const binary = binaryOf(value, format);
  const fitsInLong = binary.scale >= 0 && binary.exponent <= 62;
  return fitsInLong ? wholeNumberDigits(binary) : generatedDigits(binary);
}

function binaryOf(value: number, format: Format): Binary {
  scratch.setFloat64(0, value);
  const biasedExponent = scratch.getUint16(0) >> 4;
  let significand = (scratch.getUint32(0) & 0xfffff) * 2 ** 32 + scratch.getUint32(4);
  if (biasedExponent > 0) significand += 2 ** 52;
  let scale = Math.max(biasedExponent, 1) - 1075;
  for (; significand % 2 === 0; scale++) significand /= 2;
  const exponent = scale + significand.toString(2).length - 1;
  const precision = format.precision - Math.max(0, format.lowestExponent - exponent);
  return { odd: BigInt(significand), scale, exponent, precision };
}

/** Rounds away only the digits below a quarter of the number's last bit, which is why extra ones remain. */
function wholeNumberDigits({ odd, scale, exponent, precision }: Binary): DecimalDigits {
  const dropped = Math.floor(Math.max(0, exponent - precision - 1) * Math.log10(2));
  const unit = 10n ** BigInt(dropped);
  const digits = String(((odd << BigInt(scale)) + unit / 2n) / unit);
  return { digits: digits.replace(/0+$/, ''), pointAt: digits.length + dropped };
}

/** Steele and White's method: emit digits until what remains is within half a bit of either end. */
function generatedDigits(binary: Binary): DecimalDigits {
  let power = estimatePowerOfTen(binary);
  const { numerator, denominator, halfBit, wordSize } = scaledFraction(binary, power);
  const wrap = (n: bigint): bigint => (wordSize ? BigInt.asIntN(wordSize, n) : n);
  const whole = denominator * 10n;
  let [remainder, margin] = [numerator, halfBit];
  let [nearLower, nearUpper] = [false, false];
  const digits: number[] = [];

  for (let isFirst = true; !nearLower && !nearUpper; isFirst = false) {
    const digit = Number(remainder / denominator);
    remainder = (remainder % denominator) * 10n;
    margin = wrap(margin * 10n);
    const overflowed = !isFirst && margin <= 0n;
    nearLower = overflowed || remainder < margin;
    nearUpper = overflowed || (wordSize ? wrap(remainder + margin) > whole : remainder + margin >= whole);
    if (isFirst && digit === 0 && !nearUpper) power--;
    else digits.push(digit);
    const needsSecondDigit = isFirst && (power < -3 || power >= 8);
    if (needsSecondDigit) nearLower = nearUpper = false;
  }

  const pastHalf = wrap(remainder * 2n - whole);
  const upperIsNearer = pastHalf > 0n || (pastHalf === 0n && digits[digits.length - 1] % 2 === 1);
  const decimal = { digits: digits.join(''), pointAt: power + 1 };
  return nearUpper && (!nearLower || upperIsNearer) ? roundedUp(decimal) : decimal;
}

/** A tangent of the logarithm at 1.5, so it may be one too high. */
function estimatePowerOfTen({ odd, scale, exponent }: Binary): number {
  const significand = Number(odd) / 2 ** (exponent - scale);
  return Math.floor((significand - 1.5) * 0.289529654 + 0.176091259 + exponent * 0.301029995663981);
}

interface ScaledFraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly halfBit: bigint;
  /** The JDK works in an int or a long where the terms seem to fit, and its overflows show in the last digit. */
  readonly wordSize: 32 | 64 | undefined;
}

/** The number over 10^`power` as a fraction of integers, with half its last bit on the same scale. */
function scaledFraction({ odd, scale, exponent, precision }: Binary, power: number): ScaledFraction {
  const [fivesAbove, fivesBelow] = [Math.max(0, -power), Math.max(0, power)];
  // Below a power of two the neighbour is twice as near, and that margin is used on both sides.
  const halfBitScale = exponent - precision - (odd === 1n ? 1 : 0);
  const twosBelow = Math.max(0, power - halfBitScale);
  const twosAbove = scale - power + twosBelow;
  const numeratorBits = exponent - scale + 1 + twosAbove + bitsOfPowerOfFive(fivesAbove);
  const widest = Math.max(numeratorBits, twosBelow + 1 + bitsOfPowerOfFive(fivesBelow + 1));
  const fives = 5n ** BigInt(fivesAbove);
  return {
    numerator: (odd * fives) << BigInt(twosAbove),
    denominator: (5n ** BigInt(fivesBelow)) << BigInt(twosBelow),
    halfBit: fives << BigInt(halfBitScale - power + twosBelow),
    wordSize: widest < 32 ? 32 : widest < 64 ? 64 : undefined,
  };
}

function bitsOfPowerOfFive(power: number): number {
  return Math.ceil(power * Math.log2(5));
}

/** A carry leaves its zeros in place, as the JDK's does. */
function roundedUp({ digits, pointAt }: DecimalDigits): DecimalDigits {
  const raised = String(BigInt(digits) + 1n).padStart(digits.length, '0');
  return { digits: raised.slice(0, digits.length), pointAt: pointAt + raised.length - digits.length };
}
