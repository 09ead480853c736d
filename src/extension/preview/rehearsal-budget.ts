const MOST_RUNS = 400;
const MOST_MS = 4000;

/** How much a session may spend on runs that only warm the worker up. */
export class RehearsalBudget {
  private runsLeft = MOST_RUNS;
  private timeLeft = MOST_MS;

  get isSpent(): boolean {
    return this.runsLeft <= 0 || this.timeLeft <= 0;
  }

  /**
   * For the runs of one text. Each is charged as the quickest of them so far, since the rest of its time was spent
   * waiting for a core: the first ones share the machine with the panel's page as it loads.
   */
  meter(): (elapsedMs: number) => void {
    let quickest = Infinity;
    return (elapsedMs) => {
      quickest = Math.min(quickest, elapsedMs);
      this.runsLeft--;
      this.timeLeft -= quickest;
    };
  }
}
