const INTERVAL_MS = 2500;
const MOST_UNANSWERED = 4;
/** A page that is loading has to come over what may be a slow connection. */
const MOST_UNANSWERED_AT_FIRST = 24;

/**
 * Asks a page for signs of life. Only a ping that the editor's window has passed on counts as unanswered, so a machine
 * that sleeps, a lost connection or a hidden panel does not look like a dead page.
 */
export class Pulse {
  private readonly timer = setInterval(() => void this.beat(), INTERVAL_MS);
  private pingsLeft = MOST_UNANSWERED_AT_FIRST;
  private isPinging = false;

  /** `ping` says whether the window passed it on. `fellSilent` is called at most once. */
  constructor(
    private readonly ping: () => Promise<boolean>,
    private readonly fellSilent: () => void,
  ) {}

  heard(): void {
    this.pingsLeft = MOST_UNANSWERED;
  }

  dispose(): void {
    clearInterval(this.timer);
  }

  private async beat(): Promise<void> {
    if (this.isPinging) return;
    if (this.pingsLeft === 0) {
      this.dispose();
      return this.fellSilent();
    }
    this.isPinging = true;
    if (await this.ping().catch(() => false)) this.pingsLeft--;
    this.isPinging = false;
  }
}
