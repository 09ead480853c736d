import type { Location } from '../trace/trace';

/** A new value for the number literal, with its sign, at `location`. */
export interface LiteralEdit {
  readonly location: Location;
  readonly value: number;
}

export interface TextReplacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const RADIX_LITERAL = /^(0[xX]|0[bB])([\da-fA-F_]+)([uU]?[lL]?)$/;
const OCTAL_LITERAL = /^0[0-7_]+([lL]?)$/;
const DECIMAL_LITERAL = /^(?=\.?\d)([\d_]*)(?:(\.)([\d_]*))?([eE][+-]?\d+)?([fFdD]|[uU]?[lL]?)$/;
const MOST_DECIMALS = 6;

/**
 * Writes `value` in the style of `literal`: its radix, suffix, separators and least number of decimals. The type
 * stays, so an integer literal takes the nearest integer. Undefined if `literal` is no number literal.
 */
export function restyleLiteral(literal: string, value: number): string | undefined {
  if (!Number.isFinite(value) || Math.abs(value) >= 1e21) return undefined;
  const unsigned = literal.replace(/^[+-]\s*/, '');
  const digits = restyleMagnitude(unsigned, Math.abs(value));
  if (digits === undefined) return undefined;
  const isZero = digits === restyleMagnitude(unsigned, 0);
  if (value < 0 && !isZero) return `-${digits}`;
  return literal.startsWith('+') ? `+${digits}` : digits;
}

function restyleMagnitude(literal: string, magnitude: number): string | undefined {
  const radixParts = RADIX_LITERAL.exec(literal);
  if (radixParts) {
    const [, prefix, digits, suffix] = radixParts;
    const written = Math.round(magnitude).toString(/x/i.test(prefix) ? 16 : 2);
    const padded = written.padStart(digits.replaceAll('_', '').length, '0');
    return prefix + (/[a-f]/.test(digits) ? padded : padded.toUpperCase()) + suffix;
  }
  const octalParts = OCTAL_LITERAL.exec(literal);
  if (octalParts) return `0${Math.round(magnitude).toString(8)}${octalParts[1]}`;
  const decimalParts = DECIMAL_LITERAL.exec(literal);
  return decimalParts ? restyleDecimal(decimalParts, magnitude) : undefined;
}

function restyleDecimal(parts: RegExpExecArray, magnitude: number): string {
  const [, whole, point, fraction = '', exponent, suffix] = parts;
  const isFloating = point !== undefined || exponent !== undefined || /[fd]/i.test(suffix);
  const [wholeDigits, allDecimals = ''] = magnitude.toFixed(isFloating ? MOST_DECIMALS : 0).split('.');
  const leastDecimals = Math.max(fraction.length, exponent && !suffix ? 1 : 0);
  const decimals = allDecimals.replace(/0+$/, '').padEnd(leastDecimals, '0');
  const grouped = whole.includes('_') ? wholeDigits.replace(/\B(?=(\d{3})+$)/g, '_') : wholeDigits;
  const lead = whole === '' && grouped === '0' ? '' : grouped;
  return lead + (point || decimals ? `.${decimals}` : '') + suffix;
}

/**
 * The changes that `edits` make to the text of their one file, last first. Undefined if one of them does not lie on a
 * number literal, which means that the text is not the one that was run.
 */
export function literalReplacements(text: string, edits: readonly LiteralEdit[]): TextReplacement[] | undefined {
  const replacements = new Map<number, TextReplacement>();
  for (const { location, value } of edits) {
    const { start, end } = location;
    const restyled = restyleLiteral(text.slice(start, end), value);
    if (restyled === undefined) return undefined;
    replacements.set(start, { start, end, text: restyled });
  }
  return [...replacements.values()].sort((a, b) => b.start - a.start);
}

export function withReplacements(text: string, lastFirst: readonly TextReplacement[]): string {
  return lastFirst.reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), text);
}
