import type { JSX } from 'preact';
import type { Point } from '../../src/render/overlay/boxes';
import { screenMatrix, type View } from '../../src/render/overlay/camera';
import { mapPoint, multiply } from '../../src/render/transform';
import type { Operand } from '../../src/trace/trace';
import { followDrag } from '../controls/drag';
import { LiteralGesture, snapped } from '../state/literal-gesture';
import { selectStep } from '../state/stepping';
import type { LiteralPoint } from './literal-points';
import { mappedBack } from './probe';

interface HandlesProps {
  readonly points: readonly LiteralPoint[];
  readonly view: View;
  /** The canvas point under the pointer. */
  readonly pointer?: Point;
}

/** Of more handles than this, only those near the pointer show. */
const FEW = 12;
const NEAR = 70;

export function Handles({ points, view, pointer }: HandlesProps): JSX.Element {
  const [pointerX, pointerY] = pointer ? mapPoint(screenMatrix(view), ...pointer) : [NaN, NaN];
  return (
    <>
      {points.map((point) => {
        const [left, top] = mapPoint(multiply(screenMatrix(view), point.placement), ...point.at);
        if (!(left >= 0 && left <= view.width && top >= 0 && top <= view.height)) return null;
        const names = [point.x, point.y].filter(({ literal }) => literal).map(({ name }) => name);
        return (
          <div
            class={
              points.length <= FEW || Math.hypot(left - pointerX, top - pointerY) < NEAR ? 'handle near' : 'handle'
            }
            title={`Drag to change ${names.join(' and ')} in the code`}
            style={{ left: `${left}px`, top: `${top}px` }}
            onPointerDown={(event) => event.button === 0 && dragPoint(event, point, view)}
          />
        );
      })}
    </>
  );
}

function dragPoint(down: PointerEvent, point: LiteralPoint, view: View): void {
  const matrix = multiply(screenMatrix(view), point.placement);
  const [startX, startY] = mapPoint(matrix, ...point.at);
  // No finer than the pointer can tell apart, and whole numbers until one zooms well in.
  const unit = Math.min(1, 10 ** Math.ceil(Math.log10(2 / Math.hypot(matrix[0], matrix[3]))));
  let gesture: LiteralGesture | undefined;
  followDrag(down, {
    move: ([right, lower]: Point) => {
      const to = mappedBack(matrix, [startX + right, startY + lower]);
      if (!to) return;
      const edits = [point.x, point.y].flatMap((operand, axis) => {
        const value = snapped(to[axis], isWhole(operand) ? 1 : unit);
        return operand.literal && value !== point.at[axis] ? [{ location: operand.literal, value }] : [];
      });
      (gesture ??= new LiteralGesture()).try(edits);
    },
    end: () => gesture?.commit(),
    cancel: () => gesture?.cancel(),
    click: () => selectStep(point.step),
  });
}

function isWhole({ before }: Operand): boolean {
  return before.kind === 'number' && before.type === 'int';
}
