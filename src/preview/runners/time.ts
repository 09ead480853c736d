import { LOOPER } from '../../library/android/framework/time/looper';
import type { Stage } from '../target-runner';
import { OPEN_ENDED_MILLIS } from '../time-slider';

const READS_THE_CLOCK =
  /\b(currentTimeMillis|uptimeMillis|elapsedRealtime|nanoTime|currentAnimationTimeMillis|Animator)\b/;

/** For targets without frames: moves the clock, and whatever is scheduled on it, to the time that the user chose. */
export function moveToChosenTime(stage: Stage): void {
  const { chosenTime, interpreter, source } = stage;
  if (READS_THE_CLOCK.test(source.text)) stage.offerTime(Math.max(OPEN_ENDED_MILLIS, chosenTime ?? 0), 0);
  if (chosenTime) stage.unrecorded(() => interpreter.state(LOOPER).advanceTo(chosenTime));
}
