import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { DEVICE } from '../../../device';

/** In dp, and dp a second. */
const DISTANCES = {
  touchSlop: 8,
  pagingTouchSlop: 16,
  doubleTapSlop: 100,
  edgeSlop: 12,
  minimumFling: 50,
  maximumFling: 8000,
};

export const TIMEOUTS = { tap: 100, doubleTap: 300, longPress: 400 } as const;

export function scaledDistance(name: keyof typeof DISTANCES, run: Run): number {
  return Math.round(DISTANCES[name] * run.state(DEVICE).density);
}

export const viewConfigurationDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'ViewConfiguration',
    {},
    {
      'static ViewConfiguration get(Object context)': () => ({ javaClass: 'android.view.ViewConfiguration' }),
      'static int getTapTimeout()': () => TIMEOUTS.tap,
      'static int getDoubleTapTimeout()': () => TIMEOUTS.doubleTap,
      'static int getLongPressTimeout()': () => TIMEOUTS.longPress,
      'static int getTouchSlop()': () => DISTANCES.touchSlop,
      'static float getScrollFriction()': () => 0.015,
      'int getScaledTouchSlop()': (_self, run) => scaledDistance('touchSlop', run),
      'int getScaledPagingTouchSlop()': (_self, run) => scaledDistance('pagingTouchSlop', run),
      'int getScaledDoubleTapSlop()': (_self, run) => scaledDistance('doubleTapSlop', run),
      'int getScaledEdgeSlop()': (_self, run) => scaledDistance('edgeSlop', run),
      'int getScaledMinimumFlingVelocity()': (_self, run) => scaledDistance('minimumFling', run),
      'int getScaledMaximumFlingVelocity()': (_self, run) => scaledDistance('maximumFling', run),
    },
  ),
];
