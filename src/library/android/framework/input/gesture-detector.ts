import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { float, type Value } from '../../../../interpreter/values';
import {
  accessorsOf,
  emptyCallbacksOf,
  libraryInterface,
  statelessClass,
  withoutEffectOnPicture,
} from '../member-tables';
import { LOOPER } from '../time/looper';
import { Action, type MotionEvent } from './motion-event';
import { VelocityTracker } from './velocity-tracker';
import { scaledDistance, TIMEOUTS } from './view-configuration';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    GestureDetector: GestureDetector;
  }
}

type Timer = 'showPress' | 'longPress' | 'tap';

function distanceBetween(a: MotionEvent, b: MotionEvent): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

class GestureDetector {
  isLongpressEnabled = true;
  doubleTapListener: Value;
  private readonly tracker = new VelocityTracker();
  private down?: MotionEvent;
  private last?: MotionEvent;
  private phase: 'idle' | 'pressed' | 'scrolling' | 'longPressed' | 'doubleTapping' = 'idle';

  constructor(
    private readonly listener: Value,
    private readonly run: Run,
  ) {
    this.doubleTapListener = run.hasMethod(listener, 'onDoubleTap') ? listener : null;
  }

  onTouchEvent(event: MotionEvent): boolean {
    this.tracker.add(event);
    if (event.action === Action.DOWN) return this.press(event);
    if (!this.down || !this.last) return false;
    if (event.action === Action.MOVE) return this.move(event, this.down, this.last);
    const { phase } = this;
    this.phase = 'idle';
    this.stop('showPress', 'longPress');
    if (event.action !== Action.UP || phase !== 'pressed') this.stop('tap');
    if (event.action !== Action.UP) return false;
    if (phase === 'doubleTapping') return this.tell(this.doubleTapListener, 'onDoubleTapEvent', event);
    if (phase === 'scrolling') return this.fling(event, this.down);
    if (phase !== 'pressed') return false;
    const isHandled = this.tell(this.listener, 'onSingleTapUp', event);
    if (!this.isWaitingFor('tap')) this.tell(this.doubleTapListener, 'onSingleTapConfirmed', event);
    return isHandled;
  }

  private press(event: MotionEvent): boolean {
    const first = this.isWaitingFor('tap') ? this.down : undefined;
    const isSecondTap = first && distanceBetween(first, event) < scaledDistance('doubleTapSlop', this.run);
    this.stop('tap', 'showPress', 'longPress');
    this.down = this.last = event;
    this.phase = isSecondTap ? 'doubleTapping' : 'pressed';
    const answers = isSecondTap
      ? [
          this.tell(this.doubleTapListener, 'onDoubleTap', first),
          this.tell(this.doubleTapListener, 'onDoubleTapEvent', event),
        ]
      : [];
    if (!isSecondTap && this.doubleTapListener !== null) {
      this.after(TIMEOUTS.doubleTap, 'tap', () => {
        if (this.phase === 'idle') this.tell(this.doubleTapListener, 'onSingleTapConfirmed', event);
      });
    }
    this.after(TIMEOUTS.tap, 'showPress', () => this.run.invoke(this.listener, 'onShowPress', [event]));
    if (this.isLongpressEnabled) {
      this.after(TIMEOUTS.longPress, 'longPress', () => {
        this.phase = 'longPressed';
        this.run.invoke(this.listener, 'onLongPress', [event]);
      });
    }
    return this.tell(this.listener, 'onDown', event) || answers.includes(true);
  }

  private move(event: MotionEvent, down: MotionEvent, last: MotionEvent): boolean {
    if (this.phase === 'doubleTapping') return this.tell(this.doubleTapListener, 'onDoubleTapEvent', event);
    if (this.phase === 'pressed' && distanceBetween(down, event) > scaledDistance('touchSlop', this.run)) {
      this.phase = 'scrolling';
      this.stop('tap', 'showPress', 'longPress');
    }
    if (this.phase !== 'scrolling' || distanceBetween(last, event) < 1) return false;
    this.last = event;
    return this.tell(this.listener, 'onScroll', down, event, float(last.x - event.x), float(last.y - event.y));
  }

  private fling(event: MotionEvent, down: MotionEvent): boolean {
    this.tracker.compute(1000, scaledDistance('maximumFling', this.run));
    const { xVelocity, yVelocity } = this.tracker;
    if (Math.max(Math.abs(xVelocity), Math.abs(yVelocity)) <= scaledDistance('minimumFling', this.run)) return false;
    return this.tell(this.listener, 'onFling', down, event, float(xVelocity), float(yVelocity));
  }

