/** Tap and drag detection. A detector listens from when it is called, and its coroutine goes no further. */
import { type Declaration, libraryClass, libraryEnum } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, float, HostFunction, type Value } from '../../../interpreter/values';
import { LOOPER } from '../../android/framework/time/looper';
import { type Modifier, appended } from '../layout/modifier';
import { FOUNDATION, GESTURES } from '../packages';
import { hostAs, quietlyAs } from '../results';
import { COMPOSER } from '../runtime/composer';
import { CoroutineScope } from '../runtime/coroutines';
import { SCHEDULER } from '../runtime/scheduler';
import { byName, computedTopLevel, type NamedValues, words } from '../tables';
import { Offset } from '../values/geometry';
import { Density, Dp } from '../values/units';
import { DragState } from './drag-state';
import { InteractionSource } from './interactions';
import { type Change, type PointerInput, pointerInput } from './pointer-input';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    PressGestureScope: Press;
    Orientation: 'Vertical' | 'Horizontal';
  }
}

export const TOUCH_SLOP = new Dp(8);
export const LONG_PRESS_MILLIS = 400;
const DOUBLE_TAP_MILLIS = 300;

/** Calls the user's callback of that name, if there is one. */
type Tell = (name: string, ...args: Value[]) => void;

class Press extends Density {
  /** Without `release`, the finger is still down at the time that is shown. */
  constructor(readonly release?: { readonly time: number; readonly isCancelled: boolean }) {
    super();
  }
}

function awaitRelease({ release }: Press, run: Run): boolean {
  run.state(SCHEDULER).waitUntil(release?.time ?? Infinity);
  return !release?.isCancelled;
}

const teller =
  (given: NamedValues): Tell =>
  (name, ...args) =>
    void quietlyAs(Callable, given[name])?.call(...args);

function detectTaps(input: PointerInput, callbacks: () => NamedValues, run: Run): void {
  const looper = run.state(LOOPER);
  const tell: Tell = (...args) => teller(callbacks())(...args);
  const has = (name: string): boolean => callbacks()[name] instanceof Callable;
  let down: Change | undefined;
  let waitingTap: Change | undefined;

  const press = (change: Change): void => {
    change.consume();
    down = change;
    const end = input.restOfGesture(change).find((each) => !each.isPressed || !input.holds(each));
    const scope = new Press(end && { time: end.touch.time, isCancelled: end.touch.action !== 'up' });
    run
      .state(SCHEDULER)
      .launch(() => quietlyAs(Callable, callbacks().onPress)?.callOn(scope, change.position) ?? null, input.job);
    const hold = (): void => {
      if (down !== change) return;
      down = undefined;
      tell('onLongPress', change.position);
    };
    if (has('onLongPress')) looper.post({ action: hold }, LONG_PRESS_MILLIS);
  };
  const release = (change: Change): void => {
    if (!has('onDoubleTap')) return tell('onTap', change.position);
    if (waitingTap) tell('onDoubleTap', change.position);
    waitingTap = waitingTap ? undefined : change;
    const single = (): void => {
      if (waitingTap !== change || down) return;
      waitingTap = undefined;
      tell('onTap', change.position);
    };
    looper.post({ action: single }, DOUBLE_TAP_MILLIS);
  };
  input.listeners.push((change) => {
    const isOurs = !change.isConsumed && input.holds(change);
    if (change.touch.action === 'down' && isOurs) return press(change);
    const wasDown = down !== undefined;
    if (!isOurs || !change.isPressed) down = undefined;
    if (wasDown && isOurs && change.touch.action === 'up') release(change);
  });
}

interface Drag {
  /** The part of a movement that counts. */
  readonly along?: (movement: Offset) => Offset;
  readonly needsLongPress?: boolean;
  move(change: Change, amount: Offset): void;
}

function detectDrags(
  input: PointerInput,
  tell: Tell,
  { along = (all) => all, needsLongPress, move }: Drag,
  run: Run,
): void {
  let down: Change | undefined;
  let travelled = Offset.ZERO;
  let isDragging = false;
  input.listeners.push((change) => {
    if (change.touch.action === 'down') [down, travelled, isDragging] = [change, Offset.ZERO, false];
    if (!down || change === down) return;
    if (!change.isPressed || change.isConsumed) {
      if (isDragging) tell(change.touch.action === 'up' ? 'onDragEnd' : 'onDragCancel');
      down = undefined;
      return;
    }
    let amount = along(change.movement);
    if (!isDragging) {
      travelled = travelled.plus(amount);
      const isHeld = change.touch.time - down.touch.time >= LONG_PRESS_MILLIS;
      const slop = needsLongPress && isHeld ? 0 : TOUCH_SLOP.toPx(run);
      if (travelled.distance <= slop) return;
      if (needsLongPress && !isHeld) return void (down = undefined);
      isDragging = true;
      amount = travelled.minus(travelled.times(slop / travelled.distance));
      tell('onDragStart', change.position);
    }
    move(change, amount);
    change.consume();
  });
}

const ALONG = {
  Horizontal: ({ x }: Offset) => new Offset(x, 0),
  Vertical: ({ y }: Offset) => new Offset(0, y),
};

const DRAG_CALLBACKS = ['onDragStart', 'onDragEnd', 'onDragCancel'];

