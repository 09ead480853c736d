/** `FUZZ_SEED=5 FUZZ_RUNS=20000 npx vitest run test/faults test/syntax/fuzz` searches elsewhere, and for longer. */
export function fuzzSettings(numRuns: number) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 9),
    numRuns: Number(process.env.FUZZ_RUNS ?? numRuns),
    endOnFailure: true,
  };
}
