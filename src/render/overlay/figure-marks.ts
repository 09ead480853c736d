import { edgesOf, lastRectOf } from '../../trace/bands';
import type { MatrixValues } from '../../trace/geometry';
import { roundedText } from '../../trace/snapshot-text';
import { centerOf, cornersOf, pairsOf, type Point } from './boxes';
import type { Figure } from './figures';
import { geometryBounds, outlineOf, type Geometry } from './geometry';
import { PIXEL_GRID_SCALE } from './grid';
import type { Ink } from './marks';
import { sketchMatrix } from './matrix-marks';
import { BEFORE_COLOR } from './palette';
import { sketchPathDetails } from './path-marks';
import { hasThinBands, sketchLastPixel, sketchRegionDetails } from './region-marks';
import { screenPathsOf } from './screen-paths';
import { DASHED, type Sketch } from './sketch';

export interface FigureStyle {
  /** Off over a drawing, whose colours a tint would falsify. */
  readonly isTinted: boolean;
  readonly isDetailed: boolean;
  readonly matrixUnit: number;
}

const LOOKS = {
  live: { fill: 0.11, stroke: 1, width: 1.5, rank: 20 },
  changed: { fill: 0.28, stroke: 1, width: 2.25, rank: 40 },
  operand: { fill: 0.07, stroke: 1, width: 1.5, rank: 30 },
  rest: { fill: 0.03, stroke: 0.45, width: 1, rank: 10 },
} as const;
const MIDDLE_ARM_TIP = 6;
const MOST_POINTS = 2000;
const MOST_ARROWS = 40;

export function sketchFigure(canvas: Sketch, figure: Figure, style: FigureStyle): void {
  const { geometry, color, role } = figure;
  const sketch = canvas.under(figure.placement);
  const { rank, ...look } = LOOKS[role];
  const ink: Ink = { ...look, color, fill: style.isTinted || role === 'changed' ? look.fill : undefined };
  const name = { color, rank, style: role === 'rest' ? 'note' : 'name' } as const;

  if (geometry.kind === 'matrix') {
    const before = figure.before?.kind === 'matrix' ? figure.before.values : undefined;
    if (before) sketchEarlierMatrix(sketch, before, style.matrixUnit, color, `${figure.name} before`);
    const letter = sketchMatrix(sketch, geometry.values, style.matrixUnit, 'figure', {
      ...ink,
      fill: Math.min(0.4, 2.4 * look.fill),
    });
    sketch.under(geometry.values).label(letter, { ...name, text: figure.name });
    return;
  }

  const bounds = geometryBounds(geometry);
  if (!bounds) {
    if (figure.before) sketchBefore(sketch, figure, figure.before);
    const emptied = figure.before && geometryBounds(figure.before);
    if (emptied) sketch.label(cornersOf(emptied), { ...name, text: `${figure.name} is now empty` });
    return;
  }
  if (!style.isTinted && role !== 'rest') sketchHalo(sketch, geometry, look.width);
  sketchGeometry(sketch, geometry, 'figure', ink);
  if (figure.before) sketchBefore(sketch, figure, figure.before);
  const awayFrom = figure.before?.kind === 'points' ? outlineOf(figure.before)[0] : undefined;
  const isPartial = geometry.kind === 'path' && screenPathsOf(geometry, sketch.matrix).isPartial;
  const text = figure.name + (isPartial ? ' (only its start)' : '') + remarkOn(geometry, style.isDetailed);
  sketch.label(outlineOf(geometry), { ...name, awayFrom, text });

  const isWhole = geometry.kind === 'region' || (geometry.kind === 'rect' && geometry.integral);
  if (isWhole && role !== 'rest' && sketch.view.camera.scale >= PIXEL_GRID_SCALE) {
    const last = geometry.kind === 'region' ? lastRectOf(geometry.bands) : geometry.bounds;
    sketchLastPixel(sketch, last, color);
  }
  if (geometry.kind === 'points' && role !== 'rest') sketchPointNumbers(sketch, geometry.coordinates, color);
  if (style.isDetailed && geometry.kind === 'path') sketchPathDetails(sketch, geometry.path, bounds, color);
  if (style.isDetailed && geometry.kind === 'region')
    sketchRegionDetails(sketch, edgesOf(geometry.bands), bounds, color);
}

