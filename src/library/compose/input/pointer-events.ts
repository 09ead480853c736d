/** `pointerInput`, and the calls with which its block awaits touches one by one. */
import { type Declaration, extensions, libraryClass, libraryEnum, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable } from '../../../interpreter/values';
import { MotionEvent, TOUCH_ACTIONS } from '../../android/framework/input/motion-event';
import { UPTIME_AT_START, uptimeMillis } from '../../android/framework/time/looper';
import { GrowableList } from '../../java/collections/list';
import { GESTURES, POINTER, UI } from '../packages';
import { IntSize, Offset } from '../values/geometry';
import { LONG_PRESS_MILLIS, TOUCH_SLOP } from './detectors';
import { Change, PointerInput, pointerInput } from './pointer-input';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    PointerInputScope: PointerInput;
    PointerInputChange: Change;
    PointerEvent: PointerEvent;
    PointerEventType: string;
  }
}

const EVENT_TYPES = { down: 'Press', move: 'Move', up: 'Release', cancel: 'Release' };
const POINTER_ID = 0n;

class PointerEvent {
  constructor(readonly change: Change) {}
}

function awaitDown(input: PointerInput): Change {
  for (;;) {
    const change = input.awaitChange();
    if (change.touch.action === 'down') return change;
  }
}

function forEachGesture(input: PointerInput, block: Callable): never {
  for (;;) {
    const before = input.awaited;
    block.callOn(input);
    if (input.awaited === before) input.awaitChange();
    while (input.awaited?.isPressed) input.awaitChange();
  }
}

function drag(input: PointerInput, _id: unknown, onDrag: Callable): boolean {
  for (;;) {
    const change = input.awaitChange();
    if (!change.isPressed) return change.touch.action === 'up';
    onDrag.call(change);
  }
}

function awaitSlop(input: PointerInput, _id: unknown, onReached: Callable, run: Run): Change | null {
  let travelled = Offset.ZERO;
  for (let change = input.awaitChange(); change.isPressed; change = input.awaitChange()) {
    travelled = travelled.plus(change.movement);
    const beyond = travelled.distance - TOUCH_SLOP.toPx(run);
    if (beyond < 0) continue;
    onReached.call(change, travelled.times(beyond / travelled.distance));
    if (change.isConsumed) return change;
  }
  return null;
}

function awaitUp(input: PointerInput): Change | null {
  for (;;) {
    const change = input.awaitChange();
    if (change.touch.action === 'up') return change;
    if (!change.isPressed || !input.holds(change)) return null;
  }
}

/** As with a View, a gesture whose first event is not taken sends no more. */
function passMotionEvents(input: PointerInput, listener: Callable, run: Run): null {
  let downTime: bigint | undefined;
  input.listeners.push((change) => {
    const { touch, position } = change;
    const now = uptimeMillis(run);
    if (touch.action === 'down') downTime = now;
    if (downTime === undefined) return;
    if (run.test(listener.call(new MotionEvent(downTime, now, TOUCH_ACTIONS[touch.action], position.x, position.y))))
      change.consume();
    else if (touch.action === 'down') downTime = undefined;
  });
  return null;
}

const is =
  (action: string) =>
  (change: Change): boolean =>
    change.touch.action === action;
const movementOf = (change: Change): Offset => (change.isConsumed ? new Offset(0, 0) : change.movement);