  private tell(listener: Value, method: string, ...args: Value[]): boolean {
    return listener !== null && this.run.test(this.run.invoke(listener, method, args));
  }

  private after(delay: number, timer: Timer, action: () => void): void {
    this.run.state(LOOPER).post({ owner: this, subject: timer, action }, delay);
  }

  private isWaitingFor(timer: Timer): boolean {
    return this.run.state(LOOPER).has(this, (subject) => subject === timer);
  }

  private stop(...timers: Timer[]): void {
    this.run.state(LOOPER).remove(this, (subject) => timers.some((timer) => timer === subject));
  }
}

const GESTURES = [
  'boolean onDown(MotionEvent e)',
  'void onShowPress(MotionEvent e)',
  'boolean onSingleTapUp(MotionEvent e)',
  'boolean onScroll(MotionEvent? e1, MotionEvent e2, float distanceX, float distanceY)',
  'void onLongPress(MotionEvent e)',
  'boolean onFling(MotionEvent? e1, MotionEvent e2, float velocityX, float velocityY)',
] as const;

const DOUBLE_TAPS = [
  'boolean onSingleTapConfirmed(MotionEvent e)',
  'boolean onDoubleTap(MotionEvent e)',
  'boolean onDoubleTapEvent(MotionEvent e)',
] as const;

const SCALES = [
  'boolean onScale(ScaleGestureDetector detector)',
  'boolean onScaleBegin(ScaleGestureDetector detector)',
  'void onScaleEnd(ScaleGestureDetector detector)',
] as const;

export const gestureDetectorDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'GestureDetector',
    { host: GestureDetector },
    {
      'new(GestureDetector.OnGestureListener listener)': (listener, run) => new GestureDetector(listener, run),
      'new(Object context, GestureDetector.OnGestureListener listener, Object handler = null)': (
        _context,
        listener,
        _handler,
        run,
      ) => new GestureDetector(listener, run),
      'boolean onTouchEvent(MotionEvent ev)': (detector, event) => detector.onTouchEvent(event),
      'void setIsLongpressEnabled(boolean enabled)': (detector, isEnabled) => (detector.isLongpressEnabled = isEnabled),
      'void setOnDoubleTapListener(GestureDetector.OnDoubleTapListener? listener)': (detector, listener) =>
        (detector.doubleTapListener = listener),
    },
  ),
  accessorsOf('GestureDetector', ['boolean isLongpressEnabled']),
  typeAlias('androidx.core.view', 'GestureDetectorCompat', 'GestureDetector'),
  typeAlias('android.support.v4.view', 'GestureDetectorCompat', 'GestureDetector'),
  libraryInterface('android.view', 'GestureDetector.OnGestureListener', GESTURES),
  libraryInterface('android.view', 'GestureDetector.OnDoubleTapListener', DOUBLE_TAPS),
  statelessClass('android.view', 'GestureDetector.SimpleOnGestureListener', {
    implements: ['GestureDetector.OnGestureListener', 'GestureDetector.OnDoubleTapListener'],
  }),
  emptyCallbacksOf('GestureDetector.SimpleOnGestureListener', [...GESTURES, ...DOUBLE_TAPS]),

  // The preview has one pointer, and a scale gesture takes two: this detector is forever between gestures.
  libraryClass(
    'android.view',
    'ScaleGestureDetector',
    {},
    {
      'new(Object context, Object listener, Object handler = null)': () => ({
        javaClass: 'android.view.ScaleGestureDetector',
      }),
      'boolean onTouchEvent(MotionEvent event)': () => true,
      'boolean isInProgress()': () => false,
      'float getScaleFactor()': () => 1,
    },
  ),
  withoutEffectOnPicture('ScaleGestureDetector', [
    'void setQuickScaleEnabled(boolean scales)',
    'void setStylusScaleEnabled(boolean scales)',
  ]),
  libraryInterface('android.view', 'ScaleGestureDetector.OnScaleGestureListener', SCALES),
  statelessClass('android.view', 'ScaleGestureDetector.SimpleOnScaleGestureListener', {
    implements: ['ScaleGestureDetector.OnScaleGestureListener'],
  }),
  emptyCallbacksOf('ScaleGestureDetector.SimpleOnScaleGestureListener', SCALES),
];
