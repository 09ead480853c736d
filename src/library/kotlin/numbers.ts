import { extensions, type Declaration } from '../../interpreter/declare';
import { calculate, negate } from '../../interpreter/arithmetic';
import { castNumber } from '../../interpreter/numbers';
import type { Run } from '../../interpreter/run';
import type { Value } from '../../interpreter/values';
import * as arithmetic from '../../jvm/arithmetic';
import { JvmException } from '../../jvm/exception';
import { toDouble, toFloat } from '../java/lang/boxes';

/** BigDecimal is a Number too, and converts through its own methods. */
function converter(method: string, cast: (value: Value) => Value): (value: Value, run: Run) => Value {
  return (value, run) =>
    typeof value === 'object' && value !== null && 'javaClass' in value ? run.invoke(value, method) : cast(value);
}

export function inRadix(value: number | bigint, radix: number): string {
  if (radix >= 2 && radix <= 36) return value.toString(radix);
  throw new JvmException('IllegalArgumentException', `radix ${radix} was not in valid range 2..36`);
}

/** Has the sign of the divisor. */
function realMod(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  return rest !== 0 && Math.sign(rest) !== Math.sign(divisor) ? rest + divisor : rest;
}

export const numberDeclarations: readonly Declaration[] = [
  extensions(
    'kotlin',
    'Number',
    {
      'Float toFloat()': converter('floatValue', toFloat),
      'Double toDouble()': converter('doubleValue', toDouble),
      'Integer toInt()': converter('intValue', (value) => castNumber(value, 'int')),
      'Long toLong()': converter('longValue', (value) => castNumber(value, 'long')),
      'Short toShort()': (value) => castNumber(value, 'short'),
      'Byte toByte()': (value) => castNumber(value, 'byte'),
      'Character toChar()': (value) => castNumber(value, 'char'),
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'Number',
    {
      'Number plus(Number other)': (a, b) => calculate('+', a, b) ?? null,
      'Number minus(Number other)': (a, b) => calculate('-', a, b) ?? null,
      'Number times(Number other)': (a, b) => calculate('*', a, b) ?? null,
      'Number div(Number other)': (a, b) => calculate('/', a, b) ?? null,
      'Number rem(Number other)': (a, b) => calculate('%', a, b) ?? null,
      'Number inc()': (value) => calculate('+', value, 1) ?? null,
      'Number dec()': (value) => calculate('-', value, 1) ?? null,
      'Number unaryMinus()': (value) => negate(value) ?? null,
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'char',
    {
      'int code': (code) => code,
      'char plus(int other)': (code, other) => code + other,
      'char minus(int other)': (code, other) => code - other,
      'int minus(char other)': (code, other) => code - other,
      'int toInt()': (code) => code,
      'long toLong()': (code) => BigInt(code),
      'float toFloat()': (code) => code,
      'double toDouble()': (code) => code,
      'byte toByte()': (code) => code,
      'char toChar()': (code) => code,
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'int',
    {
      'int and(int other)': (a, b) => a & b,
      'int or(int other)': (a, b) => a | b,
      'int xor(int other)': (a, b) => a ^ b,
      'int inv()': (value) => ~value,
      'int shl(int bitCount)': (value, count) => value << count,
      'int shr(int bitCount)': (value, count) => value >> count,
      'int ushr(int bitCount)': (value, count) => (value >>> count) | 0,
      'int rotateLeft(int bitCount)': arithmetic.rotateLeft,
      'int rotateRight(int bitCount)': (value, count) => arithmetic.rotateLeft(value, -count),
      'int countOneBits()': arithmetic.countOneBits,
      'int countLeadingZeroBits()': Math.clz32,
      'int countTrailingZeroBits()': arithmetic.trailingZeros,
      'int takeHighestOneBit()': arithmetic.highestOneBit,
      'int takeLowestOneBit()': (value) => value & -value,
      'int floorDiv(int other)': arithmetic.floorDiv,
      'long floorDiv(long other)': (a, b) => arithmetic.floorDivLong(BigInt(a), b),
      'int mod(int other)': arithmetic.floorMod,
      'long mod(long other)': (a, b) => arithmetic.floorModLong(BigInt(a), b),
      'String toString(int radix)': inRadix,
      'String toHexString()': (value) => (value >>> 0).toString(16).padStart(8, '0'),
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'long',
    {
      'long and(long other)': (a, b) => a & b,
      'long or(long other)': (a, b) => a | b,
      'long xor(long other)': (a, b) => a ^ b,
      'long inv()': (value) => ~value,
      'long shl(int bitCount)': (value, count) => arithmetic.wrapLong(value << BigInt(count & 63)),
      'long shr(int bitCount)': (value, count) => value >> BigInt(count & 63),
      'long ushr(int bitCount)': (value, count) => arithmetic.wrapLong(BigInt.asUintN(64, value) >> BigInt(count & 63)),
      'int countOneBits()': arithmetic.countOneBits,
      'long floorDiv(long other)': arithmetic.floorDivLong,
      'int mod(int other)': (a, b) => Number(arithmetic.floorModLong(a, BigInt(b))),
      'long mod(long other)': arithmetic.floorModLong,
      'String toString(int radix)': inRadix,
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'float',
    {
      'float mod(float other)': realMod,
      'double mod(double other)': realMod,
      'boolean isFinite()': Number.isFinite,
      'int toBits()': arithmetic.floatToBits,
      'int toRawBits()': arithmetic.floatToBits,
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'double',
    {
      'double mod(double other)': realMod,
      'boolean isFinite()': Number.isFinite,
      'long toBits()': arithmetic.doubleToBits,
      'long toRawBits()': arithmetic.doubleToBits,
    },
    { pure: true },
  ),
  extensions(
    'kotlin',
    'boolean',
    {
      'boolean and(boolean other)': (a, b) => a && b,
      'boolean or(boolean other)': (a, b) => a || b,
      'boolean xor(boolean other)': (a, b) => a !== b,
      'boolean not()': (value) => !value,
    },
    { pure: true },
  ),
];
