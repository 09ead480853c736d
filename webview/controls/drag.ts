import type { Point } from '../../src/render/overlay/boxes';

export interface Drag {
  /** `moved` is the way from where the pointer went down, in screen pixels. */
  move(moved: Point, event: PointerEvent): void;
  end?(event: PointerEvent): void;
  cancel?(): void;
  /** In place of all the others, when the pointer goes up where it went down. */
  click?(event: PointerEvent): void;
}

const SLOP = 3;

/** Follows a pointer until it goes up, even if the element under it is replaced meanwhile. Escape cancels. */
export function followDrag(down: PointerEvent, drag: Drag): void {
  down.stopPropagation();
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = !drag.click;
  const cancel = (): void => {
    listening.abort();
    if (hasMoved) drag.cancel?.();
  };
  const onMove = (event: PointerEvent): void => {
    const moved: Point = [event.clientX - down.clientX, event.clientY - down.clientY];
    hasMoved ||= Math.hypot(...moved) >= SLOP;
    if (!hasMoved || event.pointerId !== down.pointerId) return;
    drag.move(moved, event);
  };
  const onUp = (event: PointerEvent): void => {
    listening.abort();
    if (hasMoved) drag.end?.(event);
    else drag.click?.(event);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onUp, options);
  window.addEventListener('pointercancel', cancel, options);
  window.addEventListener('keydown', onKey, options);
}
