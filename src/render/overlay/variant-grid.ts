import type { Bounds } from '../../trace/geometry';
import type { Trace } from '../../trace/trace';
import { heightOf, joined, widthOf } from './boxes';
import type { Size } from './camera';
import { frameOf } from './extent';
import { isQuiet, type Display } from './scene';

export const CAPTION_HEIGHT = 24;
/** What an empty picture shows. */
export const BLANK_FRAME: Bounds = [0, 0, 400, 300];

/** Variants share one frame, so that they can be compared. */
export function sharedFrame(traces: readonly Trace[], display: Display): Bounds | undefined {
  return traces.map((trace) => frameOf(trace, isQuiet(trace, display))).reduce(joined, undefined);
}

/** The number of columns with which `count` pictures of `frame` come out largest in `size`. */
export function bestColumnCount(count: number, frame: Bounds, size: Size): number {
  const scaleWith = (columns: number): number =>
    Math.min(
      size.width / columns / widthOf(frame),
      (size.height / Math.ceil(count / columns) - CAPTION_HEIGHT) / heightOf(frame),
    );
  let best = 1;
  for (let columns = 2; columns <= count; columns++) if (scaleWith(columns) > scaleWith(best)) best = columns;
  return best;
}

export function variantName(trace: Trace, index: number): string {
  return trace.variant ?? `variant ${index + 1}`;
}
