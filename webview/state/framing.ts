import type { Point } from '../../src/render/overlay/boxes';
import { zoomed, type View } from '../../src/render/overlay/camera';
import { sharedFrame } from '../../src/render/overlay/variant-grid';
import { current, update } from './store';

export const ZOOM_STEP = 1.5;

let viewOnScreen: View | undefined;

/** The stage alone knows its size, so it says what view it last laid out. */
export function noteView(view: View): void {
  viewOnScreen = view;
}

export function fit(): void {
  const { shown, display } = current();
  update({ frame: shown && sharedFrame(shown.traces, display), camera: undefined });
}

export function zoomBy(factor: number, about?: Point): void {
  if (!viewOnScreen) return;
  const view = { ...viewOnScreen, camera: current().camera ?? viewOnScreen.camera };
  update({ camera: zoomed(view, factor, about ?? [view.width / 2, view.height / 2]) });
}
