/** The operations of java.lang.String that check their arguments, or that JavaScript does differently. */
import { foldCase } from './characters';
import { JvmException } from './exception';
import { checkElementCount } from './limits';

export function stringIndexError(message: string): JvmException {
  return new JvmException('StringIndexOutOfBoundsException', message);
}

export function charAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) throw stringIndexError(`String index out of range: ${index}`);
  return text.charCodeAt(index);
}

export function substring(text: string, begin: number, end: number = text.length): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  throw stringIndexError(`begin ${begin}, end ${end}, length ${text.length}`);
}

export function repeat(text: string, count: number): string {
  if (count < 0) throw new JvmException('IllegalArgumentException', `count is negative: ${count}`);
  checkElementCount('A string', text.length * count);
  return text.repeat(count);
}

/** A char arrives as its code. */
export function asText(charOrText: number | string): string {
  return typeof charOrText === 'string' ? charOrText : String.fromCharCode(charOrText);
}

export function codePointText(code: number): string {
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  const hex = (code >>> 0).toString(16).toUpperCase();
  throw new JvmException('IllegalArgumentException', `Not a valid Unicode code point: 0x${hex}`);
}

export function comparable(text: string, ignoreCase: boolean): string {
  return ignoreCase ? foldCase(text) : text;
}

export function lastIndexOf(text: string, sought: string, from = Infinity): number {
  return from < 0 ? -1 : text.lastIndexOf(sought, from);
}

/** Splits at every delimiter, taking the first listed where several begin together. A limit of 0 is none. */
export function splitAt(text: string, delimiters: readonly string[], ignoreCase = false, limit = 0): string[] {
  const searched = comparable(text, ignoreCase);
  const sought = delimiters.map((delimiter) => comparable(delimiter, ignoreCase));
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index <= text.length && parts.length !== limit - 1;) {
    const found = sought.find((delimiter) => searched.startsWith(delimiter, index));
    if (found !== undefined) {
      parts.push(text.slice(start, index));
      start = index + found.length;
    }
    index += found?.length || 1;
  }
  return [...parts, text.slice(start)];
}

/** Replaces the first `count` occurrences, or all. */
export function replaceLiteral(
  text: string,
  target: string,
  replacement: string,
  ignoreCase = false,
  count?: number,
): string {
  const parts = splitAt(text, [target], ignoreCase, count === undefined ? 0 : count + 1);
  checkElementCount('A string', text.length + (parts.length - 1) * (replacement.length - target.length));
  return parts.join(replacement);
}
