import type { Run, StateKey } from '../../../interpreter/run';
import { CLOCK } from '../../clock';

const SAMPLES_MADE: StateKey<{ count: number }> = { create: () => ({ count: 0 }) };

/** For stand-ins. The first is now, and each is later than the last, so that a list of them spans a chart's axis. */
export function nextSampleMoment(stepMillis: number, run: Run): number {
  return Math.floor(run.state(CLOCK).epochMillis) + stepMillis * run.state(SAMPLES_MADE).count++;
}
