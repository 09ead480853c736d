import { objectKey } from '../../src/render/overlay/palette';
import { remembered } from '../../src/render/overlay/remembered';
import { IDENTITY } from '../../src/render/transform';
import type { Drawing, ImageData, PaintData } from '../../src/trace/drawing';
import type { Bounds } from '../../src/trace/geometry';
import { stateAt, stepsOfObject } from '../../src/trace/object-states';
import type { Trace } from '../../src/trace/trace';
import type { PanelState } from '../state/store';

// prettier-ignore
const PIXEL_COPY: PaintData = {
  color: 0xff000000 | 0, style: 'FILL', strokeWidth: 0, strokeMiter: 4, strokeCap: 'BUTT', strokeJoin: 'MITER',
  antiAlias: false, dither: false, filterBitmap: false, blendMode: 'SRC_OVER', textSize: 0, textAlign: 'LEFT', typeface: '',
};

const drawingOf = remembered((image: ImageData): Drawing => {
  const { width, height } = image;
  const whole: Bounds = [0, 0, width, height];
  const shape = { kind: 'image', image, source: whole, destination: whole } as const;
  const state = { width, height, matrix: IDENTITY, clipBounds: whole, saveCount: 1, offscreen: true };
  return { width, height, commands: [{ kind: 'draw', shape, paint: PIXEL_COPY, state }] };
});

/** The offscreen bitmap that the user chose to view, as it is at the current step, as a run that draws only it. */
export function bitmapOnShow({ shown, variant, step, bitmap }: PanelState): Trace | undefined {
  const trace = shown?.traces[variant];
  if (!trace || bitmap === undefined) return undefined;
  const first = stepsOfObject(trace, bitmap)[0];
  const snapshot = stateAt(trace, bitmap, Math.max(step ?? trace.steps.length, first));
  if (snapshot?.kind !== 'bitmap') return undefined;
  const { width, height } = snapshot.image;
  return {
    ...trace,
    target: { ...trace.target, name: objectKey(trace, bitmap), kind: 'drawable' },
    surface: { ...trace.surface, width, height },
    drawing: drawingOf(snapshot.image),
    steps: [],
    objects: [],
    inputs: [],
    acceptsTouch: false,
  };
}
