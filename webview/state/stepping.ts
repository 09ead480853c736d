import { clamp } from '../../src/render/overlay/boxes';
import { send } from '../host';
import { current, currentTrace, FRESH_PICTURE, update } from './store';

/** Goes to a step, or without one to the finished picture. */
export function selectStep(step: number | undefined, cause: 'user' | 'cursor' | 'playback' = 'user'): void {
  const keepsPlaying = cause === 'playback' && step !== undefined;
  update({ step, followsCursor: cause === 'cursor', playing: keepsPlaying ? 'steps' : undefined });
  announceStep(cause !== 'cursor');
}

export function announceStep(scroll: boolean): void {
  const { shown, variant, step, obstacle } = current();
  if (!shown) return;
  const location = step === undefined || obstacle ? undefined : currentTrace()?.steps[step]?.location;
  send({ type: 'stepSelected', run: shown.run, variant, step, location, scroll });
}

/** The finished picture counts as the last step, and going on from the last step leads back to it. */
export function moveStep(by: number): void {
  const last = (currentTrace()?.steps.length ?? 0) - 1;
  const from = current().step ?? last;
  if (last >= 0) selectStep(from === last && by > 0 ? undefined : clamp(from + by, 0, last));
}

export function selectVariant(variant: number): void {
  if (variant === current().variant) return;
  update({ variant, switchedOff: FRESH_PICTURE.switchedOff, bitmap: undefined });
  selectStep(undefined);
}

export function toggleDraw(step: number): void {
  const switchedOff = new Set(current().switchedOff);
  if (!switchedOff.delete(step)) switchedOff.add(step);
  update({ switchedOff });
}

export function runCommand(command: 'first' | 'back' | 'play' | 'next' | 'last'): void {
  const count = currentTrace()?.steps.length ?? 0;
  switch (command) {
    case 'first':
      return selectStep(count > 0 ? 0 : undefined);
    case 'last':
      return selectStep(count > 0 ? count - 1 : undefined);
    case 'back':
      return moveStep(-1);
    case 'next':
      return moveStep(1);
    case 'play':
      return togglePlay(count);
  }
}

function togglePlay(count: number): void {
  const { playing, step } = current();
  if (playing === 'steps') update({ playing: undefined });
  else if (count > 0) selectStep(step === undefined || step === count - 1 ? 0 : Math.max(step, 0), 'playback');
}
