import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import type { Bounds } from '../../../../trace/geometry';
import { intConstantsOf } from '../member-tables';

const HORIZONTAL_MASK = 0x07;
const VERTICAL_MASK = 0x70;
const RELATIVE = 0x800000;
const AXIS = { CENTER: 1, PULL_BEFORE: 3, PULL_AFTER: 5, FILL: 7 };

/** Where something of `size` starts between `start` and `end`. Without gravity it is at the start. */
export function alignedStart(axisGravity: number, size: number, start: number, end: number): number {
  if (axisGravity === AXIS.CENTER) return start + Math.trunc((end - start - size) / 2);
  return axisGravity === AXIS.PULL_AFTER ? end - size : start;
}

export function horizontalPart(gravity: number): number {
  return gravity & HORIZONTAL_MASK;
}

export function verticalPart(gravity: number): number {
  return (gravity & VERTICAL_MASK) >> 4;
}

/** Gravity.apply, which centres along an axis that has no gravity. Layout is always left to right. */
export function applyGravity(gravity: number, width: number, height: number, container: Bounds): Bounds {
  const along = (axisGravity: number, size: number, start: number, end: number): [number, number] => {
    const from = alignedStart(axisGravity || AXIS.CENTER, size, start, end);
    return [from, axisGravity === AXIS.FILL ? end : from + size];
  };
  const [left, right] = along(horizontalPart(gravity), width, container[0], container[2]);
  const [top, bottom] = along(verticalPart(gravity), height, container[1], container[3]);
  return [left, top, right, bottom];
}

/** From right to left, START is the right and END the left. */
function absoluteGravity(gravity: number, layoutDirection: number): number {
  const isSided = [AXIS.PULL_BEFORE, AXIS.PULL_AFTER].includes(horizontalPart(gravity));
  const isMirrored = layoutDirection === 1 && (gravity & RELATIVE) !== 0 && isSided;
  return (gravity & ~RELATIVE) ^ (isMirrored ? AXIS.PULL_BEFORE ^ AXIS.PULL_AFTER : 0);
}

export const gravityDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'Gravity',
    {},
    {
      'static int getAbsoluteGravity(int gravity, int layoutDirection)': absoluteGravity,
      'static boolean isHorizontal(int gravity)': (gravity) =>
        gravity > 0 && (gravity & (RELATIVE | HORIZONTAL_MASK)) !== 0,
      'static boolean isVertical(int gravity)': (gravity) => gravity > 0 && (gravity & VERTICAL_MASK) !== 0,
      'static void apply(int gravity, int w, int h, Rect container, Rect outRect, int layoutDirection = 0)': (
        gravity,
        width,
        height,
        container,
        out,
        direction,
      ) => out.set(applyGravity(absoluteGravity(gravity, direction), width, height, container.bounds)),
      'static void apply(int gravity, int w, int h, Rect container, int xAdj, int yAdj, Rect outRect, int layoutDirection = 0)':
        (relative, width, height, container, dx, dy, out, direction) => {
          const gravity = absoluteGravity(relative, direction);
          out.set(applyGravity(gravity, width, height, container.bounds));
          out.offset(
            horizontalPart(gravity) === AXIS.PULL_AFTER ? -dx : dx,
            verticalPart(gravity) === AXIS.PULL_AFTER ? -dy : dy,
          );
        },
    },
  ),
  intConstantsOf('Gravity', {
    ...Object.fromEntries(Object.entries(GRAVITY_FLAGS).map(([name, value]) => [name.toUpperCase(), value])),
    NO_GRAVITY: 0,
    HORIZONTAL_GRAVITY_MASK: HORIZONTAL_MASK,
    VERTICAL_GRAVITY_MASK: VERTICAL_MASK,
    RELATIVE_LAYOUT_DIRECTION: RELATIVE,
    RELATIVE_HORIZONTAL_GRAVITY_MASK: RELATIVE | HORIZONTAL_MASK,
  }),
  typeAlias('androidx.core.view', 'GravityCompat', 'Gravity'),
  typeAlias('android.support.v4.view', 'GravityCompat', 'Gravity'),
];
