/** The numeric conversions of java.util.Formatter. */
import { isNegative } from './arithmetic';
import { Decimal } from './decimal';
import { groupDigits, type NumberSymbols } from './locale';

export interface Conversion {
  /** In lower case. */
  readonly letter: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

function signed(digits: string, isMinus: boolean, { flags, width }: Conversion, mayPad = true): string {
  const inParentheses = isMinus && flags.includes('(');
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const before = inParentheses ? '(' : isMinus ? '-' : plus;
  const after = inParentheses ? ')' : '';
  const room = mayPad && flags.includes('0') ? width - before.length - after.length : 0;
  return before + digits.padStart(room, '0') + after;
}

function plainDigits(value: Decimal, precision: number, flags: string, symbols: NumberSymbols): string {
  const [whole, fraction] = value.withScale(Math.min(precision, value.scale), 'HALF_UP').split();
  const separator = precision > 0 || flags.includes('#') ? symbols.decimal : '';
  return (
    groupDigits(whole, flags.includes(',') ? 3 : 0, symbols.grouping) + separator + fraction.padEnd(precision, '0')
  );
}

function scientificDigits(value: Decimal, precision: number, symbols: NumberSymbols): string {
  const rounded = value.withPrecision(precision + 1, 'HALF_UP');
  const { exponent } = rounded;
  const exponentText = (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
  return `${plainDigits(rounded.shifted(-exponent), precision, '', symbols)}e${exponentText}`;
}

function realDigits(value: Decimal, { letter, flags, precision = 6 }: Conversion, symbols: NumberSymbols): string {
  if (letter === 'f') return plainDigits(value, precision, flags, symbols);
  if (letter === 'e') return scientificDigits(value, precision, symbols);
  const significant = Math.max(precision, 1);
  const { exponent } = value.withPrecision(significant, 'HALF_UP');
  if (exponent < -4 || exponent >= significant) return scientificDigits(value, significant - 1, symbols);
  return plainDigits(value, significant - 1 - exponent, flags, symbols);
}

/** `%f`, `%e` and `%g`. A double is rounded from its shortest digits, half up, so 0.15 gives 0.2. */
export function formatReal(value: number | Decimal, conversion: Conversion, symbols: NumberSymbols): string {
  if (value instanceof Decimal) return signed(realDigits(value, conversion, symbols), value.sign < 0, conversion);
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return signed('Infinity', value < 0, conversion, false);
  return signed(realDigits(Decimal.shortest(value), conversion, symbols), isNegative(value), conversion);
}

/** `%d`, `%x` and `%o`. */
export function formatWhole(value: number | bigint, conversion: Conversion, symbols: NumberSymbols): string {
  const { letter, flags, width } = conversion;
  if (letter === 'd') return signed(plainDigits(new Decimal(BigInt(value)), 0, flags, symbols), value < 0, conversion);
  const unsigned = typeof value === 'number' ? value >>> 0 : BigInt.asUintN(64, value);
  const prefix = !flags.includes('#') ? '' : letter === 'x' ? '0x' : '0';
  return (
    prefix + unsigned.toString(letter === 'x' ? 16 : 8).padStart(flags.includes('0') ? width - prefix.length : 0, '0')
  );
}
