import { objectKey } from '../../src/render/overlay/palette';
import { remembered } from '../../src/render/remembered';
import { IDENTITY } from '../../src/render/transform';
import type { Drawing, ImageData, PaintData } from '../../src/trace/drawing';
import type { Bounds } from '../../src/trace/geometry';
import { countUpTo, stateAt, stepsOfObject } from '../../src/trace/object-states';
import type { Step, Trace } from '../../src/trace/trace';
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
  const image = imageAt(trace, bitmap, Math.max(step ?? trace.steps.length, stepsOfObject(trace, bitmap)[0]));
  if (!image) return undefined;
  const { width, height } = image;
  return {
    ...trace,
    target: { ...trace.target, name: objectKey(trace, bitmap), kind: 'drawable' },
    surface: { ...trace.surface, width, height },
    drawing: drawingOf(image),
    steps: [],
    objects: [],
    inputs: [],
    acceptsTouch: false,
  };
}

/** A draw on a bitmap is a step of its canvas, not of the bitmap, so the later of the two knows its pixels. */
function imageAt(trace: Trace, bitmap: number, step: number): ImageData | undefined {
  const lastStepOf = (object: number): number => {
    const steps = stepsOfObject(trace, object);
    return steps[countUpTo(steps, step) - 1] ?? -1;
  };
  const holders = [bitmap, ...canvasesOn(trace, bitmap, step)];
  const snapshot = stateAt(trace, holders.sort((a, b) => lastStepOf(b) - lastStepOf(a))[0], step);
  return snapshot?.kind === 'bitmap' || snapshot?.kind === 'canvas' ? snapshot.image : undefined;
}

/** Those that were given the bitmap by a step, and have not been given another since. */
function canvasesOn(trace: Trace, bitmap: number, step: number): number[] {
  const attaches = ({ className, form, member }: Step): boolean =>
    className === 'Canvas' && (form === 'constructor' || member === 'setBitmap');
  return stepsOfObject(trace, bitmap).flatMap((index) => {
    const attaching = trace.steps[index];
    const canvas = attaches(attaching) ? (attaching.receiver ?? attaching.result)?.object : undefined;
    if (canvas === undefined) return [];
    return stepsOfObject(trace, canvas).findLast((each) => each <= step && attaches(trace.steps[each])) === index
      ? [canvas]
      : [];
  });
}
