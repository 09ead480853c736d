/** The state of `draggable` and `scrollable`: who gets the deltas, and whether a finger is dragging. */
import { type Declaration, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { type Callable, float, type Value } from '../../../interpreter/values';
import { GESTURES } from '../packages';
import { COMPOSER } from '../runtime/composer';
import { MutableState } from '../runtime/state';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ScrollableState: DragState;
  }
}

export class DragState {
  readonly isDragged: MutableState;

  constructor(
    public onDelta: Callable,
    run: Run,
  ) {
    this.isDragged = new MutableState(false, run);
  }

  dispatch(delta: number): Value {
    return this.onDelta.call(float(delta));
  }
}

/** It calls the function of the latest composition. */
function remembered(onDelta: Callable, run: Run): DragState {
  const state = run.state(COMPOSER).remember([], () => new DragState(onDelta, run));
  state.onDelta = onDelta;
  return state;
}

export const dragStateDeclarations: readonly Declaration[] = [
  libraryClass(
    GESTURES,
    'ScrollableState',
    { host: DragState },
    {
      'new(Function consumeScrollDelta)': (onDelta, run) => new DragState(onDelta, run),
      'Object dispatchRawDelta(float delta)': (state, delta) => state.dispatch(delta),
      'boolean isScrollInProgress': (state) => state.isDragged.get() === true,
    },
  ),
  typeAlias(GESTURES, 'DraggableState', 'ScrollableState'),
  topLevel(GESTURES, {
    'ScrollableState rememberDraggableState(Function onDelta)': remembered,
    'ScrollableState rememberScrollableState(Function consumeScrollDelta)': remembered,
  }),
];
