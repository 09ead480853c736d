import type { Bounds, MatrixValues } from '../../trace/geometry';
import { centerOf, clamp, heightOf, widthOf, type Point } from './boxes';

/** The canvas point in the middle of the view, and screen pixels for each canvas pixel. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface View extends Size {
  readonly camera: Camera;
}

export const RULER_WIDTH = 34;
export const RULER_HEIGHT = 18;
const LEAST_SCALE = 1e-6;
const MOST_SCALE = 512;

/** The camera that shows `frame` as large as it goes, leaving room for the rulers and for labels. */
export function fitCamera(frame: Bounds, size: Size, hasRulers: boolean): Camera {
  const margin = hasRulers ? clamp(Math.min(size.width, size.height) * 0.08, 14, 48) : 16;
  const [left, top] = hasRulers ? [RULER_WIDTH, RULER_HEIGHT] : [0, 0];
  const across = Math.max(size.width - left - 2 * margin, 1) / widthOf(frame);
  const down = Math.max(size.height - top - 2 * margin, 1) / heightOf(frame);
  const scale = clamp(Math.min(across, down), LEAST_SCALE, MOST_SCALE);
  const [x, y] = centerOf(frame);
  return { x: x - left / 2 / scale, y: y - top / 2 / scale, scale };
}

export function screenMatrix({ camera: { x, y, scale }, width, height }: View): MatrixValues {
  return [scale, 0, width / 2 - x * scale, 0, scale, height / 2 - y * scale, 0, 0, 1];
}

export function toCanvas({ camera, width, height }: View, [x, y]: Point): Point {
  return [camera.x + (x - width / 2) / camera.scale, camera.y + (y - height / 2) / camera.scale];
}

export function visibleBounds(view: View): Bounds {
  return [...toCanvas(view, [0, 0]), ...toCanvas(view, [view.width, view.height])];
}

/** Zooms so that what lies under the screen point `about` stays there. */
export function zoomed(view: View, factor: number, about: Point): Camera {
  const scale = clamp(view.camera.scale * factor, LEAST_SCALE, MOST_SCALE);
  const [x, y] = toCanvas(view, about);
  return { x: x - (about[0] - view.width / 2) / scale, y: y - (about[1] - view.height / 2) / scale, scale };
}

export function panned({ x, y, scale }: Camera, [right, down]: Point): Camera {
  return { x: x - right / scale, y: y - down / scale, scale };
}

/** The least of 1, 2 and 5 times a power of ten that is at least `length`. */
export function roundLength(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([1, 2, 5].find((factor) => factor * power >= length) ?? 10);
}
