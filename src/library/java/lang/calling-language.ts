import type { Run } from '../../../interpreter/run';

/** A few members mean one thing in Java and another in Kotlin, such as `split` and `remove(1)`. */
export function isCalledFromKotlin(run: Run): boolean {
  return run.site.source.language === 'kotlin';
}
