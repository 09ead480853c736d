import { type Declaration, extensions, FIELD, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { MAIN_THREAD, sleep } from '../../../java/util/concurrency';
import { libraryInterface } from '../member-tables';
import { delayUntil, FRAME_MILLIS, LOOPER, Looper, uptimeMillis } from './looper';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Handler: Handler;
    HandlerThread: HandlerThread;
    Looper: Looper;
    Message: Message;
    CountDownTimer: CountDownTimer;
  }
}

const NANOS_PER_MILLI = 1_000_000n;
const CHOREOGRAPHER = { javaClass: 'android.view.Choreographer' };

export class Handler {
  constructor(readonly callback: Value = null) {}

  send(message: Message, delay: number | bigint, run: Run): boolean {
    const action = (): void => {
      if (this.callback !== null && run.test(run.invoke(this.callback, 'handleMessage', [message]))) return;
      run.invoke(this, 'handleMessage', [message]);
    };
    run.state(LOOPER).post({ owner: this, subject: message, action }, Number(delay));
    return true;
  }
}

/** A preview has one thread, so its messages run on the main one. */
class HandlerThread {
  isAlive = false;
}

class Message {
  constructor(
    readonly target: Handler | null = null,
    public what = 0,
    public arg1 = 0,
    public arg2 = 0,
    public obj: Value = null,
  ) {}
}

class CountDownTimer {
  constructor(
    private readonly length: number,
    private readonly interval: number,
  ) {}

  start(run: Run): this {
    const looper = run.state(LOOPER);
    const end = looper.now + this.length;
    const action = (): void => {
      const left = end - looper.now;
      if (left > 0) looper.post({ owner: this, action }, Math.min(left, this.interval));
      run.invoke(this, left > 0 ? 'onTick' : 'onFinish', left > 0 ? [BigInt(Math.floor(left))] : []);
    };
    looper.post({ owner: this, action });
    return this;
  }
}

function isMessage(what: number): (subject: Value | undefined) => boolean {
  return (subject) => subject instanceof Message && subject.what === what;
}

function postFrameCallback(callback: Value, delay: number, run: Run): void {
  const action = (): unknown => run.invoke(callback, 'doFrame', [uptimeMillis(run) * NANOS_PER_MILLI]);
  run.state(LOOPER).post({ owner: CHOREOGRAPHER, subject: callback, action }, Math.max(delay, FRAME_MILLIS));
}

