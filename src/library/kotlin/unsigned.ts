import { extensions, libraryClass, type Declaration } from '../../interpreter/declare';
import { castNumber } from '../../interpreter/numbers';
import { numberOf, type Value } from '../../interpreter/values';
import { compareWholes } from '../../jvm/arithmetic';
import { JvmException } from '../../jvm/exception';
import { requireUnsigned } from '../../jvm/parse-number';
import { inRadix } from './numbers';

const WIDTHS = { UByte: 8, UShort: 16, UInt: 32, ULong: 64 };

type UnsignedKind = keyof typeof WIDTHS;

declare module '../../interpreter/declare' {
  interface HostTypes extends Record<UnsignedKind, Unsigned> {
    UnsignedNumber: Unsigned;
  }
}

export class Unsigned {
  readonly value: bigint;

  constructor(
    readonly kind: UnsignedKind,
    bits: bigint,
  ) {
    this.value = BigInt.asUintN(WIDTHS[kind], bits);
  }

  get javaClass(): string {
    return `kotlin.${this.kind}`;
  }
}

/** The result is a ULong if either side is, and else a UInt. */
function operator(compute: (a: bigint, b: bigint) => bigint): (a: Unsigned, b: Unsigned) => Unsigned {
  return (a, b) => new Unsigned(a.kind === 'ULong' || b.kind === 'ULong' ? 'ULong' : 'UInt', compute(a.value, b.value));
}

function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new JvmException('ArithmeticException', '/ by zero');
  return divisor;
}

function shiftCount({ kind }: Unsigned, count: number): bigint {
  return BigInt(count & (WIDTHS[kind] - 1));
}

/** A whole number keeps its bits, and a float is clamped. */
function converterTo(kind: UnsignedKind): (value: Value) => Unsigned {
  return (value) => {
    if (value instanceof Unsigned) return new Unsigned(kind, value.value);
    if (typeof value === 'number' || typeof value === 'bigint') return new Unsigned(kind, BigInt(value));
    const size = Math.max(0, Math.trunc(numberOf(value) ?? 0) || 0);
    return new Unsigned(kind, size >= 2 ** WIDTHS[kind] ? -1n : BigInt(size));
  };
}

function unsignedClass(kind: UnsignedKind): Declaration {
  return libraryClass(
    'kotlin',
    kind,
    { extends: 'UnsignedNumber' },
    {
      'new(long bits)': (bits) => new Unsigned(kind, bits),
      'static UnsignedNumber MIN_VALUE': () => new Unsigned(kind, 0n),
      'static UnsignedNumber MAX_VALUE': () => new Unsigned(kind, -1n),
    },
  );
}

export const unsignedDeclarations: readonly Declaration[] = [
  libraryClass(
    'kotlin',
    'UnsignedNumber',
    { implements: ['Comparable'] },
    {
      'UnsignedNumber plus(UnsignedNumber other)': operator((a, b) => a + b),
      'UnsignedNumber minus(UnsignedNumber other)': operator((a, b) => a - b),
      'UnsignedNumber times(UnsignedNumber other)': operator((a, b) => a * b),
      'UnsignedNumber div(UnsignedNumber other)': operator((a, b) => a / nonZero(b)),
      'UnsignedNumber rem(UnsignedNumber other)': operator((a, b) => a % nonZero(b)),
      'UnsignedNumber and(UnsignedNumber other)': operator((a, b) => a & b),
      'UnsignedNumber or(UnsignedNumber other)': operator((a, b) => a | b),
      'UnsignedNumber xor(UnsignedNumber other)': operator((a, b) => a ^ b),
      'UnsignedNumber inv()': ({ kind, value }) => new Unsigned(kind, ~value),
      'UnsignedNumber inc()': ({ kind, value }) => new Unsigned(kind, value + 1n),
      'UnsignedNumber dec()': ({ kind, value }) => new Unsigned(kind, value - 1n),
      'UnsignedNumber shl(int bitCount)': (self, count) =>
        new Unsigned(self.kind, self.value << shiftCount(self, count)),
      'UnsignedNumber shr(int bitCount)': (self, count) =>
        new Unsigned(self.kind, self.value >> shiftCount(self, count)),
      'Byte toByte()': ({ value }) => castNumber(value, 'byte'),
      'int toInt()': ({ value }) => Number(BigInt.asIntN(32, value)),
      'long toLong()': ({ value }) => value,
      'float toFloat()': ({ value }) => Number(value),
      'double toDouble()': ({ value }) => Number(value),
      'int compareTo(UnsignedNumber other)': (a, b) => compareWholes(a.value, b.value),
      'boolean equals(Object other)': ({ value }, other) => other instanceof Unsigned && other.value === value,
      'int hashCode()': ({ value }, run) => run.hash(BigInt.asIntN(64, value)),
      'String toString()': ({ value }) => String(value),
      'String toString(int radix)': ({ value }, radix) => inRadix(value, radix),
    },
  ),
  ...(['UByte', 'UShort', 'UInt', 'ULong'] as const).map(unsignedClass),
  extensions('kotlin', 'Number|UnsignedNumber', {
    'UByte toUByte()': converterTo('UByte'),
    'UShort toUShort()': converterTo('UShort'),
    'UInt toUInt()': converterTo('UInt'),
    'ULong toULong()': converterTo('ULong'),
  }),
  extensions('kotlin.text', 'String', {
    'UInt toUInt(int radix = 10)': (text, radix) => new Unsigned('UInt', requireUnsigned(text, radix, 32)),
    'ULong toULong(int radix = 10)': (text, radix) => new Unsigned('ULong', requireUnsigned(text, radix, 64)),
  }),
];