export function sketchEarlierMatrix(
  sketch: Sketch,
  values: MatrixValues,
  unit: number,
  color: string,
  text: string,
): void {
  const letter = sketchMatrix(sketch, values, unit, 'before', { color, fill: 0.06, stroke: 0.8, dash: DASHED });
  sketch.under(values).note(letter.slice(MIDDLE_ARM_TIP, MIDDLE_ARM_TIP + 1), text, color, 5, letter[0]);
}

/** Sets straight edges off from whatever is drawn beneath them. */
function sketchHalo(sketch: Sketch, geometry: Geometry, width: number): void {
  if (geometry.kind !== 'rect' && geometry.kind !== 'region') return;
  const [outline] = screenPathsOf(geometry, sketch.matrix).outline;
  sketch.draw('halo', outline, { color: '#ffffff', stroke: 0.75, width: width + 2 });
}

function sketchGeometry(sketch: Sketch, geometry: Geometry, role: 'figure' | 'before', ink: Ink): void {
  const { color, fill, stroke = 1 } = ink;
  if (geometry.kind === 'matrix') return;
  if (geometry.kind === 'points') {
    const dots = sketch.pen();
    const points = pairsOf(geometry.coordinates.slice(0, 2 * MOST_POINTS));
    for (const point of points) dots.dot(point, points.length > MOST_ARROWS ? 2 : 4);
    return sketch.draw(role, dots, role === 'before' ? { color, stroke, width: 1.5 } : { color, fill: stroke });
  }
  const { outline, area } = screenPathsOf(geometry, sketch.matrix);
  if (geometry.kind === 'region' && area && role === 'figure') {
    // Lines between bands that are too thin to tell apart would only darken the area.
    const isRuled = !hasThinBands(edgesOf(geometry.bands), sketch.view.camera.scale);
    sketch.draw('rectangles', area, { color, fill, stroke: isRuled ? 0.6 * stroke : undefined });
  }
  for (const path of outline) sketch.draw(role, path, path === area ? ink : { ...ink, fill: undefined });
}

function sketchBefore(sketch: Sketch, figure: Figure, before: Geometry): void {
  const { geometry, name, isMapped } = figure;
  // The result of an op runs along its operand's edges, where dashes of the same colour would be lost.
  const color = isMapped ? figure.color : BEFORE_COLOR;
  const bounds = geometryBounds(before);
  const hasOnlyGrown =
    before.kind === 'path' && geometry.kind === 'path' && before.path.commands === geometry.path.commands;
  if (!bounds || hasOnlyGrown) return;
  sketchGeometry(sketch, before, 'before', { color, stroke: 0.8, width: 1.25, dash: DASHED });
  const from = anchorsOf(before);
  if (!isMapped) return sketch.note(outlineOf(before), `${name} before`, color, 15);
  const remark = before.kind === 'points' ? remarkOn(before, false) : '';
  if (remark) sketch.note(outlineOf(before), `from${remark}`, color, 15, outlineOf(geometry)[0]);
  const arrows = sketch.pen();
  anchorsOf(geometry).forEach((to, at) => from[at] && arrows.arrow(from[at], to, geometry.kind === 'points' ? 7 : 0));
  if (before.kind === 'rect') sketch.draw('before', sketch.pen().dot(from[0], 2.5), { color, fill: 1 });
  sketch.draw('arrow', arrows, { color, stroke: 0.9, width: 1.5 });
}

/** The points that arrows join. A mapped rectangle is sorted again, so only its middle keeps its meaning. */
function anchorsOf(geometry: Geometry): Point[] {
  if (geometry.kind === 'points') return pairsOf(geometry.coordinates.slice(0, 2 * MOST_ARROWS));
  const bounds = geometryBounds(geometry);
  return bounds ? [centerOf(bounds)] : [];
}

function sketchPointNumbers(sketch: Sketch, coordinates: readonly number[], color: string): void {
  if (coordinates.length > 2 * MOST_ARROWS) return;
  pairsOf(coordinates).forEach((point, at) => at > 0 && sketch.note([point], String(at), color, -1));
}

function remarkOn(geometry: Geometry, isDetailed: boolean): string {
  if (geometry.kind === 'points' && geometry.coordinates.length === 2) {
    return ` (${geometry.coordinates.map((value) => roundedText(value, 1)).join(', ')})`;
  }
  if (geometry.kind === 'rect') {
    const [left, top, right, bottom] = geometry.bounds;
    return left > right || top > bottom ? ' (inverted)' : '';
  }
  if (geometry.kind !== 'path') return '';
  return isDetailed || geometry.path.fillType.startsWith('INVERSE') ? ` · ${geometry.path.fillType}` : '';
}
