import { useEffect } from 'preact/hooks';
import { clamp } from '../../src/render/overlay/boxes';
import { isAwaitingRun } from '../host';
import { paintedRun } from '../state/painted-run';
import { selectStep } from '../state/stepping';
import { current, currentTrace, type PanelState } from '../state/store';
import { currentTime, setTime } from './time';

/** A short run plays slowly enough to follow, and any run within about this time. */
const LONGEST_PLAY_MS = 20_000;
const SLOWEST_STEP_MS = 600;
const PAUSE_BEFORE_REPEAT_MS = 400;

/** Moves the timeline or the clock while one of them is playing. */
export function usePlayback(playing: PanelState['playing']): void {
  useEffect(() => {
    if (!playing) return;
    const advance = playing === 'steps' ? stepPlayer() : timePlayer();
    const start = performance.now();
    let frame = requestAnimationFrame(function onFrame() {
      frame = requestAnimationFrame(onFrame);
      if (current().playing === playing) advance(performance.now() - start);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);
}

function stepPlayer(): (elapsed: number) => void {
  const first = current().step ?? 0;
  return (elapsed) => {
    const count = currentTrace()?.steps.length ?? 0;
    const step = first + Math.floor(elapsed / clamp(LONGEST_PLAY_MS / count, 0, SLOWEST_STEP_MS));
    if (step !== current().step) selectStep(step < count ? step : undefined, 'playback');
  };
}

/** Keeps to real time by leaving out frames, and asks for the next only when the last is on the screen. */
function timePlayer(): (elapsed: number) => void {
  const first = currentTime(current());
  return (elapsed) => {
    const state = current();
    const duration = currentTrace()?.duration ?? 0;
    if (isAwaitingRun() || paintedRun() !== state.shown?.run) return;
    const time = Math.min(duration, ((first < duration ? first : 0) + elapsed) % (duration + PAUSE_BEFORE_REPEAT_MS));
    if (Math.round(time) !== currentTime(state)) setTime(time);
  };
}
