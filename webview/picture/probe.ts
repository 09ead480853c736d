/** What lies under a point of the picture. */
import { inkAt, type Ink } from '../../src/render/hit-test';
import { boxAt, encloses, overlaps, pairsOf, type Point } from '../../src/render/overlay/boxes';
import { canvasStateAt, commandCountAt, stepOfCommand } from '../../src/render/overlay/canvas-steps';
import type { Figure } from '../../src/render/overlay/figures';
import { geometryBounds } from '../../src/render/overlay/geometry';
import { rectanglesOf } from '../../src/render/overlay/region-marks';
import { withRenderer, type Renderer } from '../../src/render/renderer';
import { skia, withSkiaPath } from '../../src/render/skia';
import { inverseOf, mapPoint } from '../../src/render/transform';
import { edgesOf } from '../../src/trace/bands';
import type { MatrixValues } from '../../src/trace/geometry';
import { operandsOf, stepsOfObject } from '../../src/trace/object-states';
import type { Trace } from '../../src/trace/trace';
import { pageRenderer, tryOnPage, unlessTrapped } from '../painting/page-skia';
import { inkInWorker } from '../painting/worker-jobs';

export interface Probed {
  readonly trace: Trace;
  readonly step?: number;
  readonly hidden: ReadonlySet<number>;
  readonly figures: readonly Figure[];
  /** Screen pixels for each canvas pixel. */
  readonly scale: number;
}

export interface Finding {
  /** The device pixel's colour, where something was drawn. */
  readonly color?: number;
  /** The point in the coordinates of the canvas's matrix, if that moves it. */
  readonly local?: Point;
  /** The steps that drew here, topmost first, and then those that last shaped the geometry here. */
  readonly steps: readonly number[];
  readonly figureNames: readonly string[];
}

const REACH = 3;
const MOST_HITS = 200;

export async function probe(probed: Probed, point: Point, signal?: AbortSignal): Promise<Finding> {
  const { trace, step, figures, scale } = probed;
  const { drawing } = trace;
  const { hits, color } = (await inkOf(probed, point, signal)) ?? { hits: [] };

  const matrix = step === undefined ? drawing.commands[hits[0]]?.state.matrix : canvasStateAt(trace, step)?.matrix;
  const local = matrix && mappedBack(matrix, point);
  const here = figures.filter((figure) => covers(figure, point, (2 * REACH) / scale)).reverse();
  const steps = [
    ...hits.map((command) => stepOfCommand(trace, command)),
    ...here.map(({ object }) => (object === undefined ? undefined : lastChange(trace, object, step ?? Infinity))),
  ];
  return {
    color,
    local: local && (local[0] !== point[0] || local[1] !== point[1]) ? local : undefined,
    steps: [...new Set(steps.filter((each) => each !== undefined))],
    figureNames: here.map(({ name }) => name),
  };
}

async function inkOf(
  { trace, step, hidden, scale }: Probed,
  point: Point,
  signal?: AbortSignal,
): Promise<Ink | undefined> {
  const { drawing } = trace;
  const count = commandCountAt(trace, step);
  if (!skia.isLoaded || count === 0) return undefined;
  const query = { count, hidden, unclipped: true, limit: MOST_HITS, tolerance: REACH / scale };
  const search = (renderer: Renderer): Ink => inkAt(drawing, point, query, renderer);
  return tryOnPage(drawing, () => withRenderer(search, pageRenderer())) ?? inkInWorker(drawing, point, query, signal);
}

export function mappedBack(matrix: MatrixValues, [x, y]: Point): Point | undefined {
  const inverse = inverseOf(matrix);
  return inverse && mapPoint(inverse, x, y);
}

function covers({ geometry, placement }: Figure, devicePoint: Point, reach: number): boolean {
  const point = mappedBack(placement, devicePoint);
  const bounds = geometryBounds(geometry);
  if (!point || !bounds) return false;
  if (geometry.kind === 'points')
    return pairsOf(geometry.coordinates).some((each) => overlaps(boxAt(each, reach), boxAt(point)));
  if (!encloses(bounds, boxAt(point))) return false;
  if (geometry.kind === 'region')
    return rectanglesOf(edgesOf(geometry.bands)).some((each) => encloses(each, boxAt(point)));
  if (geometry.kind !== 'path' || !skia.isLoaded) return true;
  return unlessTrapped(() => withSkiaPath(geometry.path, (path) => path.contains(...point))) ?? true;
}

function lastChange(trace: Trace, object: number, upTo: number): number | undefined {
  return stepsOfObject(trace, object).findLast((index) => {
    const step = trace.steps[index];
    return (
      index <= upTo &&
      operandsOf(step).some((operand) => operand.object === object && (operand.after || operand === step.result))
    );
  });
}
