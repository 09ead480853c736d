/** The two ways in which Android's methods take a part of a text, and what they throw for a bad one. */
import { arrayIndexOutOfBounds, illegalArgument, indexOutOfBounds } from '../../../graphics/exceptions';
import type { JvmException } from '../../../jvm/exception';

const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });

export function requiredText<T>(text: T | null): T {
  if (text === null) throw illegalArgument('text cannot be null');
  return text;
}

export function textOf(text: string | Uint16Array): string {
  return typeof text === 'string' ? text : decoder.decode(text);
}

export function textBetween(
  text: string,
  start: number,
  end: number,
  failure: () => JvmException = indexOutOfBounds,
): string {
  if (start < 0 || end < start || end > text.length) throw failure();
  return text.slice(start, end);
}

export function charsAt(
  text: Uint16Array,
  index: number,
  count: number,
  failure: () => JvmException = arrayIndexOutOfBounds,
): string {
  if (index < 0 || count < 0 || index + count > text.length) throw failure();
  return textOf(text.subarray(index, index + count));
}

/** Each offset must be at least the one before, from 0 up to the text's length. */
export function checkAscending(text: string | Uint16Array, ...offsets: number[]): void {
  const bounded = [0, ...offsets, text.length];
  if (bounded.some((offset, index) => index > 0 && offset < bounded[index - 1])) throw indexOutOfBounds();
}
