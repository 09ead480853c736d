import { roundedText } from '../../trace/snapshot-text';
import { roundLength, RULER_HEIGHT, RULER_WIDTH, visibleBounds, type View } from './camera';
import { textWidth } from './labels';
import type { Mark } from './marks';
import { GRID_COLOR, type Theme } from './palette';
import { Pen } from './pen';
import { Sketch } from './sketch';

/** From this many screen pixels for each canvas pixel, every pixel is outlined. */
export const PIXEL_GRID_SCALE = 10;
const LEAST_SPACING = 44;
const NUMBER_SIZE = 10;

export function gridMarks(view: View): Mark[] {
  const sketch = new Sketch(view);
  const [left, top, right, bottom] = visibleBounds(view);
  sketch.draw('grid', lattice(sketch, spacingOf(view)), { color: GRID_COLOR, stroke: 0.17 });
  const axes = sketch.pen().line([left, 0], [right, 0]).line([0, top], [0, bottom]);
  sketch.draw('axis', axes, { color: GRID_COLOR, stroke: 0.7 });
  return sketch.marks;
}

export function pixelGridMarks(view: View): Mark[] {
  if (view.camera.scale < PIXEL_GRID_SCALE) return [];
  const sketch = new Sketch(view);
  sketch.draw('pixel-grid', lattice(sketch, 1), { color: GRID_COLOR, stroke: 0.3 });
  return sketch.marks;
}

/** The coordinates of the grid's lines, along the top and left edges. */
export function rulerMarks(view: View, theme: Theme): Mark[] {
  const sketch = new Sketch(view);
  const { width, height } = view;
  const strips = new Pen().box([0, 0, width, RULER_HEIGHT]).box([0, RULER_HEIGHT, RULER_WIDTH, height]);
  sketch.draw('ruler', strips, { color: theme.background, fill: 1 });
  const edges = new Pen().line([RULER_WIDTH, height], [RULER_WIDTH, RULER_HEIGHT], [width, RULER_HEIGHT]);
  sketch.draw('ruler', edges, { color: GRID_COLOR, stroke: 0.25 });

  const write = (text: string, x: number, baseline: number, anchor: 'middle' | 'end'): void => {
    const size = anchor === 'end' ? Math.min(NUMBER_SIZE, (RULER_WIDTH - 6) / textWidth(text, 1)) : NUMBER_SIZE;
    sketch.marks.push({ kind: 'text', role: 'ruler', text, x, baseline, anchor, size, color: theme.foreground });
  };
  const [left, top, right, bottom] = visibleBounds(view);
  for (const value of multiplesBetween(left, right, spacingOf(view))) {
    const [x] = sketch.onScreen([value, 0]);
    if (x > RULER_WIDTH && x < width - 34) write(coordinateText(value), x, RULER_HEIGHT - 5, 'middle');
  }
  for (const value of multiplesBetween(top, bottom, spacingOf(view))) {
    const [, y] = sketch.onScreen([0, value]);
    if (y > RULER_HEIGHT + 4 && y < height - 24) write(coordinateText(value), RULER_WIDTH - 5, y + 3.5, 'end');
  }
  write('x', width - 9, RULER_HEIGHT - 5, 'middle');
  write('y', RULER_WIDTH - 8, height - 8, 'end');
  return sketch.marks;
}

function spacingOf(view: View): number {
  return roundLength(LEAST_SPACING / view.camera.scale);
}

function lattice(sketch: Sketch, spacing: number): Pen {
  const [left, top, right, bottom] = visibleBounds(sketch.view);
  const pen = sketch.pen();
  for (const x of multiplesBetween(left, right, spacing)) pen.line([x, top], [x, bottom]);
  for (const y of multiplesBetween(top, bottom, spacing)) pen.line([left, y], [right, y]);
  return pen;
}

function multiplesBetween(low: number, high: number, spacing: number): number[] {
  const first = Math.ceil(low / spacing);
  const count = Math.floor(high / spacing) - first + 1;
  return Array.from({ length: count < 4096 ? count : 0 }, (_, index) => (first + index) * spacing);
}

function coordinateText(value: number): string {
  if (Math.abs(value) >= 1e6 && value % 1e5 === 0) return `${value / 1e6}M`;
  return Math.abs(value) >= 1e4 && value % 1e3 === 0 ? `${value / 1e3}k` : roundedText(value, 3);
}
