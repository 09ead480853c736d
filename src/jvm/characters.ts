/** java.lang.Character's tests and mappings, on code points. */

function matching(pattern: RegExp): (code: number) => boolean {
  return (code) => code >= 0 && code <= 0x10ffff && pattern.test(String.fromCodePoint(code));
}

export const isDigit = matching(/\p{Nd}/u);
export const isLetter = matching(/\p{L}/u);
export const isLetterOrDigit = matching(/[\p{L}\p{Nd}]/u);
export const isAlphabetic = matching(/\p{Alphabetic}/u);
export const isUpperCase = matching(/\p{Uppercase}/u);
export const isLowerCase = matching(/\p{Lowercase}/u);
export const isSpaceChar = matching(/\p{Z}/u);
export const isControl = matching(/\p{Cc}/u);

const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];

export function isWhitespace(code: number): boolean {
  if (code < 0x20) return (code >= 0x09 && code <= 0x0d) || code >= 0x1c;
  return isSpaceChar(code) && !NO_BREAK_SPACES.includes(code);
}

/** Kotlin counts the no-break spaces too. */
export function isKotlinWhitespace(code: number): boolean {
  return isWhitespace(code) || NO_BREAK_SPACES.includes(code);
}

export function isHighSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdbff;
}

export function isLowSurrogate(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}

function singleOr(mapped: string, code: number): number {
  return mapped.length === 1 && code <= 0xffff ? mapped.charCodeAt(0) : code;
}

export function toUpperCase(code: number): number {
  return singleOr(String.fromCharCode(code).toUpperCase(), code);
}

export function toLowerCase(code: number): number {
  return singleOr(String.fromCharCode(code).toLowerCase(), code);
}

/** -1 for what is not a digit in that radix. */
export function digitValue(code: number, radix: number): number {
  const value = radix >= 2 ? parseInt(String.fromCharCode(code), radix) : NaN;
  return Number.isNaN(value) ? -1 : value;
}

/** Text of the same length in which case makes no difference. */
export function foldCase(text: string): string {
  return text.replace(/[A-Z\u0080-\uffff]/g, (char) =>
    String.fromCharCode(toLowerCase(toUpperCase(char.charCodeAt(0)))),
  );
}

export function trimWhere(text: string, ends: 'start' | 'end' | 'both', isTrimmed: (code: number) => boolean): string {
  let start = 0;
  let end = text.length;
  if (ends !== 'end') while (start < end && isTrimmed(text.charCodeAt(start))) start++;
  if (ends !== 'start') while (end > start && isTrimmed(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