export const pointerEventDeclarations: readonly Declaration[] = [
  extensions(POINTER, 'Modifier', {
    'Modifier pointerInput(Object key1, Object key2 = null, Function block)': (self, first, second, block, run) =>
      pointerInput(self, [first, second], (input) => block.callOn(input), run),
    'Modifier pointerInteropFilter(Object requestDisallowInterceptTouchEvent = _, Function onTouchEvent)': (
      self,
      _,
      listener,
      run,
    ) => pointerInput(self, [], (input) => passMotionEvents(input, listener, run), run),
    'Modifier pointerInput(Object... keys, Function block)': (self, keys, block, run) =>
      pointerInput(self, keys, (input) => block.callOn(input), run),
  }),
  libraryClass(
    POINTER,
    'PointerInputScope',
    { host: PointerInput, extends: 'Density' },
    {
      'IntSize size': ({ place }) => new IntSize(place?.placeable.width ?? 0, place?.placeable.height ?? 0),
      'ComposeViewConfiguration viewConfiguration': () => ({ javaClass: `${UI}.platform.ViewConfiguration` }),
      'PointerEvent currentEvent': (input) => new PointerEvent(input.awaited ?? input.awaitChange()),
      'Object awaitPointerEventScope(Function block)': (input, block) => block.callOn(input),
      'PointerEvent awaitPointerEvent(Object pass = _)': (input) => new PointerEvent(input.awaitChange()),
    },
  ),
  typeAlias(POINTER, 'AwaitPointerEventScope', 'PointerInputScope'),
  libraryClass(
    `${UI}.platform`,
    'ComposeViewConfiguration',
    { name: 'ViewConfiguration' },
    {
      'float touchSlop': (_, run) => TOUCH_SLOP.toPx(run),
      'long longPressTimeoutMillis': () => BigInt(LONG_PRESS_MILLIS),
    },
  ),
  extensions(GESTURES, 'PointerInputScope', {
    'void awaitEachGesture(Function block)': forEachGesture,
    'void forEachGesture(Function block)': forEachGesture,
    'PointerInputChange awaitFirstDown(boolean requireUnconsumed = true, Object pass = _)': awaitDown,
    'PointerInputChange? waitForUpOrCancellation(Object pass = _)': awaitUp,
    'PointerInputChange? awaitTouchSlopOrCancellation(long pointerId, Function onTouchSlopReached)': awaitSlop,
    'boolean drag(long pointerId, Function onDrag)': drag,
    'boolean horizontalDrag(long pointerId, Function onDrag)': drag,
    'boolean verticalDrag(long pointerId, Function onDrag)': drag,
  }),
  libraryEnum(POINTER, 'PointerEventType', ['Unknown', 'Press', 'Release', 'Move', 'Enter', 'Exit', 'Scroll']),
  libraryEnum(POINTER, 'PointerEventPass', ['Initial', 'Main', 'Final']),
  libraryClass(
    POINTER,
    'PointerEvent',
    { host: PointerEvent },
    {
      'List changes': ({ change }) => new GrowableList([change]),
      'PointerEventType type': ({ change }) => EVENT_TYPES[change.touch.action],
      'Offset calculatePan()': ({ change }) => change.movement,
      'Offset calculateCentroid(boolean useCurrent = true)': ({ change }, useCurrent) =>
        useCurrent ? change.position : change.previousPosition,
      // These are what a device gives for one finger.
      'float calculateCentroidSize(boolean useCurrent = true)': () => 0,
      'float calculateZoom()': () => 1,
      'float calculateRotation()': () => 0,
    },
  ),
  libraryClass(
    POINTER,
    'PointerInputChange',
    { host: Change },
    {
      'long id': () => POINTER_ID,
      'long uptimeMillis': ({ touch }) => BigInt(UPTIME_AT_START + Math.floor(touch.time)),
      'Offset position': ({ position }) => position,
      'Offset previousPosition': ({ previousPosition }) => previousPosition,
      'boolean pressed': ({ isPressed }) => isPressed,
      'boolean previousPressed': ({ touch }) => touch.action !== 'down',
      'boolean isConsumed': ({ isConsumed }) => isConsumed,
      'void consume()': (change) => change.consume(),
      'void consumeAllChanges()': (change) => change.consume(),
      'void consumePositionChange()': (change) => change.consume(),
      'void consumeDownChange()': (change) => change.consume(),
      'Offset positionChange()': movementOf,
      'Offset positionChangeIgnoreConsumed()': ({ movement }) => movement,
      'boolean positionChanged()': (change) => movementOf(change).distance > 0,
      'boolean changedToDown()': (change) => !change.isConsumed && is('down')(change),
      'boolean changedToUp()': (change) => !change.isConsumed && is('up')(change),
      'boolean changedToDownIgnoreConsumed()': is('down'),
      'boolean changedToUpIgnoreConsumed()': is('up'),
    },
  ),
];
