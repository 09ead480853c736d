export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

type Work = (index: number) => unknown;

/** The median milliseconds of `count` runs, after `warmUp` that are not counted. */
export async function timed(count: number, warmUp: number, work: Work): Promise<number> {
  return (await timedInTurn(count, warmUp, [work]))[0];
}

/** The same for each of several works, which take turns. */
export async function timedInTurn(count: number, warmUp: number, works: readonly Work[]): Promise<number[]> {
  const samples = works.map((): number[] => []);
  for (let index = 0; index < warmUp + count; index++) {
    for (const [which, work] of works.entries()) {
      const start = performance.now();
      await work(index);
      if (index >= warmUp) samples[which].push(performance.now() - start);
    }
  }
  return samples.map(median);
}
