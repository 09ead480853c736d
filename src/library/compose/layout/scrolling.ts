/** Scrolling layouts stay at the place where they start. */
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { INT_MAX } from '../../../jvm/arithmetic';
import type { DrawScope } from '../graphics/draw-scope';
import { FOUNDATION } from '../packages';
import { COMPOSER } from '../runtime/composer';
import { MutableState } from '../runtime/state';
import type { Axis } from './constraints';
import { measuring, type Modifier } from './modifier';
import { Placeable } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ScrollState: ScrollState;
  }
}

/** Far more than any picture shows, so that a scroll clips only along its own axis. */
const ROOM_ACROSS = 100_000;

class ScrollState {
  readonly maxValue: MutableState;

  constructor(
    readonly value: number,
    run: Run,
  ) {
    this.maxValue = new MutableState(INT_MAX, run);
  }
}

function scrolling(modifier: Value, axis: Axis, state: Value): Modifier {
  return measuring(modifier, (inner, room) => {
    const placeable = inner(room.along(axis, room.min(axis), Infinity));
    const [width, height] = [room.constrainWidth(placeable.width), room.constrainHeight(placeable.height)];
    const hidden = placeable.length(axis) - (axis === 0 ? width : height);
    const shift = 0 - Math.min(hidden, state instanceof ScrollState ? state.value : 0);
    const onPlaced = (): unknown => state instanceof ScrollState && state.maxValue.set(hidden);
    const paint = (scope: DrawScope): void => {
      if (axis === 0) scope.canvas.clipRect(0, -ROOM_ACROSS, width, ROOM_ACROSS);
      else scope.canvas.clipRect(-ROOM_ACROSS, 0, ROOM_ACROSS, height);
      scope.content?.(scope);
    };
    const placement = axis === 0 ? { placeable, x: shift, y: 0 } : { placeable, x: 0, y: shift };
    return new Placeable(width, height, [placement], {
      paint,
      onPlaced,
      clips: true,
      hiddenHeight: axis === 1 ? hidden : 0,
    });
  });
}

export const scrollingDeclarations: readonly Declaration[] = [
  libraryClass(
    FOUNDATION,
    'ScrollState',
    { host: ScrollState, standIn: (run) => new ScrollState(0, run) },
    {
      'new(int initial)': (initial, run) => new ScrollState(initial, run),
      'Object maxValue': ({ maxValue }) => maxValue.get(),
      'int value': ({ value }) => value,
      'boolean isScrollInProgress': () => false,
    },
  ),
  topLevel(FOUNDATION, {
    'ScrollState rememberScrollState(int initial = 0)': (initial, run) =>
      run.state(COMPOSER).remember([], () => new ScrollState(initial, run)),
  }),
  extensions(FOUNDATION, 'Modifier', {
    'Modifier verticalScroll(Object state, Object enabled = _, Object flingBehavior = _)': (self, state) =>
      scrolling(self, 1, state),
    'Modifier horizontalScroll(Object state, Object enabled = _, Object flingBehavior = _)': (self, state) =>
      scrolling(self, 0, state),
  }),
];
