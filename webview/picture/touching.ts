import type { Point } from '../../src/render/overlay/boxes';
import type { Touch } from '../../src/trace/input';
import { followDrag } from '../controls/drag';
import { choose, inputsWithout } from '../state/choosing';
import { current, update } from '../state/store';
import { currentTime } from '../timeline/time';

/** After a gesture the clock runs on, so that what it started has ended, and the next is not taken for a double tap. */
const SETTLING_MS = 1000;
const LEAST_MOVE_INTERVAL_MS = 16;

/** Records one gesture, which begins after every earlier one. The virtual clock keeps up with the pointer. */
export function recordGesture(down: PointerEvent, canvasPointOf: (event: PointerEvent) => Point): void {
  const lastTime = current().choices.touches.at(-1)?.time;
  const start = Math.max(currentTime(current()), lastTime === undefined ? 0 : lastTime + SETTLING_MS);
  let latest = down;
  const record = (action: Touch['action'], event: PointerEvent): void => {
    const [x, y] = canvasPointOf(event).map((value) => Math.round(value * 10) / 10);
    const time = start + Math.round(event.timeStamp - down.timeStamp);
    const shownTime = action === 'up' || action === 'cancel' ? time + SETTLING_MS : time;
    const { touches, inputs } = current().choices;
    latest = event;
    choose({ touches: [...touches, { action, x, y, time }], inputs: { ...inputs, time: String(shownTime) } });
  };
  update({ step: undefined, playing: undefined });
  record('down', down);
  followDrag(down, {
    move: (_, event) => event.timeStamp - latest.timeStamp >= LEAST_MOVE_INTERVAL_MS && record('move', event),
    end: (event) => record('up', event),
    cancel: () => record('cancel', latest),
  });
}

export function forgetGestures(): void {
  choose({ touches: [], inputs: inputsWithout('time') });
}
