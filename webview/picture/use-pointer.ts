import { useRef, useState } from 'preact/hooks';
import type { Point } from '../../src/render/overlay/boxes';
import { panned, toCanvas, type View } from '../../src/render/overlay/camera';
import { followDrag } from '../controls/drag';
import { send } from '../host';
import { zoomBy } from '../state/framing';
import { selectStep, selectVariant } from '../state/stepping';
import { current, currentTrace, update } from '../state/store';
import { probe, type Probed } from './probe';
import { recordGesture } from './touching';

interface Pointer {
  /** The canvas point under the pointer. */
  readonly point?: Point;
  readonly listeners: {
    readonly onPointerDown: (event: PointerEvent) => void;
    readonly onPointerMove: (event: PointerEvent) => void;
    readonly onPointerLeave: () => void;
    readonly onWheel: (event: WheelEvent) => void;
  };
}

const SAME_PLACE = 4;
const WHEEL_ZOOM = 0.002;
const PINCH_ZOOM = 0.01;

/** Pointing reads, a click picks, a drag pans or touches, and the wheel zooms. */
export function usePointer(probed: Probed, view: View, variant: number): Pointer {
  const [point, setPoint] = useState<Point>();
  const lastPick = useRef<
    { readonly at: Point; readonly trace: Probed['trace']; readonly steps: readonly number[] } | undefined
  >(undefined);

  /** A further click in the same place goes on through what the first one found. */
  const pick = async (at: Point): Promise<void> => {
    if (current().bitmap !== undefined) return;
    if (variant !== current().variant) return selectVariant(variant);
    const last = lastPick.current;
    const isSamePlace =
      last?.trace === probed.trace &&
      Math.hypot(last.at[0] - at[0], last.at[1] - at[1]) * view.camera.scale < SAME_PLACE;
    const position = isSamePlace ? last.steps.indexOf(current().step ?? -1) : -1;
    const steps = last && position >= 0 ? last.steps : (await probe(probed, at)).steps;
    if (currentTrace() !== probed.trace) return;
    lastPick.current = { at, trace: probed.trace, steps };
    const step = steps.at((position + 1) % steps.length);
    selectStep(step);
    if (step !== undefined) send({ type: 'reveal', location: probed.trace.steps[step].location });
  };

  const onPointerDown = (down: PointerEvent): void => {
    const element = down.currentTarget as HTMLElement;
    const canvasPointOf = (event: PointerEvent): Point => toCanvas(view, within(element, event));
    if (down.button > 1) return;
    element.setPointerCapture(down.pointerId);
    if (down.button === 0 && current().isTouching && probed.trace.acceptsTouch)
      return recordGesture(down, canvasPointOf);
    followDrag(down, {
      move: (moved) => update({ camera: panned(view.camera, moved) }),
      click: (event) => down.button === 0 && pick(canvasPointOf(event)),
    });
  };

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const distance = Math.max(
      -120,
      Math.min(120, event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 30),
    );
    const isPinch = event.ctrlKey && Math.abs(distance) < 50;
    zoomBy(
      Math.exp(-distance * (isPinch ? PINCH_ZOOM : WHEEL_ZOOM)),
      within(event.currentTarget as HTMLElement, event),
    );
  };

  const onPointerMove = (event: PointerEvent): void =>
    setPoint(event.buttons === 0 ? toCanvas(view, within(event.currentTarget as HTMLElement, event)) : undefined);

  return { point, listeners: { onPointerDown, onPointerMove, onPointerLeave: () => setPoint(undefined), onWheel } };
}

function within(element: HTMLElement, event: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
