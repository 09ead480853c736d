import type { Site } from '../../interpreter/values';

/** One integer division that left a remainder. */
export interface Loss {
  readonly dividend: number;
  readonly divisor: number;
  /** The first step that its result can have reached. */
  readonly nextStep: number;
}

export const MOST_LOSSES_OF_ONE_SITE = 128;

/** Keeps the integer divisions of a run that lost a remainder. In a trial run, it rounds one of them the other way. */
export class Divisions {
  readonly lossesBySite = new Map<Site, Loss[]>();

  constructor(private readonly nudged?: Site) {}

  /** Gives the quotient to use in place of the real one, if any. */
  lostRemainder(site: Site, loss: Loss): number | undefined {
    const { nudged } = this;
    if (nudged) {
      const isNudged = site.start === nudged.start && site.end === nudged.end && site.source === nudged.source;
      return isNudged ? quotientOf(loss) + Math.sign(loss.dividend / loss.divisor) : undefined;
    }
    const losses = this.lossesBySite.get(site);
    if (!losses) this.lossesBySite.set(site, [loss]);
    else if (losses.length < MOST_LOSSES_OF_ONE_SITE) losses.push(loss);
    return undefined;
  }
}

export function quotientOf({ dividend, divisor }: Loss): number {
  return Math.trunc(dividend / divisor) + 0;
}

/** How much was lost, between 0 and 1. */
export function fractionOf(loss: Loss): number {
  return Math.abs(loss.dividend / loss.divisor - quotientOf(loss));
}