export const handlerDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.os',
    'Looper',
    { host: Looper },
    {
      'static Looper getMainLooper()': (run) => run.state(LOOPER),
      'static Looper myLooper()': (run) => run.state(LOOPER),
      'boolean isCurrentThread()': () => true,
      'Object getThread()': (_looper, run) => run.state(MAIN_THREAD),
    },
  ),
  libraryClass(
    'android.os',
    'HandlerThread',
    { host: HandlerThread },
    {
      'new(String name, int priority = 0)': () => new HandlerThread(),
      'void start()': (thread, run) => {
        thread.isAlive = true;
        run.invoke(thread, 'onLooperPrepared');
      },
      'void onLooperPrepared()': () => undefined,
      'boolean isAlive()': (thread) => thread.isAlive,
      'Looper? getLooper()': (thread, run) => (thread.isAlive ? run.state(LOOPER) : null),
    },
  ),
  libraryInterface('android.os', 'Handler.Callback', ['boolean handleMessage(Message msg)']),
  libraryClass(
    'android.os',
    'Handler',
    { host: Handler },
    {
      'new()': () => new Handler(),
      'new(Handler.Callback callback)': (callback) => new Handler(callback),
      'new(Looper looper, Handler.Callback? callback = null)': (_looper, callback) => new Handler(callback),
      'Looper getLooper()': (_handler, run) => run.state(LOOPER),
      'boolean post(Runnable? r)': (handler, runnable, run) => run.state(LOOPER).postRunnable(handler, runnable),
      'boolean postDelayed(Runnable? r, long delayMillis)': (handler, runnable, delay, run) =>
        run.state(LOOPER).postRunnable(handler, runnable, delay),
      'boolean postAtTime(Runnable? r, long uptimeMillis)': (handler, runnable, time, run) =>
        run.state(LOOPER).postRunnable(handler, runnable, delayUntil(time, run)),
      'void removeCallbacks(Object r)': (handler, runnable, run) =>
        run.state(LOOPER).remove(handler, (subject) => subject === runnable),
      'void removeCallbacksAndMessages(Object token)': (handler, token, run) =>
        run
          .state(LOOPER)
          .remove(handler, (subject) => token === null || (subject instanceof Message && subject.obj === token)),
      'boolean hasCallbacks(Object r)': (handler, runnable, run) =>
        run.state(LOOPER).has(handler, (subject) => subject === runnable),
      'void removeMessages(int what)': (handler, what, run) => run.state(LOOPER).remove(handler, isMessage(what)),
      'boolean hasMessages(int what)': (handler, what, run) => run.state(LOOPER).has(handler, isMessage(what)),
      'Message obtainMessage(int what = 0, Object obj = null)': (handler, what, obj) =>
        new Message(handler, what, 0, 0, obj),
      'Message obtainMessage(int what, int arg1, int arg2, Object obj = null)': (handler, what, arg1, arg2, obj) =>
        new Message(handler, what, arg1, arg2, obj),
      'boolean sendMessage(Message msg)': (handler, message, run) => handler.send(message, 0, run),
      'boolean sendMessageDelayed(Message msg, long delayMillis)': (handler, message, delay, run) =>
        handler.send(message, delay, run),
      'boolean sendEmptyMessage(int what)': (handler, what, run) => handler.send(new Message(handler, what), 0, run),
      'boolean sendEmptyMessageDelayed(int what, long delayMillis)': (handler, what, delay, run) =>
        handler.send(new Message(handler, what), delay, run),
      'void handleMessage(Message msg)': () => undefined,
    },
  ),
  extensions('androidx.core.os', 'Handler', {
    'Runnable postDelayed(long delayInMillis, Runnable action)': (handler, delay, action, run) => {
      run.state(LOOPER).postRunnable(handler, action, delay);
      return action;
    },
  }),
  libraryClass(
    'android.os',
    'Message',
    { host: Message },
    {
      'new()': () => new Message(),
      'static Message obtain(Handler? h = null, int what = 0, Object obj = null)': (handler, what, obj) =>
        new Message(handler, what, 0, 0, obj),
      'int what': FIELD,
      'int arg1': FIELD,
      'int arg2': FIELD,
      'Object obj': FIELD,
      'void sendToTarget()': (message, run) => message.target?.send(message, 0, run),
    },
  ),
  libraryClass(
    'android.os',
    'CountDownTimer',
    { host: CountDownTimer },
    {
      'new(long millisInFuture, long countDownInterval)': (length, interval) =>
        new CountDownTimer(Number(length), Number(interval)),
      'CountDownTimer start()': (timer, run) => timer.start(run),
      'void cancel()': (timer, run) => run.state(LOOPER).remove(timer),
      'abstract void onTick(long millisUntilFinished)': null,
      'abstract void onFinish()': null,
    },
  ),
  libraryClass(
    'android.os',
    'SystemClock',
    {},
    {
      'static long uptimeMillis()': uptimeMillis,
      'static void sleep(long ms)': sleep,
      'static long elapsedRealtime()': uptimeMillis,
      'static long currentThreadTimeMillis()': uptimeMillis,
      'static long elapsedRealtimeNanos()': (run) => uptimeMillis(run) * NANOS_PER_MILLI,
    },
  ),
  libraryInterface('android.view', 'Choreographer.FrameCallback', ['void doFrame(long frameTimeNanos)']),
  libraryClass(
    'android.view',
    'Choreographer',
    {},
    {
      'static Choreographer getInstance()': () => CHOREOGRAPHER,
      'void postFrameCallback(Choreographer.FrameCallback callback)': (_self, callback, run) =>
        postFrameCallback(callback, 0, run),
      'void postFrameCallbackDelayed(Choreographer.FrameCallback callback, long delayMillis)': (
        _self,
        callback,
        delay,
        run,
      ) => postFrameCallback(callback, Number(delay), run),
      'void removeFrameCallback(Object callback)': (_self, callback, run) =>
        run.state(LOOPER).remove(CHOREOGRAPHER, (subject) => subject === callback),
    },
  ),
];