function detector(
  name: string,
  names: readonly string[],
  listen: (input: PointerInput, given: NamedValues, run: Run) => void,
): Declaration {
  const member = byName(`void ${name}`, names, (given, run, input: PointerInput) => {
    listen(input, given, run);
    run.state(SCHEDULER).waitForEver();
  });
  return computedTopLevel(GESTURES, member, 'PointerInputScope');
}

function dragDetector(name: string, needsLongPress: boolean): Declaration {
  return detector(name, [...DRAG_CALLBACKS, 'onDrag'], (input, given, run) => {
    const tell = teller(given);
    detectDrags(input, tell, { needsLongPress, move: (change, amount) => tell('onDrag', change, amount) }, run);
  });
}

/** Unlike a `pointerInput` block, these modifiers take the callbacks of the latest composition. */
function listening(
  modifier: Value | undefined,
  given: NamedValues,
  listen: (input: PointerInput, latest: () => NamedValues) => void,
  run: Run,
): Modifier {
  const expand = (): Value => {
    const latest = Object.assign(
      run.state(COMPOSER).remember([], () => ({ given })),
      { given },
    );
    const enabled = (): NamedValues => (latest.given.enabled === false ? {} : latest.given);
    return pointerInput(undefined, [], (input) => (listen(input, enabled), null), run);
  };
  return appended(modifier, { expand });
}

export function clickable(given: NamedValues, run: Run, modifier: Value | undefined): Modifier {
  const { onClick: onTap, onLongClick: onLongPress, onDoubleClick: onDoubleTap } = given;
  // One overload starts with the source and the indication, so these two are known by their values.
  const source = Object.values(given).find((value) => value instanceof InteractionSource);
  const enabled = !Object.values(given).includes(false);
  const onPress = new HostFunction((press) => {
    source?.isPressed.set(true);
    awaitRelease(press as Press, run);
    source?.isPressed.set(false);
    return null;
  });
  return listening(
    modifier,
    { enabled, onPress, onTap, onLongPress, onDoubleTap },
    (input, latest) => detectTaps(input, latest, run),
    run,
  );
}

function draggable(given: NamedValues, run: Run, modifier: Value): Modifier {
  const along = ALONG[run.text(given.orientation ?? null) === 'Vertical' ? 'Vertical' : 'Horizontal'];
  return listening(
    modifier,
    given,
    (input, latest) => {
      const inScope = (name: string, argument: Value): unknown =>
        run
          .state(SCHEDULER)
          .launch(
            (job) => quietlyAs(Callable, latest()[name])?.callOn(new CoroutineScope(job), argument) ?? null,
            input.job,
          );
      const state = (): DragState | undefined => hostAs(DragState, latest().state, run);
      const tell: Tell = (name, position) => {
        state()?.isDragged.set(name === 'onDragStart');
        if (name === 'onDragStart') inScope('onDragStarted', position);
        else inScope('onDragStopped', float(0));
      };
      const move = (_: Change, { x, y }: Offset): void => {
        state()?.dispatch(latest().reverseDirection === true ? -(x + y) : x + y);
      };
      detectDrags(input, tell, { along, move }, run);
    },
    run,
  );
}

const CLICK_PARAMETERS = words('enabled onClickLabel role interactionSource indication');

export const detectorDeclarations: readonly Declaration[] = [
  detector('detectTapGestures', words('onDoubleTap onLongPress onPress onTap'), (input, given, run) =>
    detectTaps(input, () => given, run),
  ),
  dragDetector('detectDragGestures', false),
  dragDetector('detectDragGesturesAfterLongPress', true),
  ...Object.entries(ALONG).map(([axis, along]) =>
    detector(`detect${axis}DragGestures`, [...DRAG_CALLBACKS, `on${axis}Drag`], (input, given, run) => {
      const tell = teller(given);
      detectDrags(input, tell, { along, move: (change, { x, y }) => tell(`on${axis}Drag`, change, float(x + y)) }, run);
    }),
  ),
  // One finger neither zooms nor turns.
  detector('detectTransformGestures', ['panZoomLock', 'onGesture'], (input, given, run) => {
    const tell = teller(given);
    detectDrags(
      input,
      tell,
      { move: (change) => tell('onGesture', change.previousPosition, change.movement, float(1), float(0)) },
      run,
    );
  }),
  libraryClass(
    GESTURES,
    'PressGestureScope',
    { host: Press, extends: 'Density' },
    {
      'boolean tryAwaitRelease()': awaitRelease,
      'void awaitRelease()': (press, run) => awaitRelease(press, run) || run.state(SCHEDULER).waitForEver(),
    },
  ),
  computedTopLevel(
    FOUNDATION,
    {
      ...byName('Modifier clickable', [...CLICK_PARAMETERS, 'onClick'], clickable),
      ...byName(
        'Modifier combinedClickable',
        [...CLICK_PARAMETERS, ...words('onLongClickLabel onLongClick onDoubleClick onClick')],
        clickable,
      ),
    },
    'Modifier',
  ),
  libraryEnum(GESTURES, 'Orientation', ['Vertical', 'Horizontal']),

  computedTopLevel(
    GESTURES,
    {
      ...byName(
        'Modifier draggable',
        words(
          'state orientation enabled interactionSource startDragImmediately onDragStarted onDragStopped reverseDirection',
        ),
        draggable,
      ),
      ...byName(
        'Modifier scrollable',
        words(
          'state orientation enabled reverseDirection flingBehavior interactionSource overscrollEffect bringIntoViewSpec',
        ),
        draggable,
      ),
    },
    'Modifier',
  ),
];
