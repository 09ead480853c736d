/** From a trace and a step to everything that is drawn around its drawing. */
import type { Bounds, MatrixValues } from '../../trace/geometry';
import { stateAt } from '../../trace/object-states';
import type { Trace } from '../../trace/trace';
import { IDENTITY } from '../transform';
import { RULER_HEIGHT, RULER_WIDTH, type View } from './camera';
import { sketchClip, sketchCommand, sketchLocalAxes } from './canvas-marks';
import { canvasStateAt, canvasStateOf, commandsOfStep } from './canvas-steps';
import { hasDrawing, matrixUnit, startsQuiet } from './extent';
import { sketchEarlierMatrix, sketchFigure } from './figure-marks';
import { figuresAt, type Figure } from './figures';
import { asGeometry } from './geometry';
import { gridMarks, pixelGridMarks, rulerMarks } from './grid';
import { labelMarks, placeLabels } from './labels';
import type { Mark } from './marks';
import { blendMatrices } from './matrix-blend';
import { inkOn, NEUTRAL, objectKey, type Theme } from './palette';
import { PAPER_COLORS, paperFor, type Paper } from './paper';
import { sketchPaper } from './paper-marks';
import { Sketch } from './sketch';

/** What the user has chosen to see. Whatever is absent is decided by the trace. */
export interface Display {
  /** Whether all geometry shows, with the grid and the rulers. */
  readonly geometry?: boolean;
  readonly paper?: Paper;
  /** By object key. */
  readonly visibility?: ReadonlyMap<string, boolean>;
  /** The key of the object whose points, bands and bounds are shown. */
  readonly detailed?: string;
}

export interface Moment {
  /** Absent for the finished picture. */
  readonly step?: number;
  /** While matrices glide from their values at another step: that step, and the share of the way that is behind. */
  readonly glide?: { readonly from: number; readonly share: number };
}

export interface Scene {
  readonly beneath: readonly Mark[];
  readonly above: readonly Mark[];
}

const MOST_OUTLINED_COMMANDS = 20;

export function isQuiet(trace: Trace, display: Display): boolean {
  return display.geometry === undefined ? startsQuiet(trace) : !display.geometry;
}

export function visibleFigures(trace: Trace, step: number | undefined, display: Display): Figure[] {
  const visibility = (key: string): boolean | undefined =>
    key === display.detailed ? true : display.visibility?.get(key);
  return figuresAt(trace, step, isQuiet(trace, display), visibility);
}

export function buildScene(trace: Trace, moment: Moment, view: View, display: Display, theme: Theme): Scene {
  const quiet = isQuiet(trace, display);
  const beneath = new Sketch(view);
  const above = new Sketch(view);
  const paper = display.paper ?? paperFor(trace);
  const hasPaper = hasDrawing(trace) || quiet;
  if (hasPaper) sketchPaper(beneath, above, trace, { paper, quiet, theme });
  if (!quiet) beneath.marks.push(...gridMarks(view));
  above.marks.push(...pixelGridMarks(view));
  const firstInk = above.marks.length;
  sketchFigures(above, trace, moment, display);
  if (moment.step !== undefined && trace.steps[moment.step]) sketchCanvasStep(above, trace, moment.step, moment.glide);

  const area: Bounds = [quiet ? 2 : RULER_WIDTH + 2, quiet ? 2 : RULER_HEIGHT + 2, view.width - 2, view.height - 2];
  const ground = hasPaper
    ? { color: PAPER_COLORS[paper], isDark: paper === 'dark' }
    : { color: theme.background, isDark: theme.isDark };
  const inked = above.marks.map((mark, at) => (at < firstInk ? mark : { ...mark, color: inkOn(ground, mark.color) }));
  const labels = placeLabels(above.labels, area).flatMap((label) => labelMarks(label, ground));
  return { beneath: beneath.marks, above: [...inked, ...labels, ...(quiet ? [] : rulerMarks(view, theme))] };
}

function sketchFigures(sketch: Sketch, trace: Trace, { step, glide }: Moment, display: Display): void {
  const figures = visibleFigures(trace, step, display);
  sketchOriginals(sketch, trace, figures);
  const isOp = figures.filter(({ role }) => role === 'changed' || role === 'operand').length > 1;
  for (const figure of figures) {
    const isChosen = figure.object !== undefined && objectKey(trace, figure.object) === display.detailed;
    const isSubject = !isOp && (figure.role === 'changed' || figure.role === 'operand');
    const unit = figure.geometry.kind === 'matrix' ? matrixUnit(trace, figure.object) : 0;
    const style = { isTinted: !hasDrawing(trace), isDetailed: isChosen || isSubject, matrixUnit: unit };
    sketchFigure(sketch, glide ? gliding(trace, figure, glide) : figure, style);
  }
}

/** Where the step shows no matrix as it was before, the matrices are compared with the squares that they start from. */
function sketchOriginals(sketch: Sketch, trace: Trace, figures: readonly Figure[]): void {
  if (figures.some(({ before }) => before?.kind === 'matrix')) return;
  const matrices = figures.filter(
    ({ geometry, role }) => geometry.kind === 'matrix' && role !== 'rest' && !isIdentity(geometry.values),
  );
  const byUnit = new Map(matrices.map((figure) => [matrixUnit(trace, figure.object), figure]));
  for (const [unit, { placement, color, name }] of byUnit) {
    const [ink, text] = byUnit.size === 1 ? [NEUTRAL, 'original'] : [color, `original for ${name}`];
    sketchEarlierMatrix(sketch.under(placement), IDENTITY, unit, ink, text);
  }
}

function gliding(trace: Trace, figure: Figure, { from, share }: NonNullable<Moment['glide']>): Figure {
  const start = figure.object === undefined ? undefined : asGeometry(stateAt(trace, figure.object, from));
  if (figure.geometry.kind !== 'matrix' || start?.kind !== 'matrix') return figure;
  return {
    ...figure,
    geometry: { kind: 'matrix', values: blendMatrices(start.values, figure.geometry.values, share) },
  };
}

function sketchCanvasStep(sketch: Sketch, trace: Trace, step: number, glide: Moment['glide']): void {
  for (const index of commandsOfStep(trace, step).slice(0, MOST_OUTLINED_COMMANDS)) {
    const command = trace.drawing.commands[index];
    if (command.kind === 'draw') sketchCommand(sketch, command);
  }
  const state = canvasStateAt(trace, step);
  if (!state) return;
  sketchClip(sketch, state);
  if (isIdentity(state.matrix) && !canvasStateOf(trace.steps[step], 'after')) return;
  const start = glide && (canvasStateAt(trace, glide.from)?.matrix ?? IDENTITY);
  sketchLocalAxes(sketch, start ? blendMatrices(start, state.matrix, glide.share) : state.matrix);
}

function isIdentity(values: MatrixValues): boolean {
  return values.every((value, at) => value === IDENTITY[at]);
}
