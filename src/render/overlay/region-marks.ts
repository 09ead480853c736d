import type { Bounds } from '../../trace/geometry';
import { cornersOf } from './boxes';
import { visibleBounds } from './camera';
import type { Pen } from './pen';
import { DASHED, DOTTED, type Sketch } from './sketch';

export function rectanglesOf(rects: readonly number[]): Bounds[] {
  return Array.from({ length: rects.length >> 2 }, (_, at) => [
    rects[4 * at],
    rects[4 * at + 1],
    rects[4 * at + 2],
    rects[4 * at + 3],
  ]);
}

export function regionArea(pen: Pen, rects: readonly number[]): Pen {
  for (const rectangle of rectanglesOf(rects)) pen.box(rectangle);
  return pen;
}

/**
 * The edges between inside and outside. Rectangles of one band never touch, so all their sides are such edges; along
 * a line between two bands, the edge is where just one of them has a rectangle.
 */
export function regionOutline(pen: Pen, rects: readonly number[]): Pen {
  const endsAtHeight = new Map<number, number[]>();
  for (const [left, top, right, bottom] of rectanglesOf(rects)) {
    pen.line([left, top], [left, bottom]).line([right, top], [right, bottom]);
    for (const y of [top, bottom]) {
      const ends = endsAtHeight.get(y) ?? [];
      ends.push(left, right);
      endsAtHeight.set(y, ends);
    }
  }
  for (const [y, ends] of endsAtHeight) {
    ends.sort((a, b) => a - b);
    for (let at = 0; at < ends.length; at += 2)
      if (ends[at] !== ends[at + 1]) pen.line([ends[at], y], [ends[at + 1], y]);
  }
  return pen;
}

const LEAST_BAND_HEIGHT = 14;
const THIN_BAND_HEIGHT = 5;
const FEW_BANDS = 12;

export function hasThinBands(rects: readonly number[], scale: number): boolean {
  const heights = rectanglesOf(rects).map(([, top, , bottom]) => (bottom - top) * scale);
  return heights.filter((height) => height < THIN_BAND_HEIGHT).length > FEW_BANDS;
}

/** Its bounds, and the lines between its bands where they are far enough apart to tell. */
export function sketchRegionDetails(sketch: Sketch, rects: readonly number[], bounds: Bounds, color: string): void {
  if (rects.length <= 4) return;
  sketch.draw('bounds', sketch.pen().box(bounds), { color, stroke: 0.7, dash: DOTTED });
  sketch.note(cornersOf(bounds), `bounds ${bounds.join(', ')}`, color);

  const { scale } = sketch.view.camera;
  const heights = [...new Set(rects.filter((_, at) => at % 2 === 1))].sort((a, b) => a - b);
  const hasRoom = (y: number, at: number): boolean =>
    [heights[at - 1], heights[at + 1]].every(
      (other) => other === undefined || Math.abs(other - y) * scale >= LEAST_BAND_HEIGHT,
    );
  const [lines, end] = [sketch.pen(), bounds[2] + 14 / scale];
  for (const y of heights.filter(hasRoom)) {
    lines.line([bounds[0], y], [end, y]);
    sketch.note([[end, y]], `y ${y}`, color, -1);
  }
  sketch.draw('bands', lines, { color, stroke: 0.6, dash: DASHED });
}

/** Among the pixels, says which are the last inside: the right and bottom edges belong to the outside. */
export function sketchLastPixel(sketch: Sketch, [left, top, right, bottom]: Bounds, color: string): void {
  const visible = visibleBounds(sketch.view);
  if (left >= right || top >= bottom || right > visible[2] || bottom > visible[3]) return;
  const pixel: Bounds = [right - 1, bottom - 1, right, bottom];
  sketch.draw('pixel-grid', sketch.pen().box(pixel), { color, fill: 0.5 });
  sketch.note([[right, bottom]], `last pixel inside: ${right - 1}, ${bottom - 1}`, color, 1);
}
