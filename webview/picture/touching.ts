import type { Point } from '../../src/render/overlay/boxes';
import type { Touch } from '../../src/trace/input';
import { followDrag } from '../controls/drag';
import { choose } from '../state/choosing';
import { current, currentTrace, update } from '../state/store';
import { currentTime } from '../timeline/time';

/** Long enough that two gestures are never taken for a double tap. */
const PAUSE_BETWEEN_GESTURES_MS = 400;
const LEAST_MOVE_INTERVAL_MS = 16;

/**
 * Records one gesture, which begins after every earlier one. A run goes on by itself past the last touch, unless a
 * time has been chosen: that one has to keep up with the pointer.
 */
export function recordGesture(down: PointerEvent, canvasPointOf: (event: PointerEvent) => Point): void {
  const lastTime = current().choices.touches.at(-1)?.time;
  const start = Math.max(currentTime(current()), lastTime === undefined ? 0 : lastTime + PAUSE_BETWEEN_GESTURES_MS);
  const isClockHeld = currentTrace()?.inputs.some(
    ({ name, value, defaultValue }) => name === 'time' && value !== defaultValue,
  );
  let latest = down;
  const record = (action: Touch['action'], event: PointerEvent): void => {
    const [x, y] = canvasPointOf(event).map((value) => Math.round(value * 10) / 10);
    const time = start + Math.round(event.timeStamp - down.timeStamp);
    latest = event;
    const { touches, inputs } = current().choices;
    choose({
      touches: [...touches, { action, x, y, time }],
      inputs: isClockHeld ? { ...inputs, time: String(time) } : inputs,
    });
  };
  update({ step: undefined, playing: undefined });
  record('down', down);
  followDrag(down, {
    move: (_, event) => event.timeStamp - latest.timeStamp >= LEAST_MOVE_INTERVAL_MS && record('move', event),
    end: (event) => record('up', event),
    cancel: () => record('cancel', latest),
  });
}
