export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median milliseconds of `count` runs, after `warmUp` that are not counted. */
export async function timed(count: number, warmUp: number, work: (index: number) => unknown): Promise<number> {
  const samples: number[] = [];
  for (let index = 0; index < warmUp + count; index++) {
    const start = performance.now();
    await work(index);
    if (index >= warmUp) samples.push(performance.now() - start);
  }
  return median(samples);
}
