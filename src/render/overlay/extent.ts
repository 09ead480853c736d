/** How far a run's picture reaches, over all its steps, so that stepping never has to move the view. */
import type { Bounds, MatrixValues, PathData } from '../../trace/geometry';
import { operandsOf, stateAt } from '../../trace/object-states';
import type { Snapshot } from '../../trace/snapshot';
import type { Trace } from '../../trace/trace';
import { deviceBounds } from '../bounds';
import { remembered } from '../remembered';
import { IDENTITY, mapBounds } from '../transform';
import { boxAt, centerOf, encloses, grown, heightOf, joined, limited, widthOf } from './boxes';
import { roundLength } from './camera';
import { placementAt } from './canvas-steps';
import { asGeometry, geometryBounds } from './geometry';

/** Edges beyond this stand for "everything", as in a clip of Integer.MAX_VALUE, and would shrink the rest to a dot. */
const ENDLESS = 1e7;
const LEAST_FRAME = 8;
const MEASURED_STEPS = 1000;

export function surfaceBounds({ surface }: Trace): Bounds {
  return [0, 0, surface.width, surface.height];
}

export function hasDrawing(trace: Trace): boolean {
  return trace.drawing.commands.length > 0;
}

/** Whether the picture comes first, and the geometry only on request. */
export function startsQuiet(trace: Trace): boolean {
  const isOnScreen = ['view', 'drawable', 'compose'].includes(trace.target.kind);
  return isOnScreen && (hasDrawing(trace) || objectExtent(trace).shapes === undefined);
}

/** Of everything drawn but floods of the whole canvas. */
export const drawnBounds = remembered((trace: Trace): Bounds | undefined => {
  let bounds: Bounds | undefined;
  for (const command of trace.drawing.commands) {
    if (command.kind === 'draw') bounds = joined(bounds, withinReach(deviceBounds(command)));
  }
  return bounds;
});

interface PlacedMatrix {
  readonly object?: number;
  readonly values: MatrixValues;
  readonly placement: MatrixValues;
}

interface ObjectExtent {
  readonly shapes?: Bounds;
  readonly matrices: readonly PlacedMatrix[];
}

const objectExtent = remembered((trace: Trace): ObjectExtent => {
  let shapes: Bounds | undefined;
  const matrices: PlacedMatrix[] = [];
  const seen = new Set<Snapshot | PathData['commands']>();
  for (const index of stepsToMeasure(trace.steps.length)) {
    for (const { object, before, after } of operandsOf(trace.steps[index])) {
      for (const snapshot of [after, before]) {
        const geometry = asGeometry(snapshot);
        const identity = geometry?.kind === 'path' ? geometry.path.commands : geometry;
        if (!geometry || !identity || seen.has(identity)) continue;
        seen.add(identity);
        const placement = object === undefined ? IDENTITY : placementAt(trace, object, index);
        const bounds = geometryBounds(geometry);
        if (geometry.kind === 'matrix') matrices.push({ object, values: geometry.values, placement });
        else if (bounds) shapes = joined(shapes, withinReach(mapBounds(placement, bounds)));
      }
    }
  }
  return { shapes, matrices };
});

/**
 * Last first, so that a growing path is measured once, when it is whole. The middle of a long run is sampled, at
 * uneven strides so as not to land on the same line in every pass of a loop.
 */
function* stepsToMeasure(count: number): Generator<number> {
  const longestStride = Math.ceil(count / MEASURED_STEPS);
  for (let index = count - 1, turn = 0; index >= 0; turn++) {
    yield index;
    const isNearAnEnd = index < MEASURED_STEPS || turn < MEASURED_STEPS;
    index -= isNearAnEnd ? 1 : 1 + (turn % longestStride);
  }
}

const usualMatrixUnit = remembered((trace: Trace): number => {
  const { shapes, matrices } = objectExtent(trace);
  const content = joined(shapes, drawnBounds(trace));
  const reach = content ? Math.max(...content.map(Math.abs)) : 0;
  const shifts = matrices.map(({ values }) => Math.hypot(values[2], values[5])).filter((shift) => shift < ENDLESS);
  const unit = roundLength(reach > 0 ? reach / 7 : Math.max(100, ...shifts.map((shift) => shift / 5)));
  return reach >= 100 ? Math.max(unit, 100) : unit;
});

/**
 * The side of the square that stands for a matrix: large enough to be seen beside the rest of the picture. One that
 * ends up magnifying or shrinking a lot starts from a smaller or larger square, the same at every step.
 */
export function matrixUnit(trace: Trace, object: number | undefined): number {
  const unit = usualMatrixUnit(trace);
  const last = object === undefined ? undefined : asGeometry(stateAt(trace, object, trace.steps.length));
  const values = last?.kind === 'matrix' ? last.values : IDENTITY;
  const stretch = stretchOf(values);
  const areaScale = Math.abs(values[0] * values[4] - values[1] * values[3]);
  if (stretch > 2 && stretch < ENDLESS) return roundLength(unit / stretch);
  return areaScale > 0 && areaScale < 0.2 ? 2.5 * unit : unit;
}

/** How much it lengthens the axis that it lengthens most. */
export function stretchOf(values: MatrixValues): number {
  return Math.max(Math.hypot(values[0], values[3]), Math.hypot(values[1], values[4]));
}

/** What "fit" shows. Undefined while there is nothing to see. */
export function frameOf(trace: Trace, quiet: boolean): Bounds | undefined {
  const surface = surfaceBounds(trace);
  if (quiet) return surface;
  const { shapes, matrices } = objectExtent(trace);
  let content = joined(shapes, drawnBounds(trace));
  for (const { object, values, placement } of matrices) {
    const unit = matrixUnit(trace, object);
    const square: Bounds = [0, 0, unit, unit];
    const image = mapBounds(values, square);
    // A steep zoom or perspective throws the square far away; the frame follows it only so far.
    const near = image && limited(image, boxAt([values[2], values[5]], 4 * usualMatrixUnit(trace)));
    content = joined(content, withinReach(mapBounds(placement, joined(square, near) ?? square)));
  }
  if (!content) return hasDrawing(trace) ? surface : undefined;
  if (hasDrawing(trace) && (isSizeChosen(trace) || coversMuchOf(content, surface))) return joined(content, surface);
  return withOrigin(joined(content, boxAt(centerOf(content), leastRadius(content))) ?? content);
}

function leastRadius(content: Bounds): number {
  const longer = Math.max(widthOf(content), heightOf(content));
  return longer === 0 ? 50 : longer < 2 ? longer / 2 : longer < LEAST_FRAME ? LEAST_FRAME / 2 : 0;
}

/** Takes in the origin when that costs little, since it shows where things are. */
function withOrigin(content: Bounds): Bounds {
  const isNear = encloses(grown(content, 0.6 * Math.max(widthOf(content), heightOf(content))), boxAt([0, 0]));
  return (isNear && joined(content, boxAt([0, 0]))) || content;
}

function coversMuchOf(content: Bounds, surface: Bounds): boolean {
  const inside = limited(content, surface);
  return widthOf(inside) > 0.6 * widthOf(surface) && heightOf(inside) > 0.6 * heightOf(surface);
}

function isSizeChosen(trace: Trace): boolean {
  return trace.inputs.some((input) => input.name === 'size' && input.value !== input.defaultValue);
}

function withinReach(bounds: Bounds | undefined): Bounds | undefined {
  return bounds?.every((edge) => Math.abs(edge) < ENDLESS) ? bounds : undefined;
}
