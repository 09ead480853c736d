/** Integer.parseInt and its kin. Each gives undefined for text that is not a number of its type. */
import { floatFromBits, floatToBits } from './arithmetic';
import { JvmException } from './exception';

const DECIMAL = /^([+-]?)(?:(NaN|Infinity)|(\d+\.?\d*|\.\d+)(?:[eE]([+-]?\d+))?[fFdD]?)$/;

export function parseWhole(text: string, radix: number, bits: number): bigint | undefined {
  const digits = /^[+-]?0*([0-9a-z]{1,64})$/i.exec(text)?.[1];
  if (digits === undefined || radix < 2 || radix > 36) return undefined;
  let size = 0n;
  for (const digit of digits) {
    const value = parseInt(digit, radix);
    if (Number.isNaN(value)) return undefined;
    size = size * BigInt(radix) + BigInt(value);
  }
  const value = text.startsWith('-') ? -size : size;
  return BigInt.asIntN(bits, value) === value ? value : undefined;
}

export function parseDouble(text: string): number | undefined {
  const trimmed = text.trim();
  if (!DECIMAL.test(trimmed)) return undefined;
  return Number(trimmed.replace(/[fFdD]$/, ''));
}

/** Rounds once: going by way of the nearest double is wrong when that lies midway between two floats. */
export function parseFloat32(text: string): number | undefined {
  const wide = parseDouble(text);
  if (wide === undefined) return undefined;
  const rounded = Math.fround(wide);
  if (rounded === wide || !Number.isFinite(rounded)) return rounded;
  const other = floatFromBits(floatToBits(rounded) + (Math.abs(wide) > Math.abs(rounded) ? 1 : -1));
  if ((rounded + other) / 2 !== wide) return rounded;
  const written = significantDigits(text);
  const midpoint = significantDigits(wide.toExponential(100));
  if (written === midpoint) return rounded;
  return written > midpoint === Math.abs(other) > Math.abs(rounded) ? other : rounded;
}

function significantDigits(text: string): string {
  return text
    .split(/[eE]/)[0]
    .replace(/\D/g, '')
    .replace(/^0+|0+$/g, '');
}

export function requireWhole(text: string | null, radix: number, bits: number): bigint {
  if (text === null) throw new JvmException('NumberFormatException', 'Cannot parse null string');
  const value = parseWhole(text, radix, bits);
  if (value !== undefined) return value;
  const message =
    bits < 32 && parseWhole(text, radix, 32) !== undefined
      ? `Value out of range. Value:"${text}" Radix:${radix}`
      : `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;
  throw new JvmException('NumberFormatException', message);
}

export function requireUnsigned(text: string | null, radix: number, bits: number): bigint {
  if (!text?.startsWith('-')) return requireWhole(text, radix, bits + 1);
  throw new JvmException('NumberFormatException', `Illegal leading minus sign on unsigned string ${text}.`);
}

export function requireInt(text: string | null, radix = 10, bits = 32): number {
  return Number(requireWhole(text, radix, bits));
}

export function requireReal(text: string, parse: (text: string) => number | undefined): number {
  const value = parse(text);
  if (value !== undefined) return value;
  const trimmed = text.trim();
  throw new JvmException('NumberFormatException', trimmed === '' ? 'empty String' : `For input string: "${trimmed}"`);
}

/** Reads the `0x`, `#` and `0` prefixes too. */
export function decodeWhole(text: string, bits: number): bigint {
  const [, sign, prefix = '', digits] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text) ?? [];
  const radix = prefix === '' ? 10 : prefix === '0' ? 8 : 16;
  return requireWhole(sign + digits, radix, bits);
}
