export const LIMITS = {
  sourceBytes: 2 * 1024 * 1024,
  syntaxDepth: 500,
  callDepth: 1000,
  steps: 500_000,
  elements: 50_000_000,
  bitmapPixels: 64_000_000,
  memoryBytes: 1024 * 1024 * 1024,
  outputLines: 10_000,
} as const;

export type LimitCode =
  'time-limit' | 'call-depth-limit' | 'step-limit' | 'size-limit' | 'memory-limit' | 'output-limit';

/** Ends a run with the status `stopped`. User code cannot catch it, and `finally` blocks do not run. */
export class LimitExceeded extends Error {
  constructor(
    readonly code: LimitCode,
    message: string,
  ) {
    super(message);
  }
}

/** Array elements and pixels made since memory was last read. A few calls can fill it before the clock is next read. */
export const allocations = { elements: 0 };

/** Call before making an array, string or collection of `count` elements. `what` reads like "An array". */
export function checkElementCount(what: string, count: number): void {
  if (count <= LIMITS.elements) return;
  const [wanted, allowed] = [count, LIMITS.elements].map((n) => n.toLocaleString('en-US'));
  throw new LimitExceeded('size-limit', `${what} of ${wanted} elements is past the limit of ${allowed}.`);
}
