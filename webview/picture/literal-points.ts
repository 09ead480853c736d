import { canvasStateOf, placementAt } from '../../src/render/overlay/canvas-steps';
import type { Figure } from '../../src/render/overlay/figures';
import { stepPoints, type StepPoint } from '../../src/render/overlay/step-points';
import { IDENTITY } from '../../src/render/transform';
import type { MatrixValues } from '../../src/trace/geometry';
import { countUpTo, stateAt, stepsOfObject } from '../../src/trace/object-states';
import type { Trace } from '../../src/trace/trace';

/** A point that can be dragged, because the source gives at least one of its coordinates as a literal. */
export interface LiteralPoint extends StepPoint {
  readonly step: number;
  readonly placement: MatrixValues;
}

const STEPS_SEARCHED = 200;

/** Those of the step, or in the finished picture those of the geometry on show and, unless `quiet`, of the draw calls. */
export function literalPoints(
  trace: Trace,
  step: number | undefined,
  figures: readonly Figure[],
  quiet: boolean,
): LiteralPoint[] {
  const at = step ?? trace.steps.length - 1;
  const inFocus = figures.filter(({ role }) => role !== 'rest');
  const steps = inFocus.flatMap(({ object }) => (object === undefined ? [] : stepsStillInPlace(trace, object, at)));
  if (step !== undefined && step >= 0) steps.push(step);
  for (let index = Math.max(0, at - STEPS_SEARCHED); step === undefined && !quiet && index <= at; index++) {
    if (trace.steps[index].isDraw) steps.push(index);
  }

  // A literal in a loop is offered once, at its latest pass.
  const byLiteral = new Map<string, LiteralPoint>();
  for (const index of steps) {
    const placement = placementOfStep(trace, index, at);
    if (!placement) continue;
    for (const point of stepPoints(trace.steps[index])) {
      const { x, y } = point;
      const key = `${trace.steps[index].location.file} ${x.literal?.start} ${y.literal?.start}`;
      if (x.literal || y.literal) byLiteral.set(key, { ...point, step: index, placement });
    }
  }
  return [...byLiteral.values()];
}

/** The steps that shaped an object, back to the last that moved it: the numbers of earlier ones are no longer where it is. */
function stepsStillInPlace(trace: Trace, object: number, at: number): number[] {
  const all = stepsOfObject(trace, object);
  const count = countUpTo(all, at);
  const now = stateAt(trace, object, at);
  return all.slice(Math.max(0, count - STEPS_SEARCHED), count).filter((index) => {
    const { receiver, result } = trace.steps[index];
    const isShaping = result?.object === object || (receiver?.object === object && receiver.after !== undefined);
    const then = stateAt(trace, object, index);
    return (
      isShaping &&
      (then === now || (then?.kind === 'path' && now?.kind === 'path' && then.path.commands === now.path.commands))
    );
  });
}

/** Undefined for a call on an offscreen canvas, whose points are not in this picture. */
function placementOfStep(trace: Trace, index: number, at: number): MatrixValues | undefined {
  const step = trace.steps[index];
  if (step.receiver?.before.kind === 'canvas') return canvasStateOf(step, 'before')?.matrix;
  const object = (step.receiver ?? step.result)?.object;
  return object === undefined ? IDENTITY : placementAt(trace, object, at);
}
