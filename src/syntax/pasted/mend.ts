import { isNumberedThroughout, lineNumbers } from './line-numbers';
import { diffMarks, fences, marginMarks } from './markdown';
import type { Mend } from './rewrite';
import { buttonLabels, entities, garbledByteOrderMark, tags } from './web-page';

const FINDERS = [fences, lineNumbers, marginMarks, diffMarks, entities, tags, buttonLabels, garbledByteOrderMark];

/**
 * The reading of `text` with the fewest errors, and with no mend that it can do without. A mend is tried only on text
 * that does not parse as it is, which is how valid code stays untouched.
 */
export function bestReading<Reading extends { readonly errorCount: number }>(
  text: string,
  read: (mends: readonly Mend[]) => Reading,
): Reading {
  const asWritten = read([]);
  const isNumbered = isNumberedThroughout(text);
  if (asWritten.errorCount === 0 && !isNumbered) return asWritten;
  const numbers = isNumbered ? lineNumbers(text) : undefined;
  const found = FINDERS.map((find) => (find === lineNumbers && numbers ? numbers : find(text)));
  let mends = found.filter((mend) => mend !== undefined);
  if (mends.length === 0) return asWritten;
  let best = read(mends);
  for (const mend of mends.toReversed()) {
    const others = mends.filter((other) => other !== mend);
    const without = others.length === 0 ? asWritten : read(others);
    const isNeeded = mend === numbers ? without.errorCount >= best.errorCount : without.errorCount > best.errorCount;
    if (!isNeeded) [best, mends] = [without, others];
  }
  return best.errorCount <= asWritten.errorCount ? best : asWritten;
}
