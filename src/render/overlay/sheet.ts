/** Lays out an exported picture: one cell for each variant. */
import { LIMITS } from '../../jvm/limits';
import type { Bounds } from '../../trace/geometry';
import type { Trace } from '../../trace/trace';
import type { ReplayOptions } from '../renderer';
import { centerOf, clamp, encloses, heightOf, widthOf } from './boxes';
import { fitCamera, type Size, type View } from './camera';
import { commandCountAt, commandsOfSteps } from './canvas-steps';
import { drawnBounds, hasDrawing, surfaceBounds } from './extent';
import type { Mark } from './marks';
import { LIGHT_THEME } from './palette';
import { buildScene, isQuiet, visibleFigures, type Display, type Scene } from './scene';
import { bestColumnCount, BLANK_FRAME, CAPTION_HEIGHT, sharedFrame, variantName } from './variant-grid';

export interface ExportOptions {
  /** Counted from 0; without it, the finished picture. */
  readonly step?: number;
  /** The variant that `step` and `switchedOff` speak of; without it, all. */
  readonly variant?: number;
  readonly switchedOff?: ReadonlySet<number>;
  readonly display?: Display;
}

export interface Cell extends Scene {
  readonly trace: Trace;
  readonly left: number;
  readonly top: number;
  readonly view: View;
  readonly replay: ReplayOptions;
}

/** In the units of marks, each of which is `pixelRatio` pixels of the file. */
export interface Sheet extends Size {
  readonly pixelRatio: number;
  readonly cells: readonly Cell[];
  readonly captions: readonly Mark[];
}

const FIGURE_SIDE = 720;
const VARIANT_SIDE = 380;
const GAP = 8;

export function layOutSheet(traces: readonly Trace[], options: ExportOptions): Sheet {
  const isBare = traces.every((trace) => isCanvasAlone(trace, options));
  const display = { ...options.display, ...(isBare && { geometry: false }) };
  const frame = sharedFrame(traces, display) ?? BLANK_FRAME;
  const pixelRatio = isBare ? clamp(Math.round(Math.min(widthOf(frame), heightOf(frame)) / 400), 1, 3) : 2;
  const view = isBare ? bareView(frame, pixelRatio) : figureView(frame, traces.length > 1 ? VARIANT_SIDE : FIGURE_SIDE);

  const [gap, captionHeight] = traces.length > 1 ? [GAP, CAPTION_HEIGHT] : [0, 0];
  const columns = bestColumnCount(traces.length, [0, 0, view.width, view.height], { width: 1600, height: 1100 });
  const [across, down] = [Math.ceil(view.width) + gap, Math.ceil(view.height) + captionHeight + gap];
  const cells = traces.map((trace, index): Cell => {
    const chosen: ExportOptions = (options.variant ?? index) === index ? options : {};
    const step = chosen.step !== undefined && chosen.step < trace.steps.length ? chosen.step : undefined;
    return {
      ...buildScene(trace, { step }, view, display, LIGHT_THEME),
      trace,
      view,
      left: gap + (index % columns) * across,
      top: gap + captionHeight + Math.floor(index / columns) * down,
      replay: {
        count: commandCountAt(trace, step),
        hidden: commandsOfSteps(trace, chosen.switchedOff ?? []),
        unclipped: !isBare,
      },
    };
  });
  if (traces.length === 1) return { width: view.width, height: view.height, pixelRatio, cells, captions: [] };
  const rows = Math.ceil(traces.length / columns);
  const [width, height] = [gap + columns * across, gap + rows * down];
  // Many large variants shrink to the size of the largest bitmap.
  const mostRatio = Math.sqrt(LIMITS.bitmapPixels / (width * height));
  return { width, height, pixelRatio: Math.min(pixelRatio, mostRatio), cells, captions: cells.map(captionOf) };
}

/** Whether the canvas is all there is to see, so that the file can be the canvas, pixel for pixel. */
function isCanvasAlone(trace: Trace, { step, display = {} }: ExportOptions): boolean {
  if (isQuiet(trace, display)) return true;
  if (display.geometry || !hasDrawing(trace) || visibleFigures(trace, step, display).length > 0) return false;
  const [surface, drawn, frame] = [surfaceBounds(trace), drawnBounds(trace), sharedFrame([trace], display)];
  return frame !== undefined && encloses(frame, surface) && (!drawn || encloses(surface, drawn));
}

function bareView(frame: Bounds, pixelRatio: number): View {
  const [x, y] = centerOf(frame);
  const [width, height] = [widthOf(frame), heightOf(frame)].map((side) => Math.max(side, 1) / pixelRatio);
  return { width, height, camera: { x, y, scale: 1 / pixelRatio } };
}

function figureView(frame: Bounds, side: number): View {
  const shape = clamp(widthOf(frame) / heightOf(frame) || 1, 0.66, 1.6);
  const size = { width: Math.round(side * Math.min(shape, 1)), height: Math.round(side / Math.max(shape, 1)) };
  return { ...size, camera: fitCamera(frame, size, true) };
}

function captionOf({ trace, left, top, view }: Cell, index: number): Mark {
  const place = { x: left + view.width / 2, baseline: top - 7, anchor: 'middle' } as const;
  return {
    kind: 'text',
    role: 'label',
    text: variantName(trace, index),
    ...place,
    size: 13,
    color: LIGHT_THEME.foreground,
  };
}
