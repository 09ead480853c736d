import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { JvmException } from '../../../../jvm/exception';
import { gettersOf, intConstantsOf, withoutEffectOnPicture } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    MotionEvent: MotionEvent;
  }
}

export const Action = { DOWN: 0, UP: 1, MOVE: 2, CANCEL: 3 } as const;

/** The action of each kind of touch on the picture. */
export const TOUCH_ACTIONS = { down: Action.DOWN, move: Action.MOVE, up: Action.UP, cancel: Action.CANCEL };

const TOOL_TYPE_FINGER = 1;
const SOURCE_TOUCHSCREEN = 0x1002;
const FINGER_SIZE = 0.1;

/** An event of one finger. Times are uptimes. */
export class MotionEvent {
  readonly rawX: number;
  readonly rawY: number;

  constructor(
    readonly downTime: bigint,
    readonly eventTime: bigint,
    public action: number,
    public x: number,
    public y: number,
  ) {
    this.rawX = x;
    this.rawY = y;
  }

  /** A copy, which keeps its place on the screen. */
  movedTo(x: number, y: number, action = this.action): MotionEvent {
    const copy = new MotionEvent(this.downTime, this.eventTime, action, this.rawX, this.rawY);
    return Object.assign(copy, { x, y });
  }
}

function ofPointer(read: (event: MotionEvent) => number): (event: MotionEvent, pointerIndex: number) => number {
  return (event, pointerIndex) => {
    if (pointerIndex !== 0) throw new JvmException('IllegalArgumentException', 'pointerIndex out of range');
    return read(event);
  };
}

function indexOfPointer(_event: MotionEvent, pointerId: number): number {
  return pointerId === 0 ? 0 : -1;
}

const ACTION_CONSTANTS = {
  ACTION_MASK: 0xff,
  ACTION_DOWN: Action.DOWN,
  ACTION_UP: Action.UP,
  ACTION_MOVE: Action.MOVE,
  ACTION_CANCEL: Action.CANCEL,
  ACTION_OUTSIDE: 4,
  ACTION_POINTER_DOWN: 5,
  ACTION_POINTER_UP: 6,
  ACTION_HOVER_MOVE: 7,
  ACTION_SCROLL: 8,
  ACTION_HOVER_ENTER: 9,
  ACTION_HOVER_EXIT: 10,
  ACTION_POINTER_INDEX_MASK: 0xff00,
  ACTION_POINTER_INDEX_SHIFT: 8,
};

export const motionEventDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'MotionEvent',
    { host: MotionEvent, standIn: () => new MotionEvent(0n, 0n, Action.DOWN, 0, 0) },
    {
      'static MotionEvent obtain(MotionEvent other)': (other) => other.movedTo(other.x, other.y),
      'static MotionEvent obtain(long downTime, long eventTime, int action, float x, float y, int metaState)': (
        downTime,
        eventTime,
        action,
        x,
        y,
      ) => new MotionEvent(downTime, eventTime, action, x, y),
      'int getActionMasked()': (event) => event.action & ACTION_CONSTANTS.ACTION_MASK,
      'int getActionIndex()': () => 0,
      'int getPointerCount()': () => 1,
      'int getHistorySize()': () => 0,
      'int getButtonState()': () => 0,
      'int getMetaState()': () => 0,
      'int getEdgeFlags()': () => 0,
      'int getSource()': () => SOURCE_TOUCHSCREEN,
      'boolean isFromSource(int source)': (_event, source) => (SOURCE_TOUCHSCREEN & source) === source,
      'int findPointerIndex(int pointerId)': indexOfPointer,
      'int getPointerId(int pointerIndex)': ofPointer(() => 0),
      'int getToolType(int pointerIndex)': ofPointer(() => TOOL_TYPE_FINGER),
      'float getX(int pointerIndex)': ofPointer((event) => event.x),
      'float getY(int pointerIndex)': ofPointer((event) => event.y),
      'float getPressure()': () => 1,
      'float getPressure(int pointerIndex)': ofPointer(() => 1),
      'float getSize()': () => FINGER_SIZE,
      'float getSize(int pointerIndex)': ofPointer(() => FINGER_SIZE),
      'void setAction(int action)': (event, action) => (event.action = action),
      'void setLocation(float x, float y)': (event, x, y) => Object.assign(event, { x, y }),
      'void offsetLocation(float deltaX, float deltaY)': (event, dx, dy) =>
        Object.assign(event, { x: event.x + dx, y: event.y + dy }),
    },
  ),
  gettersOf('MotionEvent', [
    'int action',
    'float x',
    'float y',
    'float rawX',
    'float rawY',
    'long downTime',
    'long eventTime',
  ]),
  intConstantsOf('MotionEvent', {
    ...ACTION_CONSTANTS,
    INVALID_POINTER_ID: -1,
    TOOL_TYPE_FINGER,
    TOOL_TYPE_STYLUS: 2,
    TOOL_TYPE_MOUSE: 3,
    TOOL_TYPE_ERASER: 4,
  }),
  withoutEffectOnPicture('MotionEvent', ['void recycle()']),
  libraryClass(
    'androidx.core.view',
    'MotionEventCompat',
    {},
    {
      'static int getActionMasked(MotionEvent event)': (event) => event.action & ACTION_CONSTANTS.ACTION_MASK,
      'static int getActionIndex(MotionEvent event)': () => 0,
      'static int getPointerCount(MotionEvent event)': () => 1,
      'static int findPointerIndex(MotionEvent event, int pointerId)': indexOfPointer,
      'static int getPointerId(MotionEvent event, int pointerIndex)': ofPointer(() => 0),
      'static float getX(MotionEvent event, int pointerIndex)': ofPointer((event) => event.x),
      'static float getY(MotionEvent event, int pointerIndex)': ofPointer((event) => event.y),
    },
  ),
  intConstantsOf('MotionEventCompat', ACTION_CONSTANTS),
  typeAlias('android.support.v4.view', 'MotionEventCompat', 'MotionEventCompat'),
];
