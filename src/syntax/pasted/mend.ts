import { isNumberedThroughout, lineNumbers } from './line-numbers';
import { fences, marginMarks } from './markdown';
import type { Mend } from './rewrite';
import { colourCodes, diffMarks } from './terminal';
import { buttonLabels, entities, garbledByteOrderMark, hasButtonLabelAtAnEnd, tags } from './web-page';

interface Litter {
  find(text: string): Mend | undefined;
  /** A quick test for litter that no real file has, though Kotlin's grammar may accept it. */
  isEvident?(text: string): boolean;
}

const LITTER: readonly Litter[] = [
  { find: fences },
  { find: lineNumbers, isEvident: isNumberedThroughout },
  { find: marginMarks },
  { find: diffMarks },
  { find: colourCodes },
  { find: entities },
  { find: tags },
  { find: buttonLabels, isEvident: hasButtonLabelAtAnEnd },
  { find: garbledByteOrderMark },
];

/**
 * The reading of `text` with the fewest errors, and with no mend that it can do without. Unless litter is evident,
 * only text that does not parse is searched for it, which is how valid code stays untouched.
 */
export function bestReading<Reading extends { readonly errorCount: number }>(
  text: string,
  read: (mends: readonly Mend[]) => Reading,
): Reading {
  const asWritten = read([]);
  const evident = LITTER.filter((litter) => litter.isEvident?.(text));
  let found = (asWritten.errorCount > 0 ? LITTER : evident).flatMap((litter) => {
    const mend = litter.find(text);
    return mend ? [{ ...mend, isEvident: evident.includes(litter) }] : [];
  });
  if (found.length === 0) return asWritten;
  let best = read(found);
  for (const mend of found.toReversed()) {
    const others = found.filter((other) => other !== mend);
    const without = others.length === 0 ? asWritten : read(others);
    const saved = without.errorCount - best.errorCount;
    if (saved < 0 || (saved === 0 && !mend.isEvident)) [best, found] = [without, others];
  }
  return best.errorCount <= asWritten.errorCount ? best : asWritten;
}
