import { extensions, libraryClass, libraryEnum, type Declaration } from '../../../interpreter/declare';
import { Decimal, ROUNDING_MODES, type RoundingMode } from '../../../jvm/decimal';
import { JvmException } from '../../../jvm/exception';
import { doubleText } from '../../../jvm/number-text';
import { numberedConstants } from '../lang/constants';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    BigDecimal: Decimal;
    RoundingMode: RoundingMode;
    MathContext: MathContext;
  }
}

class MathContext {
  constructor(
    readonly precision: number,
    readonly mode: RoundingMode,
  ) {}
}

function parseDecimal(text: string): Decimal {
  const value = Decimal.parse(text);
  if (!value) throw new JvmException('NumberFormatException', `For input string: "${text}"`);
  return value;
}

function exactly(value: number): Decimal {
  if (!Number.isFinite(value)) throw new JvmException('NumberFormatException', 'Infinite or NaN');
  return Decimal.exact(value);
}

function modeOf(mode: RoundingMode | number): RoundingMode {
  const name = typeof mode === 'number' ? ROUNDING_MODES.find((_, ordinal) => ordinal === mode) : mode;
  if (!name) throw new JvmException('IllegalArgumentException', 'Invalid rounding mode');
  return name;
}

function divideExactly(dividend: Decimal, divisor: Decimal): Decimal {
  if (divisor.sign === 0)
    throw new JvmException('ArithmeticException', dividend.sign === 0 ? 'Division undefined' : 'Division by zero');
  const preferredScale = dividend.scale - divisor.scale;
  // A digit of the divisor holds fewer than four factors of two, and each needs one more place.
  const quotient = dividend.dividedBy(divisor, preferredScale + 4 * divisor.digits.length, 'DOWN').stripped();
  if (quotient.times(divisor).minus(dividend).sign === 0)
    return quotient.withScale(Math.max(quotient.scale, preferredScale), 'DOWN');
  throw new JvmException(
    'ArithmeticException',
    'Non-terminating decimal expansion; no exact representable decimal result.',
  );
}

function divideWithin(dividend: Decimal, divisor: Decimal, { precision, mode }: MathContext): Decimal {
  if (precision === 0 || divisor.sign === 0) return divideExactly(dividend, divisor);
  const { exponent } = dividend.dividedBy(divisor, 1 + divisor.exponent - dividend.exponent, 'DOWN');
  const quotient = dividend.dividedBy(divisor, precision - 1 - exponent, mode);
  const isExact = quotient.times(divisor).minus(dividend).sign === 0;
  return (isExact ? divideExactly(dividend, divisor) : quotient).withPrecision(precision, mode);
}

function movePoint(value: Decimal, places: number): Decimal {
  return value.shifted(places).withScale(Math.max(value.scale - places, 0), 'DOWN');
}

function wholePart(value: Decimal, bits: number): bigint {
  return BigInt.asIntN(bits, value.withScale(0, 'DOWN').unscaled);
}

export const bigDecimalDeclarations: readonly Declaration[] = [
  libraryEnum('java.math', 'RoundingMode', ROUNDING_MODES),
  libraryClass(
    'java.math',
    'MathContext',
    { host: MathContext },
    {
      'new(int precision, RoundingMode mode = _)': (precision, mode = 'HALF_UP') => new MathContext(precision, mode),
    },
  ),
  libraryClass(
    'java.math',
    'BigDecimal',
    { extends: 'Number', implements: ['Comparable'] },
    {
      'new(String text)': parseDecimal,
      'new(long value)': (value) => new Decimal(value),
      'new(double value)': exactly,
      'static BigDecimal ZERO': () => new Decimal(0n),
      'static BigDecimal ONE': () => new Decimal(1n),
      'static BigDecimal TEN': () => new Decimal(10n),
      'static BigDecimal valueOf(long unscaled, int scale = 0)': (unscaled, scale) => new Decimal(unscaled, scale),
      'static BigDecimal valueOf(double value)': (value) => parseDecimal(doubleText(value)),
      'BigDecimal setScale(int scale, RoundingMode|int mode = _)': (value, scale, mode = 'UNNECESSARY') =>
        value.withScale(scale, modeOf(mode)),
      'BigDecimal round(MathContext context)': (value, { precision, mode }) =>
        precision > 0 ? value.withPrecision(precision, mode) : value,
      'BigDecimal add(BigDecimal other)': (a, b) => a.plus(b),
      'BigDecimal subtract(BigDecimal other)': (a, b) => a.minus(b),
      'BigDecimal multiply(BigDecimal other)': (a, b) => a.times(b),
      'BigDecimal divide(BigDecimal divisor)': divideExactly,
      'BigDecimal divide(BigDecimal divisor, RoundingMode|int mode)': (a, b, mode) =>
        a.dividedBy(b, a.scale, modeOf(mode)),
      'BigDecimal divide(BigDecimal divisor, int scale, RoundingMode|int mode)': (a, b, scale, mode) =>
        a.dividedBy(b, scale, modeOf(mode)),
      'BigDecimal divide(BigDecimal divisor, MathContext context)': divideWithin,
      'BigDecimal negate()': (value) => value.negated(),
      'BigDecimal abs()': (value) => (value.sign < 0 ? value.negated() : value),
      'BigDecimal min(BigDecimal other)': (a, b) => (a.minus(b).sign <= 0 ? a : b),
      'BigDecimal max(BigDecimal other)': (a, b) => (a.minus(b).sign >= 0 ? a : b),
      'BigDecimal movePointLeft(int places)': (value, places) => movePoint(value, -places),
      'BigDecimal movePointRight(int places)': movePoint,
      'BigDecimal stripTrailingZeros()': (value) => value.stripped(),
      'int scale()': (value) => value.scale,
      'int precision()': (value) => value.digits.length,
      'int signum()': (value) => value.sign,
      'int intValue()': (value) => Number(wholePart(value, 32)),
      'long longValue()': (value) => wholePart(value, 64),
      'float floatValue()': (value) => value.toNumber(),
      'double doubleValue()': (value) => value.toNumber(),
      'int compareTo(BigDecimal other)': (a, b) => a.minus(b).sign,
      'boolean equals(Object other)': (a, b) =>
        b instanceof Decimal && a.unscaled === b.unscaled && a.scale === b.scale,
      'int hashCode()': (value) => (Math.imul(31, Number(BigInt.asIntN(32, value.unscaled))) + value.scale) | 0,
      'String toPlainString()': (value) => value.toPlainText(),
      'String toString()': (value) => value.toText(),
    },
  ),
  numberedConstants(
    'BigDecimal',
    ROUNDING_MODES.map((mode) => `ROUND_${mode}`),
  ),
  extensions('kotlin', 'BigDecimal', {
    'BigDecimal plus(BigDecimal other)': (a, b) => a.plus(b),
    'BigDecimal minus(BigDecimal other)': (a, b) => a.minus(b),
    'BigDecimal times(BigDecimal other)': (a, b) => a.times(b),
    'BigDecimal div(BigDecimal other)': (a, b) => a.dividedBy(b, a.scale, 'HALF_EVEN'),
    'BigDecimal unaryMinus()': (value) => value.negated(),
  }),
  extensions('kotlin', 'Number|String', { 'BigDecimal toBigDecimal()': (value, run) => parseDecimal(run.text(value)) }),
];
