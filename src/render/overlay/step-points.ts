/** The points that a step's number arguments spell out, known by the names of its parameters. */
import type { Bounds } from '../../trace/geometry';
import type { Operand, Step } from '../../trace/trace';
import type { Point } from './boxes';

export interface StepPoint {
  readonly at: Point;
  readonly x: Operand;
  readonly y: Operand;
}

const EDGES = ['left', 'top', 'right', 'bottom'];
const Y_NAMES = new Map<string, readonly string[]>([
  ['left', ['top', 'bottom']],
  ['right', ['top', 'bottom']],
  ...['x', 'x0', 'x1', 'x2', 'x3', 'cx', 'px'].map((name) => [name, [name.replace('x', 'y')]] as const),
  ...['startX', 'stopX', 'endX', 'centerX', 'pivotX'].map((name) => [name, [name.replace('X', 'Y')]] as const),
]);

function numberOf(operand: Operand | undefined): number | undefined {
  return operand?.before.kind === 'number' ? operand.before.value : undefined;
}

export function stepPoints(step: Step): StepPoint[] {
  return step.arguments.flatMap((x) =>
    (Y_NAMES.get(x.name) ?? []).flatMap((name) => {
      const y = step.arguments.find((each) => each.name === name);
      const [across, down] = [numberOf(x), numberOf(y)];
      return y && across !== undefined && down !== undefined ? [{ at: [across, down] as const, x, y }] : [];
    }),
  );
}

/** The rectangle of a call that takes its four edges one by one. */
export function stepRectangle(step: Step): Bounds | undefined {
  const [left, top, right, bottom] = EDGES.map((name) => numberOf(step.arguments.find((each) => each.name === name)));
  if (left === undefined || top === undefined || right === undefined || bottom === undefined) return undefined;
  return [left, top, right, bottom];
}
