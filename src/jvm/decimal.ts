import { doubleToBits } from './arithmetic';
import { JvmException } from './exception';
import { checkElementCount } from './limits';
import { doubleDigits } from './number-text';

/** In the order of java.math.RoundingMode, whose ordinals are BigDecimal's ROUND_ constants. */
export const ROUNDING_MODES = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** Arithmetic on a bigint cannot be interrupted, so a digit counts as this many elements against the size limit. */
const ELEMENTS_PER_DIGIT = 1000;

function powerOfTen(exponent: number): bigint {
  checkElementCount('A number', exponent * ELEMENTS_PER_DIGIT);
  return 10n ** BigInt(exponent);
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function divideRounding(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const twiceRest = magnitude(dividend % divisor) * 2n;
  if (twiceRest === 0n) return quotient;
  if (mode === 'UNNECESSARY') throw new JvmException('ArithmeticException', 'Rounding necessary');
  const isNegative = dividend < 0n !== divisor < 0n;
  const isPastHalf = twiceRest > magnitude(divisor);
  const isTie = twiceRest === magnitude(divisor);
  const roundsAway = {
    UP: true,
    DOWN: false,
    CEILING: !isNegative,
    FLOOR: isNegative,
    HALF_UP: isPastHalf || isTie,
    HALF_DOWN: isPastHalf,
    HALF_EVEN: isPastHalf || (isTie && quotient % 2n !== 0n),
  }[mode];
  return roundsAway ? quotient + (isNegative ? -1n : 1n) : quotient;
}

/** `unscaled` × 10^-`scale`. It is the host of BigDecimal, and what number formats round with. */
export class Decimal {
  readonly javaClass = 'java.math.BigDecimal';

  constructor(
    readonly unscaled: bigint,
    readonly scale: number = 0,
  ) {}

  static parse(text: string): Decimal | undefined {
    const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    checkElementCount('A number', (whole.length + fraction.length) * ELEMENTS_PER_DIGIT);
    return new Decimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  /** The digits that Double.toString prints for a finite double. */
  static shortest(value: number): Decimal {
    if (value === 0) return new Decimal(0n);
    const { digits, pointAt } = doubleDigits(Math.abs(value));
    return new Decimal(BigInt(value < 0 ? `-${digits}` : digits), digits.length - pointAt);
  }

  /** Every digit of a finite double. */
  static exact(value: number): Decimal {
    if (Number.isInteger(value)) return new Decimal(BigInt(value));
    const bits = doubleToBits(Math.abs(value));
    const biasedExponent = Number(bits >> 52n);
    const significand = BigInt.asUintN(52, bits) | (biasedExponent === 0 ? 0n : 1n << 52n);
    const scale = 1075 - Math.max(biasedExponent, 1);
    return new Decimal((value < 0 ? -significand : significand) * 5n ** BigInt(scale), scale).stripped();
  }

  get sign(): number {
    return Number(this.unscaled > 0n) - Number(this.unscaled < 0n);
  }

  get digits(): string {
    return magnitude(this.unscaled).toString();
  }

  /** The power of ten of the first digit; 0 for zero. */
  get exponent(): number {
    return this.sign === 0 ? 0 : this.digits.length - 1 - this.scale;
  }

  withScale(scale: number, mode: RoundingMode): Decimal {
    if (scale >= this.scale) return new Decimal(this.unscaled * powerOfTen(scale - this.scale), scale);
    return new Decimal(divideRounding(this.unscaled, powerOfTen(this.scale - scale), mode), scale);
  }

  /** Rounds to at most this many significant digits. */
  withPrecision(precision: number, mode: RoundingMode): Decimal {
    const excess = this.digits.length - precision;
    // Rounding up may carry into one more digit.
    return excess > 0 ? this.withScale(this.scale - excess, mode).withPrecision(precision, mode) : this;
  }

  /** Times 10^`places`. */
  shifted(places: number): Decimal {
    return new Decimal(this.unscaled, this.scale - places);
  }

  stripped(): Decimal {
    if (this.sign === 0) return new Decimal(0n);
    const { digits } = this;
    let zeros = 0;
    while (digits[digits.length - 1 - zeros] === '0') zeros++;
    return this.withScale(this.scale - zeros, 'DOWN');
  }

  negated(): Decimal {
    return new Decimal(-this.unscaled, this.scale);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.withScale(scale, 'DOWN').unscaled + other.withScale(scale, 'DOWN').unscaled, scale);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  times(other: Decimal): Decimal {
    checkElementCount('A number', (this.digits.length + other.digits.length) * ELEMENTS_PER_DIGIT);
    return new Decimal(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  dividedBy(divisor: Decimal, scale: number, mode: RoundingMode): Decimal {
    if (divisor.sign === 0) throw new JvmException('ArithmeticException', '/ by zero');
    const shift = scale + divisor.scale - this.scale;
    const dividend = this.unscaled * powerOfTen(Math.max(shift, 0));
    return new Decimal(divideRounding(dividend, divisor.unscaled * powerOfTen(Math.max(-shift, 0)), mode), scale);
  }

  toNumber(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  /** The digits before and after the point, without a sign. */
  split(): [whole: string, fraction: string] {
    const { digits, scale } = this.withScale(Math.max(this.scale, 0), 'DOWN');
    checkElementCount('A string', scale);
    const padded = digits.padStart(scale + 1, '0');
    return [padded.slice(0, padded.length - scale), padded.slice(padded.length - scale)];
  }

  toPlainText(): string {
    const [whole, fraction] = this.split();
    return `${this.sign < 0 ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
  }

  /** BigDecimal.toString. */
  toText(): string {
    const { digits } = this;
    const exponent = digits.length - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainText();
    return `${new Decimal(this.unscaled, digits.length - 1).toPlainText()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }
}
