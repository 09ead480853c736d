import { quoted } from './problems';
import type { Constant } from './token';
import type { Language } from './tree';

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?l?)$/;
const DECIMAL = /^(\d*)\.?(\d*)(?:e([-+]?\d+))?([fd]?)$/;
const HEXADECIMAL_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)([fd]?)$/;
const SMALL_INT = /^(?:0|[1-9]\d{0,8})$/;
const LONGEST_NUMBER = 2000;

/** The value of a numeric literal, or a message that says why it has none. */
export function readNumber(text: string, language: Language, afterMinus: boolean): Constant | string {
  if (SMALL_INT.test(text)) return { type: 'int', value: Number(text) };
  const plain = text.replaceAll('_', '').toLowerCase();
  const constant = plain.length > LONGEST_NUMBER ? 'is too long' : readPlain(plain, language, afterMinus);
  return typeof constant === 'string' ? `${quoted(text)} ${constant}.` : constant;
}

function readPlain(text: string, language: Language, afterMinus: boolean): Constant | string {
  const integer = INTEGER.exec(text);
  if (integer) {
    const [, digits, suffix] = integer;
    return language === 'java' ? javaInteger(digits, suffix, afterMinus) : kotlinInteger(digits, suffix);
  }
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, whole, fraction, exponent = '0', suffix] = decimal;
    if (suffix === 'd' && language === 'kotlin') return 'has a `d`, which Kotlin lacks. Write a Double as `1.0`';
    const [digits, power] = [whole + fraction, Number(exponent) - fraction.length];
    const double = Number(`${whole}.${fraction}e${exponent}`);
    return floating(suffix === 'f' ? nearestFloat(double, digits, power) : double, suffix, language);
  }
  const hexadecimal = language === 'java' && HEXADECIMAL_FLOAT.exec(text);
  if (!hexadecimal) return 'is not a number';
  const [, whole, fraction, exponent, suffix] = hexadecimal;
  const value = (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
  return floating(suffix === 'f' ? Math.fround(value) : value, suffix, language);
}

function javaInteger(digits: string, suffix: string, afterMinus: boolean): Constant | string {
  if (suffix.startsWith('u')) return 'is not a number';
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) return 'starts with 0, which makes it octal, so it cannot hold an 8 or a 9';
  const value = BigInt(isOctal ? `0o${digits}` : digits);
  const bits = suffix ? 64n : 32n;
  const isBitPattern = digits.startsWith('0');
  const largest = isBitPattern ? (1n << bits) - 1n : (1n << (bits - 1n)) - (afterMinus ? 0n : 1n);
  if (value > largest) return suffix ? 'is too large for a long' : 'is too large for an int. Add `L` for a long';
  return suffix
    ? { type: 'long', value: BigInt.asIntN(64, value) }
    : { type: 'int', value: Number(BigInt.asIntN(32, value)) };
}

function kotlinInteger(digits: string, suffix: string): Constant | string {
  if (/^0\d/.test(digits)) return 'starts with 0, which Kotlin does not allow';
  const value = BigInt(digits);
  if (suffix.startsWith('u')) return value < 1n << 64n ? { type: 'unsigned', value } : 'is too large for a ULong';
  if (value >= 1n << 63n) return 'is too large for a Long';
  return suffix || value >= 1n << 31n ? { type: 'long', value } : { type: 'int', value: Number(value) };
}

function floating(value: number, suffix: string, language: Language): Constant | string {
  const type = suffix === 'f' ? 'float' : 'double';
  if (Number.isNaN(value)) return 'is not a number';
  return value === Infinity && language === 'java' ? `is too large for a ${type}` : { type, value };
}

/**
 * The float nearest to `digits` × 10^`power`. Rounding its `double` again is wrong only where that lies exactly
 * between two floats, and there the digits decide.
 */
function nearestFloat(double: number, digits: string, power: number): number {
  const rounded = Math.fround(double);
  const opposite = 2 * double - rounded;
  if (rounded === double || !Number.isFinite(rounded) || Math.fround(opposite) !== opposite) return rounded;
  // 2^150 makes every such midpoint a whole number.
  const written = (BigInt(digits) * 10n ** BigInt(Math.max(power, 0))) << 150n;
  const midpoint = BigInt(double * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  if (written === midpoint) return rounded;
  return written > midpoint ? Math.max(rounded, opposite) : Math.min(rounded, opposite);
}
