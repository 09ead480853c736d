/** What a step's canvas looks like: its local axes, its clip, and the outline of what the step drew. */
import type { CanvasState, ShapeCommand, TextLine } from '../../trace/drawing';
import type { MatrixValues } from '../../trace/geometry';
import { shapeBounds } from '../bounds';
import { cornersOf, type Point } from './boxes';
import { stretchOf } from './extent';
import { outlineOf } from './geometry';
import { CLIP_COLOR, SELECTION_COLOR, X_AXIS_COLOR, Y_AXIS_COLOR } from './palette';
import { DASHED, DOTTED, type Sketch } from './sketch';

const AXIS_LENGTH = 52;
const MOST_CLIPS = 16;
const LEAST_HEIGHT_FOR_NAMES = 32;

export function sketchLocalAxes(canvas: Sketch, matrix: MatrixValues): void {
  const sketch = canvas.under(matrix);
  // A scale shows in the arrows' lengths, but only so far as leaves them readable.
  const stretch = stretchOf(matrix);
  const length = (AXIS_LENGTH * Math.max(0.6, Math.min(2, stretch))) / stretch / canvas.view.camera.scale;
  const axes: [string, Point, string][] = [
    ['x', [length, 0], X_AXIS_COLOR],
    ['y', [0, length], Y_AXIS_COLOR],
  ];
  for (const [name, tip, color] of axes) {
    const arrow = sketch.pen().arrow([0, 0], tip);
    sketch.draw('local-axes', arrow, { color: '#ffffff', stroke: 0.7, width: 4 });
    sketch.draw('local-axes', arrow, { color, stroke: 1, width: 2 });
    sketch.note([tip], name, color, 25, [0, 0]);
  }
}

export function sketchClip(canvas: Sketch, state: CanvasState): void {
  let clip = state.clip;
  for (let count = 0; clip && count < MOST_CLIPS; count++, clip = clip.earlier) {
    const sketch = canvas.under(clip.matrix);
    const { shape } = clip;
    const outline = shape.kind === 'rect' ? sketch.pen().box(shape.bounds) : sketch.pen().path(shape.path);
    sketch.draw('clip', outline, { color: CLIP_COLOR, stroke: 1, width: 1.5, dash: [8, 4] });
    const points = shape.kind === 'rect' ? cornersOf(shape.bounds) : outlineOf(shape);
    sketch.note(points, clip.op === 'DIFFERENCE' ? 'clipped out' : 'clip', CLIP_COLOR, 24);
  }
}

export function sketchCommand(canvas: Sketch, { shape, state }: ShapeCommand): void {
  const sketch = canvas.under(state.matrix);
  if (shape.kind === 'text' && shape.line) return sketchTextLine(sketch, shape.line);
  const bounds = shapeBounds(shape);
  if (!bounds) return;
  const box = sketch.pen().box(bounds);
  sketch.draw('drawn', box, { color: '#ffffff', stroke: 0.7, width: 3 });
  sketch.draw('drawn', box, { color: SELECTION_COLOR, stroke: 1, width: 1.25 });
}

function sketchTextLine(sketch: Sketch, { left, baseline, width, metrics }: TextLine): void {
  const overhang = 10 / sketch.view.camera.scale;
  const ends = (offset: number): Point[] => [
    [left - overhang, baseline + offset],
    [left + width + overhang, baseline + offset],
  ];
  sketch.draw('baseline', sketch.pen().line(...ends(0)), { color: X_AXIS_COLOR, stroke: 1, width: 1.25 });
  sketch.note([ends(0)[1]], 'baseline', X_AXIS_COLOR, 23, [left, baseline - 1]);
  const middle: Point = [left + width / 2, baseline + metrics.ascent / 2];
  const isTall = (metrics.bottom - metrics.top) * stretchOf(sketch.matrix) >= LEAST_HEIGHT_FOR_NAMES;
  for (const name of ['ascent', 'descent', 'top', 'bottom'] as const) {
    const isInner = name === 'ascent' || name === 'descent';
    const line = ends(metrics[name]);
    sketch.draw('metrics', sketch.pen().line(...line), {
      color: SELECTION_COLOR,
      stroke: 0.9,
      dash: isInner ? DASHED : DOTTED,
    });
    if (isTall) sketch.note([line[isInner ? 0 : 1]], name, SELECTION_COLOR, isInner ? 22 : 21, middle);
  }
}
