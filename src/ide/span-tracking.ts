import type { Span } from '../syntax/tree';

export interface TextChange {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

/** Where a span lies after changes, which apply one after another. Typing at either end makes it grow. */
export function spanAfterEdits(span: Span, changes: readonly TextChange[]): Span {
  return changes.reduce(({ start, end }, { rangeOffset, rangeLength, text }) => {
    const removedEnd = rangeOffset + rangeLength;
    const growth = text.length - rangeLength;
    return {
      start: start <= rangeOffset ? start : Math.max(start, removedEnd) + growth,
      end: end < rangeOffset ? end : Math.max(end, removedEnd) + growth,
    };
  }, span);
}
